import { decodeJwt } from 'jose';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const FRONTEND = 'https://admin.example.com';
const postern = usePostern({ POSTERN_DASHBOARD_ORIGINS: FRONTEND });
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication()));

const bearer = (token: string) => ({ authorization: `Bearer ${token}` });
const basic = (id: string, secret: string) => ({ authorization: `Basic ${btoa(`${id}:${secret}`)}` });
const userinfo = (token: string) => send(`${postern.apiUrl}/oauth/userinfo`, { headers: bearer(token) });
const post = (route: string, fields: Record<string, string>, headers?: Record<string, string>) =>
  postForm(`${postern.apiUrl}/oauth/${route}`, fields, headers);

describe('userinfo', () => {
  test.each([
    ['openid', ['sub']],
    ['openid email', ['email', 'email_verified', 'sub']],
    ['openid profile', ['name', 'picture', 'preferred_username', 'sub']],
  ])('gives the scope "%s" its claims and no others', async (scope, claims) => {
    const who = person({ avatarUrl: 'https://example.com/a.png' });
    const { body, headers } = await userinfo((await shop.login(who, { parameters: { scope } })).access_token);
    expect(Object.keys(body).sort()).toEqual(claims);
    expect(headers.get('cache-control')).toBe('no-store');
  });

  test('leaves out claims with no value, and says when an address is unverified', async () => {
    const who = person({ name: null, emailVerified: false });
    const { access_token, userId } = await shop.login(who);
    expect((await userinfo(access_token)).body).toEqual({
      sub: userId,
      email: who.email,
      email_verified: false,
      preferred_username: who.email.split('@')[0],
    });
  });

  test('takes the token in the header or the body, but not in both and not in the address', async () => {
    const { access_token } = await shop.login();
    expect((await post('userinfo', {}, { authorization: `bearer ${access_token}` })).status).toBe(200);
    expect((await post('userinfo', { access_token })).status).toBe(200);
    expect((await post('userinfo', { access_token }, bearer(access_token))).body.error).toBe(
      'invalid_request',
    );
    expect((await send(`${postern.apiUrl}/oauth/userinfo?access_token=${access_token}`)).status).toBe(401);
  });

  test('challenges with no error when no token came, and names the scope that is lacking', async () => {
    expect((await post('userinfo', {})).headers.get('www-authenticate')).toBe('Bearer realm="postern"');
    const { access_token } = await shop.login(person(), { parameters: { scope: 'email' } });
    const { status, headers } = await userinfo(access_token);
    expect(status).toBe(403);
    expect(headers.get('www-authenticate')).toMatch(
      /^Bearer .*error="insufficient_scope".*, scope="openid"$/,
    );
  });
});

describe('authorize parameters', () => {
  test('prompt and login_hint go to the provider, less what it would not understand', async () => {
    const parameters = { prompt: 'select_account made_up', login_hint: 'mira+shop@example.com' };
    expect(parametersOf((await shop.begin({ parameters })).providerUrl)).toMatchObject({
      prompt: 'select_account',
      login_hint: 'mira+shop@example.com',
    });
  });

  test.each([
    [{ prompt: 'none' }, 'login_required'],
    [{ prompt: 'none login' }, 'invalid_request'],
    [{ max_age: '-1' }, 'invalid_request'],
  ])('%j comes back as %s, with state and iss', async (parameters, error) => {
    expect(parametersOf((await shop.begin({ parameters })).providerUrl)).toMatchObject({
      error,
      state: 'xyz',
      iss: postern.apiUrl,
    });
  });

  test('max_age is met only by a provider that confirms a sign-in so recent', async () => {
    const parameters = { max_age: '600' };
    const signedInAgo = (seconds: number) => ({
      auth_time: Math.floor(postern.clock.now().getTime() / 1000) - seconds,
    });
    const recent = signedInAgo(300);
    const { id_token } = await shop.login(person(), { parameters, approval: { idToken: recent } });
    expect(decodeJwt(id_token)).toMatchObject(recent);
    const tooOld = { error: 'login_required', error_code: 'AUTHENTICATION_TOO_OLD' };
    expect(
      await shop.authorize(person(), { parameters, approval: { idToken: signedInAgo(3600) } }),
    ).toMatchObject(tooOld);
    expect(await shop.authorize(person(), { parameters, provider: 'github' })).toMatchObject(tooOld);
  });
});

test('a refresh can narrow one access token, never widen it, and the session keeps its scope', async () => {
  const { refresh_token } = await shop.login(person(), { parameters: { scope: 'openid email' } });
  expect((await shop.refresh(refresh_token, { scope: 'openid profile' })).body.error).toBe('invalid_scope');
  const { body: narrow } = await shop.refresh(refresh_token, { scope: 'openid' });
  expect(narrow.scope).toBe('openid');
  expect(decodeJwt(narrow.access_token)).not.toHaveProperty('email');
  expect(Object.keys((await userinfo(narrow.access_token)).body)).toEqual(['sub']);
  expect(decodeJwt((await shop.refresh(narrow.refresh_token)).body.access_token).scope).toBe('openid email');
});

describe('a scope in which nothing is known', () => {
  test.each(['api', 'read:orders api://shop/.default', 'OPENID', ','])(
    '"%s" gets the default ones, and can refresh',
    async (scope) => {
      const tokens = await shop.login(person(), { parameters: { scope } });
      expect([tokens.scope, tokens.claims.scope]).toEqual(['openid profile email', 'openid profile email']);
      const { body } = await shop.refresh(tokens.refresh_token, { scope });
      expect([body.scope, decodeJwt(body.access_token).scope]).toEqual([tokens.scope, tokens.scope]);
    },
  );

  test.each(['api', 'api offline_access'])(
    '"%s" on a refresh gets what the login got, and no more',
    async (scope) => {
      const { refresh_token } = await shop.login(person(), { parameters: { scope: 'openid api' } });
      expect((await shop.refresh(refresh_token, { scope })).body.scope).toBe('openid');
    },
  );
});

describe('introspection', () => {
  test('calls a refresh token inactive when asked about an access token, which revoking does not', async () => {
    const application = await postern.createApplication({ client_type: 'confidential' }, ['google']);
    const { access_token, refresh_token } = await application.login();
    const ask = async (token: string, token_type_hint?: string) =>
      (await application.post('/oauth/introspect', { token, token_type_hint })).body;
    expect(await ask(refresh_token, 'access_token')).toEqual({ active: false });
    for (const hint of [undefined, 'refresh_token', 'unheard_of'])
      expect((await ask(refresh_token, hint)).active).toBe(true);
    for (const hint of ['access_token', 'refresh_token'])
      expect((await ask(access_token, hint)).active).toBe(true);
    await application.post('/oauth/revoke', { token: refresh_token, token_type_hint: 'access_token' });
    expect(await ask(access_token)).toEqual({ active: false });
  });

  test('is for API keys that may read, and never for a public application’s id alone', async () => {
    const { access_token: token, claims } = await shop.login();
    const ask = async (scope: string) =>
      post('introspect', { token }, bearer((await shop.keyClient(scope)).key));
    expect((await ask('read')).body).toEqual({ active: true, token_type: 'Bearer', ...claims });
    expect(await ask('write')).toMatchObject({ status: 403, body: { error: 'insufficient_scope' } });
    expect((await post('introspect', { token, client_id: shop.id })).body.error).toBe('invalid_client');
    expect((await post('introspect', { token }, basic(shop.id, 'any'))).body.error).toBe('invalid_client');
  });

  test('gives a refresh token’s true end after the application shortened its life', async () => {
    const application = await postern.createApplication({ client_type: 'confidential' }, ['google']);
    const { refresh_token: token } = await application.login();
    await postern.admin.data('PUT', application.path, { refresh_token_ttl: 3600 });
    const { body } = await application.post('/oauth/introspect', { token });
    expect(body.exp - body.iat).toBe(3600);
  });
});

describe('a confidential application', () => {
  let bank: TestApplication;
  beforeEach(
    async () => void (bank = await postern.createApplication({ client_type: 'confidential' }, ['google'])),
  );

  test.each(['token', 'introspect', 'revoke'])('needs its secret at /oauth/%s', async (route) => {
    const { refresh_token } = await bank.login();
    const fields = { grant_type: 'refresh_token', refresh_token, token: refresh_token };
    for (const answer of [
      await post(route, fields),
      await post(route, { ...fields, client_id: bank.id }),
      await post(route, { ...fields, client_id: bank.id, client_secret: 'wrong' }),
      await post(route, fields, basic(bank.id, 'wrong')),
      await post(route, fields, basic(bank.id, '%zz')),
    ]) {
      expect(answer).toMatchObject({ status: 401, body: { error: 'invalid_client' } });
      expect(answer.headers.get('www-authenticate')).toBe('Basic realm="postern"');
    }
    expect((await post(route, fields, basic(bank.id, bank.secret))).status).toBe(200);
  });

  test('hears of a wrong secret even when it revokes a dead token', async () => {
    expect((await post('revoke', { token: 'dead' }, basic(bank.id, 'wrong'))).body.error).toBe(
      'invalid_client',
    );
    expect((await post('revoke', { token: 'dead' }, basic(bank.id, bank.secret))).status).toBe(200);
  });

  test('keeps its old secret for the time it chose after a rotation, or not at all', async () => {
    let { refresh_token } = await bank.login();
    const works = async (secret: string) => {
      const asked = await post('introspect', { token: refresh_token }, basic(bank.id, secret));
      const refreshed = await bank.refresh(refresh_token, { client_secret: secret });
      refresh_token = refreshed.body.refresh_token ?? refresh_token;
      expect(refreshed.status).toBe(asked.status);
      return asked.status === 200;
    };
    const rotate = async (ttl: number) =>
      (
        await postern.admin.mutate(
          `rotateClientSecret(applicationId: "${bank.id}", oldSecretTtl: ${ttl})`,
          'clientSecret',
        )
      ).clientSecret;

    const second = await rotate(600);
    expect([await works(bank.secret), await works(second)]).toEqual([true, true]);
    await postern.advance(601);
    expect([await works(bank.secret), await works(second)]).toEqual([false, true]);
    const third = await rotate(0);
    expect([await works(second), await works(third)]).toEqual([false, true]);
  });
});

describe('CORS', () => {
  const DASHBOARD_PATHS = ['/graphql', '/api/dashboard/user', '/sanctum/csrf-cookie'];

  /** What the preflight and the request itself allow. */
  async function allowances(path: string, origin: string) {
    const preflight = {
      'access-control-request-method': 'POST',
      'access-control-request-headers': 'authorization',
    };
    const answers = [
      await send(postern.apiUrl + path, { method: 'OPTIONS', headers: { origin, ...preflight } }),
      await send(postern.apiUrl + path, { headers: { origin } }),
    ];
    const allowed = (name: string) =>
      answers.map(({ headers }) => headers.get(`access-control-allow-${name}`));
    return { origin: allowed('origin'), credentials: allowed('credentials'), headers: allowed('headers')[0] };
  }

  test.each([
    '/oauth/token',
    '/oauth/userinfo',
    '/oauth/revoke',
    '/oauth/introspect',
    '/oauth/link',
    '/.well-known/jwks.json',
    '/.well-known/openid-configuration',
  ])('any origin may call %s, without cookies', async (path) => {
    expect(await allowances(path, 'https://anyone.example')).toEqual({
      origin: ['*', '*'],
      credentials: [null, null],
      headers: 'authorization',
    });
  });

  test.each(DASHBOARD_PATHS)('a listed origin may call %s with cookies', async (path) => {
    expect(await allowances(path, FRONTEND)).toEqual({
      origin: [FRONTEND, FRONTEND],
      credentials: ['true', 'true'],
      headers: 'authorization',
    });
  });

  test.each([
    'https://anyone.example',
    `${FRONTEND}.anyone.example`,
    `${FRONTEND}:8443`,
    'http://admin.example.com',
    'null',
  ])('%s may call nothing else', async (origin) => {
    for (const path of [...DASHBOARD_PATHS, '/openapi.json', '/healthz']) {
      expect((await allowances(path, origin)).origin).toEqual([null, null]);
    }
    const atGate = await send(shop.authorizeUrl(), { headers: { origin } });
    expect(atGate.headers.get('access-control-allow-origin')).toBeNull();
  });
});
