import type { ApprovalOptions } from '../fakes/emulator.js';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import type { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern({ POSTERN_DATABASE_POOL_SIZE: '2' });
const HOURLY = { expiresIn: 3600, refreshToken: true };
const GITHUB_TOKENS = 'github.com/login/oauth/access_token';
let application: TestApplication;
let key: DashboardClient;

beforeEach(async () => {
  application = await postern.createApplication();
  key = await application.keyClient('provider_tokens');
});

async function connect(provider: string, approval: ApprovalOptions = HOURLY, who = person()) {
  const { userId } = await application.login(who, { provider, approval });
  const [{ id }] = await application.connectionsOf(userId);
  return {
    id,
    who,
    userId,
    issue: () => key.mutate(`issueProviderToken(connectionId: "${id}")`, 'accessToken expiresAt scopes'),
    state: async () => (await application.connectionsOf(userId))[0],
  };
}
const refreshCount = () =>
  postern.emulator.requests.filter(({ form }) => form.grant_type === 'refresh_token').length;

test('a fresh token is given as it is, and the issue is audited', async () => {
  const { id, issue } = await connect('github');
  const before = refreshCount();
  const { accessToken, scopes } = await issue();
  expect(postern.emulator.isLive(accessToken)).toBe(true);
  expect(scopes).toEqual(['read:user', 'user:email']);
  expect(refreshCount()).toBe(before);
  expect(await application.events('connection.token_issued')).toMatchObject([
    { actor: { type: 'API_KEY', name: 'Test' }, data: { connection_id: id } },
  ]);
});

test.each([
  ['rotates its refresh token', 'github'],
  ['sends no new refresh token', 'google'],
])(
  'a token that expires twice in a row is live each time, where the provider %s',
  async (_name, provider) => {
    const { issue } = await connect(provider);
    let { expiresAt } = await issue();
    for (let round = 0; round < 2; round++) {
      await postern.advance((Date.parse(expiresAt) - postern.clock.now().getTime()) / 1000 + 1);
      const issued = await issue();
      expect(postern.emulator.isLive(issued.accessToken)).toBe(true);
      ({ expiresAt } = issued);
    }
    expect(await application.events('connection.refreshed')).toHaveLength(2);
  },
);

test('a repeat login that brings no refresh token leaves the stored one', async () => {
  const { who, issue } = await connect('google');
  await application.login(who, { approval: { expiresIn: 3600, refreshToken: false } });
  await postern.advance(3600);
  expect(postern.emulator.isLive((await issue()).accessToken)).toBe(true);
});

test('provider_scope widens a grant, and a plain login afterwards does not lose it', async () => {
  await application.reconfigure('github', { optional_scopes: 'repo gist' });
  const { who, issue, state } = await connect('github');
  const parameters = { provider_scope: 'repo' };
  expect(
    parametersOf((await application.begin({ provider: 'github', parameters })).providerUrl).scope,
  ).toContain('repo');
  await application.login(who, { provider: 'github', parameters, approval: HOURLY });
  const wide = await issue();
  expect(wide.scopes).toContain('repo');
  await application.login(who, { provider: 'github', approval: HOURLY });
  expect(await issue()).toEqual(wide);
  expect((await state()).scopes).toEqual(wide.scopes);
});

test('invalid_grant fails the connection until the user signs in again', async () => {
  const { who, issue, state } = await connect('google');
  postern.emulator.endGrants(who.subject);
  await postern.advance(3600);
  expect((await issue()).errors).toMatchObject([{ code: 'CONNECTION_UNUSABLE' }]);
  expect((await state()).status).toBe('failed');
  expect(await application.events('connection.failed')).toHaveLength(1);
  await application.login(who, { approval: HOURLY });
  expect(await state()).toMatchObject({ status: 'active', failed_refresh_count: 0 });
  expect((await issue()).errors).toEqual([]);
});

test('three refusals in a row fail it; an outage does not', async () => {
  const { issue, state } = await connect('github');
  await postern.advance(3600);
  const endOutage = postern.emulator.intercept(GITHUB_TOKENS, () => ({ status: 503, body: 'down' }));
  for (let count = 0; count < 4; count++)
    expect((await issue()).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
  expect(await state()).toMatchObject({ status: 'active', failed_refresh_count: 0 });
  endOutage();

  await application.reconfigure('github', { client_secret: 'not-the-secret' });
  for (const [failed_refresh_count, status] of [
    [1, 'active'],
    [2, 'active'],
    [3, 'failed'],
  ]) {
    await issue();
    expect(await state()).toMatchObject({ status, failed_refresh_count });
  }
});

test('a token about to expire is still given while the provider is down', async () => {
  const { issue } = await connect('github');
  const { accessToken } = await issue();
  await postern.advance(3550);
  const restore = postern.emulator.intercept(GITHUB_TOKENS, () => ({ status: 503, body: 'down' }));
  expect((await issue()).accessToken).toBe(accessToken);
  restore();
  expect((await issue()).accessToken).not.toBe(accessToken);
});

test('an expired token with no refresh token, and a disabled user’s token, are not given', async () => {
  const expired = await connect('google', { expiresIn: 60, refreshToken: false });
  const disabled = await connect('google');
  await postern.admin.mutate(`disableUser(id: "${disabled.userId}")`);
  await postern.advance(61);
  expect((await expired.issue()).errors[0].message).toContain('cannot be refreshed');
  expect((await disabled.issue()).errors[0].message).toContain('disabled');
});

test('more slow refreshes than the pool has connections leave the database free', async () => {
  const connections = [];
  for (let count = 0; count < 5; count++) connections.push(await connect('github'));
  await postern.advance(3600);
  const before = refreshCount();
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const restore = postern.emulator.intercept(GITHUB_TOKENS, () => released);
  const issuing = Promise.all(connections.map(({ issue }) => issue()));
  await eventually(() => expect(refreshCount()).toBe(before + 5));
  await application.login();
  release();
  restore();
  expect((await issuing).flatMap(({ errors }) => errors)).toEqual([]);
});

test('the lease of a process that died runs out', async () => {
  const { id, issue } = await connect('github');
  await postern.advance(3600);
  await postern.sql(
    `update connections set refresh_lease_until = '${postern.clock.now().toISOString()}' where id = '${id}'`,
  );
  expect((await issue()).errors).toEqual([]);
});

test('keep_tokens_fresh refreshes ahead of time, for its own configuration alone', async () => {
  await application.reconfigure('github', { keep_tokens_fresh: true });
  const [kept] = [await connect('github'), await connect('google')];
  await postern.runJobs('keep_tokens_fresh');
  expect(await application.events('connection.refreshed')).toEqual([]);
  await postern.advance(3400);
  await postern.runJobs('keep_tokens_fresh');
  expect(await application.events('connection.refreshed')).toMatchObject([
    { data: { connection_id: kept.id } },
  ]);
});

test('a short-lived token is kept fresh from half its life on', async () => {
  await application.reconfigure('github', { keep_tokens_fresh: true });
  await connect('github', { expiresIn: 280, refreshToken: true });
  await postern.runJobs('keep_tokens_fresh');
  expect(await application.events('connection.refreshed')).toEqual([]);
  await postern.advance(150);
  await postern.runJobs('keep_tokens_fresh');
  expect(await application.events('connection.refreshed')).toHaveLength(1);
});

describe('after failing by refusals', () => {
  async function failedConnection() {
    const connection = await connect('google');
    await postern.advance(3600);
    const restore = postern.emulator.intercept('oauth2.googleapis.com/token', () => ({
      status: 401,
      body: { error: 'invalid_client' },
    }));
    for (let count = 0; count < 3; count++) await connection.issue();
    restore();
    expect((await connection.state()).status).toBe('failed');
    return connection;
  }

  test('saving credentials gives the connection another try', async () => {
    const { issue } = await failedConnection();
    await application.reconfigure('google', { client_id: (await application.config('google')).client_id });
    expect(postern.emulator.isLive((await issue()).accessToken)).toBe(true);
  });

  test('a login that brings no refresh token still keeps the stored one', async () => {
    const { who, issue } = await failedConnection();
    await application.login(who, { approval: { expiresIn: 3600, refreshToken: false } });
    await postern.advance(3600);
    expect(postern.emulator.isLive((await issue()).accessToken)).toBe(true);
  });
});

test('a login under a new client id keeps nothing that was issued to the old one', async () => {
  const { who, id } = await connect('google');
  postern.emulator.register('google', { clientId: 'second-client', clientSecret: 'second-secret' });
  await application.reconfigure('google', { client_id: 'second-client', client_secret: 'second-secret' });
  await application.login(who, { approval: { refreshToken: false } });
  expect(await application.read(`connection(id: "${id}") { hasRefreshToken }`)).toEqual({
    connection: { hasRefreshToken: false },
  });
});

test('a Salesforce token, which comes with no lifetime, is refreshed all the same', async () => {
  await application.configure('salesforce', { keep_tokens_fresh: true });
  const { issue } = await connect('salesforce', {});
  const tokens = new Set();
  for (let round = 0; round < 3; round++) {
    tokens.add((await issue()).accessToken);
    await postern.advance(900);
  }
  expect([...tokens]).toEqual(Array(3).fill(expect.any(String)));
});
