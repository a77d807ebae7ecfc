import { createLocalJWKSet, jwtVerify } from 'jose';
import * as oidc from 'openid-client';
import { HOUR, MINUTE } from '../../src/platform/clock.js';
import { authorize, signIn, startSandbox } from './harness.js';

const ALICE = { person: 'alice' };

let sandbox, client;
beforeEach(async () => {
  sandbox = await startSandbox();
  client = await sandbox.client();
});
afterEach(() => sandbox.stop());

const refusal = (words: string) => ({
  error: 'invalid_grant',
  error_description: expect.stringContaining(words),
});
const userinfo = (token: string) => oidc.fetchUserInfo(client, token, oidc.skipSubjectCheck);
const publishedKeys = async () => (await fetch(client.serverMetadata().jwks_uri)).json();

describe('a code', () => {
  test('is exchanged with credentials in the body too', async () => {
    const tokens = await signIn(await sandbox.client('other', oidc.ClientSecretPost('whatever')), ALICE);
    expect(tokens.claims().aud).toBe('other');
  });

  test('works once, also in a race', async () => {
    const { callback, checks } = await authorize(client, ALICE);
    const exchanges = [1, 2, 3].map(() => oidc.authorizationCodeGrant(client, callback, checks));
    const refused = (await Promise.allSettled(exchanges)).filter(({ status }) => status === 'rejected');
    expect(refused).toMatchObject([{ reason: refusal('used') }, { reason: refusal('used') }]);
  });

  test('expires after five minutes', async () => {
    const { callback, checks } = await authorize(client, ALICE);
    sandbox.advance(5 * MINUTE);
    await expect(oidc.authorizationCodeGrant(client, callback, checks)).rejects.toMatchObject(
      refusal('expired'),
    );
  });

  test.each([
    ['wrong', oidc.randomPKCECodeVerifier()],
    ['missing', undefined],
  ])('is refused with a %s verifier', async (_kind, pkceCodeVerifier) => {
    const { callback, checks } = await authorize(client, ALICE);
    const exchange = oidc.authorizationCodeGrant(client, callback, { ...checks, pkceCodeVerifier });
    await expect(exchange).rejects.toMatchObject(refusal('code_verifier'));
  });

  test('is refused for another redirect URI', async () => {
    const { callback, checks } = await authorize(client, ALICE);
    callback.pathname = '/other';
    await expect(oidc.authorizationCodeGrant(client, callback, checks)).rejects.toMatchObject(
      refusal('redirect_uri'),
    );
  });

  test('is refused to another client', async () => {
    const { callback, checks } = await authorize(client, ALICE);
    const exchange = oidc.authorizationCodeGrant(await sandbox.client('other'), callback, checks);
    await expect(exchange).rejects.toMatchObject(refusal('another client'));
  });
});

describe('tokens', () => {
  test('an expired access token is replaced by a refresh', async () => {
    const tokens = await signIn(client, ALICE);
    sandbox.advance(HOUR);
    await expect(userinfo(tokens.access_token)).rejects.toMatchObject({ status: 401 });

    const renewed = await oidc.refreshTokenGrant(client, tokens.refresh_token);
    expect(await userinfo(renewed.access_token)).toMatchObject({ sub: tokens.claims().sub });
    expect(renewed.claims().auth_time).toBe(tokens.claims().auth_time);
  });

  test('one kind does not pass for the other', async () => {
    const tokens = await signIn(client, ALICE);
    await expect(userinfo(tokens.refresh_token)).rejects.toMatchObject({ status: 401 });
    await expect(oidc.refreshTokenGrant(client, tokens.access_token)).rejects.toMatchObject(
      refusal('unknown'),
    );
  });

  test('another client can neither refresh nor revoke them', async () => {
    const { refresh_token: token } = await signIn(client, ALICE);
    const other = await sandbox.client('other');
    await expect(oidc.refreshTokenGrant(other, token)).rejects.toMatchObject(refusal('another client'));
    await expect(oidc.tokenRevocation(other, token)).rejects.toMatchObject(refusal('another client'));
  });

  test.each(['access_token', 'refresh_token'])('revoking the %s ends that grant alone', async (kind) => {
    const [ended, kept] = [await signIn(client, ALICE), await signIn(client, ALICE)];
    await oidc.tokenRevocation(client, ended[kind]);
    await oidc.tokenRevocation(client, ended[kind]);

    await expect(userinfo(ended.access_token)).rejects.toMatchObject({ status: 401 });
    await expect(oidc.refreshTokenGrant(client, ended.refresh_token)).rejects.toMatchObject(
      refusal('revoked'),
    );
    expect(await userinfo(kept.access_token)).toMatchObject({ name: 'Alice Archer' });
  });

  test.each([
    [401, 'invalid_client', 'grant_type=refresh_token&refresh_token=x'],
    [400, 'invalid_request', 'client_id=a'],
    [400, 'invalid_request', 'client_id=a&grant_type=refresh_token&refresh_token=x&refresh_token=y'],
    [400, 'unsupported_grant_type', 'client_id=a&grant_type=password'],
  ])('%i %s answers %s', async (status, error, form) => {
    const response = await fetch(`${sandbox.url}/token`, { method: 'POST', body: new URLSearchParams(form) });
    expect([response.status, (await response.json()).error]).toEqual([status, error]);
  });

  test('an oversized form is refused by name', async () => {
    const body = new URLSearchParams({ code: 'x'.repeat(70_000) });
    const response = await fetch(`${sandbox.url}/token`, { method: 'POST', body });
    expect((await response.json()).error_description).toContain('too large');
  });
});

describe('a restart', () => {
  test('keeps cached keys, held tokens and subjects good', async () => {
    const cachedKeys = createLocalJWKSet(await publishedKeys());
    const before = await signIn(client, ALICE);
    await sandbox.restart();

    const { payload } = await jwtVerify((await signIn(client, ALICE)).id_token, cachedKeys);
    expect(payload.sub).toBe(before.claims().sub);
    expect(await userinfo(before.access_token)).toMatchObject({ sub: payload.sub });
    expect((await oidc.refreshTokenGrant(client, before.refresh_token)).claims().sub).toBe(payload.sub);
  });

  test('with another secret has another key and refuses old tokens', async () => {
    const { keys } = await publishedKeys();
    const tokens = await signIn(client, ALICE);
    await sandbox.restart('another secret, just as long as the first one');

    expect((await publishedKeys()).keys[0].n).not.toBe(keys[0].n);
    await expect(oidc.refreshTokenGrant(client, tokens.refresh_token)).rejects.toMatchObject(
      refusal('unknown'),
    );
  });
});

test('only the public half of the key is published', async () => {
  const { keys } = await publishedKeys();
  expect(Object.keys(keys[0]).sort()).toEqual(['alg', 'e', 'kid', 'kty', 'n', 'use']);
});
