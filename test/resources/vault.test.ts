import { person, type TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { ACCESS_TOKEN, addResource, Agent, vaultRequest, type TestResource } from './agent.js';

const postern = usePostern();
let shop: TestApplication, notes: TestResource, agent: Agent;
beforeEach(async () => {
  shop = await postern.createApplication();
  notes = await addResource(shop);
  agent = await Agent.register(notes);
});

const refusalFor = async (token: string, more = {}) => {
  const { error, error_code } = (await notes.askVault(token, more)).body;
  return [error, error_code];
};

test('the resource gets the calling user’s own token, and each call is an event', async () => {
  const who = person();
  const [{ access_token, sessionId }] = [await agent.login(who), await agent.login()];
  const { body, headers } = await notes.askVault(access_token);
  expect(body).toMatchObject({ issued_token_type: ACCESS_TOKEN, token_type: 'Bearer' });
  expect(body).not.toHaveProperty('refresh_token');
  expect(headers.get('cache-control')).toContain('no-store');
  expect(postern.emulator.liveTokensOf(who.subject)).toContain(body.access_token);

  await notes.askVault(access_token);
  const data = { resource_id: notes.id, client_id: agent.clientId, session_id: sessionId };
  expect(await shop.events('connection.token_issued')).toMatchObject([{ data }, { data }]);
  expect((await postern.dump()) + postern.logLines.join()).not.toContain(body.access_token);
});

test('an expired token is refreshed at the provider first, and an outage there says so', async () => {
  const { access_token } = await agent.login(person(), {}, { expiresIn: 600, refreshToken: true });
  const first = (await notes.askVault(access_token)).body;
  await postern.advance(601);
  const restore = postern.emulator.intercept('access_token', () => ({ status: 503, body: 'down' }));
  expect(await refusalFor(access_token)).toEqual(['temporarily_unavailable', 'PROVIDER_UNAVAILABLE']);
  restore();
  await postern.advance(120);
  const second = (await notes.askVault(access_token)).body;
  expect(second.access_token).not.toBe(first.access_token);
  expect([postern.emulator.isLive(second.access_token), second.expires_in > 0]).toEqual([true, true]);
});

test('a user with no such connection gets an error that says so, until they have one', async () => {
  const who = person();
  const { access_token } = await agent.login(who, { provider: 'google' });
  expect((await notes.askVault(access_token)).body).toEqual({
    error: 'invalid_request',
    error_code: 'NOT_CONNECTED',
    error_description: expect.stringContaining('no connection to github'),
  });
  expect(await shop.events('connection.token_refused')).toMatchObject([
    { data: { error_code: 'NOT_CONNECTED', slug: 'github' } },
  ]);
  await shop.login(who, { provider: 'github' });
  expect((await notes.askVault(access_token)).status).toBe(200);
});

test('the provider must be listed now, and have been when the user consented', async () => {
  const who = person();
  await shop.login(who);
  const { access_token, refresh_token } = await agent.login(who);
  expect(await refusalFor(access_token, { provider: 'google' })).toEqual([
    'invalid_target',
    'PROVIDER_NOT_ALLOWED',
  ]);
  await notes.update({ providers: ['google'] });
  const refreshed = (await agent.client.refresh(refresh_token)).body.access_token;
  expect(await refusalFor(refreshed, { provider: 'google' })).toEqual([
    'invalid_request',
    'CONSENT_REQUIRED',
  ]);
  expect(await refusalFor(refreshed)).toEqual(['invalid_target', 'PROVIDER_NOT_ALLOWED']);
  expect((await notes.askVault((await agent.login(who)).access_token, { provider: 'google' })).status).toBe(
    200,
  );
});

test('consent does not pass to another configuration that takes the slug', async () => {
  const who = person();
  const { access_token } = await agent.login(who, { provider: 'google' });
  await postern.admin.data('DELETE', `${shop.path}/providers/${(await shop.config('github')).id}`);
  await shop.configure('github');
  await shop.login(who, { provider: 'github' });
  expect(await refusalFor(access_token)).toEqual(['invalid_request', 'CONSENT_REQUIRED']);
});

test('the session and the token must be live', async () => {
  const [ended, expired] = [await agent.login(), await agent.login()];
  await postern.admin.mutate(`endSession(id: "${ended.sessionId}")`);
  expect(await refusalFor(ended.access_token)).toEqual(['invalid_request', 'INVALID_SUBJECT_TOKEN']);
  await postern.advance(901);
  expect(await refusalFor(expired.access_token)).toEqual(['invalid_request', 'INVALID_SUBJECT_TOKEN']);
});

test('a session that ends while the provider is asked gets no token', async () => {
  const { access_token, sessionId } = await agent.login(person(), {}, { expiresIn: 60, refreshToken: true });
  await postern.advance(61);
  const restore = postern.emulator.intercept(
    'access_token',
    async () => void (await postern.admin.mutate(`endSession(id: "${sessionId}")`)),
  );
  const refusal = await refusalFor(access_token);
  restore();
  expect(refusal).toEqual(['invalid_request', 'CONNECTION_UNUSABLE']);
});

test('it takes the resource’s secret, and a whole request', async () => {
  const { access_token } = await agent.login();
  const fields = vaultRequest(access_token);
  for (const secret of ['', 'wrong'])
    expect((await notes.post('/oauth/token', fields, secret)).status).toBe(401);
  for (const [name, value] of [
    ['provider', undefined],
    ['subject_token_type', 'jwt'],
    ['requested_token_type', 'refresh'],
    ['actor_token', 'x'],
  ])
    expect((await notes.askVault(access_token, { [name]: value })).body).toMatchObject({
      error: 'invalid_request',
      error_description: expect.stringContaining(name),
    });
});
