import { createRemoteJWKSet, decodeJwt, jwtVerify } from 'jose';
import { DAY } from '../../src/platform/clock.js';
import { person, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const postern = usePostern();
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let shop: TestApplication;
let site: TestApplication;

beforeEach(async () => {
  receiver = await startReceiver();
  shop = await postern.createApplication({ refresh_grace: 0 });
  site = await shop.addClient({ type: 'CONFIDENTIAL', backchannelLogoutUri: receiver.url });
});
afterEach(() => receiver.close());

async function logoutTokens() {
  await postern.runJobs();
  return receiver.received.map(({ body }) => new URLSearchParams(body).get('logout_token'));
}
const endedSessions = async () => (await logoutTokens()).map((token) => decodeJwt(token).sid);
const admin = async (call: string) => expect((await postern.admin.mutate(call)).errors).toEqual([]);
const connectionOf = async (userId: string) =>
  (await shop.connectionsOf(userId)).find(({ provider }) => provider.identifier === 'google').id;

test('a logout token is as the specification says, and is good for nothing else', async () => {
  const { userId, sessionId } = await site.login();
  await admin(`endSession(id: "${sessionId}")`);
  const [token] = await logoutTokens();
  const keys = createRemoteJWKSet(new URL(`${postern.apiUrl}/.well-known/jwks.json`));
  const { payload } = await jwtVerify(token, keys, { typ: 'logout+jwt', currentDate: postern.clock.now() });
  expect(payload).toEqual({
    iss: postern.apiUrl,
    aud: site.clientId,
    sub: userId,
    sid: sessionId,
    iat: expect.any(Number),
    exp: payload.iat + 120,
    jti: expect.any(String),
    events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
  });
  expect(receiver.received[0].headers['content-type']).toBe('application/x-www-form-urlencoded');
  expect((await send(`${postern.gateUrl}/logout?id_token_hint=${token}`)).status).toBe(400);
  expect(await postern.sql('select from logout_notices')).toEqual([]);
});

test.each<[string, (login) => Promise<unknown>]>([
  ['endUserSessions', ({ userId }) => admin(`endUserSessions(userId: "${userId}")`)],
  ['disableUser', ({ userId }) => admin(`disableUser(id: "${userId}")`)],
  ['deleteUser', ({ userId }) => admin(`deleteUser(id: "${userId}")`)],
  [
    'mergeUsers',
    async ({ userId }) =>
      admin(`mergeUsers(sourceId: "${userId}", targetId: "${(await shop.login()).userId}")`),
  ],
  ['revokeConnection', async ({ userId }) => admin(`revokeConnection(id: "${await connectionOf(userId)}")`)],
  ['unlinkConnection', async ({ userId }) => admin(`unlinkConnection(id: "${await connectionOf(userId)}")`)],
  ['deleteProvider', async () => admin(`deleteProvider(id: "${(await shop.config('google')).id}")`)],
  ['deleteClient', () => admin(`deleteClient(id: "${site.clientId}")`)],
  ['deleteApplication', () => admin(`deleteApplication(id: "${shop.id}")`)],
  ['/oauth/revoke', ({ refresh_token }) => site.post('/oauth/revoke', { token: refresh_token })],
  ['/logout', ({ id_token }) => postForm(`${postern.gateUrl}/logout`, { id_token_hint: id_token })],
  [
    'a reused refresh token',
    async ({ refresh_token }) => [await site.refresh(refresh_token), await site.refresh(refresh_token)],
  ],
  ['a replayed code', ({ code, verifier }) => site.exchange(code, { code_verifier: verifier })],
])('%s tells the client of its own session, once', async (_, end) => {
  const who = person();
  const login = await site.login(who);
  await shop.login(who, { provider: 'github' });
  await end(login);
  expect(await endedSessions()).toEqual([login.sessionId]);
});

test('the default client is told too', async () => {
  await shop.updateClient({ backchannelLogoutUri: receiver.url });
  await admin(`endSession(id: "${(await shop.login()).sessionId}")`);
  expect(decodeJwt((await logoutTokens())[0]).aud).toBe(shop.id);
});

test('expiry tells nobody', async () => {
  const { id_token, sessionId } = await site.login();
  await postern.advance(8 * DAY);
  await postForm(`${postern.gateUrl}/logout`, { id_token_hint: id_token });
  await postern.runJobs('clean_up');
  expect(await postern.sql(`select from sessions where id = '${sessionId}'`)).toEqual([]);
  expect(await endedSessions()).toEqual([]);
});

test('a client that was down gets a fresh token later', async () => {
  const { sessionId } = await site.login();
  receiver.status = 503;
  await admin(`endSession(id: "${sessionId}")`);
  expect(await endedSessions()).toEqual([]);
  await postern.advance(600);
  receiver.status = 200;
  const [token] = await logoutTokens();
  expect(decodeJwt(token).exp * 1000).toBeGreaterThan(postern.clock.now().getTime());
  expect(await shop.events('session.logout_undelivered')).toEqual([]);
});

test.each([
  [400, 1],
  [302, 1],
  [500, 12],
])('after status %d, %d times, the audit log says that the client was not told', async (status, tries) => {
  const { sessionId } = await site.login();
  receiver.status = status;
  await admin(`endSession(id: "${sessionId}")`);
  for (let round = 0; round < tries; round++) await postern.runJobs();
  expect(await shop.events('session.logout_undelivered')).toMatchObject([
    {
      data: {
        session_id: sessionId,
        client_id: site.clientId,
        reason: expect.stringContaining(String(status)),
      },
    },
  ]);
  receiver.status = 200;
  expect(await endedSessions()).toEqual([]);
});

test('nothing goes to an address that was removed meanwhile', async () => {
  receiver.status = 503;
  await admin(`endSession(id: "${(await site.login()).sessionId}")`);
  await postern.runJobs();
  await site.updateClient({ backchannelLogoutUri: null });
  receiver.status = 200;
  expect(await endedSessions()).toEqual([]);
  expect(await postern.sql('select from logout_notices')).toEqual([]);
});
