import { decodeJwt } from 'jose';
import { parametersOf, person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const clients: Record<string, TestApplication> = {};

beforeAll(async () => {
  clients.default = await postern.createApplication();
  clients.public = await clients.default.addClient();
  clients.confidential = await clients.default.addClient({ type: 'CONFIDENTIAL' });
});

const PATHS = [{}, { scope: 'openid profile email' }];
const NAMES = ['default', 'public', 'confidential'];

test('one person has one sub through every client, and each token names its own', async () => {
  const who = person();
  const { userId } = await clients.default.login(who);
  const { id } = clients.default;
  for (const client of Object.values(clients)) {
    const { claims, id_token, refresh_token, sessionId } = await client.login(who);
    const ofAccess = { sub: userId, aud: id, app: id, client_id: client.clientId };
    expect(claims).toMatchObject(ofAccess);
    expect(decodeJwt(id_token)).toMatchObject({ sub: userId, aud: client.clientId });
    for (const path of PATHS)
      expect(decodeJwt((await client.refresh(refresh_token, path)).body.access_token)).toMatchObject(
        ofAccess,
      );
    const { user } = await client.read(`user(id: "${userId}") { sessions { nodes { id client { id } } } }`);
    expect(user.sessions.nodes).toContainEqual({ id: sessionId, client: { id: client.clientId } });
    expect((await client.events('user.login'))[0].data.client_id).toBe(client.clientId);
  }
});

describe.each(
  NAMES.flatMap((owner) => NAMES.filter((name) => name !== owner).map((other) => [owner, other])),
)('what the %s client got, at the %s one', (ownerName, otherName) => {
  const named = () => ({ client_id: clients[otherName].clientId });

  test('a code is refused, and not spoilt', async () => {
    const { verifier: code_verifier, parameters } = pkce();
    const { code } = await clients[ownerName].authorize(person(), { parameters });
    const refused = await clients[otherName].exchange(code, { code_verifier, ...named() });
    expect([refused.body.error, postern.reasonFor(refused)]).toEqual(['invalid_grant', 'other_client']);
    expect((await clients[ownerName].exchange(code, { code_verifier })).status).toBe(200);
  });

  test('a refresh token is refused with and without a scope, revokes nothing, and is not spoilt', async () => {
    const { refresh_token, access_token } = await clients[ownerName].login();
    for (const path of PATHS) {
      const refused = await clients[otherName].refresh(refresh_token, { ...path, ...named() });
      expect([refused.body.error, postern.reasonFor(refused)]).toEqual(['invalid_grant', 'other_client']);
    }
    for (const token of [refresh_token, access_token])
      expect((await clients[otherName].post('/oauth/revoke', { token, ...named() })).body.error).toBe(
        'invalid_grant',
      );
    await postern.advance(11);
    expect((await clients[ownerName].refresh(refresh_token)).status).toBe(200);
  });

  test('an ID token is no hint, for signing in or out', async () => {
    const { id_token: id_token_hint, refresh_token } = await clients[ownerName].login();
    const url = (client: string) => clients[client].authorizeUrl({ id_token_hint, ...pkce().parameters });
    expect(parametersOf((await send(url(otherName))).location).error_description).toContain('id_token_hint');
    expect((await send(url(ownerName))).status).toBe(200);
    expect((await postForm(`${postern.gateUrl}/logout`, { id_token_hint, ...named() })).status).toBe(400);
    expect((await clients[ownerName].refresh(refresh_token)).status).toBe(200);
  });

  test('a link code attaches nothing', async () => {
    const who = person();
    const { verifier: code_verifier, parameters } = pkce();
    const { code } = await clients[ownerName].authorize(person(), {
      provider: 'github',
      parameters: { ...parameters, intent: 'link' },
    });
    const link = async (sessionOf: string) =>
      clients[ownerName].post(
        '/oauth/link',
        { code, code_verifier, redirect_uri: REDIRECT_URI, client_id: clients[ownerName].clientId },
        { authorization: `Bearer ${(await clients[sessionOf].login(who)).access_token}` },
      );
    expect(postern.reasonFor(await link(otherName))).toBe('other_client');
    expect((await link(ownerName)).status).toBe(200);
  });
});

test.each([
  ['public', 'invalid_grant'],
  ['confidential', 'invalid_client'],
])('the added %s client must name itself', async (name, error) => {
  const client = clients[name];
  const { verifier: code_verifier, parameters } = pkce();
  const { code } = await client.authorize(person(), { parameters });
  expect((await client.exchange(code, { code_verifier, client_id: undefined })).body.error).toBe(error);
  const { refresh_token } = await client.login();
  for (const path of PATHS)
    expect((await client.refresh(refresh_token, { ...path, client_id: undefined })).body.error).toBe(error);
});

test('one client’s secret is not another’s', async () => {
  const site = await postern.createApplication({ client_type: 'confidential' }, ['google']);
  const added = await site.addClient({ type: 'CONFIDENTIAL' });
  for (const [client, client_secret] of [
    [site, added.secret],
    [added, site.secret],
    [added, undefined],
  ] as const) {
    const { refresh_token } = await client.login();
    for (const path of PATHS)
      expect((await client.refresh(refresh_token, { ...path, client_secret })).status).toBe(401);
  }
});

test('a confidential client may ask about every access token, but only about its own refresh tokens', async () => {
  const key = await clients.default.keyClient('read');
  for (const [name, client] of Object.entries(clients)) {
    const { access_token, refresh_token } = await client.login();
    const ask = async (token: string) =>
      (await clients.confidential.post('/oauth/introspect', { token })).body;
    expect(await ask(access_token)).toMatchObject({ active: true, client_id: client.clientId });
    expect((await ask(refresh_token)).active).toBe(name === 'confidential');
    const { body } = await key.request('POST', '/oauth/introspect', { token: refresh_token });
    expect(body).toMatchObject({ active: true, client_id: client.clientId });
  }
});

test('an added public client needs PKCE, and each client has its own redirect URIs', async () => {
  const { location } = await send(clients.public.authorizeUrl());
  expect(parametersOf(location).error_description).toContain('PKCE is required by this client');
  expect((await send(clients.confidential.authorizeUrl())).status).toBe(200);

  const redirect_uri = 'https://admin.example.com/cb';
  const admin = await clients.default.addClient({ redirectUris: [redirect_uri] });
  expect((await send(clients.default.authorizeUrl({ redirect_uri }))).status).toBe(400);
  const { status, text } = await send(admin.authorizeUrl());
  expect([status, text]).toEqual([400, expect.stringContaining(`href="${redirect_uri}?error=`)]);
});

test.each(PATHS)('a refresh with %j has an ID token only for a client that asks for one', async (path) => {
  const client = await clients.default.addClient({ idTokenOnRefresh: true });
  const who = person({ avatarUrl: 'https://example.com/mira.png' });
  const first = await client.login(who, { parameters: { nonce: 'once' } });
  await postern.sql(`update sessions set auth_time = 1790000000 where id = '${first.sessionId}'`);
  await postern.advance(5);
  const { body } = await client.refresh(first.refresh_token, path);
  const { nonce, iat, ...lasting } = decodeJwt(first.id_token);
  const claims = decodeJwt(body.id_token);
  expect([nonce, claims.iat > iat]).toEqual(['once', true]);
  expect(claims).toEqual({ ...lasting, auth_time: 1_790_000_000, iat: claims.iat, exp: claims.iat + 900 });

  expect((await client.refresh(body.refresh_token, { scope: 'email' })).body).not.toHaveProperty('id_token');
  await client.updateClient({ idTokenOnRefresh: false });
  expect((await client.refresh((await client.login()).refresh_token, path)).body).not.toHaveProperty(
    'id_token',
  );
});
