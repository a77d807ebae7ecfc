import { UnsecuredJWT } from 'jose';
import { useSite } from '../browser/site.js';
import { createPhoneApp } from '../devices/phone.js';
import { addResource, Agent, useDocuments, type TestResource } from '../resources/agent.js';
import { person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addMachine, askToken, newKey, type TestKey } from './machine.js';

const postern = usePostern({}, 'dev');
const documents = useDocuments();
const site = useSite();
const [key, nextKey] = [await newKey(), await newKey()];
let shop: TestApplication, notes: TestResource, job: TestApplication;
beforeAll(async () => {
  shop = await postern.createApplication();
  notes = await addResource(shop);
  job = await addMachine(notes, { jwks: key.jwks });
});

const signed = (client: TestApplication, claims = {}, by = key, header = {}) =>
  by.sign(client, postern.clock.now(), claims, header);
const inSeconds = (seconds: number) => Math.floor(postern.clock.now().getTime() / 1000) + seconds;
const refusal = (cause: string) => ({
  status: 401,
  body: { error: 'invalid_client', error_description: expect.stringContaining(cause) },
});

test.each(['RS256', 'PS256', 'ES384', 'ES512', 'Ed25519', 'EdDSA'])('a client signs with %s', async (alg) => {
  const own = await newKey(alg);
  const client = await addMachine(notes, { jwks: own.jwks });
  expect((await askToken(client, await signed(client, {}, own))).status).toBe(200);
});

test('client_id, kid and iat may be left out, and the secret still works', async () => {
  const client = await addMachine(notes, { jwks: { keys: [nextKey.jwk, key.jwk] } });
  const claims = { aud: [postern.apiUrl], iat: undefined, exp: inSeconds(300) };
  const fields = await signed(client, claims, key, { kid: undefined, typ: 'client-authentication+jwt' });
  expect((await askToken(client, { ...fields, client_id: undefined })).status).toBe(200);
  expect((await askToken(client)).status).toBe(200);
});

test('the audience is the issuer alone, and a refusal names it', async () => {
  const { apiUrl } = postern;
  for (const aud of [
    `${apiUrl}/oauth/token`,
    `${apiUrl}/`,
    [apiUrl, 'https://other.example.com'],
    [],
    undefined,
  ])
    expect(await askToken(job, await signed(job, { aud }))).toMatchObject(
      refusal(`only the issuer: ${apiUrl}`),
    );
});

test.each<[string, () => object]>([
  ['has expired', () => ({ iat: inSeconds(-100), exp: inSeconds(-20) })],
  ['within 300 seconds', () => ({ iat: inSeconds(-250), exp: inSeconds(60) })],
  ['within 300 seconds', () => ({ iat: undefined, exp: inSeconds(330) })],
  ['within 300 seconds', () => ({ iat: inSeconds(3600), exp: inSeconds(3660) })],
  ['not valid yet', () => ({ nbf: inSeconds(30) })],
  ['The exp', () => ({ exp: undefined })],
  ['The jti', () => ({ jti: undefined })],
  ['iss and sub', () => ({ iss: shop.id })],
  ['iss and sub', () => ({ iss: shop.id, sub: shop.id })],
])('a refusal of its claims says "%s"', async (cause, claims) => {
  expect(await askToken(job, await signed(job, claims()))).toMatchObject(refusal(cause));
});

test('it must be signed by a key of that client, and come alone', async () => {
  const [good, keyless] = [await signed(job), await addMachine(notes)];
  const unsigned = new UnsecuredJWT({ iss: job.clientId, sub: job.clientId }).encode();
  expect(await askToken(job, await signed(job, {}, nextKey, { kid: key.jwk.kid }))).toMatchObject(
    refusal('signature'),
  );
  expect(await askToken(job, { ...good, client_assertion: unsigned })).toMatchObject(refusal('alg'));
  expect(await askToken(job, { ...good, client_assertion: 'text' })).toMatchObject(
    refusal('not a signed JWT'),
  );
  expect(await askToken(job, { ...good, client_assertion_type: undefined })).toMatchObject(
    refusal('jwt-bearer'),
  );
  expect(await askToken(keyless, await signed(keyless))).toMatchObject(refusal('no jwks'));
  expect((await askToken(job, { ...good, client_secret: job.secret })).body.error).toBe('invalid_request');
  expect((await askToken(job, good)).status).toBe(200);
  expect(postern.logLines.join()).not.toContain(good.client_assertion);
});

test('a jti works once for each client, on any route, and a forgery does not use it up', async () => {
  const [claims, second] = [{ jti: '1' }, await addMachine(notes, { jwks: key.jwks })];
  expect((await askToken(job, await signed(job, claims, nextKey))).status).toBe(401);
  const fields = await signed(job, claims);
  expect((await askToken(job, fields)).status).toBe(200);
  expect(await job.post('/oauth/introspect', { token: 'x', ...fields })).toMatchObject(
    refusal('already used'),
  );
  expect((await askToken(second, await signed(second, claims))).status).toBe(200);
});

test('it works for codes, refreshes, introspection, linking, revocation and devices', async () => {
  const client = await shop.addClient({ type: 'CONFIDENTIAL', jwks: key.jwks, grants: ['DEVICE_CODE'] });
  const post = async (path: string, fields: object, headers = {}) =>
    client.post(`/oauth/${path}`, { ...fields, ...(await signed(client)) }, headers);
  const { code } = await client.authorize(person());
  expect((await client.exchange(code, await signed(client, {}, nextKey))).status).toBe(401);
  const first = (await client.exchange(code, await signed(client))).body;
  const token = (await client.refresh(first.refresh_token, await signed(client))).body.access_token;
  expect((await post('introspect', { token })).body.active).toBe(true);

  const { verifier, parameters } = pkce();
  const link = await client.authorize(person(), {
    provider: 'github',
    parameters: { ...parameters, intent: 'link' },
  });
  const fields = { code: link.code, redirect_uri: REDIRECT_URI, code_verifier: verifier };
  expect((await post('link', fields, { authorization: `Bearer ${token}` })).status).toBe(200);
  expect((await post('revoke', { token })).status).toBe(200);
  expect((await post('introspect', { token })).body.active).toBe(false);

  const { device_code } = (await post('device_authorization', {})).body;
  const poll = { grant_type: 'urn:ietf:params:oauth:grant-type:device_code', device_code };
  expect((await post('token', poll)).body.error).toBe('authorization_pending');
});

test('it works for a phone’s token', async () => {
  const { phone, sheet, exchange } = await createPhoneApp(postern);
  await phone.updateClient({ type: 'CONFIDENTIAL', jwks: key.jwks });
  const { fields } = await sheet('google', person());
  expect((await exchange(fields)).status).toBe(401);
  expect((await exchange({ ...fields, ...(await signed(phone)) })).status).toBe(200);
});

describe('keys at a jwksUri', () => {
  let paths = 0;
  async function publishing(keys: object[]) {
    const host = { keys, status: 200, fetches: 0 };
    site.answer = (_, response) => {
      host.fetches++;
      response.writeHead(host.status).end(JSON.stringify({ keys: host.keys }));
    };
    const client = await addMachine(notes, { jwksUri: `${site.url}/${paths++}` });
    const ask = async (by: TestKey) => askToken(client, await signed(client, {}, by));
    return { host, ask };
  }

  test('a new key is found, but unknown keys cause one fetch in half a minute', async () => {
    const { host, ask } = await publishing([{ ...nextKey.jwk, use: 'enc' }, key.jwk]);
    expect((await ask(key)).status).toBe(200);
    await postern.advance(31);
    expect((await ask(key)).status).toBe(200);
    expect(host.fetches).toBe(1);
    for (let count = 0; count < 3; count++) expect(await ask(nextKey)).toMatchObject(refusal('signature'));
    expect(host.fetches).toBe(2);
    host.keys = [nextKey.jwk];
    await postern.advance(31);
    expect([(await ask(nextKey)).status, (await ask(key)).status, host.fetches]).toEqual([200, 401, 3]);
  });

  test('an outage spares the known keys for ten minutes, and is not asked about for each request', async () => {
    const { host, ask } = await publishing([key.jwk]);
    await ask(key);
    host.status = 503;
    await postern.advance(31);
    expect(await ask(nextKey)).toMatchObject(refusal('HTTP 503'));
    expect((await ask(key)).status).toBe(200);
    await postern.advance(600);
    for (let count = 0; count < 3; count++) expect(await ask(key)).toMatchObject(refusal('HTTP 503'));
    expect(host.fetches).toBe(3);
  });
});

describe('an outside client whose document declares private_key_jwt', () => {
  const METHOD = { token_endpoint_auth_method: 'private_key_jwt' };
  const tokenEndpoint = () => ({ aud: `${postern.apiUrl}/oauth/token` });

  test.each([
    ['jwks', () => ({ jwks: key.jwks })],
    ['jwks_uri', () => ({ jwks_uri: documents.publish(JSON.stringify(key.jwks)) })],
  ])('must sign every request, with a key from its %s', async (_, keys) => {
    const agent = new Agent(notes, documents.publish({ ...METHOD, ...keys() }));
    const { client } = agent;
    const { exchange } = await agent.authorize();
    expect(await exchange()).toMatchObject(refusal('Send a client_assertion'));
    expect(await exchange(await signed(client, {}, nextKey))).toMatchObject(refusal('signature'));
    expect(await exchange(await signed(client, tokenEndpoint()))).toMatchObject(refusal('only the issuer'));
    const { refresh_token } = (await exchange(await signed(client))).body;
    expect((await client.refresh(refresh_token)).status).toBe(401);
    expect((await client.post('/oauth/revoke', { token: refresh_token })).status).toBe(401);
    expect((await client.refresh(refresh_token, await signed(client))).status).toBe(200);
    expect((await askToken(client, await signed(client))).body.error).toBe('unauthorized_client');
    expect((await client.post('/oauth/introspect', { token: 'x', ...(await signed(client)) })).status).toBe(
      401,
    );
  });

  test('may send none if it also lists none, as ChatGPT does, but one that it sends is verified', async () => {
    const methods = { ...METHOD, token_endpoint_auth_methods_supported: ['none', 'private_key_jwt'] };
    const agent = new Agent(notes, documents.publish({ ...methods, jwks: key.jwks }));
    const { refresh_token } = await agent.login();
    const refresh = async (claims: object, by = key) =>
      agent.client.refresh(refresh_token, await signed(agent.client, claims, by));
    expect(await refresh({}, nextKey)).toMatchObject(refusal('signature'));
    expect(await refresh({ aud: 'https://other.example.com' })).toMatchObject(refusal('only the issuer'));
    expect((await refresh(tokenEndpoint())).status).toBe(200);
  });

  test('causes no fetch at the token route before a user has allowed it', async () => {
    const { client } = new Agent(notes, documents.publish({ ...METHOD, jwks: key.jwks }));
    expect((await client.exchange('code', await signed(client))).body.error).toBe('invalid_grant');
    expect(documents.timesFetched(client.clientId)).toBe(0);
  });
});

test('discovery lists the grant, and the method with its algorithms for each endpoint', async () => {
  const { body } = await send(`${postern.apiUrl}/.well-known/oauth-authorization-server`);
  expect(body.grant_types_supported).toContain('client_credentials');
  for (const endpoint of ['token', 'revocation', 'introspection']) {
    expect(body[`${endpoint}_endpoint_auth_methods_supported`]).toContain('private_key_jwt');
    expect(body[`${endpoint}_endpoint_auth_signing_alg_values_supported`]).toContain('RS256');
  }
});
