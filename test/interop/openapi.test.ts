import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { accountRoutes } from '../../gate/account-routes.js';
import { deviceRoutes } from '../../gate/device-routes.js';
import { logoutRoutes } from '../../gate/logout-routes.js';
import { loginRoutes } from '../../gate/routes.js';
import type { Gate } from '../../gate/gate.js';
import { REST_ROUTES } from '../../src/api/rest/routes.js';
import { signInRoutes } from '../../src/api/sign-in/routes.js';
import { healthRoutes } from '../../src/platform/http/health.js';
import { logoRoute } from '../../src/upstream/logos/route.js';
import { createAccountApp, PageVisitor } from '../account/account.js';
import { createPhoneApp } from '../devices/phone.js';
import { addMachine, GRANT, newKey } from '../machines/machine.js';
import { addResource, Agent, register, vaultRequest } from '../resources/agent.js';
import { parametersOf, person, pkce, REDIRECT_URI } from '../support/application.js';
import { codeOf, enrol } from '../support/authenticator.js';
import { AS_PAGE, Browser, formOf, postForm, send } from '../support/browser.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { loadOpenApi, type OpenApiChecker } from './openapi-checker.js';

const postern = usePostern();
let openApi: OpenApiChecker;
beforeAll(async () => void (openApi = await loadOpenApi(postern.apiUrl)));

function conforming(status: number, ...[method, url, answer, sent]: Parameters<typeof openApi.departures>) {
  const departures = openApi.departures(method, url, answer, sent);
  expect({ method, url, status: answer.status, departures }).toEqual({ method, url, status, departures: [] });
  return answer;
}

async function rest(status: number, method: string, path: string, body?: object, client = postern.admin) {
  const answer = await client.rest(method, path, body);
  return conforming(status, method, `${postern.apiUrl}/api/dashboard${path}`, answer, body).body?.data;
}

async function get(status: number, url: string, browser = new Browser(), headers = {}) {
  return conforming(status, 'GET', url, await browser.open(url, { headers }));
}

async function post(status: number, url: string, fields: Record<string, string>, headers = {}) {
  return conforming(status, 'POST', url, await postForm(url, fields, headers), fields);
}

test('the document is valid OpenAPI 3.1, and so is every schema and name in it', async () => {
  const validator = new Validator();
  expect(await validator.validate(structuredClone(openApi.document))).toEqual({ valid: true });
  expect(validator.version).toBe('3.1');
  for (const schema of Object.values<object>(openApi.document.components.schemas)) openApi.compile(schema);
  const { operations, document } = openApi;
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(operations.length);
  for (const { path, parameters = [], security } of operations) {
    const declared = parameters.filter((it) => it.in === 'path').map(({ name }) => `{${name}}`);
    expect(declared).toEqual(path.match(/{\w+}/g) ?? []);
    expect(Object.keys(document.components.securitySchemes)).toEqual(
      expect.arrayContaining(security.flatMap(Object.keys)),
    );
  }
});

test('every object says whether it takes more properties, or generators would make it empty', () => {
  const silent: string[] = [];
  JSON.stringify(openApi.document, (name, value) => {
    // Events list their properties and are silent on purpose. test/events/schemas.test.ts runs a generator on them.
    if (name.endsWith('Event') || name === 'loginHook') return undefined;
    if ([value?.type].flat().includes('object') && !('additionalProperties' in value)) silent.push(name);
    return value;
  });
  expect(silent).toEqual([]);
  for (const name of ['ProviderConfig', 'ConfigureProviderInput', 'UpdateProviderInput']) {
    expect(openApi.document.components.schemas[name].properties.settings.additionalProperties).toBe(true);
  }
});

test('it lists exactly the routes that are served', async () => {
  const routers = [
    signInRoutes(postern.api().runtime),
    loginRoutes({} as Gate, undefined),
    logoutRoutes({} as Gate, undefined),
    deviceRoutes({} as Gate, undefined),
    accountRoutes({} as Gate, undefined),
    healthRoutes('', undefined),
    logoRoute(),
  ];
  const served = [
    ...REST_ROUTES.map(({ method, path }) => `${method} ${path}`),
    ...routers.flatMap(({ stack }) => stack.map(({ route }) => `${route.stack[0].method} ${route.path}`)),
    'get /openapi.json',
  ];
  for (const [, path] of readFileSync('src/api/oauth/routes.ts', 'utf8').matchAll(/\[\s*'(\/[^']+)',/g)) {
    const { headers } = await send(postern.apiUrl + path, { method: 'OPTIONS' });
    for (const method of headers.get('access-control-allow-methods').split(', ')) {
      served.push(`${method.toLowerCase()} ${path}`);
    }
  }
  const plain = (routes: string[]) => routes.map((route) => route.replace(/:\w+|{\w+}/g, '*')).sort();
  expect(plain(openApi.operations.map(({ method, path }) => `${method} ${path}`))).toEqual(
    plain(served.filter((route) => !route.startsWith('head '))),
  );
});

test('an answer with a field too many, too few or of the wrong kind does not pass', async () => {
  const url = `${postern.apiUrl}/api/dashboard/user`;
  const answer = await postern.admin.rest('GET', '/user');
  for (const change of [{ password: 'x' }, { email: undefined }, { created_at: 'today' }]) {
    const body = { data: { ...answer.body.data, ...change } };
    expect(openApi.departures('GET', url, { ...answer, body })).toHaveLength(1);
  }
});

test('signing in with a second factor is as described', async () => {
  const member = await (await postern.createApplication({}, [])).memberClient('VIEWER');
  const { secret } = await enrol(postern, member, member.account.password);
  await rest(401, 'POST', '/login', { ...member.account, code: null }, member);
  await rest(200, 'POST', '/login', { ...member.account, code: codeOf(postern, secret, 1) }, member);
});

async function signInAndOut() {
  const visitor = new DashboardClient(postern.apiUrl);
  await rest(419, 'POST', '/login', ADMIN, visitor);
  await get(204, `${postern.apiUrl}/sanctum/csrf-cookie`, visitor.browser);
  await rest(200, 'POST', '/login', ADMIN, visitor);
  await rest(200, 'GET', '/user', undefined, visitor);
  await rest(204, 'POST', '/logout', undefined, visitor);
}

async function manageAnApplication() {
  const { id } = await rest(201, 'POST', '/applications', { name: 'Shop', client_type: 'confidential' });
  const path = `/applications/${id}`;
  await rest(200, 'PUT', path, { description: 'Books', environment: 'staging', brand_color: '#4f46e5' });
  await rest(200, 'GET', path);
  await rest(200, 'GET', '/applications');
  const key = await rest(201, 'POST', `${path}/api-keys`, {
    name: 'CI',
    scopes: ['read', 'provider_tokens'],
  });
  await rest(200, 'GET', path, undefined, new DashboardClient(postern.apiUrl, key.key));
  await rest(200, 'GET', `${path}/api-keys`);
  await rest(204, 'DELETE', `${path}/api-keys/${key.id}`);
  await rest(200, 'GET', `${path}/providers/marketplace`);
  await rest(200, 'GET', `${path}/providers/github/callback-url`);
  const google = { provider_id: 'google', client_id: 'a', client_secret: 'b' };
  const settings = { hosted_domain: 'example.com' };
  const config = await rest(201, 'POST', `${path}/providers/configure`, { ...google, settings });
  await rest(409, 'POST', `${path}/providers/configure`, google);
  await rest(200, 'PUT', `${path}/providers/${config.id}`, { trust_email: false, scopes: ['email'] });
  await rest(200, 'GET', `${path}/providers/configured`);
  const { url } = await rest(200, 'GET', `${path}/providers/${config.id}/test-login-url`);
  await get(302, url);
  const again = await rest(200, 'GET', `${path}/providers/${config.id}/test-login-url`);
  await get(302, again.url.replace('?', '/continue?'));
  await rest(204, 'DELETE', `${path}/providers/${config.id}`);
  await rest(204, 'DELETE', path);
}

async function logInAndUseTheTokens() {
  const { apiUrl, gateUrl, emulator } = postern;
  const application = await postern.createApplication({ client_type: 'confidential' });
  const client = { client_id: application.id, client_secret: application.secret };
  const browser = new Browser();
  await get(200, application.authorizeUrl());
  await post(303, `${gateUrl}/oauth/authorize`, {
    client_id: application.id,
    redirect_uri: REDIRECT_URI,
    provider: 'google',
  });
  const { location } = await get(302, application.authorizeUrl({ provider: 'google' }), browser);
  const callback = emulator.approve(location, person({ avatarUrl: 'https://example.com/mira.png' }));
  await post(303, callback.split('?')[0], parametersOf(callback));
  const { code } = parametersOf((await get(302, callback, browser)).location);
  await get(400, callback, browser);

  const exchange = { grant_type: 'authorization_code', code, redirect_uri: REDIRECT_URI, ...client };
  await post(401, `${apiUrl}/oauth/token`, { ...exchange, client_secret: 'wrong' });
  const { body: tokens } = await post(200, `${apiUrl}/oauth/token`, exchange);
  const bearer = { authorization: `Bearer ${tokens.access_token}` };
  await get(200, `${apiUrl}/oauth/userinfo`, browser, bearer);
  await post(200, `${apiUrl}/oauth/userinfo`, { access_token: tokens.access_token });
  for (const token of [tokens.access_token, tokens.refresh_token, 'nothing']) {
    await post(200, `${apiUrl}/oauth/introspect`, { token, ...client });
  }
  const refresh = { grant_type: 'refresh_token', refresh_token: tokens.refresh_token, ...client };
  const { body: narrow } = await post(200, `${apiUrl}/oauth/token`, { ...refresh, scope: 'email' });
  await post(403, `${apiUrl}/oauth/userinfo`, { access_token: narrow.access_token });
  await post(200, `${apiUrl}/oauth/token`, { ...refresh, refresh_token: narrow.refresh_token });

  const taken = person();
  await application.login(taken, { provider: 'github' });
  for (const [status, who] of [
    [200, person()],
    [409, taken],
  ] as const) {
    const { verifier, parameters } = pkce();
    const link = await application.authorize(who, {
      provider: 'github',
      parameters: { ...parameters, intent: 'link' },
    });
    const fields = { code: link.code, redirect_uri: REDIRECT_URI, code_verifier: verifier, ...client };
    await post(status, `${apiUrl}/oauth/link`, fields, bearer);
  }
  await post(200, `${apiUrl}/oauth/revoke`, { token: tokens.access_token, ...client });

  const [connection] = await rest(200, 'GET', `${application.path}/connections?per_page=1&page=2`);
  await rest(200, 'GET', `${application.path}/connections?status=failed`);
  await rest(200, 'POST', `${application.path}/connections/${connection.id}/revoke`);
}

async function signOutOfAnAddedClient() {
  const shop = await postern.createApplication({}, ['google']);
  const phone = await shop.addClient({ postLogoutRedirectUris: [REDIRECT_URI], idTokenOnRefresh: true });
  await get(200, phone.authorizeUrl({ response_mode: 'form_post' }));
  const { refresh_token, id_token } = await phone.login();
  await post(200, `${postern.apiUrl}/oauth/token`, {
    grant_type: 'refresh_token',
    refresh_token,
    client_id: phone.clientId,
  });
  const url = `${postern.gateUrl}/logout`;
  await post(303, url, { id_token_hint: id_token, post_logout_redirect_uri: REDIRECT_URI });
  await get(200, `${url}?id_token_hint=${id_token}`);
  const browser = new Browser();
  const result = conforming(303, 'POST', url, await browser.open(url, { method: 'POST', headers: AS_PAGE }));
  await get(200, postern.gateUrl + result.location, browser);
  await get(400, `${url}?id_token_hint=none`);
}

async function signInAPhoneAndADevice() {
  const { phone, sheet } = await createPhoneApp(postern);
  await phone.updateClient({ grants: ['NATIVE_TOKEN', 'DEVICE_CODE'] });
  const [client, tokenUrl] = [{ client_id: phone.clientId }, `${postern.apiUrl}/oauth/token`];
  const { fields } = await sheet('apple', person());
  for (const status of [200, 400]) await post(status, tokenUrl, { ...fields, ...client });

  const { body } = await post(200, `${postern.apiUrl}/oauth/device_authorization`, client);
  const poll = {
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    device_code: body.device_code,
    ...client,
  };
  await post(400, tokenUrl, poll);
  const browser = new Browser();
  const form = {
    ...formOf(await get(200, body.verification_uri_complete, browser)).fields,
    decision: 'deny',
  };
  await post(403, body.verification_uri, form);
  for (const status of [200, 400])
    await post(status, body.verification_uri, form, { cookie: browser.cookieHeader });
  await post(400, tokenUrl, poll);
}

async function confirmLogout() {
  const application = await postern.createApplication({ single_sign_on: true });
  const browser = new Browser();
  await application.login(person(), { browser });
  const { action, fields } = formOf(await browser.open(`${postern.gateUrl}/logout`));
  const form = { ...fields, decision: 'allow' };
  await post(403, postern.gateUrl + action, form);
  await post(200, postern.gateUrl + action, form, { cookie: browser.cookieHeader });
}

async function manageOwnAccount() {
  const [application, who] = [await createAccountApp(postern), person()];
  await application.login(who);
  const visitor = new PageVisitor(application);
  await get(400, `${visitor.url}?return_to=elsewhere`);
  const { fields } = formOf(await visitor.signIn(who));
  for (const path of ['', '/delete', '/data']) await get(200, visitor.url + path, visitor.browser);
  await post(403, visitor.url, fields);
  await post(303, visitor.url, fields, { cookie: visitor.browser.cookieHeader });
}

async function chooseByEmail() {
  const application = await postern.createApplication();
  await application.reconfigure('github', { email_domains: ['acme.example'] });
  const browser = new Browser();
  const { action, fields } = formOf(await browser.open(application.authorizeUrl()));
  const headers = { cookie: browser.cookieHeader };
  await post(200, postern.gateUrl + action, { ...fields, email: 'ada@other.example' }, headers);
  await post(303, postern.gateUrl + action, { ...fields, email: 'ada@acme.example' }, headers);
}

async function signInAnOutsideClient() {
  const { apiUrl, gateUrl } = postern;
  const registered = async (status: number, metadata = {}) =>
    conforming(status, 'POST', `${apiUrl}/oauth/register`, await register(apiUrl, metadata)).body;
  await registered(403);
  const notes = await addResource(await postern.createApplication());
  await registered(400, { redirect_uris: [] });
  const agent = new Agent(notes, (await registered(201)).client_id);

  const { page, browser } = await agent.ask();
  const form = { ...formOf(page).fields, decision: 'allow' };
  await post(403, `${gateUrl}/oauth/consent`, form);
  await post(303, `${gateUrl}/oauth/consent`, form, { cookie: browser.cookieHeader });

  const { access_token: token } = await agent.login();
  const resource = { client_id: notes.id, client_secret: notes.secret };
  await post(200, `${apiUrl}/oauth/introspect`, { token, ...resource });
  const exchange = { ...vaultRequest(token), ...resource };
  await post(200, `${apiUrl}/oauth/token`, exchange);
  await post(400, `${apiUrl}/oauth/token`, { ...exchange, provider: 'google' });
}

async function callAsAMachine() {
  const [notes, key] = [await addResource(await postern.createApplication()), await newKey()];
  const job = await addMachine(notes, { jwks: key.jwks });
  const url = `${postern.apiUrl}/oauth`;
  const client = { client_id: job.clientId, client_secret: job.secret };
  await post(200, `${url}/token`, { ...GRANT, ...client, audience: notes.url, scope: 'notes:read' });
  await post(400, `${url}/token`, { ...GRANT, client_id: job.id });
  const { client_assertion, client_assertion_type } = await key.sign(job, postern.clock.now());
  const { body } = await post(200, `${url}/token`, { ...GRANT, client_assertion, client_assertion_type });
  const token = body.access_token;
  await post(200, `${url}/introspect`, { token, client_id: notes.id, client_secret: notes.secret });
  await post(400, `${url}/revoke`, { token, ...client });
}

test('every operation answers as the document says when it succeeds', async () => {
  await signInAndOut();
  await manageAnApplication();
  await logInAndUseTheTokens();
  await signInAPhoneAndADevice();
  await signOutOfAnAddedClient();
  await signInAnOutsideClient();
  await chooseByEmail();
  await confirmLogout();
  await manageOwnAccount();
  await callAsAMachine();
  const documents = ['jwks.json', 'openid-configuration', 'oauth-authorization-server'];
  for (const name of documents) await get(200, `${postern.apiUrl}/.well-known/${name}`);
  for (const path of ['healthz', 'readyz', 'logos/github.svg', 'openapi.json']) {
    await get(200, `${postern.apiUrl}/${path}`);
  }
  await get(200, `${postern.gateUrl}/readyz`);
  expect(openApi.neverSucceeded()).toEqual([]);
});

test('every REST route refuses strangers, weak keys, missing objects and bad bodies as the document says', async () => {
  const application = await postern.createApplication({}, []);
  const weakKey = await application.keyClient('provider_tokens');
  for (const { method: lowerCase, path: template } of REST_ROUTES) {
    const method = lowerCase.toUpperCase();
    const pathIn = (id: string) =>
      template.replace('/api/dashboard', '').replace(':applicationId', id).replace(/:\w+/, randomUUID());
    const hasBody = openApi.operations.some(
      (it) =>
        it.method === lowerCase &&
        it.requestBody &&
        it.path.replace(/{\w+}/g, '*') === template.replace(/:\w+/g, '*'),
    );
    const path = pathIn(application.id);
    const url = `${postern.apiUrl}/api/dashboard${path}`;
    await rest(401, method, path, undefined, new DashboardClient(postern.apiUrl));
    if (!hasBody && !template.includes(':id')) await rest(403, method, path, undefined, weakKey);
    if (template.includes(':')) await rest(404, method, pathIn(randomUUID()));
    if (method !== 'GET') conforming(419, method, url, await postern.admin.browser.open(url, { method }));
    if (!hasBody) continue;
    await rest(400, method, path, []);
    await rest(422, method, path, { colour: 'red' });
    await rest(413, method, path, { name: 'x'.repeat(66_000) });
  }
  await rest(422, 'GET', `${application.path}/connections?page=0`);
});

test('the sign-in, protocol and gate routes refuse as the document says', async () => {
  const { apiUrl, gateUrl } = postern;
  const visitor = new DashboardClient(apiUrl);
  await visitor.request('GET', '/sanctum/csrf-cookie');
  await rest(422, 'POST', '/login', { email: 'nobody' }, visitor);
  const guess = { email: 'nobody@example.com', password: 'a wrong password' };
  for (let tries = 0; tries < 10; tries++) await rest(401, 'POST', '/login', guess, visitor);
  await rest(429, 'POST', '/login', guess, visitor);

  for (const [route, status] of Object.entries({
    token: 400,
    device_authorization: 400,
    revoke: 400,
    userinfo: 401,
    introspect: 401,
    link: 401,
  })) {
    await post(status, `${apiUrl}/oauth/${route}`, {});
    await post(413, `${apiUrl}/oauth/${route}`, { token: 'x'.repeat(66_000) });
  }
  await post(400, `${apiUrl}/oauth/token`, { grant_type: 'password' });
  await post(400, `${apiUrl}/oauth/token`, { grant_type: 'refresh_token', refresh_token: 'ref_0' });
  await get(400, `${gateUrl}/oauth/authorize`);
  await get(403, `${gateUrl}/oauth/authorize`, new Browser(), { 'sec-purpose': 'prefetch' });
  await get(400, `${gateUrl}/oauth/google?state=unknown`);
  await get(404, `${apiUrl}/logos/nobody.svg`);
});
