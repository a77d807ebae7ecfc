import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { reseal } from '../../src/platform/sealing/reseal.js';
import { Sealer } from '../../src/platform/sealing/sealer.js';
import { parametersOf, person } from '../support/application.js';
import { send } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { SECRET, usePostern } from '../support/postern.js';
import { runPostern } from '../support/processes.js';

const NEW_SECRET = 'Qm7tB2xVn9KdL4sWy6HcR8fZj3PaE5uG';
const postern = usePostern();

const deliveries: { body: string; headers: Record<string, string> }[] = [];
const receiver = createServer(async (request, response) => {
  deliveries.push({ body: await text(request), headers: request.headers as Record<string, string> });
  response.end();
});
beforeAll(() => once(receiver.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => receiver.close().closeAllConnections());

const runReseal = (POSTERN_SECRET: string) =>
  runPostern(['secrets', 'reseal'], { ...postern.environment, POSTERN_SECRET });

test('after `secrets reseal`, everything works with the new secret alone and nobody is signed out', async () => {
  const application = await postern.createApplication();
  const tokens = await application.login();
  const [connection] = await application.connectionsOf(tokens.userId);
  const key = await application.keyClient('provider_tokens');
  const providerToken = async () =>
    (await key.mutate(`issueProviderToken(connectionId: "${connection.id}")`, 'accessToken')).accessToken;
  const stored = await providerToken();
  const url = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`;
  const input = `{ url: "${url}", events: ["user.created"] }`;
  const webhook = await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: ${input})`,
    'secret',
  );
  const underWay = await application.begin({ provider: 'github' });

  expect(await runReseal(NEW_SECRET)).toEqual({
    code: 1,
    output: expect.stringContaining('POSTERN_SECRET=new,old'),
  });
  const { code, output } = await runReseal(`${NEW_SECRET},${SECRET}`);
  expect(code).toBe(0);
  for (const progress of [
    'connections: 1',
    'mac_keys: 1',
    'provider_configs: 2',
    'signing_keys: 1',
    'webhooks: 1',
  ]) {
    expect(output).toContain(`${progress} re-encrypted`);
  }
  await postern.restart({ POSTERN_SECRET: NEW_SECRET });

  const headers = { authorization: `Bearer ${tokens.access_token}` };
  expect((await send(`${postern.apiUrl}/oauth/userinfo`, { headers })).status).toBe(200);
  expect((await application.refresh(tokens.refresh_token)).status).toBe(200);
  expect((await postern.admin.rest('PUT', application.path, { name: 'Same cookie' })).status).toBe(200);
  expect(postern.emulator.isLive(stored)).toBe(true);
  expect(await providerToken()).toBe(stored);
  const { location } = await underWay.browser.open(postern.emulator.approve(underWay.providerUrl, person()));
  expect((await application.exchange(parametersOf(location).code)).status).toBe(200);
  await eventually(() => expect(deliveries).toHaveLength(1));
  expect(new Webhook(webhook.secret).verify(deliveries[0].body, deliveries[0].headers)).toMatchObject({
    type: 'user.created',
  });
});

test('resealing works through a large table in batches, reports each, and then finds nothing to do', async () => {
  const { db, sealer: current } = postern.api().runtime;
  const oldSecret = randomUUID();
  const old = new Sealer([oldSecret]);
  const ids = Array.from({ length: 1200 }, () => randomUUID());
  const rows = ids.map((id) => `('${id}', '${old.seal({ table: 'mac_keys', id }, `"?" of ${id}`)}')`);
  await postern.sql(`insert into mac_keys (id, sealed) values ${rows.join()}`);
  const both = new Sealer([
    current.currentKeyId === new Sealer([SECRET]).currentKeyId ? SECRET : NEW_SECRET,
    oldSecret,
  ]);

  const progress: number[] = [];
  await reseal(db, both, (_table, count) => progress.push(count));
  await reseal(db, both, (_table, count) => progress.push(count));
  expect(progress).toEqual([500, 1000, 1200]);
  for (const { id, sealed } of await postern.sql(`select * from mac_keys where id <> 'main'`)) {
    expect(current.open({ table: 'mac_keys', id }, sealed)).toBe(`"?" of ${id}`);
  }
});
