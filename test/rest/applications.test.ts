import { usePostern } from '../support/postern.js';

const postern = usePostern();

test('an application is created with the defaults, sent back as it came, and deleted', async () => {
  const created = await postern.admin.rest('POST', '/applications', { name: ' Shop\n' });
  expect(created.status).toBe(201);
  expect(created.body.data).toEqual({
    id: expect.any(String),
    name: 'Shop',
    description: null,
    allowlist: [],
    claims: {},
    environment: 'development',
    redirect_uris: [],
    client_type: 'public',
    require_pkce: false,
    account_linking: 'verified_email',
    access_token_ttl: 900,
    refresh_token_ttl: 604_800,
    session_max_age: 7_776_000,
    single_sign_on: false,
    single_sign_on_max_age: 604_800,
    account_features: [],
    account_url: expect.stringContaining(`${postern.gateUrl}/account/`),
    refresh_grace: 10,
    logo_url: null,
    brand_color: null,
    terms_url: null,
    privacy_url: null,
    support_url: null,
    provider_order: [],
    role: 'owner',
    created_at: expect.stringMatching(/^\d{4}-.*Z$/),
    updated_at: expect.any(String),
  });
  const path = `/applications/${created.body.data.id}`;
  const changes = { environment: 'production', description: "it's ? \\? $1 :name" };
  expect(await postern.admin.data('PUT', path, { ...created.body.data, ...changes })).toMatchObject(changes);
  expect(await postern.admin.data('GET', '/applications')).toMatchObject([{ name: 'Shop', ...changes }]);
  expect((await postern.admin.rest('DELETE', path)).status).toBe(204);
  expect((await postern.admin.rest('GET', path)).status).toBe(404);
});

test('a client secret is shown once', async () => {
  const { path, secret } = await postern.createApplication({ client_type: 'confidential' }, []);
  expect(secret).toMatch(/^pcs_/);
  expect(await postern.admin.data('GET', path)).not.toHaveProperty('client_secret');
  expect(await postern.admin.data('PUT', path, { client_type: 'confidential' })).not.toHaveProperty(
    'client_secret',
  );
});

test('mistakes are reported together, each by its field, and change nothing', async () => {
  const { path } = await postern.createApplication({}, []);
  const before = await postern.admin.data('GET', path);
  const { status, body, headers } = await postern.admin.rest('PUT', path, {
    name: '',
    refresh_grace: 61,
    description: 'ok',
  });
  expect(status).toBe(422);
  expect(body.error).toEqual({
    code: 'VALIDATION_FAILED',
    message: expect.any(String),
    details: { name: ['Must not be empty.'], refresh_grace: ['Must be between 0 seconds and 60 seconds.'] },
    request_id: headers.get('x-request-id'),
    timestamp: expect.any(String),
  });
  const mistyped = await postern.admin.rest('PUT', path, {
    colour: 'red',
    environment: 'moon',
    require_pkce: 'yes',
  });
  expect(mistyped.body.error.details).toEqual({
    colour: ['Is not a field of this request.'],
    environment: ['Must be one of: development, staging, production.'],
    require_pkce: ['Must be true or false.'],
  });
  expect(await postern.admin.data('GET', path)).toEqual(before);
});

test.each([
  ['http://app.example.com/cb', 'must use https'],
  ['https://app.example.com/cb#x', 'fragment'],
  ['https://app.example.com/*', 'wildcard'],
  ['https://user:pass@example.com/', 'username'],
  ['JavaScript://x/%0Aalert(1)', 'scheme'],
  ['localhost:3000/cb', 'absolute URL'],
  ['/cb', 'absolute URL'],
  ['https:/example.com', 'two slashes'],
  ['https://example.com/é', 'percent-encoded'],
  ['https://example.com/?code=1', '"code"'],
  [`https://example.com/${'a'.repeat(2029)}`, 'at most 2048'],
])('the redirect URI %s is refused', async (uri, cause) => {
  const { body } = await postern.admin.rest('POST', '/applications', { name: 'X', redirect_uris: [uri] });
  expect(body.error.details.redirect_uris).toEqual([expect.stringContaining(cause)]);
});

test('an application has 100 redirect URIs at most', async () => {
  const create = (length: number) =>
    postern.admin.rest('POST', '/applications', {
      name: 'X',
      redirect_uris: Array.from({ length }, (_, n) => `https://x.example/${n}`),
    });
  expect([(await create(100)).status, (await create(101)).status]).toEqual([201, 422]);
});

test('an API key is shown once, works for its application, and stops when deleted', async () => {
  const application = await postern.createApplication({}, []);
  const keys = `${application.path}/api-keys`;
  const client = await application.keyClient('read');
  expect(await client.data('GET', '/applications')).toMatchObject([{ id: application.id, role: null }]);
  const [listed] = await postern.admin.data('GET', keys);
  expect(listed).toMatchObject({
    scopes: ['read'],
    prefix: client.key!.slice(0, 10),
    last_used_at: expect.any(String),
  });
  expect(listed).not.toHaveProperty('key');
  expect((await postern.admin.rest('POST', keys, { name: 'X', scopes: ['root'] })).status).toBe(422);
  expect((await postern.admin.rest('DELETE', `${keys}/${listed.id}`)).status).toBe(204);
  expect((await client.rest('GET', application.path)).status).toBe(401);
});
