import { randomUUID } from 'node:crypto';
import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { addResource, Agent, type TestResource } from '../resources/agent.js';
import { REDIRECT_URI, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addMachine, askToken, GRANT } from './machine.js';

const postern = usePostern();
let shop: TestApplication, notes: TestResource, other: TestResource;
beforeAll(async () => {
  shop = await postern.createApplication({ claims: { role: 'authenticated' } });
  [notes, other] = [await addResource(shop), await addResource(shop)];
});

const tokenOf = async (job: TestApplication, fields = {}) => (await askToken(job, fields)).body.access_token;
const at = ({ id }: TestResource, ...scopes: string[]) => ({ resourceId: id, scopes });

test('a token is for the one resource, has the listed scopes, and says nothing of a user', async () => {
  const job = await addMachine(notes);
  const { body } = await askToken(job);
  expect(body).toEqual({
    access_token: expect.any(String),
    token_type: 'Bearer',
    expires_in: 900,
    scope: 'notes:read',
  });
  const keys = createRemoteJWKSet(new URL(`${postern.apiUrl}/.well-known/jwks.json`));
  const { payload } = await jwtVerify(body.access_token, keys, { typ: 'at+jwt', algorithms: ['RS256'] });
  expect(payload).toEqual({
    iss: postern.apiUrl,
    sub: `${job.clientId}@clients`,
    aud: notes.url,
    client_id: job.clientId,
    scope: 'notes:read',
    jti: expect.any(String),
    iat: expect.any(Number),
    exp: payload.iat + 900,
  });
});

test('nothing is stored for a token, but the client shows when it last got one', async () => {
  const job = await addMachine(notes);
  const lastTokenAt = async () =>
    (await postern.admin.query(`{ client(id: "${job.clientId}") { lastTokenAt } }`)).lastTokenAt;
  await askToken(job, { scope: 'notes:write' });
  expect(await lastTokenAt()).toBeNull();
  await askToken(job);
  const first = await lastTokenAt();
  const stored = () =>
    postern.sql(`select (select count(*) from events) as events, (select count(*) from sessions) as sessions,
                        (select count(*) from spent_tokens) as spent, xmin::text from clients where id = '${job.clientId}'`);
  const before = await stored();
  expect((await askToken(job)).status).toBe(200);
  expect(await stored()).toEqual(before);
  await postern.advance(61);
  await askToken(job);
  expect(Date.parse(await lastTokenAt()) - Date.parse(first)).toBeGreaterThan(60_000);
});

test('the listed scopes are the limit and the default, for each resource', async () => {
  const job = await addMachine(notes, {
    resourceAccess: [at(notes, 'notes:read', 'notes:write'), at(other)],
  });
  const granted = async (resource: TestResource, scope?: string) => {
    const { body } = await askToken(job, { resource: resource.url, scope });
    return body.error ?? decodeJwt(body.access_token).scope;
  };
  expect(await granted(notes)).toBe('notes:read notes:write');
  expect(await granted(notes, 'notes:write')).toBe('notes:write');
  expect(await granted(other)).toBe('');
  expect(await granted(other, 'notes:read')).toBe('invalid_scope');
  for (const scope of ['notes:read openid', 'offline_access', 'unknown'])
    expect(await granted(notes, scope)).toBe('invalid_scope');
});

test('the request names one listed resource, by resource or audience', async () => {
  const job = await addMachine(notes, { resourceAccess: [at(notes), at(other)] });
  const audience = async (fields: Record<string, string>) => {
    const { body } = await askToken(job, fields);
    return body.error ?? decodeJwt(body.access_token).aud;
  };
  expect(await audience({ resource: other.url })).toBe(other.url);
  expect(await audience({ audience: notes.url })).toBe(notes.url);
  expect(await audience({ resource: notes.url, audience: notes.url })).toBe(notes.url);
  for (const fields of [
    {},
    { resource: notes.url, audience: other.url },
    { resource: (await addResource(shop)).url },
    { audience: shop.id },
  ])
    expect(await audience(fields)).toBe('invalid_target');
  expect((await askToken(await addMachine(notes, { resourceAccess: [] }))).body).toMatchObject({
    error: 'invalid_target',
    error_description: expect.stringContaining('no resource'),
  });
});

test('only a confidential client with the grant gets one, and only with its secret', async () => {
  const [job, site] = [await addMachine(notes), await addMachine(notes, { grants: [] })];
  const answers = [
    await askToken(job, { client_secret: 'wrong' }),
    await askToken(job, { client_secret: undefined }),
    await askToken(job, { client_id: randomUUID() }),
    await askToken(site, { client_secret: 'wrong' }),
    await postForm(`${postern.apiUrl}/oauth/token`, GRANT),
    await notes.post('/oauth/token', GRANT),
  ];
  expect(answers.map(({ status, body }) => `${status} ${body.error}`)).toEqual(
    Array(6).fill('401 invalid_client'),
  );
  for (const client of [site, await shop.addClient(), (await Agent.register(notes)).client])
    expect(await askToken(client)).toMatchObject({ status: 400, body: { error: 'unauthorized_client' } });
});

test('a token is active for its resource alone, until it expires', async () => {
  const job = await addMachine(notes);
  const token = await tokenOf(job);
  expect(await notes.introspect(token)).toEqual({ active: true, token_type: 'Bearer', ...decodeJwt(token) });
  expect(await other.introspect(token)).toEqual({ active: false });
  expect((await job.post('/oauth/introspect', { token })).body).toEqual({ active: false });
  await postern.advance(901);
  expect(await notes.introspect(token)).toEqual({ active: false });
});

test.each<[string, (job: TestApplication, resource: TestResource) => Promise<unknown>]>([
  ['is deleted', (job) => postern.admin.mutate(`deleteClient(id: "${job.clientId}")`)],
  ['loses the grant', (job) => job.updateClient({ grants: [] })],
  ['loses the resource', (job) => job.updateClient({ resourceAccess: [at(other, 'notes:read')] })],
  ['loses the scope', (job, resource) => job.updateClient({ resourceAccess: [at(resource, 'notes:write')] })],
  ['has a scope that the resource drops', (_, resource) => resource.update({ scopes: [] })],
  ['has a resource that moves', (_, resource) => resource.update({ url: `${resource.url}/moved` })],
])('a token is inactive once its client %s', async (_, change) => {
  const resource = await addResource(shop);
  const job = await addMachine(resource);
  const token = await tokenOf(job);
  expect((await resource.introspect(token)).active).toBe(true);
  await change(job, resource);
  expect(await resource.introspect(token)).toEqual({ active: false });
});

test('a client of a deleted application gets no token', async () => {
  const job = await addMachine(await addResource(await postern.createApplication({}, []), { providers: [] }));
  await postern.admin.rest('DELETE', job.path);
  expect((await askToken(job)).body.error).toBe('invalid_client');
});

test('userinfo, linking and provider tokens refuse it, and revocation says that it cannot end it', async () => {
  const job = await addMachine(notes);
  const token = await tokenOf(job);
  const headers = { authorization: `Bearer ${token}` };
  expect((await send(`${postern.apiUrl}/oauth/userinfo`, { headers })).body.error).toBe('invalid_token');
  expect((await job.post('/oauth/link', { code: 'x', redirect_uri: REDIRECT_URI }, headers)).body.error).toBe(
    'invalid_token',
  );
  expect((await notes.askVault(token)).body.error_code).toBe('INVALID_SUBJECT_TOKEN');
  expect((await job.post('/oauth/revoke', { token })).body.error).toBe('unsupported_token_type');
});
