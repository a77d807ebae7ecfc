import { randomUUID } from 'node:crypto';
import { Agent, request } from 'undici';
import { parametersOf, person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const NATIVE = 'com.example.shop:/callback';
const WITH_QUERY = 'https://app.example.com/cb?tenant=a%20b&x';
let application: TestApplication;

beforeAll(async () => {
  const redirect_uris = [
    REDIRECT_URI,
    NATIVE,
    WITH_QUERY,
    'http://127.0.0.1/done',
    'http://localhost:3000/done',
  ];
  application = await postern.createApplication({ redirect_uris });
});

test.each([
  ['no client_id', { client_id: undefined }, 'client_id is missing'],
  ['an unknown application', { client_id: randomUUID() }, 'Unknown application'],
  ['a client_id that is no UUID', { client_id: "' or 1=1" }, 'Unknown application'],
  ['no redirect_uri', { redirect_uri: undefined }, 'redirect_uri is missing'],
  ['another path', { redirect_uri: `${REDIRECT_URI}/` }, 'not registered'],
  ['an added query', { redirect_uri: `${REDIRECT_URI}?next=1` }, 'not registered'],
  ['another port on localhost', { redirect_uri: 'http://localhost:3001/done' }, 'not registered'],
  [
    'a host behind a loopback user name',
    { redirect_uri: 'http://127.0.0.1:1@evil.example/done' },
    'not registered',
  ],
  ['markup', { redirect_uri: 'https://x/<script>' }, '&#60;script&#62;'],
  ['an overlong redirect_uri', { redirect_uri: `https://x/${'a'.repeat(2048)}` }, 'at most 2048'],
])('%s gets a page that names the cause, and no redirect', async (_name, parameters, cause) => {
  const { status, text, location } = await send(application.authorizeUrl(parameters));
  expect({ status, location }).toEqual({ status: 400, location: '' });
  expect(text).toContain(cause);
});

test.each([
  [{ response_type: 'token' }, 'unsupported_response_type', 'response_type'],
  [{ response_mode: 'fragment' }, 'invalid_request', 'response_mode'],
  [{ request: 'a.b.c' }, 'request_not_supported', 'Request objects'],
  [{ prompt: 'none' }, 'login_required', 'must sign in'],
  [{ prompt: 'none login' }, 'invalid_request', 'prompt'],
  [{ max_age: '-1' }, 'invalid_request', 'max_age'],
  [{ provider: 'myspace' }, 'invalid_request', 'no enabled provider'],
  [{ provider: 'google', provider_scope: 'drive' }, 'invalid_scope', 'optional_scopes'],
  [{ code_challenge: 'a'.repeat(43) }, 'invalid_request', 'S256'],
  [{ code_challenge: 'a'.repeat(43), code_challenge_method: 'plain' }, 'invalid_request', 'S256'],
  [{ code_challenge: 'short', code_challenge_method: 'S256' }, 'invalid_request', '43 characters'],
  [{ code_challenge_method: 'S256' }, 'invalid_request', 'code_challenge is missing'],
  [{ intent: 'link' }, 'invalid_request', 'PKCE is required'],
  [{ intent: 'test' }, 'invalid_request', 'intent'],
  [{ redirect_uri: NATIVE }, 'invalid_request', 'PKCE is required'],
  [{ nonce: 'n'.repeat(4097) }, 'invalid_request', 'at most 4096'],
  [{ nonce: '語'.repeat(1366) }, 'invalid_request', 'nonce must be at most 4096 bytes'],
  [{ login_hint: '語'.repeat(171) }, 'invalid_request', 'login_hint must be at most 512 bytes'],
  [{ acr_values: '語'.repeat(171) }, 'invalid_request', 'acr_values must be at most 512 bytes'],
  [{ ui_locales: '語'.repeat(86) }, 'invalid_request', 'ui_locales must be at most 256 bytes'],
  [{ provider_scope: '語'.repeat(683) }, 'invalid_request', 'provider_scope must be at most 2048 bytes'],
  [{ ui_locales: 'fr\0' }, 'invalid_request', 'ui_locales must not contain NUL'],
  [{ nonce: 'a\0b' }, 'invalid_request', 'NUL'],
])('%j goes back to the application as %s', async (parameters, error, words) => {
  const { status, location } = await send(application.authorizeUrl(parameters));
  expect(status).toBe(302);
  expect(parametersOf(location)).toMatchObject({ error, state: 'xyz', iss: postern.apiUrl });
  expect(parametersOf(location).error_description).toContain(words);
});

test('a repeated parameter is refused', async () => {
  expect((await send(`${application.authorizeUrl()}&redirect_uri=https://evil.example`)).status).toBe(400);
  const { location } = await send(`${application.authorizeUrl({ scope: 'openid' })}&scope=email`);
  expect(parametersOf(location).error_description).toContain('scope must be sent once');
});

test.each([
  [{ require_pkce: true }, REDIRECT_URI],
  [{ environment: 'production', redirect_uris: ['http://127.0.0.1/done'] }, 'http://127.0.0.1:5000/done'],
])('under %j, a login needs PKCE', async (settings, redirect_uri) => {
  const strict = await postern.createApplication(settings, ['google']);
  const { location } = await send(strict.authorizeUrl({ redirect_uri }));
  expect(parametersOf(location).error_description).toContain('PKCE is required');
  const parameters = { redirect_uri, ...pkce().parameters };
  expect(await strict.authorize(person(), { parameters })).toHaveProperty('code');
});

test('a desktop app returns to a loopback port chosen at run time, and must name it again', async () => {
  const redirect_uri = 'http://127.0.0.1:49152/done';
  const { code } = await application.authorize(person(), { parameters: { redirect_uri } });
  expect((await application.exchange(code, { redirect_uri: 'http://127.0.0.1/done' })).status).toBe(400);
  expect((await application.exchange(code, { redirect_uri })).status).toBe(200);
});

test('a registered query is kept, and state comes back unchanged', async () => {
  const state = ` a+b&c=d#é"\r\n<😀>%41? `.padEnd(1300, '€');
  const { browser, providerUrl } = await application.begin({
    parameters: { redirect_uri: WITH_QUERY, state },
  });
  const url = postern.emulator.approve(providerUrl, person());
  const dispatcher = new Agent({ maxHeaderSize: 65_536 });
  const { headers } = await request(url, { dispatcher, headers: { cookie: browser.cookieHeader } });
  await dispatcher.close();
  expect((headers.location as string).startsWith(`${WITH_QUERY}&code=`)).toBe(true);
  expect(parametersOf(headers.location as string).state).toBe(state);
});

test('a login can start with a form post, and the provider may be written in capitals', async () => {
  const body = new URL(application.authorizeUrl({ provider: ' Google ' })).searchParams;
  const { status, location } = await new Browser().open(`${postern.gateUrl}/oauth/authorize`, {
    method: 'POST',
    body,
  });
  expect(status).toBe(303);
  expect(location).toContain('accounts.google.com');
});

test('the gate has browser routes only, and the API does not expose the gate’s calls', async () => {
  for (const path of ['/oauth/token', '/graphql', '/api/dashboard/login', '/login/begin']) {
    expect((await send(postern.gateUrl + path, { method: 'POST' })).status).toBe(404);
  }
  expect((await send(`${postern.apiUrl}/login/begin`, { method: 'POST' })).status).toBe(404);
  expect((await send(`${postern.api().internalUrl}/login/complete`, { method: 'POST' })).status).toBe(401);
  for (const origin of [postern.gateUrl, postern.apiUrl]) {
    for (const path of ['/healthz', '/readyz']) expect((await send(origin + path)).status).toBe(200);
  }
});

test('the sandbox cannot be configured outside dev', async () => {
  const answer = await postern.admin.rest('POST', `${application.path}/providers/configure`, {
    provider_id: 'sandbox',
  });
  expect(answer.body.error.details).toEqual({
    provider_id: ['The provider catalog has no provider with this ID.'],
  });
});

test('id_token_hint lets only its own user sign in, even after it has expired', async () => {
  const who = person();
  const { id_token, access_token, userId } = await application.login(who);
  await postern.advance(1000);
  const parameters = { id_token_hint: id_token };
  expect((await application.login(who, { parameters })).userId).toBe(userId);
  const other = person();
  expect(await application.authorize(other, { parameters })).toMatchObject({
    error: 'login_required',
    error_code: 'OTHER_USER',
  });
  expect((await application.read(`users(search: "${other.email}") { totalCount }`)).users.totalCount).toBe(0);

  const foreign = (await (await postern.createApplication()).login()).id_token;
  for (const id_token_hint of [foreign, access_token, `${id_token.slice(0, -4)}AAAA`]) {
    const { location } = await send(application.authorizeUrl({ id_token_hint }));
    expect(parametersOf(location).error_description).toContain('id_token_hint');
  }
});

test('id_token_hint outlives the key that signed it', async () => {
  const who = person();
  const { id_token, access_token, userId } = await application.login(who);
  await postern.api().runtime.signingKeys.replaceAll();
  const parameters = { id_token_hint: id_token };
  expect((await application.login(who, { parameters })).userId).toBe(userId);
  expect((await application.authorize(person(), { parameters })).error_code).toBe('OTHER_USER');
  for (const id_token_hint of [access_token, id_token.replace(/\..*\./, '.e30.'), 'a.b.c']) {
    const { location } = await send(application.authorizeUrl({ id_token_hint }));
    expect(parametersOf(location).error_description).toContain('id_token_hint');
  }
});

test('acr_values and ui_locales reach a provider that takes them, also through the chooser', async () => {
  const own = await postern.createApplication({}, ['github']);
  await own.configure('okta', { settings: { domain: 'acme.okta.com' } });
  const wishes = { acr_values: 'urn:okta:loa:2fa:any tenant:a,b', ui_locales: 'fr-CA en' };
  const browser = new Browser();
  const { text } = await browser.open(own.authorizeUrl(wishes));
  const [atGitHub, atOkta] = [...text.matchAll(/href="(http[^"]+)"/g)].map(([, url]) => url);
  expect((await browser.open(atGitHub)).location).not.toMatch(/acr_values|ui_locales/);
  expect(parametersOf((await browser.open(atOkta)).location)).toMatchObject(wishes);

  const { providerUrl } = await own.begin({ provider: 'okta', parameters: wishes, browser });
  expect(parametersOf(providerUrl)).toMatchObject(wishes);
  const { location } = await browser.open(postern.emulator.approve(providerUrl, person()));
  expect(parametersOf(location)).toHaveProperty('code');
});
