// Ordinary OpenID Connect servers that do things their own way, through the generic provider.
import { hostsNamedBy, parseCredentials } from '../../src/upstream/credentials.js';
import type { ApprovalOptions } from '../fakes/emulator.js';
import { signJwt } from '../fakes/emulator/signing.js';
import { CALLBACK_URL, CLIENT_SECRET, failureOf, loginWith, MIRA, succeeded, useHarness } from './harness.js';

const harness = useHarness();
const ISSUER = 'https://acme.okta.com';
const DISCOVERY = '/.well-known/openid-configuration';

const register = (settings = {}) => harness.registerGeneric('oidc', 'okta', { issuer: ISSUER, ...settings });

describe('userinfo as a JWT', () => {
  async function logIn(claims = {}, signature?: ApprovalOptions['signature'], idToken = {}) {
    const client = await register();
    harness.emulator.intercept('/userinfo', async ({ headers }, usual) => {
      if (!headers.accept.includes('application/jwt')) return { status: 406 };
      const payload = { ...Object((await usual()).body), iss: ISSUER, aud: client.clientId, ...claims };
      const body = await signJwt(payload, { signature, clientSecret: CLIENT_SECRET });
      return { headers: { 'content-type': 'application/jwt' }, body };
    });
    return harness.logIn(client, { approval: { idToken } });
  }

  test.each([{}, { iss: undefined, aud: undefined }])('gives the profile, with %j', async (claims) => {
    expect(succeeded(await logIn(claims)).identity).toMatchObject(MIRA);
  });

  test.each([
    [{}, 'foreign_key', 'signature does not match'],
    [{}, 'none', 'algorithm is not allowed'],
    [{}, 'client_secret', 'algorithm is not allowed'],
    [{ iss: 'https://other.example.com' }, undefined, 'another issuer'],
    [{ aud: ['other'] }, undefined, 'another client'],
    [{ sub: 'other' }, undefined, 'subject'],
    [{ exp: 1 }, undefined, 'expired'],
  ] as const)('with %j and the signature %s fails the login', async (claims, signature, reason) => {
    const failure = failureOf(await logIn(claims, signature, { email: MIRA.email }));
    expect(failure).toMatchObject({ step: 'profile', message: expect.stringContaining(reason) });
  });
});

describe('without userinfo', () => {
  test.each([401, 403])('a %i signs in a person who has only a upn, with no address', async (status) => {
    harness.emulator.intercept('/userinfo', () => ({ status }));
    const idToken = { upn: 'mira@corp.example.com', email_verified: true };
    const result = succeeded(await harness.logIn(await register(), { approval: { idToken } }));
    expect(result.identity).toMatchObject({ subject: MIRA.subject, email: null, emailVerified: false });
    expect(result.steps.at(-1).detail).toContain('the ID token');
  });

  test('an outage fails the login, unless the ID token has an address', async () => {
    const client = await register();
    harness.emulator.intercept('/userinfo', () => ({ status: 503 }));
    expect(await harness.failure(client)).toMatchObject({ step: 'profile', cause: 'provider_unreachable' });
    const idToken = { email: MIRA.email };
    expect((await harness.identity(client, { approval: { idToken } })).email).toBe(MIRA.email);
  });
});

describe('discovery_url', () => {
  /** Serves the issuer's document for one policy, as Azure AD B2C does. */
  function serveAt(host: string, changes = {}) {
    harness.emulator.intercept(`${host}/shop/v2.0${DISCOVERY}`, async ({ query }) => {
      if (query.p !== 'B2C_1_signin') return { status: 404 };
      const document = await (await fetch(`${harness.emulator.url}/acme.okta.com${DISCOVERY}`)).json();
      return {
        body: { ...Object(document), token_endpoint: `${ISSUER}/oauth2/v1/token?p=${query.p}`, ...changes },
      };
    });
    return { discovery_url: `https://${host}/shop/v2.0${DISCOVERY}?p=B2C_1_signin` };
  }

  test('is read with its query, and gives the identities that the issuer gives', async () => {
    const [plain, moved] = [await register(), await register(serveAt('acme.okta.com'))];
    expect(await harness.identity(moved)).toEqual(await harness.identity(plain));
    expect(harness.requestsTo('/token').map(({ query }) => query.p)).toEqual(['B2C_1_signin', undefined]);
  });

  test("on another host cannot speak for the issuer's people", async () => {
    const { issuer } = await harness.identity(await register(serveAt('other.example.com')));
    expect(issuer).toBe(`${ISSUER} https://other.example.com`);
  });

  test('must serve a document that names the issuer', async () => {
    const settings = serveAt('acme.okta.com');
    await harness.identity(await register(settings));
    const client = await register({ ...settings, issuer: 'https://acme.okta.com/other' });
    expect(failureOf(await harness.upstream.startLogin(loginWith(client))).cause).toBe('wrong_tenant');
  });

  test("leaves the ID token's issuer, audience and nonce checked", async () => {
    const client = await register(serveAt('acme.okta.com'));
    for (const idToken of [{ iss: `${ISSUER}/shop/v2.0` }, { aud: 'other' }, { nonce: 'other' }]) {
      expect((await harness.failure(client, { approval: { idToken } })).step).toBe('id_token');
    }
  });

  test('is the host that the outbound guard is asked about', () => {
    const settings = { issuer: ISSUER, discovery_url: 'https://other.example.com/metadata?p=1' };
    const parsed = parseCredentials('oidc', { clientId: 'id', clientSecret: 'secret', settings });
    expect(parsed.ok && hostsNamedBy(parsed.credentials)).toContain(settings.discovery_url);
  });
});

describe('an answer with an ID token and no access token', () => {
  const dropAccessToken = () =>
    harness.editAnswer(/token$/, (body) => ({ ...body, access_token: undefined, expires_in: undefined }));

  test('signs a person in from the ID token, and refreshes', async () => {
    const client = await register();
    dropAccessToken();
    const approval = { idToken: { emails: [MIRA.email] } };
    const { identity, tokens, steps } = succeeded(
      await harness.logIn(client, { approval, login: { offline: true } }),
    );
    expect(identity).toMatchObject({ subject: MIRA.subject, email: MIRA.email, emailVerified: false });
    expect(tokens.accessToken).toBeNull();
    expect(steps[2].detail).toBe('Received no access token and a refresh token.');
    expect(harness.requestsTo('/userinfo')).toEqual([]);
    expect(await harness.upstream.refresh(client, { subject: MIRA.subject, ...tokens })).toMatchObject({
      outcome: 'refreshed',
      tokens: { accessToken: null },
    });
  });

  test('has its signature checked', async () => {
    dropAccessToken();
    expect((await harness.failure(await register(), { approval: { signature: 'foreign_key' } })).step).toBe(
      'id_token',
    );
  });

  test('is refused from a provider that always sends one', async () => {
    dropAccessToken();
    expect((await harness.failure('google')).message).toContain('no usable access_token');
  });
});

test.each([
  [{ emails: ['a@example.com'], email_verified: true }, 'a@example.com', true],
  [{ emails: ['a@example.com', 'b@example.com'], email_verified: true }, 'a@example.com', false],
  [{ emails: ['a@example.com'], email: 'b@example.com' }, 'b@example.com', false],
  [{ emails: [] }, null, false],
  [{ emails: [{ value: 1 }] }, null, false],
])('the claims %j give the address %s, verified: %s', async (claims, email, emailVerified) => {
  const identity = await harness.identity(await register(), { person: { email: null, claims } });
  expect(identity).toMatchObject({ email, emailVerified });
});

test('a server that refuses PKCE unannounced is diagnosed, and works with pkce off', async () => {
  harness.emulator.intercept('/token', ({ form }) =>
    form.code_verifier
      ? { status: 403, body: { error: 'invalid_request', error_description: 'Invalid code_verifier' } }
      : undefined,
  );
  expect((await harness.failure(await register())).advice).toContain('PKCE to off');
  const client = await register({ pkce: 'off' });
  expect((await harness.start(client)).asked).not.toHaveProperty('code_challenge');
  expect((await harness.logIn(client)).ok).toBe(true);
});

describe('a check of credentials', () => {
  test.each([
    ['okta', ISSUER, 'client_secret_post', 'client_secret_basic'],
    ['onelogin', 'https://acme.onelogin.com/oidc/2', 'client_secret_basic', 'client_secret_post'],
  ])(
    'at %s says that the other token_auth_method works, only if it does',
    async (id, issuer, chosen, other) => {
      const client = await harness.registerGeneric('oidc', id, { issuer, token_auth_method: chosen });
      expect((await harness.upstream.check(client, CALLBACK_URL)).failure).toMatchObject({
        step: 'credentials',
        cause: 'wrong_credentials',
        advice: expect.stringContaining(`(token_auth_method) to ${other}`),
      });
      const { failure } = await harness.upstream.check({ ...client, clientSecret: 'mistyped' }, CALLBACK_URL);
      expect(JSON.stringify(failure)).not.toContain(other);
    },
  );

  test('does not recommend a method under which any secret fares the same', async () => {
    const client = await register();
    harness.emulator.intercept('/token', ({ form }) =>
      form.client_secret ? { status: 400, body: { error: 'invalid_grant' } } : undefined,
    );
    const { failure } = await harness.upstream.check({ ...client, clientSecret: 'mistyped' }, CALLBACK_URL);
    expect(failure.advice).toContain('Copy the client ID');
  });

  test('finds the other method when ours is refused as a bad request', async () => {
    const client = await register({ token_auth_method: 'client_secret_post' });
    harness.emulator.intercept('/token', ({ form }) =>
      form.client_secret ? { status: 400, body: { error: 'invalid_request' } } : undefined,
    );
    expect((await harness.upstream.check(client, CALLBACK_URL)).failure.advice).toContain(
      'client_secret_basic',
    );
  });

  test('passes at Gitea through oidc too', async () => {
    const client = await harness.registerGeneric('oidc', 'gitea', { issuer: 'https://git.example.com' });
    expect((await harness.upstream.check(client, CALLBACK_URL)).status).toBe('passed');
  });
});
