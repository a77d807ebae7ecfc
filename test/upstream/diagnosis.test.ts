import { CALLBACK_URL, CLIENT_SECRET, failureOf, MIRA, useHarness } from './harness.js';

const harness = useHarness();

test('a failure names its step, the error and the mend, and shows how far the login came', async () => {
  const client = { ...(await harness.register('github')), clientSecret: 'mistyped-secret' };
  const result = await harness.logIn(client);
  expect(failureOf(result)).toEqual({
    step: 'token_exchange',
    cause: 'wrong_credentials',
    message: 'GitHub refused the code exchange (HTTP 200).',
    providerError: 'incorrect_client_credentials: The request was not accepted',
    advice: expect.stringContaining('Copy the client ID and secret'),
  });
  expect(result.steps.map((step) => step.status)).toEqual([
    'passed',
    'passed',
    'failed',
    'skipped',
    'skipped',
  ]);
});

test("recognises the id of Microsoft's secret pasted for its value", async () => {
  const client = {
    ...(await harness.register('microsoft')),
    clientSecret: '0a1b2c3d-0000-4000-8000-000000000001',
  };
  expect((await harness.failure(client)).cause).toBe('secret_id_for_value');
  expect((await harness.upstream.check(client, CALLBACK_URL)).failure.cause).toBe('secret_id_for_value');
});

test.each(['google', 'github', 'facebook', 'slack', 'twitch'])(
  'recognises a callback that %s rejects',
  async (id) => {
    const { login, url } = await harness.start(await harness.register(id));
    const callback = new URL(harness.emulator.approve(url, MIRA)).searchParams;
    const result = await harness.upstream.finishLogin(
      { ...login, callbackUrl: `${CALLBACK_URL}/other` },
      callback,
    );
    expect(failureOf(result).cause).toBe('unregistered_callback');
  },
);

test.each([
  ['github', 'redirect_uri_mismatch', '', 'unregistered_callback'],
  ['google', 'invalid_scope', '', 'missing_scope'],
  ['linkedin', 'unauthorized_scope_error', '', 'missing_scope'],
  ['linkedin', 'user_cancelled_authorize', '', 'cancelled'],
  ['microsoft', 'invalid_request', 'AADSTS50194: not a multi-tenant application', 'wrong_tenant'],
  ['microsoft', 'unauthorized_client', 'AADSTS700016: not found in the directory', 'wrong_tenant'],
  ['google', 'temporarily_unavailable', '', 'provider_unreachable'],
  ['google', 'admin_policy_enforced', '', 'provider_refused'],
])('reads the callback error of %s, %s %s, as %s', async (id, error, description, cause) => {
  const editCallback = (callback: URLSearchParams) => {
    callback.set('error', error);
    callback.set('error_description', description);
  };
  expect(await harness.failure(id, { editCallback })).toMatchObject({
    step: 'callback',
    cause,
    providerError: expect.stringContaining(error),
  });
});

test('reads a forbidden profile as a missing permission', async () => {
  harness.emulator.intercept('/v1/me', () => ({
    status: 403,
    body: { error: { status: 403, message: 'Not listed' } },
  }));
  expect(await harness.failure('spotify')).toMatchObject({
    cause: 'missing_scope',
    providerError: 'Not listed',
  });
});

test('hides every secret that a provider echoes, however it is spelled', async () => {
  harness.emulator.intercept('/oauth2/token', ({ body, form, headers }) => ({
    status: 400,
    body: {
      error: 'nope',
      error_description: [body, form.code, headers.authorization, CLIENT_SECRET].join(' | '),
    },
  }));
  expect((await harness.failure('x')).providerError).toMatch(
    /^nope: [^|]*code=\[hidden\][^|]* \| \[hidden\] \| Basic \[hidden\] \| \[hidden\]$/,
  );
  expect((await harness.failure('discord')).providerError).toMatch(
    /code_verifier=\[hidden\].*client_secret=\[hidden\] /,
  );
});

test('hides a secret that the length limit would cut in two', async () => {
  const error = `${'x'.repeat(490)}${CLIENT_SECRET}${'x'.repeat(490)}`;
  harness.emulator.intercept('/oauth2/token', () => ({ status: 400, body: { error } }));
  expect((await harness.failure('discord')).providerError).toBe(`${'x'.repeat(490)}[hidden]x…`);
});

describe('a check', () => {
  test('is inconclusive when the provider looks at the code first', async () => {
    harness.emulator.intercept('/v2.0/token', () => ({ status: 400, body: { error: 'invalid_grant' } }));
    const result = await harness.upstream.check(await harness.register('microsoft'), CALLBACK_URL);
    expect(result).toMatchObject({ status: 'inconclusive', failure: null });
    expect(result.steps.map((step) => step.status)).toEqual(['skipped', 'passed', 'inconclusive']);
  });

  test.each([
    ['discovery', '/openid-configuration'],
    ['keys', '/v1/keys'],
    ['credentials', '/v1/token'],
  ])('fails at %s when that breaks, whatever is cached', async (step, path) => {
    const client = await harness.register('okta');
    await harness.identity(client);
    harness.emulator.intercept(path, () => ({ body: '<html>Maintenance</html>' }));
    expect(await harness.upstream.check(client, CALLBACK_URL)).toMatchObject({
      status: 'failed',
      failure: { step },
    });
  });

  test('does not fail an issuer that may sign with the secret for having no keys', async () => {
    harness.emulator.intercept('/jwks/', () => ({ body: {} }));
    expect((await harness.upstream.check(await harness.register('authentik'), CALLBACK_URL)).status).toBe(
      'inconclusive',
    );
  });
});
