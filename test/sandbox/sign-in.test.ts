import * as oidc from 'openid-client';
import { authorize, beginLogin, CALLBACK_URL, GATE_URL, signIn, startSandbox, visit } from './harness.js';

let sandbox, client;
beforeAll(async () => {
  sandbox = await startSandbox();
  client = await sandbox.client();
});
afterAll(() => sandbox.stop());

const claimsFor = async (form?, parameters?) => (await signIn(client, form, parameters)).claims();

describe('who signs in at the sandbox', () => {
  test('a picked person arrives in a signed ID token and at userinfo', async () => {
    const tokens = await signIn(client, { person: 'alice' });
    const claims = tokens.claims();
    const profile = { name: 'Alice Archer', email: 'alice@example.com', email_verified: true };

    expect(claims).toMatchObject({ ...profile, iss: sandbox.url, auth_time: expect.any(Number) });
    expect(await oidc.fetchUserInfo(client, tokens.access_token, claims.sub)).toEqual({
      sub: claims.sub,
      ...profile,
    });
  });

  test('one invented person has an unverified address, and one has none', async () => {
    expect(await claimsFor({ person: 'carol' })).toMatchObject({ email_verified: false });
    expect(await claimsFor({ person: 'dave' })).not.toHaveProperty('email');
  });

  test('a typed person keeps their subject under another name and letter case', async () => {
    const first = await claimsFor({ name: ' Erin ', email: ' Erin@Example.com ', email_verified: 'true' });
    const second = await claimsFor({ name: 'Erin E.', email: 'erin@example.com' });

    expect(first).toMatchObject({ name: 'Erin', email: 'erin@example.com', email_verified: true });
    expect(second).toMatchObject({ sub: first.sub, name: 'Erin E.', email_verified: false });
  });

  test('different people have different subjects', async () => {
    const forms = [{ person: 'alice' }, { person: 'bob' }, { person: 'dave' }, { name: 'alice@example.com' }];
    const claims = await Promise.all(forms.map((form) => claimsFor(form)));
    expect(new Set(claims.map(({ sub }) => sub)).size).toBe(forms.length);
  });

  test('an address as login_hint signs that person in without a page', async () => {
    const carol = await claimsFor({ person: 'carol' });
    expect(await claimsFor(undefined, { login_hint: 'Carol@example.com' })).toMatchObject({
      sub: carol.sub,
      email_verified: false,
    });
    expect(await claimsFor(undefined, { login_hint: 'frank@example.com' })).toMatchObject({
      email: 'frank@example.com',
      email_verified: true,
    });
  });

  test('claims follow the scopes', async () => {
    const claims = await claimsFor({ person: 'alice' }, { scope: 'openid' });
    expect(claims).not.toHaveProperty('name');
    expect(claims).not.toHaveProperty('email');
  });
});

describe('the sign-in page', () => {
  test('is shown for a hint that is no address, and its form carries the request on', async () => {
    const { url, checks } = await beginLogin(client, { login_hint: 'alice' });
    const page = await (await visit(url)).text();
    const action = /action="([^"]+)"/.exec(page)[1].replaceAll('&#38;', '&');
    const answer = await visit(new URL(action, url), { person: 'bob' });

    const tokens = await oidc.authorizationCodeGrant(client, new URL(answer.headers.get('location')), checks);
    expect(tokens.claims().name).toBe('Bob Baker');
  });

  test.each([
    [{ name: '', email: '' }, 'Enter a name'],
    [{ email: 'not an address' }, 'Enter an email'],
    [{ name: 'n'.repeat(101) }, 'at most 100 characters'],
    [{ person: 'constructor' }, 'must be one of alice'],
  ])('comes back with the mistake in %j', async (form, mistake) => {
    const response = await visit((await beginLogin(client)).url, form);
    expect(response.status).toBe(422);
    expect(await response.text()).toContain(mistake);
  });

  test('keeps typed markup as text', async () => {
    const response = await visit((await beginLogin(client)).url, { name: '"><b>Erin', email: 'wrong' });
    expect(await response.text()).toContain('value="&#34;&#62;&#60;b&#62;Erin"');
  });
});

describe('refusals', () => {
  test.each([
    ['access_denied', { cancel: 'true' }, {}],
    ['login_required', undefined, { prompt: 'none' }],
    ['unsupported_response_type', undefined, { response_type: 'token' }],
    ['invalid_request', undefined, { code_challenge_method: 'plain' }],
  ])('%s goes back to the client with state and issuer', async (error, form, parameters) => {
    await expect(signIn(client, form, parameters)).rejects.toMatchObject({ error });
  });

  test.each([
    'https://elsewhere.test/callback',
    `${GATE_URL}0/callback`,
    `${GATE_URL}@elsewhere.test/`,
    `${CALLBACK_URL}#fragment`,
    'not a URL',
  ])('the redirect URI %s gets a page and no redirect', async (redirectUri) => {
    const response = await visit((await beginLogin(client, { redirect_uri: redirectUri })).url, {
      person: 'bob',
    });
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('redirect_uri must start with');
  });

  test('a repeated parameter is named', async () => {
    const { url } = await beginLogin(client);
    url.searchParams.append('state', 'again');
    const response = await visit(url);
    expect(response.status).toBe(400);
    expect(await response.text()).toContain('state was sent more than once');
  });

  test('the query of a redirect URI is kept', async () => {
    const { callback } = await authorize(client, { cancel: 'true' }, { redirect_uri: `${CALLBACK_URL}?a=1` });
    expect(callback.searchParams.get('a')).toBe('1');
  });
});
