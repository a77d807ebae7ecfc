import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { EVENT_TYPES } from '../../src/model/events/event.js';
import { codeBlocks } from '../docs/pages.js';
import { loadOpenApi, type OpenApiChecker } from '../interop/openapi-checker.js';
import { afterTest } from '../platform/fixtures.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const postern = usePostern();
let openApi: OpenApiChecker;
beforeAll(async () => void (openApi = await loadOpenApi(postern.apiUrl)));

const schemaAt = (reference: string) => openApi.document.components.schemas[reference.split('/').pop()!];

test('every event type has a named schema in the union, and every field has a description', () => {
  const { oneOf, discriminator } = schemaAt('Event');
  expect(Object.keys(discriminator.mapping)).toEqual(EVENT_TYPES);
  expect(oneOf.map(({ $ref }) => $ref)).toEqual(Object.values(discriminator.mapping));
  expect(discriminator.mapping['api_key.created']).toBe('#/components/schemas/ApiKeyCreatedEvent');
  for (const type of EVENT_TYPES) {
    const { description, properties } = schemaAt(discriminator.mapping[type]);
    expect(properties.type.const).toBe(type);
    for (const described of [{ description }, ...Object.values(properties.data.properties)])
      expect(described).toMatchObject({ description: expect.stringMatching(/^\S.*\.$/) });
  }
});

test('a webhook request, the subscription and the audit log give one event, which fits the document', async () => {
  const [application, receiver] = [await postern.createApplication(), await startReceiver()];
  afterTest(receiver.close);
  await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${receiver.url}", events: ["user.login"] })`,
    'secret',
  );
  const client = createClient({
    url: `${postern.apiUrl.replace('http', 'ws')}/graphql`,
    connectionParams: { authorization: `Bearer ${(await application.keyClient('read')).key}` },
    webSocketImpl: WebSocket,
  });
  afterTest(async () => client.dispose());
  const live: { type: string }[] = [];
  client.subscribe<{ events: { type: string } }>(
    { query: `subscription { events(applicationId: "${application.id}") { type data } }` },
    { next: ({ data }) => live.push(data!.events), error() {}, complete() {} },
  );
  // The protocol does not say when a subscription has begun.
  await eventually(async () => {
    await postern.admin.data('PUT', application.path, { description: String(Math.random()) });
    expect(live).not.toEqual([]);
  });
  await application.login();
  await postern.runJobs();

  const [{ body, headers }] = receiver.received;
  const { parameters, requestBody } = openApi.document.webhooks.event.post;
  const sent = JSON.parse(body);
  expect(openApi.mistakesIn(sent, requestBody.content[headers['content-type']].schema)).toEqual([]);
  expect(parameters.map(({ name }) => name)).toEqual(
    Object.keys(headers).filter((name) => name.startsWith('webhook-')),
  );
  for (const { name, schema } of parameters) expect(openApi.mistakesIn(headers[name], schema)).toEqual([]);

  const { events } = await application.read('events { nodes { type data } }');
  const login = { type: 'user.login', data: sent.data };
  expect(events.nodes).toContainEqual(login);
  await eventually(() => expect(live).toContainEqual(login));
  const isEvent = openApi.compile(schemaAt('Event'));
  expect([...live, ...events.nodes].filter((event) => !isEvent(event))).toEqual([]);

  expect(isEvent({ ...login, data: { ...login.data, from_a_later_release: 1 } })).toBe(true);
  expect(isEvent({ ...login, data: { ...login.data, connection_id: undefined } })).toBe(false);
  expect(isEvent({ ...login, type: 'session.revoked' })).toBe(false);
});

test('the events of a redelivery that is answered with 410 fit the document', async () => {
  const [application, receiver] = [await postern.createApplication({}, []), await startReceiver()];
  afterTest(receiver.close);
  await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${receiver.url}", events: ["webhook.created"] })`,
    'secret',
  );
  await postern.runJobs();
  receiver.status = 410;
  const { webhooks } = await application.read('webhooks { deliveries { nodes { id } } }');
  await postern.admin.mutate(
    `redeliverWebhook(deliveryId: "${webhooks[0].deliveries.nodes[0].id}")`,
    '__typename',
  );
  await postern.runJobs();

  const { events } = await application.read('events(first: 2) { nodes { type data } }');
  expect(events.nodes.map(({ type }) => type)).toEqual(['webhook.disabled', 'webhook.redelivered']);
  expect(events.nodes.flatMap((event) => openApi.mistakesIn(event, schemaAt('Event')))).toEqual([]);
});

test('the check that follows every suite finds a field that is undescribed, missing or wrongly required', async () => {
  const { misdescribedEvents } = await importPostern();
  const { id } = await postern.createApplication({}, []);
  const change = (set: string) => postern.sql(`update events set ${set} where application_id = '${id}'`);
  afterTest(() => postern.sql(`delete from events where application_id = '${id}'`));
  const mistakes = () => misdescribedEvents(postern.environment.DATABASE_URL!);

  await change(`personal = '{"colour": "red"}'`);
  expect(await mistakes()).toEqual([expect.stringMatching(/^application.created: .*"colour"/)]);
  await change(`details = details - 'name', personal = '{"name": "Shop"}'`);
  expect(await mistakes()).toEqual([expect.stringMatching(/^application.created name: /)]);
});

test('the script in the docs generates types that narrow on `type` and refuse a wrong field', async () => {
  // Inside the project, so that the script finds its packages.
  mkdirSync('coverage', { recursive: true });
  const cwd = mkdtempSync(resolve('coverage/event-types-'));
  afterTest(() => rmSync(cwd, { recursive: true }));
  const [script, example] = ['js', 'ts'].map((language) => codeBlocks('docs/events.md', language).at(-1));
  const files = {
    'generate.mjs': script.replace('http://localhost:8000', postern.apiUrl),
    'example.ts': example,
    'wrong.ts': `import type { Event, WebhookEvent } from './postern-events.js';
      export const sentAt = (event: WebhookEvent): string => event.created_at;
      export const foreign = (event: WebhookEvent) => event.type === 'user.deleted' && event.data.session_id;
      export const erased = (event: Event) => event.type === 'user.groups_changed' && event.data.groups.length;
      export const unknown = (event: Event) => event.type === 'user.renamed';`,
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true },
    }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const node = (path: string) => promisify(execFile)(process.execPath, [path], { cwd });

  await node('generate.mjs');
  const { stdout } = await node(resolve('node_modules/typescript/bin/tsc')).catch((failure) => failure);
  expect(stdout.match(/^\S.*/gm)).toEqual([
    expect.stringMatching(/^wrong.ts\(3,.*'session_id' does not exist/),
    expect.stringMatching(/^wrong.ts\(4,.*'event.data.groups' is possibly 'undefined'/),
    expect.stringMatching(/^wrong.ts\(5,.*have no overlap/),
  ]);
});
