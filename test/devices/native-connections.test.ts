// What a phone's login does to the provider's tokens.
import { decodeJwt } from 'jose';
import { HOUR } from '../../src/platform/clock.js';
import { person } from '../support/application.js';
import type { Answer } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { BUNDLE_ID, createPhoneApp, type PhoneApp } from './phone.js';

const postern = usePostern();
let app: PhoneApp;
beforeEach(async () => void (app = await createPhoneApp(postern)));

const userOf = ({ body }: Answer) => decodeJwt(body.access_token).sub;
const connectionOf = async (userId: string) => (await app.shop.connectionsOf(userId))[0];
const lastRequestTo = (path: string) =>
  postern.emulator.requests.findLast((request) => request.path.endsWith(path));

async function providerToken(userId: string) {
  const key = await app.shop.keyClient('provider_tokens');
  return key.mutate(`issueProviderToken(connectionId: "${(await connectionOf(userId)).id}")`, 'accessToken');
}

test.each(['apple', 'google'] as const)(
  'a code from %s gives tokens that can be refreshed',
  async (provider) => {
    const client_id = provider === 'apple' ? BUNDLE_ID : app.google.clientId;
    const userId = userOf(await app.signIn(provider, person(), { withCode: true }));
    expect(lastRequestTo('/token').form).toEqual({
      grant_type: 'authorization_code',
      code: expect.any(String),
      client_id,
      client_secret: expect.any(String),
    });
    await postern.advance(HOUR);
    expect(postern.emulator.isLive((await providerToken(userId)).accessToken)).toBe(true);
    expect(lastRequestTo('/token').form).toMatchObject({ grant_type: 'refresh_token', client_id });
  },
);

test.each([true, false])(
  'deleting the user revokes at Apple under each id; still listed: %s',
  async (isListed) => {
    const who = person();
    await app.shop.login(who, { provider: 'apple' });
    const userId = userOf(await app.signIn('apple', who, { withCode: true }));
    await app.signIn('apple', who);
    if (!isListed) await app.shop.reconfigure('apple', { settings: { native_client_ids: [] } });
    const earlier = postern.emulator.requests.length;
    await postern.admin.mutate(`deleteUser(id: "${userId}")`);
    await postern.runJobs();
    expect(postern.emulator.liveTokensOf(who.subject)).toEqual([]);
    const revokedAs = postern.emulator.requests.slice(earlier).map(({ form }) => form.client_id);
    expect(revokedAs.sort()).toEqual([app.apple.clientId, BUNDLE_ID].sort());
  },
);

test('tokens of an app that is no longer listed are still refreshed', async () => {
  const userId = userOf(await app.signIn('apple', person(), { withCode: true }));
  await app.shop.reconfigure('apple', { settings: { native_client_ids: [] } });
  await postern.advance(HOUR);
  expect(postern.emulator.isLive((await providerToken(userId)).accessToken)).toBe(true);
  expect(postern.reasonFor(await app.signIn('apple', person()))).toBe('other_audience');
});

test('a login with no code keeps the stored tokens', async () => {
  const who = person();
  const { userId } = await app.shop.login(who);
  const before = await providerToken(userId);
  await app.signIn('google', who);
  expect(await providerToken(userId)).toEqual({ accessToken: before.accessToken, errors: [] });
});

test('a connection that never had tokens stays active when one is asked for, and can be revoked', async () => {
  const answer = await app.signIn('apple', person());
  const userId = userOf(answer);
  expect((await providerToken(userId)).errors).toMatchObject([
    { message: expect.stringContaining('provider_code') },
  ]);
  const { id, status } = await connectionOf(userId);
  expect(status).toBe('active');
  await postern.admin.mutate(`revokeConnection(id: "${id}")`);
  expect(postern.reasonFor(await app.phone.refresh(answer.body.refresh_token))).toBe('session_ended');
});

test('it revives a revoked connection, whose old tokens are still revoked at the provider', async () => {
  const who = person();
  const { userId } = await app.shop.login(who);
  const restore = postern.emulator.intercept('/revoke', () => ({ status: 503, body: 'down' }));
  await postern.admin.mutate(`revokeConnection(id: "${(await connectionOf(userId)).id}")`);
  await postern.runJobs();
  await app.signIn('google', who);
  restore();
  await postern.runJobs();
  expect([(await connectionOf(userId)).status, postern.emulator.liveTokensOf(who.subject)]).toEqual([
    'active',
    [],
  ]);
});

test('dead tokens stay failed until a code brings new ones', async () => {
  const who = person();
  const { userId } = await app.shop.login(who);
  postern.emulator.endGrants(who.subject);
  await postern.advance(HOUR);
  await providerToken(userId);
  expect((await app.signIn('google', who)).status).toBe(200);
  expect((await connectionOf(userId)).status).toBe('failed');
  await app.signIn('google', who, { withCode: true });
  expect((await providerToken(userId)).errors).toEqual([]);
});

test('after its provider was deleted and added again, the connection belongs to the new configuration', async () => {
  const who = person();
  const deleteGoogle = async () =>
    postern.admin.mutate(`deleteProvider(id: "${(await app.shop.config('google')).id}")`);
  const { userId } = await app.shop.login(who);
  await deleteGoogle();
  const { clientId } = await app.shop.configure('google');
  const answer = await app.exchange((await app.sheet('google', who, { idToken: { aud: clientId } })).fields);
  expect(userOf(answer)).toBe(userId);
  await deleteGoogle();
  expect(postern.reasonFor(await app.phone.refresh(answer.body.refresh_token))).toBe('session_ended');
});
