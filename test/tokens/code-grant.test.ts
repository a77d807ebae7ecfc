import { randomUUID } from 'node:crypto';
import { person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let application: TestApplication;
beforeAll(async () => void (application = await postern.createApplication()));

const post = (body: string, type: string) =>
  send(`${postern.apiUrl}/oauth/token`, { method: 'POST', body, headers: { 'content-type': type } });
const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';

test.each([
  ['grant_type=password&username=a', FORM, 'unsupported_grant_type', 'grant_type must be'],
  ['grant_type=constructor', FORM, 'unsupported_grant_type', 'grant_type must be'],
  ['', FORM, 'invalid_request', 'grant_type is missing'],
  ['grant_type=', FORM, 'invalid_request', 'grant_type is missing'],
  [
    'grant_type=refresh_token&grant_type=refresh_token',
    FORM,
    'invalid_request',
    'grant_type must be sent once',
  ],
  ['grant_type=refresh_token', FORM, 'invalid_request', 'refresh_token is missing'],
  ['grant_type=authorization_code&code=a', FORM, 'invalid_request', 'redirect_uri is missing'],
  ['grant_type=authorization_code&code=&redirect_uri=a', FORM, 'invalid_request', 'code is missing'],
  ['{"grant_type":"refresh_token","refresh_token":5}', JSON_TYPE, 'invalid_request', 'must be a string'],
  [
    '{"grant_type":"refresh_token","refresh_token":"a","refresh_token":"b"}',
    JSON_TYPE,
    'invalid_request',
    'once',
  ],
  ['{"grant_type":', JSON_TYPE, 'invalid_request', 'not valid JSON'],
  ['[]', JSON_TYPE, 'invalid_request', 'JSON object'],
  ['{"grant_type":"refresh_token"}', FORM, 'invalid_request', 'application/json'],
  ['grant_type=authorization_code&code=a&redirect_uri=b', FORM, 'invalid_grant', 'code is invalid'],
  ['grant_type=refresh_token&refresh_token=ref_a', FORM, 'invalid_grant', 'refresh token is invalid'],
])('the body %s, as %s, gets %s', async (body, type, error, words) => {
  const answer = await post(body, type);
  expect(answer.status).toBe(400);
  expect(answer.body).toEqual({ error, error_description: expect.stringContaining(words) });
  expect(answer.headers.get('cache-control')).toBe('no-store');
});

test('JSON works as a form does, with no client_id', async () => {
  const { code } = await application.authorize(person());
  const body = JSON.stringify({ grant_type: 'authorization_code', code, redirect_uri: REDIRECT_URI });
  expect((await post(`\uFEFF${body}`, 'application/json; charset=utf-8')).status).toBe(200);
});

test('a wrong request is refused for its own reason, looks like any other, and spoils no code', async () => {
  const { verifier: code_verifier, parameters } = pkce();
  const { code } = await application.authorize(person(), { parameters });
  const wrong = {
    redirect_uri_differs: { code_verifier, redirect_uri: `${REDIRECT_URI}/` },
    other_client: { code_verifier, client_id: (await application.addClient()).clientId },
    verifier_missing: {},
    verifier_wrong: { code_verifier: pkce().verifier },
    verifier_malformed: { code_verifier: 'short' },
  };
  const unknown = await application.exchange('unknown');
  for (const [reason, fields] of Object.entries(wrong)) {
    const answer = await application.exchange(code, fields);
    expect([answer.status, answer.body, postern.reasonFor(answer)]).toEqual([400, unknown.body, reason]);
  }
  const nobody = await application.exchange(code, { code_verifier, client_id: randomUUID() });
  expect([nobody.status, nobody.body.error]).toEqual([401, 'invalid_client']);
  expect((await application.exchange(code, { code_verifier, client_id: application.id })).status).toBe(200);
});

test('a verifier without a challenge is refused', async () => {
  const { code } = await application.authorize(person());
  const answer = await application.exchange(code, { code_verifier: pkce().verifier });
  expect(postern.reasonFor(answer)).toBe('verifier_without_challenge');
});

test('a code lasts five minutes', async () => {
  const [early, late] = [await application.authorize(person()), await application.authorize(person())];
  await postern.advance(270);
  expect((await application.exchange(early.code)).status).toBe(200);
  await postern.advance(31);
  expect(postern.reasonFor(await application.exchange(late.code))).toBe('code_expired');
});

test('a valid replay ends the session it made; an invalid one does not', async () => {
  const { code, refresh_token, sessionId } = await application.login();
  await application.exchange(code, { redirect_uri: 'https://evil.example' });
  const refreshed = await application.refresh(refresh_token);
  expect(refreshed.status).toBe(200);
  expect(postern.reasonFor(await application.exchange(code))).toBe('code_replayed');
  expect(postern.reasonFor(await application.refresh(refreshed.body.refresh_token))).toBe('session_ended');
  expect((await application.events('session.reuse_detected'))[0].data).toMatchObject({
    session_id: sessionId,
  });
});

test('a PKCE-bound replay is only refused within the grace time, and ends the session after it', async () => {
  const { verifier: code_verifier, parameters } = pkce();
  const { code } = await application.authorize(person(), { parameters });
  const { body } = await application.exchange(code, { code_verifier });
  expect(postern.reasonFor(await application.exchange(code, { code_verifier }))).toBe('code_repeated');
  const refreshed = await application.refresh(body.refresh_token);
  expect(refreshed.status).toBe(200);
  await postern.advance(11);
  expect(postern.reasonFor(await application.exchange(code, { code_verifier }))).toBe('code_replayed');
  expect((await application.refresh(refreshed.body.refresh_token)).status).toBe(400);
});

test('a confidential application must send its secret, and a wrong one spoils no code', async () => {
  const confidential = await postern.createApplication({ client_type: 'confidential', access_token_ttl: 60 });
  const { code } = await confidential.authorize(person());
  for (const fields of [
    { client_secret: 'wrong' },
    { client_secret: undefined },
    { client_id: undefined, client_secret: undefined },
  ]) {
    expect(await confidential.exchange(code, fields)).toMatchObject({
      status: 401,
      body: { error: 'invalid_client' },
    });
  }
  expect((await confidential.exchange('unknown', { client_secret: 'wrong' })).status).toBe(401);
  expect((await confidential.refresh('unknown', { client_secret: 'wrong' })).status).toBe(401);
  const mistyped = { client_id: randomUUID() };
  expect((await confidential.exchange(code, mistyped)).status).toBe(401);
  const { expires_in, refresh_token: token } = (await confidential.exchange(code)).body;
  expect(expires_in).toBe(60);
  expect((await confidential.refresh(token, mistyped)).status).toBe(401);
  expect((await confidential.post('/oauth/revoke', { token, ...mistyped })).status).toBe(401);
});

test.each([
  ['its user is disabled', (userId: string) => `disableUser(id: "${userId}")`],
  ['its user is signed out everywhere', (userId: string) => `endUserSessions(userId: "${userId}")`],
  [
    'its connection is revoked',
    (_: string, connectionId: string) => `revokeConnection(id: "${connectionId}")`,
  ],
])('a code is dead once %s', async (_name, call) => {
  const who = person();
  const { userId } = await application.login(who);
  const { code } = await application.authorize(who);
  await postern.admin.mutate(call(userId, (await application.connectionsOf(userId))[0].id));
  expect((await application.exchange(code)).body.error).toBe('invalid_grant');
});

test('an error’s description keeps to the characters that the standard allows', async () => {
  const { body } = await post('{"é\\\\\\"":1,"é\\\\\\"":2}', JSON_TYPE);
  expect(body.error_description).toMatch(/^[ !#-[\]-~]+$/);
  expect(body.error_description).toContain('once');
});
