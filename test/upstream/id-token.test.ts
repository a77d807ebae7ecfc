import { exportJWK, generateKeyPair } from 'jose';
import { useHarness } from './harness.js';

const harness = useHarness();
const GOOGLE_TOKEN = 'oauth2.googleapis.com/token';
const GOOGLE_KEYS = '/oauth2/v3/certs';

test.each([
  ['another issuer', { iss: 'https://accounts.example.com' }, 'another issuer'],
  ['no issuer', { iss: undefined }, 'another issuer'],
  ['another audience', { aud: 'someone-else' }, 'another client'],
  ['no audience', { aud: undefined }, 'another client'],
  ['another authorized party', { azp: 'someone-else' }, 'another client'],
  ['another nonce', { nonce: 'replayed' }, 'nonce'],
  ['no nonce', { nonce: undefined }, 'nonce'],
  ['no subject', { sub: '' }, 'no subject'],
  ['no expiry', { exp: undefined }, 'lacks exp'],
])('refuses an ID token with %s', async (_, idToken, reason) => {
  expect(await harness.failure('google', { approval: { idToken } })).toMatchObject({
    step: 'id_token',
    cause: 'invalid_answer',
    message: expect.stringContaining(reason),
  });
});

test('refuses several audiences unless the authorized party is this client', async () => {
  const client = await harness.register('google');
  const aud = [client.clientId, 'someone-else'];
  expect((await harness.failure(client, { approval: { idToken: { aud } } })).message).toContain(
    'another client',
  );
  expect((await harness.logIn(client, { approval: { idToken: { aud, azp: client.clientId } } })).ok).toBe(
    true,
  );
});

test.each(['none', 'client_secret'] as const)('refuses a Google token signed with %s', async (signature) => {
  expect((await harness.failure('google', { approval: { signature } })).message).toContain('algorithm');
});

test('accepts a token signed with the client secret from a provider that does so', async () => {
  expect((await harness.logIn('authentik', { approval: { signature: 'client_secret' } })).ok).toBe(true);
});

test.each([
  [undefined, 'sent no ID token'],
  ['a.b.c', 'not a JWT'],
  ['a.b.c.d.e', 'encrypted'],
])('names the cause when the ID token is %s', async (id_token, reason) => {
  harness.editAnswer(GOOGLE_TOKEN, (body) => ({ ...body, id_token }));
  expect(await harness.failure('google')).toMatchObject({
    step: 'id_token',
    message: expect.stringContaining(reason),
  });
});

test('blames the clock for a token from the past or the future, and bears a small difference', async () => {
  const now = Math.floor(Date.now() / 1000);
  for (const idToken of [{ exp: now - 600 }, { iat: now + 3600 }, { nbf: now + 3600 }]) {
    expect((await harness.failure('google', { approval: { idToken } })).cause).toBe('clock_skew');
  }
  expect((await harness.logIn('google', { approval: { idToken: { iat: now + 60 } } })).ok).toBe(true);
});

test("refuses a profile that is not the ID token's subject's", async () => {
  harness.editAnswer('/oauth/userinfo', (body) => ({ ...body, sub: 'someone-else' }));
  expect(await harness.failure('gitlab')).toMatchObject({
    step: 'profile',
    message: expect.stringContaining('subject'),
  });
});

test("does not lend the ID token's flag to another address in the profile", async () => {
  harness.editAnswer('/oauth/userinfo', ({ sub }) => ({ sub, email: 'victim@example.com' }));
  const idToken = { email: 'mira@example.com', email_verified: true };
  expect(await harness.identity('gitlab', { approval: { idToken } })).toMatchObject({
    email: 'victim@example.com',
    emailVerified: false,
  });
});

describe('keys', () => {
  const foreignKey = async (kid: string) => ({
    ...(await exportJWK((await generateKeyPair('RS256')).publicKey)),
    kid,
  });

  test('are downloaded once for many logins and clients, and again when they are old', async () => {
    await Promise.all([harness.identity('google'), harness.identity('google'), harness.identity('google')]);
    expect(harness.requestsTo(GOOGLE_KEYS)).toHaveLength(1);
    harness.secondsAhead = 3600;
    await harness.identity('google');
    expect(harness.requestsTo(GOOGLE_KEYS)).toHaveLength(2);
  });

  test('are downloaded again at once when the provider has rotated them', async () => {
    const keys = [await foreignKey('former')];
    const rotate = harness.editAnswer(GOOGLE_KEYS, () => ({ keys }));
    expect((await harness.failure('google')).message).toContain('signature');
    rotate();
    expect((await harness.logIn('google')).ok).toBe(true);
  });

  test('that are kept outlast a bad token during an outage', async () => {
    await harness.identity('google');
    harness.emulator.intercept(GOOGLE_KEYS, () => ({ status: 503 }));
    await harness.failure('google', { approval: { signature: 'foreign_key' } });
    expect((await harness.logIn('google')).ok).toBe(true);
  });

  test('are all tried when several share an id', async () => {
    const twin = await foreignKey('current');
    harness.editAnswer(GOOGLE_KEYS, ({ keys }) => ({ keys: [twin, ...(keys as unknown[])] }));
    expect((await harness.logIn('google')).ok).toBe(true);
  });
});
