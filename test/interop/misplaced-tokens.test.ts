import { createPublicKey } from 'node:crypto';
import { decodeProtectedHeader, generateKeyPair, SignJWT } from 'jose';
import { person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication({ client_type: 'confidential' })));

type Login = Awaited<ReturnType<TestApplication['login']>>;

const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
const userinfo = (token: string) => send(`${postern.apiUrl}/oauth/userinfo`, { headers: bearer(token) });
const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');
const headerOf = ({ access_token }: Login) => ({ ...decodeProtectedHeader(access_token), alg: 'RS256' });

/** Returns a way to present one good link code of the shop's with any token. */
async function prepareLink() {
  const { verifier, parameters } = pkce();
  const { code } = await shop.authorize(person(), {
    provider: 'github',
    parameters: { ...parameters, intent: 'link' },
  });
  const fields = { code, redirect_uri: REDIRECT_URI, code_verifier: verifier };
  return (token: string) => shop.post('/oauth/link', fields, bearer(token));
}

const MISFITS: Record<string, (login: Login) => string | Promise<string>> = {
  'an ID token': ({ id_token }) => id_token,
  'a used code': ({ code }) => code,
  'a token with alg none': (login) =>
    `${encode({ ...headerOf(login), alg: 'none' })}.${encode(login.claims)}.`,
  'a token with no signature': ({ access_token }) => access_token.replace(/[^.]+$/, ''),
  'a token with changed claims': ({ access_token, claims }) =>
    access_token.replace(/\..*\./, `.${encode({ ...claims, exp: claims.exp + 1 })}.`),
  'HS256 keyed with the public key': async (login) => {
    const { keys } = (await send(`${postern.apiUrl}/.well-known/jwks.json`)).body;
    const pem = createPublicKey({ key: keys[0], format: 'jwk' }).export({ type: 'spki', format: 'pem' });
    return new SignJWT(login.claims)
      .setProtectedHeader({ ...headerOf(login), alg: 'HS256' })
      .sign(Buffer.from(pem));
  },
  'a token signed by a stranger under our key id': async (login) =>
    new SignJWT(login.claims)
      .setProtectedHeader(headerOf(login))
      .sign((await generateKeyPair('RS256')).privateKey),
  'a refresh token with a changed end': ({ refresh_token }) =>
    refresh_token.slice(0, -1) + (refresh_token.endsWith('A') ? 'B' : 'A'),
  'an API key': async () => (await shop.keyClient('read', 'write')).key,
};

test.each(Object.keys(MISFITS))(
  '%s counts for nothing at userinfo, introspect, revoke and link',
  async (kind) => {
    const login = await shop.login();
    const token = await MISFITS[kind](login);
    const link = await prepareLink();
    for (const answer of [await userinfo(token), await link(token)]) {
      expect(answer).toMatchObject({ status: 401, body: { error: 'invalid_token' } });
      expect(answer.headers.get('www-authenticate')).toMatch(
        /^Bearer realm="postern", error="invalid_token"/,
      );
    }
    expect((await shop.post('/oauth/introspect', { token })).body).toEqual({ active: false });
    expect((await shop.post('/oauth/revoke', { token })).status).toBe(200);
    // The session and the link code were good all along, and still are.
    expect((await link(login.access_token)).status).toBe(200);
  },
);

test('a refresh token is no access token, and an access token is no refresh token or API key', async () => {
  const { access_token, refresh_token } = await shop.login();
  expect((await userinfo(refresh_token)).status).toBe(401);
  expect((await (await prepareLink())(refresh_token)).status).toBe(401);
  expect((await shop.refresh(access_token)).body.error).toBe('invalid_grant');
  expect((await new DashboardClient(postern.apiUrl, access_token).rest('GET', shop.path)).status).toBe(401);
  const asKey = await postForm(
    `${postern.apiUrl}/oauth/introspect`,
    { token: access_token },
    bearer(access_token),
  );
  expect(asKey).toMatchObject({ status: 401, body: { error: 'invalid_token' } });
});

test('another application’s tokens are inactive here, and can neither be revoked nor link', async () => {
  const other = await postern.createApplication({}, ['google']);
  const { access_token, refresh_token } = await other.login();
  const { key } = await shop.keyClient('read');
  for (const token of [access_token, refresh_token]) {
    expect((await shop.post('/oauth/introspect', { token })).body).toEqual({ active: false });
    expect((await postForm(`${postern.apiUrl}/oauth/introspect`, { token }, bearer(key))).body).toEqual({
      active: false,
    });
    expect((await shop.post('/oauth/revoke', { token })).body.error).toBe('invalid_grant');
  }
  const linked = await (await prepareLink())(access_token);
  expect([linked.body.error, postern.reasonFor(linked)]).toEqual(['invalid_grant', 'other_client']);
  expect((await userinfo(access_token)).status).toBe(200);
});

test('an expired access token is refused while its session lives on', async () => {
  const { access_token, refresh_token } = await shop.login();
  await postern.advance(901);
  expect((await userinfo(access_token)).status).toBe(401);
  expect((await shop.post('/oauth/introspect', { token: access_token })).body).toEqual({ active: false });
  expect((await shop.refresh(refresh_token)).status).toBe(200);
});
