import { createRemoteJWKSet, jwtVerify } from 'jose';
import { startOidcIssuer } from '../fakes/oidc-issuer.js';
import { parametersOf, person, pkce } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();

test.each(['google', 'github', 'microsoft'])(
  'a login through %s ends in tokens that verify',
  async (provider) => {
    const application = await postern.createApplication({}, [provider]);
    const mira = person({ email: 'Mira@Example.com' });
    const { verifier, parameters } = pkce();
    const returned = await application.authorize(mira, {
      provider,
      parameters: { ...parameters, nonce: 'n-1' },
    });
    expect(returned).toEqual({ code: expect.any(String), state: 'xyz', iss: postern.apiUrl });

    const { status, headers, body } = await application.exchange(returned.code, { code_verifier: verifier });
    expect(status).toBe(200);
    expect(headers.get('cache-control')).toBe('no-store');
    expect(body).toEqual({
      access_token: expect.any(String),
      token_type: 'Bearer',
      expires_in: 900,
      refresh_token: expect.stringMatching(/^ref_[\w-]{64}$/),
      scope: 'openid profile email',
      id_token: expect.any(String),
    });

    const keys = createRemoteJWKSet(new URL(`${postern.apiUrl}/.well-known/jwks.json`));
    const expected = { issuer: postern.apiUrl, audience: application.id, algorithms: ['RS256'] };
    const { payload: access } = await jwtVerify(body.access_token, keys, { ...expected, typ: 'at+jwt' });
    const shared = {
      iss: postern.apiUrl,
      sub: access.sub,
      aud: application.id,
      sid: access.sid,
      iat: expect.any(Number),
      exp: expect.any(Number),
      email: 'mira@example.com',
      email_verified: true,
      idp: provider,
    };
    expect(access).toEqual({
      ...shared,
      app: application.id,
      client_id: application.id,
      scope: 'openid profile email',
      jti: expect.any(String),
    });
    expect(access.exp! - access.iat!).toBe(900);
    const { payload: id } = await jwtVerify(body.id_token, keys, { ...expected, typ: 'JWT' });
    expect(id).toMatchObject({ ...shared, nonce: 'n-1', name: 'Mira Okafor' });

    expect(await application.connectionsOf(access.sub!)).toMatchObject([
      { provider: { identifier: provider }, provider_user_id: mira.subject, status: 'active' },
    ]);
    expect((await application.refresh(body.refresh_token)).status).toBe(200);
  },
);

test('a login through any OpenID Connect issuer works, with the issuer pasted as its discovery address', async () => {
  const application = await postern.createApplication({}, []);
  const { callback_url } = await postern.admin.data(
    'GET',
    `${application.path}/providers/oidc/callback-url?slug=corp`,
  );
  const client = { clientId: 'postern', clientSecret: 'the-secret-of-corp', redirectUris: [callback_url] };
  const issuer = await startOidcIssuer(client);
  try {
    await postern.admin.data('POST', `${application.path}/providers/configure`, {
      provider_id: 'oidc',
      slug: 'corp',
      client_id: ' postern\n',
      client_secret: `${client.clientSecret}\r\n`,
      settings: { issuer: `${issuer.issuer}/.well-known/openid-configuration` },
    });
    const { browser, providerUrl } = await application.begin({ provider: 'corp' });
    const { location } = await browser.open(await issuer.approve(providerUrl, person({ subject: 'u-1' })));
    expect((await application.exchange(parametersOf(location).code)).status).toBe(200);
    const connections = await postern.admin.data('GET', `${application.path}/connections?provider=corp`);
    expect(connections).toMatchObject([{ provider_user_id: 'u-1' }]);
  } finally {
    await issuer.close();
  }
});

test('the scope decides the claims, and unknown scopes are dropped', async () => {
  const application = await postern.createApplication();
  const tokens = await application.login(person(), { parameters: { scope: 'profile admin offline_access' } });
  expect(tokens.scope).toBe('profile offline_access');
  expect(tokens.id_token).toBeUndefined();
  expect(tokens.claims).not.toHaveProperty('email');
});

test('the chooser lists enabled providers, keeps markup as text, and marks the one used last', async () => {
  const application = await postern.createApplication({ name: '<b>Shop</b>' }, [
    'google',
    'github',
    'microsoft',
  ]);
  await application.reconfigure('microsoft', { is_enabled: false });
  const browser = new Browser();
  const chooser = await browser.open(application.authorizeUrl());
  expect(chooser.text).not.toContain('<b>Shop');
  expect(chooser.text).not.toMatch(/Microsoft|Last used/);
  expect(chooser.headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  const [google, github] = [...chooser.text.matchAll(/href="(http[^"]+state=[^"]+)"/g)].map(([, url]) => url);

  // The user goes to Google, comes back, and picks GitHub. What Google saw is then worth nothing.
  const atGoogle = (await browser.open(google)).location;
  const atGithub = (await browser.open(github)).location;
  expect((await browser.open(postern.emulator.approve(atGoogle, person()))).status).toBe(400);
  const { location } = await browser.open(postern.emulator.approve(atGithub, person()));
  expect(parametersOf(location)).toHaveProperty('code');
  expect((await browser.open(application.authorizeUrl())).text).toMatch(/GitHub[^]*Last used/);
  expect((await send(`${postern.gateUrl}/logos/github.svg`)).headers.get('content-type')).toContain(
    'image/svg',
  );
});

test('two applications each use their own GitHub registration', async () => {
  for (const application of [
    await postern.createApplication({}, []),
    await postern.createApplication({}, []),
  ]) {
    const { clientId } = await application.configure('github');
    const { providerUrl } = await application.begin({ provider: 'github' });
    expect(parametersOf(providerUrl).client_id).toBe(clientId);
    await application.login(person(), { provider: 'github' });
  }
});

test('an issuer that is down fails only its own logins, and recovers with no restart', async () => {
  const application = await postern.createApplication({}, ['github', 'microsoft']);
  const restore = postern.emulator.intercept('login.microsoftonline.com', () => ({
    status: 503,
    body: 'down',
  }));
  const refused = await application.authorize(person(), { provider: 'microsoft' });
  expect(refused).toMatchObject({ error: 'temporarily_unavailable', error_code: 'PROVIDER_UNAVAILABLE' });
  await application.login(person(), { provider: 'github' });
  restore();
  await application.login(person(), { provider: 'microsoft' });
});
