import { startOidcIssuer } from '../fakes/oidc-issuer.js';
import { person, type TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const GOOGLE = { provider_id: 'google', client_id: 'id', client_secret: 'a-client-secret' };
let application: TestApplication;
let providers: string;

beforeEach(async () => {
  application = await postern.createApplication({}, []);
  providers = `${application.path}/providers`;
});
const configure = (body: object) => postern.admin.rest('POST', `${providers}/configure`, body);

test('the marketplace lists every provider, most used first, and can be searched', async () => {
  await application.configure('github');
  const entries = await postern.admin.data('GET', `${providers}/marketplace`);
  expect(entries).toHaveLength(62);
  expect(entries[0]).toMatchObject({
    id: 'google',
    identifier: 'google',
    name: 'Google',
    category: 'social',
    description: expect.any(String),
    logo_url: `${postern.apiUrl}/logos/google.svg`,
    scopes: ['openid', 'email', 'profile'],
    config_fields: expect.arrayContaining([expect.objectContaining({ name: 'client_secret', secret: true })]),
    console_url: expect.stringContaining('https://'),
    is_configured: false,
  });
  expect(await postern.admin.data('GET', `${providers}/marketplace?search=+GITHUB`)).toMatchObject([
    { id: 'github', is_configured: true },
  ]);
  const { marketplace } = await application.read('marketplace(category: GENERIC) { id }');
  expect(marketplace).toEqual([{ id: 'oidc' }, { id: 'oauth2' }]);
});

test('the callback URL is known before anything is configured', async () => {
  const url = (path: string) => postern.admin.rest('GET', `${providers}/${path}`);
  expect((await url('Google/callback-url')).body).toEqual({
    data: { callback_url: `${postern.gateUrl}/oauth/google/callback/${application.id}` },
  });
  expect((await url('myspace/callback-url')).status).toBe(404);
  expect((await url('oidc/callback-url?slug=authorize')).status).toBe(422);
});

test('a configuration takes input as people paste it, and never shows its secret', async () => {
  const pasted = {
    provider_id: ' Google',
    client_id: ' id\n',
    scopes: 'openid, email profile',
    configuration_mode: 'byoa',
  };
  const { status, body } = await configure({
    ...GOOGLE,
    ...pasted,
    settings: { hosted_domain: 'https://Example.com' },
  });
  expect(status).toBe(201);
  expect(body.data).toEqual({
    id: expect.any(String),
    provider_id: 'google',
    provider: { identifier: 'google', name: 'Google', logo_url: expect.any(String) },
    configuration_mode: 'byoa',
    slug: 'google',
    display_name: null,
    email_domains: [],
    is_listed: true,
    is_required_for_domains: false,
    client_id: 'id',
    scopes: ['openid', 'email', 'profile'],
    optional_scopes: [],
    groups: [],
    settings: { hosted_domain: 'example.com' },
    auto_provision: true,
    trust_email: null,
    keep_tokens_fresh: false,
    is_enabled: true,
    callback_url: `${postern.gateUrl}/oauth/google/callback/${application.id}`,
    created_at: expect.any(String),
    updated_at: expect.any(String),
  });
  expect(await postern.admin.data('GET', `${providers}/configured`)).toEqual([body.data]);
});

test('a slug is taken once, also when two ask at once', async () => {
  const answers = await Promise.all([configure(GOOGLE), configure(GOOGLE)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test.each([
  [{ provider_id: undefined }, 'provider_id'],
  [{ client_secret: undefined }, 'client_secret'],
  [{ client_id: 7 }, 'client_id'],
  [{ configuration_mode: 'managed' }, 'configuration_mode'],
  [{ slug: 'other' }, 'slug'],
  [{ scopes: ['a"b'] }, 'scopes'],
  [{ settings: { colour: 'red' } }, 'settings.colour'],
  [{ provider_id: 'oidc' }, 'settings.issuer'],
  [{ provider_id: 'oidc', settings: { issuer: 'https://localhost' } }, 'settings.issuer'],
])('%j is refused, by its field', async (change, field) => {
  const { status, body, text } = await configure({ ...GOOGLE, ...change });
  expect([status, Object.keys(body.error.details)]).toEqual([422, [field]]);
  expect(text).not.toContain(GOOGLE.client_secret);
  expect(await postern.admin.data('GET', `${providers}/configured`)).toEqual([]);
});

test('an update keeps what it leaves out, the secret too, and takes back what it gave', async () => {
  await application.configure('google', { settings: { hosted_domain: 'example.com' }, display_name: 'Work' });
  const before = await application.config('google');
  const after = await application.reconfigure('google', { ...before, keep_tokens_fresh: true });
  expect(after).toEqual({ ...before, keep_tokens_fresh: true, updated_at: after.updated_at });
  expect(await application.authorize(person())).toMatchObject({ error_code: 'ACCOUNT_NOT_ALLOWED' });
  expect((await application.reconfigure('google', { settings: { hosted_domain: null } })).settings).toEqual(
    {},
  );
  await application.login();
  expect((await postern.admin.rest('PUT', `${providers}/${before.id}`, { slug: 'other' })).status).toBe(422);
});

test('two issuers of one provider go by slug, and the same subject at each is two users', async () => {
  const subjects = [];
  for (const slug of ['north', 'south']) {
    const redirectUris = [`${postern.gateUrl}/oauth/${slug}/callback/${application.id}`];
    const issuer = await startOidcIssuer({
      clientId: 'id',
      clientSecret: GOOGLE.client_secret,
      redirectUris,
    });
    await configure({ ...GOOGLE, provider_id: 'oidc', slug, settings: { issuer: issuer.issuer } });
    const { browser, providerUrl } = await application.begin({ provider: slug });
    await browser.open(await issuer.approve(providerUrl, person({ subject: 'same' })));
    await issuer.close();
    subjects.push(...(await postern.admin.data('GET', `${application.path}/connections?provider=${slug}`)));
  }
  expect(subjects).toMatchObject([{ provider_user_id: 'same' }, { provider_user_id: 'same' }]);
  expect(subjects[0].user_id).not.toBe(subjects[1].user_id);
});

test('a host changes only with a new secret, and while there are no connections', async () => {
  const client = { clientId: 'id', clientSecret: 'a-client-secret' };
  const issuer = await startOidcIssuer({
    ...client,
    redirectUris: [`${postern.gateUrl}/oauth/oidc/callback/${application.id}`],
  });
  try {
    const { id } = (await configure({ ...GOOGLE, provider_id: 'oidc', settings: { issuer: issuer.issuer } }))
      .body.data;
    const move = (to: string, more = {}) =>
      postern.admin.rest('PUT', `${providers}/${id}`, { settings: { issuer: to }, ...more });
    const withSecret = { client_secret: client.clientSecret };
    expect((await move(`${issuer.issuer}/`)).status).toBe(200);
    expect(Object.keys((await move(`${issuer.issuer}/other`)).body.error.details)).toEqual(['client_secret']);

    const inFlight = await application.begin({ provider: 'oidc' });
    expect((await move(`${issuer.issuer}/other`, withSecret)).status).toBe(200);
    const returned = await inFlight.browser.open(await issuer.approve(inFlight.providerUrl, person()));
    expect(returned.location).toContain('PROVIDER_DISABLED');

    await move(issuer.issuer, withSecret);
    const { browser, providerUrl } = await application.begin({ provider: 'oidc' });
    expect((await browser.open(await issuer.approve(providerUrl, person()))).location).toContain('?code=');
    expect((await move(`${issuer.issuer}/other`, withSecret)).body.error.message).toContain('connections');
  } finally {
    await issuer.close();
  }
});

test('deleting a provider stops logins and revokes connections; its users are found again later', async () => {
  const { id } = await application.configure('github');
  const who = person({ email: undefined });
  const { userId, refresh_token } = await application.login(who, { provider: 'github' });
  expect((await postern.admin.rest('DELETE', `${providers}/${id}`)).status).toBe(204);
  expect((await postern.admin.rest('DELETE', `${providers}/${id}`)).status).toBe(404);
  expect((await application.begin({ provider: 'github' })).providerUrl).toContain('PROVIDER_NOT_CONFIGURED');
  expect(await application.connectionsOf(userId)).toMatchObject([{ status: 'revoked' }]);
  expect((await application.refresh(refresh_token)).status).toBe(400);

  await application.configure('github');
  expect((await application.login(who, { provider: 'github' })).userId).toBe(userId);
  expect(await application.connectionsOf(userId)).toMatchObject([{ status: 'active', revoked_at: null }]);
});

test('an object is reached only through its own application’s path', async () => {
  const other = await postern.createApplication();
  const { id } = await other.config('google');
  expect((await postern.admin.rest('DELETE', `${providers}/${id}`)).status).toBe(404);
  expect(await other.config('google')).toBeDefined();
});
