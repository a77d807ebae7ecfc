import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { randomUUID } from 'node:crypto';
import { DAY } from '../../src/platform/clock.js';
import { parametersOf, person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern({ POSTERN_KEY_ROTATION_DAYS: '30' });
const BYE = 'https://app.example.com/bye?from=postern';
let shop: TestApplication;

beforeAll(async () => {
  shop = await postern.createApplication({ refresh_token_ttl: 200 * DAY, session_max_age: 200 * DAY }, [
    'google',
  ]);
  await shop.updateClient({ postLogoutRedirectUris: [BYE] });
});

type Fields = Record<string, string>;
const logoutUrl = (fields: Fields) => `${postern.gateUrl}/logout?${new URLSearchParams(fields)}`;
const logout = (fields: Fields) => new Browser().open(logoutUrl(fields));
const isLive = async ({ sessionId }: { sessionId: string }) =>
  (await postern.sql(`select from sessions where id = '${sessionId}'`)).length > 0;

test('discovery names the endpoint', async () => {
  expect((await send(`${postern.apiUrl}/.well-known/openid-configuration`)).body).toMatchObject({
    end_session_endpoint: `${postern.gateUrl}/logout`,
    backchannel_logout_supported: true,
    backchannel_logout_session_supported: true,
  });
});

test.each([
  ['GET', logout, 302],
  ['POST', (fields: Fields) => postForm(`${postern.gateUrl}/logout`, fields), 303],
])(
  '%s ends the hint’s session and no other, and returns with state, also a second time',
  async (_, call, status) => {
    const who = person();
    const [laptop, phone] = [await shop.login(who), await shop.login(who)];
    const state = ' a&b=<"é>\r\n';
    for (let time = 0; time < 2; time++) {
      const answer = await call({ id_token_hint: laptop.id_token, post_logout_redirect_uri: BYE, state });
      expect([answer.status, answer.location.split('?')[0], parametersOf(answer.location)]).toEqual([
        status,
        'https://app.example.com/bye',
        { from: 'postern', state },
      ]);
    }
    expect(postern.reasonFor(await shop.refresh(laptop.refresh_token))).toBe('session_ended');
    expect((await shop.refresh(phone.refresh_token)).status).toBe(200);
    const events = (await shop.events('session.revoked')).filter(
      ({ data }) => data.user_id === laptop.userId,
    );
    expect(events).toMatchObject([
      { actor: { id: laptop.userId }, data: { session_id: laptop.sessionId, reason: 'signed_out' } },
    ]);
  },
);

test.each([undefined, REDIRECT_URI, `${BYE}&more`, 'https://evil.test/<script>'])(
  'with the address %s, the session ends on a page',
  async (uri) => {
    const login = await shop.login();
    const { status, text } = await logout({
      id_token_hint: login.id_token,
      ...(uri && { post_logout_redirect_uri: uri }),
    });
    expect([status, text, await isLive(login)]).toEqual([
      200,
      expect.stringContaining('You are signed out'),
      false,
    ]);
    expect(text.includes('is not registered')).toBe(uri !== undefined);
    expect(text).not.toContain('<script');
  },
);

test('one client’s address does not serve another', async () => {
  const login = await (await shop.addClient()).login();
  expect((await logout({ id_token_hint: login.id_token, post_logout_redirect_uri: BYE })).status).toBe(200);
});

test('with no hint nothing ends: a client_id returns, and otherwise a page says so', async () => {
  const login = await shop.login();
  expect((await logout({ client_id: shop.id, post_logout_redirect_uri: BYE })).location).toBe(BYE);
  for (const fields of [{}, { client_id: shop.id }, { post_logout_redirect_uri: BYE }])
    expect(await logout(fields)).toMatchObject({
      status: 200,
      text: expect.stringContaining('which session to end'),
    });
  expect((await logout({ client_id: randomUUID(), post_logout_redirect_uri: BYE })).status).toBe(400);
  expect(await isLive(login)).toBe(true);
});

test('a hint that we did not sign as an ID token ends nothing and leads nowhere', async () => {
  const login = await shop.login();
  const [claims, header] = [decodeJwt(login.id_token), decodeProtectedHeader(login.id_token)];
  const { privateKey } = await generateKeyPair('RS256');
  const ours = await postern.api().runtime.signingKeys.signer();
  const sign = (key, headers = {}, more = {}) =>
    new SignJWT({ ...claims, ...more }).setProtectedHeader({ ...header, ...headers }).sign(key);
  const hints = [
    await sign(privateKey),
    await sign(privateKey, { kid: randomUUID() }),
    await sign(privateKey, { kid: 'other' }),
    await sign(new Uint8Array(32), { alg: 'HS256' }),
    await sign(ours.key, { typ: 'logout+jwt' }),
    await sign(ours.key, {}, { iss: 'https://other.example' }),
    new UnsecuredJWT(claims).encode(),
    login.id_token.replace(/[^.]+$/, ''),
    login.access_token,
    login.refresh_token,
    'a.b.c',
  ];
  for (const id_token_hint of hints) {
    const answer = await logout({ id_token_hint, client_id: shop.id, post_logout_redirect_uri: BYE });
    expect(answer).toMatchObject({
      status: 400,
      location: '',
      text: expect.stringContaining('id_token_hint'),
    });
  }
  expect(await isLive(login)).toBe(true);
  await logout({ id_token_hint: await sign(ours.key) });
  expect(await isLive(login)).toBe(false);
});

test('neither a prefetch nor a repeated parameter ends a session', async () => {
  const login = await shop.login();
  const url = logoutUrl({ id_token_hint: login.id_token, state: 'a' });
  expect((await send(url, { headers: { 'sec-purpose': 'prefetch' } })).status).toBe(403);
  expect((await send(`${url}&state=b`)).text).toContain('state must be sent once');
  expect(await isLive(login)).toBe(true);
});

test('a hint works as long as a session can last, though its key was retired', async () => {
  const [login, later] = [await shop.login(), await shop.login()];
  const { kid } = decodeProtectedHeader(login.id_token);
  async function pass(days: number) {
    await postern.advance(days * DAY);
    await postern.runJobs('rotate_signing_keys');
    await postern.runJobs('clean_up');
  }
  for (const days of [30, 3, 150]) await pass(days);
  expect((await send(`${postern.apiUrl}/.well-known/jwks.json`)).text).not.toContain(kid);
  expect(await postern.sql(`select from signing_keys where id = '${kid}'`)).toEqual([]);
  expect(await isLive(login)).toBe(true);
  expect((await logout({ id_token_hint: login.id_token })).status).toBe(200);
  expect(await isLive(login)).toBe(false);

  await pass(51);
  expect((await logout({ id_token_hint: later.id_token })).status).toBe(400);
});

test('after a leak, retired keys are dropped too', async () => {
  const { signingKeys } = postern.api().runtime;
  const { id_token } = await shop.login();
  await signingKeys.rotate();
  await postern.advance(2 * DAY);
  await signingKeys.rotateIfDue(0);
  await signingKeys.replaceAll();
  expect((await logout({ id_token_hint: id_token })).status).toBe(400);
});
