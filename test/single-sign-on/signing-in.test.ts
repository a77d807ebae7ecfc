import { decodeJwt } from 'jose';
import { DAY, HOUR } from '../../src/platform/clock.js';
import { GITHUB, member, TEAM } from '../admission/tool.js';
import { allowDevice } from '../devices/television.js';
import { afterTest } from '../platform/fixtures.js';
import { addResource, Agent } from '../resources/agent.js';
import { parametersOf, person } from '../support/application.js';
import { AS_PAGE, Browser, choicesOf, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { holdOpen, untilBlocked } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { createSuite, visit, type Suite } from './suite.js';

const postern = usePostern();
const mutate = async (call: string) => expect((await postern.admin.mutate(call)).errors).toEqual([]);
const cookiesOf = (browser: Browser) =>
  [...browser.cookies].filter(([name]) => name.startsWith('postern_sso_'));
const withCookies = (cookies: [string, string][]) =>
  Object.assign(new Browser(), { cookies: new Map(cookies) });
const set = ({ shop }: Suite, settings: object) => postern.admin.data('PUT', shop.path, settings);

test('another client gets a code at once, and a session of its own', async () => {
  const { shop, blog, first, visit } = await createSuite(postern);
  const second = await visit({ nonce: 'n-2', scope: 'openid' });
  expect(second.claims).toMatchObject({ sub: first.userId, aud: blog.clientId, nonce: 'n-2', idp: 'google' });
  expect([second.scope, second.claims.sid === first.sessionId]).toEqual(['openid', false]);
  expect(await blog.next(second)).not.toBeNull();
  expect((await shop.events('user.login')).map(({ data }) => [data.client_id, data.single_sign_on])).toEqual([
    [blog.clientId, true],
    [shop.id, undefined],
  ]);
  const { browserSessions, sessions } = await shop.user(
    first.userId,
    'browserSessions { nodes { id } } sessions { nodes { browserSession { id } } }',
  );
  expect(sessions.nodes.map(({ browserSession }) => browserSession)).toEqual(
    Array(2).fill(browserSessions.nodes[0]),
  );
});

test('with it off there is no cookie, and another application’s login does not count', async () => {
  const { browser, silently, first } = await createSuite(postern);
  const [plain, other] = [
    await postern.createApplication(),
    await postern.createApplication({ single_sign_on: true }),
  ];
  const before = cookiesOf(browser);
  await plain.login(person(), { browser });
  expect(cookiesOf(browser)).toEqual(before);
  for (const application of [plain, other])
    expect((await visit(application, browser, { prompt: 'none' })).returned.error).toBe('login_required');
  expect([await silently(), await silently({}, new Browser())]).toEqual([first.userId, 'login_required']);
});

describe('the cookie', () => {
  test('is HttpOnly, is stored only as a hash, and is new after every login', async () => {
    const { shop, who, browser, first, silently } = await createSuite(postern);
    const old = cookiesOf(browser);
    const { providerUrl } = await shop.begin({ browser, parameters: { prompt: 'login' } });
    const { headers } = await browser.open(postern.emulator.approve(providerUrl, who));
    expect(headers.getSetCookie()).toContainEqual(
      expect.stringMatching(/^postern_sso_.*=[\w.-]{87};.*HttpOnly.*SameSite=Lax/),
    );
    expect([await silently(), await silently({}, withCookies(old))]).toEqual([
      first.userId,
      'login_required',
    ]);
    const written = (await postern.dump()) + postern.logLines.join();
    for (const part of cookiesOf(browser)[0][1].split('.')) expect(written).not.toContain(part);
  });

  test('that someone planted does not get the victim’s login', async () => {
    const { shop, browser: planter, silently } = await createSuite(postern);
    const victim = withCookies(cookiesOf(planter));
    const { userId } = await shop.login(person(), { browser: victim, parameters: { prompt: 'login' } });
    expect([await silently({}, victim), await silently()]).toEqual([userId, 'login_required']);
  });

  test('stays one, in a browser that is signed in to 100 applications', async () => {
    const { browser, first, silently } = await createSuite(postern);
    for (let count = 1; count < 100; count++)
      await (
        await postern.createApplication({ single_sign_on: true }, ['google'])
      ).authorize(person(), { browser });
    expect([cookiesOf(browser).length, browser.cookieHeader.length < 1000]).toEqual([1, true]);
    expect(await silently()).toBe(first.userId);
  }, 60_000);

  test('loses nothing when two tabs finish their logins at once', async () => {
    const { browser, first, silently } = await createSuite(postern);
    const others = [];
    for (let count = 0; count < 2; count++) {
      const application = await postern.createApplication({ single_sign_on: true }, ['google']);
      const { providerUrl } = await application.begin({ browser });
      others.push({ application, callback: postern.emulator.approve(providerUrl, person()) });
    }
    await Promise.all(others.map(({ callback }) => browser.open(callback)));
    expect(await silently()).toBe(first.userId);
    for (const { application } of others)
      expect((await visit(application, browser)).returned).toHaveProperty('code');
  });
});

describe('a request', () => {
  let suite: Suite;
  beforeAll(async () => {
    suite = await createSuite(postern);
    await suite.shop.reconfigure('google', { optional_scopes: ['calendar'] });
    await suite.shop.login(suite.who, { browser: suite.browser, parameters: { prompt: 'login' } });
  });

  test.each([
    { provider: 'github' },
    { prompt: 'login' },
    { prompt: 'select_account' },
    { prompt: 'consent' },
    { provider_scope: 'calendar' },
    { intent: 'link' },
    { login_hint: 'someone.else@example.com' },
    { acr_values: 'mfa' },
    // The provider sent no auth_time.
    { max_age: '10000' },
  ])('with %j goes to the provider, or under prompt=none is an error', async (parameters) => {
    const { answer } = await suite.visit({ provider: 'google', ...parameters });
    expect(answer.location.startsWith(postern.emulator.url)).toBe(true);
    if (!parameters.prompt) expect(await suite.silently(parameters)).toBe('login_required');
  });

  test('that the session meets is answered from it', async () => {
    const { who, first, silently } = suite;
    for (const parameters of [
      { provider: 'Google' },
      { login_hint: who.email.toUpperCase() },
      { login_hint: who.subject },
    ])
      expect(await silently(parameters)).toBe(first.userId);
  });

  test('with another user’s id_token_hint is not', async () => {
    const { id_token } = await suite.blog.login();
    expect(await suite.silently({ id_token_hint: id_token })).toBe('login_required');
  });

  test('that is posted gets its code on no page that could be opened again', async () => {
    const { searchParams: body } = new URL(suite.shop.authorizeUrl({ response_mode: 'form_post' }));
    const page = await suite.browser.open(`${postern.gateUrl}/oauth/authorize`, {
      method: 'POST',
      headers: AS_PAGE,
      body,
    });
    expect([page.status, formOf(page).fields]).toEqual([
      200,
      expect.objectContaining({ code: expect.any(String) }),
    ]);
  });

  test('that another site posts is repeated with the cookie: as a GET, or from a page if it is long', async () => {
    const post = (state: string) => {
      const { searchParams: body } = new URL(suite.shop.authorizeUrl({ state }));
      const headers = { origin: 'https://app.example.com', 'sec-fetch-site': 'cross-site' };
      return new Browser().open(`${postern.gateUrl}/oauth/authorize`, { method: 'POST', headers, body });
    };
    const short = await suite.browser.open((await post('a&b')).location);
    expect(parametersOf(short.location)).toMatchObject({ code: expect.any(String), state: 'a&b' });
    const { action, fields } = formOf(await post('s'.repeat(4000)));
    const again = { method: 'POST', headers: { origin: 'null' }, body: new URLSearchParams(fields) };
    expect(parametersOf((await suite.browser.open(action, again)).location)).toHaveProperty('code');
    expect((await new Browser().open(action, again)).text).toContain('Continue with Google');
  });
});

describe('the browser must sign in again after', () => {
  const connectionOf = async ({ shop, first }: Suite) => (await shop.connectionsOf(first.userId))[0].id;

  test.each<[string, (suite: Suite) => Promise<unknown>]>([
    ['endUserSessions', ({ first }) => mutate(`endUserSessions(userId: "${first.userId}")`)],
    ['deleteUser', ({ first }) => mutate(`deleteUser(id: "${first.userId}")`)],
    [
      'disableUser, even once they are enabled again',
      ({ first }) =>
        mutate(`disableUser(id: "${first.userId}")`).then(() => mutate(`enableUser(id: "${first.userId}")`)),
    ],
    [
      'revokeConnection, even once another browser has revived it',
      async (suite) =>
        mutate(`revokeConnection(id: "${await connectionOf(suite)}")`).then(() =>
          suite.shop.login(suite.who),
        ),
    ],
    [
      'mergeUsers',
      async ({ shop, first }) =>
        mutate(`mergeUsers(sourceId: "${first.userId}", targetId: "${(await shop.login()).userId}")`),
    ],
    [
      'the provider has refused its tokens',
      async (suite) =>
        postern.sql(`update connections set status = 'failed' where id = '${await connectionOf(suite)}'`),
    ],
    ['the provider is switched off', ({ shop }) => shop.reconfigure('google', { is_enabled: false })],
    ['the provider is less trusted', ({ shop }) => shop.reconfigure('google', { trust_email: false })],
    [
      'the provider is deleted',
      async ({ shop }) => mutate(`deleteProvider(id: "${(await shop.config('google')).id}")`),
    ],
    [
      'an allowlist leaves the user out, before its job has run',
      ({ shop }) =>
        postern.sql(`update applications set allowlist = '["@staff.example"]' where id = '${shop.id}'`),
    ],
    [
      'single sign-on was off for a while',
      (suite) => set(suite, { single_sign_on: false }).then(() => set(suite, { single_sign_on: true })),
    ],
    [
      'its lifetime, even once that is longer again',
      async (suite) => {
        await set(suite, { single_sign_on_max_age: 5 });
        await postern.advance(6);
        await set(suite, { single_sign_on_max_age: DAY });
      },
    ],
    ['sessionMaxAge', (suite) => set(suite, { session_max_age: 5 }).then(() => postern.advance(6))],
  ])('%s', async (_, change) => {
    const suite = await createSuite(postern);
    expect(await suite.silently()).toBe(suite.first.userId);
    await change(suite);
    expect(await suite.silently()).toBe('login_required');
    expect(choicesOf((await suite.visit()).answer)).toHaveProperty('github');
  });
});

test('a provider that has become required is where the user goes next', async () => {
  const { shop, visit } = await createSuite(postern);
  await shop.reconfigure('github', { email_domains: ['example.com'], is_required_for_domains: true });
  expect((await visit()).answer.location).toContain('github.com');
  expect((await visit({ prompt: 'none' })).returned).toMatchObject({
    error: 'login_required',
    error_code: 'PROVIDER_REQUIRED',
    required_provider: 'github',
  });
});

test('the login hook is asked at every reuse, and under prompt=none its refusal shows no page', async () => {
  const { shop, blog, who, first, visit } = await createSuite(postern);
  const hook = await startReceiver();
  afterTest(hook.close);
  await mutate(`setLoginHook(applicationId: "${shop.id}", input: { url: "${hook.url}" })`);
  Object.assign(hook, { status: 200, body: '{ "claims": { "plan": "pro" } }' });
  expect((await visit()).claims.plan).toBe('pro');
  expect(hook.received.map(({ body }) => JSON.parse(body).data)).toMatchObject([
    {
      client_id: blog.clientId,
      single_sign_on: true,
      user: { id: first.userId },
      identity: { provider: 'google', subject: who.subject, email: who.email, email_verified: true },
    },
  ]);
  hook.body = '{ "deny": true, "message": "Not the blog" }';
  expect((await visit()).answer.text).toContain('Not the blog');
  expect((await visit({ prompt: 'none' })).returned).toMatchObject({
    error: 'access_denied',
    error_code: 'DENIED_BY_HOOK',
  });
  expect(await shop.events('login.failed')).toHaveLength(2);
});

test('a request with the old cookie does not share in a login that ends while it waits', async () => {
  const { first, silently } = await createSuite(postern);
  const url = postern.environment.DATABASE_URL;
  const commit = await holdOpen(
    url,
    `select from users where id = '${first.userId}' for update;
     update browser_sessions set secret_hash = 'new', last_login_at = last_login_at + interval '1 ms' where user_id = '${first.userId}'`,
  );
  const waiting = silently();
  await untilBlocked(url, 1).finally(commit);
  expect(await waiting).toBe('login_required');
});

test('an auth_time from a clock that is ahead does not meet max_age for longer', async () => {
  const { shop, silently } = await createSuite(postern);
  const [browser, auth_time] = [new Browser(), Math.floor(postern.clock.now().getTime() / 1000) + HOUR];
  const { userId } = await shop.login(person({ claims: { auth_time } }), { browser });
  expect(await silently({ max_age: '30' }, browser)).toBe(userId);
  await postern.advance(32);
  expect(await silently({ max_age: '30' }, browser)).toBe('login_required');
});

test('a reuse is not the recent login that linking needs', async () => {
  const { shop, browser } = await createSuite(postern);
  await shop.link(await visit(shop, browser), person(), 'github');
  await postern.advance(601);
  expect((await shop.tryLink(await visit(shop, browser), person(), 'github')).body.error).toBe(
    'insufficient_user_authentication',
  );
});

test('a device is signed in after Allow, and not before', async () => {
  const { shop, browser, first } = await createSuite(postern);
  const { chooser: page, poll } = await allowDevice(
    await shop.addClient({ grants: ['DEVICE_CODE'] }),
    browser,
  );
  expect(page.text).toContain('Your device is signed in');
  expect(decodeJwt((await poll()).body.access_token).sub).toBe(first.userId);
  expect((await shop.events('user.login'))[0].data).toMatchObject({
    grant: 'device_code',
    single_sign_on: true,
  });
});

describe('an outside client', () => {
  const HOSTED = { redirect_uri: 'https://agent.example.net/callback', provider: undefined };

  test('always has its consent page, and then needs no provider', async () => {
    const { shop, browser, first } = await createSuite(postern);
    const agent = await Agent.register(await addResource(shop), { redirect_uris: [HOSTED.redirect_uri] });
    for (let count = 0; count < 2; count++) {
      const { page, press, verifier } = await agent.ask(HOSTED, browser);
      expect(page.text).toContain('>Allow<');
      const { code } = parametersOf((await press('allow')).location);
      const { body } = await agent.client.exchange(code, { ...HOSTED, code_verifier: verifier });
      expect(decodeJwt(body.access_token).sub).toBe(first.userId);
    }
    const silent = { ...HOSTED, prompt: 'none' };
    expect(parametersOf((await agent.ask(silent, browser)).page.location).error).toBe('consent_required');
    // Nobody in this browser knows the client, so it could be anyone's phishing site.
    expect((await agent.ask(silent)).page).toMatchObject({
      location: '',
      text: expect.stringContaining('consent_required'),
    });
  });

  test('on the user’s own device gets consent_required for prompt=none', async () => {
    const { shop, browser } = await createSuite(postern);
    const { page } = await (await Agent.register(await addResource(shop))).ask({ prompt: 'none' }, browser);
    expect(parametersOf(page.location)).toMatchObject({ error: 'consent_required', state: 'xyz' });
  });
});

test('groups that are an hour old are checked again first', async () => {
  const { shop, blog } = await createSuite(postern);
  await shop.reconfigure('github', { groups: ['acme/platform'] });
  await shop.allow(TEAM);
  const [who, browser] = [member(), new Browser()];
  const { refresh_token } = await shop.login(who, { ...GITHUB, browser });
  // With no live session, the hourly check passes this user by.
  await shop.post('/oauth/revoke', { token: refresh_token });
  await postern.advance(HOUR);
  const again = await visit(blog, browser, GITHUB.parameters);
  expect(again.claims.groups).toEqual([TEAM]);
  await blog.post('/oauth/revoke', { token: again.refresh_token });
  who.groups.length = 0;
  await postern.advance(HOUR);
  expect((await visit(blog, browser, { prompt: 'none' })).returned.error).toBe('login_required');
});

test('the clean-up removes an expired browser session once no session came from it', async () => {
  const { shop, first } = await createSuite(postern);
  await postern.admin.data('PUT', shop.path, { single_sign_on_max_age: 60 });
  const countAfterCleanUp = async () => {
    await postern.runJobs('clean_up');
    return (await postern.sql(`select from browser_sessions where application_id = '${shop.id}'`)).length;
  };
  await postern.advance(2 * HOUR);
  expect(await shop.user(first.userId, 'browserSessions { totalCount }')).toEqual({
    browserSessions: { totalCount: 0 },
  });
  expect(await countAfterCleanUp()).toBe(1);
  await mutate(`endSession(id: "${first.sessionId}")`);
  expect(await countAfterCleanUp()).toBe(0);
});
