// openid-client as it comes, given only the issuer and the client's credentials.
import * as client from 'openid-client';
import { addMachine, newKey } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();

function discover({ clientId }: TestApplication, authentication: client.ClientAuth, algorithm?: 'oauth2') {
  return client.discovery(new URL(postern.apiUrl), clientId, undefined, authentication, {
    algorithm,
    // The first only allows http, for loopback. The second has ID token signatures verified.
    execute: [client.allowInsecureRequests, client.enableNonRepudiationChecks],
  });
}

async function logIn(
  config: client.Configuration,
  who = person(),
  more: { max_age?: string; prompt?: string } = {},
) {
  const checks = {
    pkceCodeVerifier: client.randomPKCECodeVerifier(),
    expectedNonce: client.randomNonce(),
    expectedState: client.randomState(),
    maxAge: more.max_age ? Number(more.max_age) : undefined,
  };
  const url = client.buildAuthorizationUrl(config, {
    redirect_uri: REDIRECT_URI,
    scope: 'openid profile email',
    provider: 'google',
    code_challenge: await client.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: 'S256',
    nonce: checks.expectedNonce,
    state: checks.expectedState,
    ...more,
  });
  const browser = new Browser();
  let { location } = await browser.open(url);
  if (!location.startsWith(REDIRECT_URI))
    ({ location } = await browser.open(postern.emulator.approve(location, who)));
  return client.authorizationCodeGrant(config, new URL(location), checks);
}

test.each([
  ['Basic', client.ClientSecretBasic, undefined],
  ['the body', client.ClientSecretPost, 'oauth2'],
] as const)(
  'a confidential client with its secret in %s goes from discovery to revocation',
  async (_, method, algorithm) => {
    const application = await postern.createApplication({ client_type: 'confidential' }, ['google']);
    const config = await discover(application, method(application.secret), algorithm);
    expect(config.serverMetadata().supportsPKCE()).toBe(true);
    const mira = person();
    const tokens = await logIn(config, mira);
    const { sub } = tokens.claims();
    expect(await client.fetchUserInfo(config, tokens.access_token, sub)).toMatchObject({
      email: mira.email,
      email_verified: true,
      name: mira.name,
    });

    const renewed = await client.refreshTokenGrant(config, tokens.refresh_token);
    for (const token of [renewed.access_token, renewed.refresh_token]) {
      expect(await client.tokenIntrospection(config, token)).toMatchObject({
        active: true,
        sub,
        client_id: application.id,
      });
    }
    expect(await client.tokenIntrospection(config, tokens.refresh_token)).toEqual({ active: false });

    await client.tokenRevocation(config, renewed.refresh_token);
    expect(await client.tokenIntrospection(config, renewed.access_token)).toEqual({ active: false });
    await expect(client.refreshTokenGrant(config, renewed.refresh_token)).rejects.toMatchObject({
      error: 'invalid_grant',
    });
    await expect(client.fetchUserInfo(config, renewed.access_token, sub)).rejects.toMatchObject({
      cause: [{ scheme: 'bearer', parameters: { error: 'invalid_token' } }],
    });
  },
);

test('a public client logs in, refreshes and revokes with no secret', async () => {
  const config = await discover(await postern.createApplication({}, ['google']), client.None());
  const renewed = await client.refreshTokenGrant(config, (await logIn(config)).refresh_token);
  await client.tokenRevocation(config, renewed.access_token, { token_type_hint: 'refresh_token' });
  await expect(client.refreshTokenGrant(config, renewed.refresh_token)).rejects.toMatchObject({
    error: 'invalid_grant',
  });
});

test('the client accepts the answers to max_age and prompt=none', async () => {
  const config = await discover(await postern.createApplication({}, ['google']), client.None());
  expect((await logIn(config, person(), { max_age: '300' })).claims().auth_time).toEqual(expect.any(Number));
  // It reports the error only after it has checked `iss` and `state`.
  await expect(logIn(config, person(), { prompt: 'none' })).rejects.toMatchObject({
    error: 'login_required',
  });
});

test('both discovery documents are the same, and every address and scope in them works', async () => {
  const { body: metadata } = await send(`${postern.apiUrl}/.well-known/openid-configuration`);
  expect((await send(`${postern.apiUrl}/.well-known/oauth-authorization-server`)).body).toEqual(metadata);
  const statuses = {};
  for (const [name, url] of Object.entries<string>(metadata)) {
    if (/_(endpoint|uri)$/.test(name))
      statuses[name] = (await send(url, { method: name === 'jwks_uri' ? 'GET' : 'POST' })).status;
  }
  expect(statuses).toEqual({
    authorization_endpoint: 400,
    device_authorization_endpoint: 400,
    end_session_endpoint: 200,
    token_endpoint: 400,
    userinfo_endpoint: 401,
    revocation_endpoint: 400,
    introspection_endpoint: 401,
    registration_endpoint: 403,
    jwks_uri: 200,
  });

  const application = await postern.createApplication({ account_features: ['sessions'] }, ['google']);
  const parameters = { scope: metadata.scopes_supported.join(' '), nonce: 'n', max_age: '60' };
  const who = person({
    avatarUrl: 'https://example.com/a.png',
    claims: { given_name: 'M', family_name: 'O' },
  });
  await postern.admin.mutate(
    `updateUser(id: "${(await application.login(who)).userId}", input: { externalId: "7" })`,
  );
  const tokens = await application.login(who, { parameters });
  expect(tokens.scope).toBe(parameters.scope);
  const claims = JSON.parse(Buffer.from(tokens.id_token.split('.')[1], 'base64url').toString());
  expect(Object.keys(claims).sort()).toEqual(metadata.claims_supported.sort());
});

test('a machine gets a token with its secret, and with an assertion', async () => {
  const [notes, key] = [await addResource(await postern.createApplication()), await newKey('Ed25519')];
  const job = await addMachine(notes, { jwks: key.jwks });
  for (const authentication of [
    client.ClientSecretBasic(job.secret),
    client.ClientSecretPost(job.secret),
    client.PrivateKeyJwt(key.privateKey),
  ]) {
    const tokens = await client.clientCredentialsGrant(await discover(job, authentication), {
      resource: notes.url,
    });
    expect(await notes.introspect(tokens.access_token)).toMatchObject({
      active: true,
      sub: `${job.clientId}@clients`,
      scope: 'notes:read',
    });
  }
});

test('a site signs in, refreshes and revokes with private_key_jwt', async () => {
  const { jwks, jwk, privateKey } = await newKey('RS256');
  const site = await (await postern.createApplication()).addClient({ type: 'CONFIDENTIAL', jwks });
  const config = await discover(site, client.PrivateKeyJwt({ key: privateKey, kid: jwk.kid }));
  const { access_token } = await client.refreshTokenGrant(config, (await logIn(config)).refresh_token);
  expect((await client.tokenIntrospection(config, access_token)).active).toBe(true);
  await client.tokenRevocation(config, access_token);
  expect((await client.tokenIntrospection(config, access_token)).active).toBe(false);
});
