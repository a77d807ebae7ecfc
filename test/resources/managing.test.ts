import { randomUUID } from 'node:crypto';
import type { TestApplication } from '../support/application.js';
import { holdOpen, untilBlocked } from '../support/postgres.js';
import { usePostern } from '../support/postern.js';
import { addResource, CREATE_RESOURCE } from './agent.js';

const postern = usePostern();
let shop: TestApplication;
beforeEach(async () => void (shop = await postern.createApplication()));

const create = (input: object, application = shop) =>
  postern.admin.query(CREATE_RESOURCE, {
    applicationId: application.id,
    input: { name: 'Notes', url: `https://api.example.com/${randomUUID()}`, ...input },
  });

test('a new resource takes no outside client and no provider, and its secret is stored nowhere', async () => {
  const { resource, secret } = await create({});
  expect(
    (await shop.read('resources { url scopes { name } allowOutsideClients providers }')).resources,
  ).toEqual([{ url: resource.url, scopes: [], allowOutsideClients: false, providers: [] }]);
  expect(secret).toMatch(/^prs_/);
  expect((await postern.dump()) + postern.logLines.join()).not.toContain(secret);
});

test.each([
  [{ url: 'mcp.example.com' }, 'url', /absolute URL/],
  [{ url: 'http://mcp.example.com/' }, 'url', /https/],
  [{ url: 'https://mcp.example.com/#a' }, 'url', /fragment/],
  [{ url: 'https://me:pw@mcp.example.com/' }, 'url', /password/],
  [{ scopes: [{ name: 'email' }] }, 'scopes.name', /standard/],
  [{ scopes: [{ name: 'read notes' }] }, 'scopes.name', /no spaces/],
  [{ scopes: [{ name: 'a' }, { name: 'a' }] }, 'scopes', /already exists/],
  [{ providers: ['gitlab'] }, 'providers', /"gitlab"/],
])('%j is refused', async (input, field, message) => {
  expect((await create(input)).errors).toMatchObject([{ field, message: expect.stringMatching(message) }]);
});

test('a URL is taken once in the installation, however it is written, until its holder is deleted', async () => {
  const other = await postern.createApplication({}, []);
  const { resource } = await create({ url: 'https://taken.example.com' });
  for (const url of ['https://taken.example.com/', 'https://TAKEN.example.com:443'])
    expect((await create({ url }, other)).errors).toMatchObject([{ code: 'CONFLICT', field: 'url' }]);
  const second = await addResource(shop);
  expect(await second.update({ url: resource.url })).toMatchObject([{ code: 'CONFLICT' }]);

  await postern.admin.mutate(`deleteResource(id: "${resource.id}")`);
  expect((await create({ url: resource.url }, other)).errors).toEqual([]);
  await postern.admin.data('DELETE', other.path);
  expect((await create({ url: resource.url })).errors).toEqual([]);
});

test('of applications that claim a URL at once, one gets it', async () => {
  const rivals = await Promise.all([1, 2, 3].map(() => postern.createApplication({}, [])));
  const answers = await Promise.all(
    rivals.map((rival) => create({ url: 'https://race.example.com/' }, rival)),
  );
  expect(answers.map(({ errors }) => errors[0]?.code ?? 'made').sort()).toEqual([
    'CONFLICT',
    'CONFLICT',
    'made',
  ]);
});

test('the old secret works for as long as the rotation says', async () => {
  const notes = await addResource(shop);
  const { secret } = await postern.admin.mutate(
    `rotateResourceSecret(id: "${notes.id}", oldSecretTtl: 60)`,
    'secret',
  );
  const statusWith = async (password: string) =>
    (await notes.post('/oauth/introspect', { token: 'x' }, password)).status;
  expect([await statusWith(notes.secret), await statusWith(secret), await statusWith('wrong')]).toEqual([
    200, 200, 401,
  ]);
  await postern.advance(61);
  expect([await statusWith(notes.secret), await statusWith(secret)]).toEqual([401, 200]);
});

test('each change is an event', async () => {
  const notes = await addResource(shop);
  await notes.update({ name: 'Memos' });
  await postern.admin.mutate(`rotateResourceSecret(id: "${notes.id}")`);
  await postern.admin.mutate(`deleteResource(id: "${notes.id}")`);
  for (const type of ['created', 'updated', 'secret_rotated', 'deleted'])
    expect(await shop.events(`resource.${type}`)).toMatchObject([
      { data: { resource_id: notes.id, url: notes.url } },
    ]);
  expect((await shop.events('resource.updated'))[0].data.changed).toEqual(['name']);
});

test('deleting it ends its sessions and its secret, and its rows go with the clean-up', async () => {
  const notes = await addResource(shop);
  const [there, here] = [
    await shop.login(undefined, { parameters: { resource: notes.url } }),
    await shop.login(),
  ];
  await postern.admin.mutate(`deleteResource(id: "${notes.id}")`);
  expect((await shop.refresh(there.refresh_token)).body.error).toBe('invalid_grant');
  expect((await shop.refresh(here.refresh_token)).status).toBe(200);
  expect((await notes.post('/oauth/introspect', { token: there.access_token })).status).toBe(401);
  await postern.runJobs();
  expect(await shop.events('session.revoked')).toMatchObject([{ data: { reason: 'resource_deleted' } }]);

  await postern.advance(100 * 86_400);
  await postern.runJobs('clean_up');
  expect(await postern.sql(`select from resources where id = '${notes.id}'`)).toEqual([]);
});

test.each([
  [['configure'], 'FORBIDDEN'],
  [['configure', 'provider_tokens'], undefined],
])('a key with %j that would get a secret to the vault meets %s', async (scopes, refusal) => {
  const key = await shop.keyClient(...scopes);
  const [open, plain] = [await addResource(shop), await addResource(shop, { providers: [] })];
  const codeOf = async (call: string) =>
    /"code":"(\w+)"/.exec(
      JSON.stringify((await key.graphql(`mutation { ${call} { errors { code } } }`)).body),
    )?.[1];
  expect(
    await codeOf(`updateResource(id: "${open.id}", input: { name: "Memos", providers: ["github"] })`),
  ).toBeUndefined();
  expect(await codeOf(`rotateResourceSecret(id: "${plain.id}")`)).toBeUndefined();
  for (const call of [
    `createResource(applicationId: "${shop.id}", input: { name: "A", url: "${open.url}/a", providers: ["github"] })`,
    `updateResource(id: "${plain.id}", input: { providers: ["github"] })`,
    `rotateResourceSecret(id: "${open.id}")`,
  ])
    expect(await codeOf(call)).toBe(refusal);
});

test.each([
  ['updateResource(id: $id, input: { providers: ["github"] })', ['github'], []],
  ['rotateResourceSecret(id: $id)', [], ['github']],
])('%s is judged by the providers that the resource has once it is locked', async (call, before, after) => {
  const key = await shop.keyClient('configure');
  const { id } = await addResource(shop, { providers: before });
  const url = postern.environment.DATABASE_URL;
  const commit = await holdOpen(
    url,
    `select from applications where id = '${shop.id}' for no key update;
     update resources set providers = '${JSON.stringify(after)}' where id = '${id}'`,
  );
  const calling = key.graphql(`mutation { ${call.replace('$id', `"${id}"`)} { errors { code } } }`);
  await untilBlocked(url, 1).finally(commit);
  expect(JSON.stringify((await calling).body)).toContain('FORBIDDEN');
});
