import { generateKeyPairSync } from 'node:crypto';
import { parametersOf, person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let application: TestApplication;
beforeAll(async () => void (application = await postern.createApplication()));

async function atCallback(provider = 'google', from = application, browser = new Browser()) {
  const { providerUrl } = await from.begin({ provider, browser });
  return { browser, providerUrl, url: postern.emulator.approve(providerUrl, person()) };
}

test.each([
  [0, 1],
  [1, 0],
])('two logins begun at once in two tabs both finish, in the order %i, %i', async (...order) => {
  const browser = new Browser();
  const tabs = await Promise.all([
    atCallback('google', application, browser),
    atCallback('github', application, browser),
  ]);
  for (const index of order)
    expect(parametersOf((await browser.open(tabs[index].url)).location)).toHaveProperty('code');
});

test('many logins leave one cookie to tie them to the browser', async () => {
  const browser = new Browser();
  for (let count = 0; count < 3; count++) await application.begin({ browser });
  expect(browser.cookies.size).toBe(1);
});

test('a browser that has collected many marks still finishes its newest login', async () => {
  const { browser, url } = await atCallback();
  const older = Array.from({ length: 60 }, (_, index) => `postern_browser_${index}=${'x'.repeat(43)}`);
  const { location } = await send(url, { headers: { cookie: [...older, browser.cookieHeader].join('; ') } });
  expect(parametersOf(location)).toHaveProperty('code');
});

test('a callback gives no code to another browser, and still works in its own, once', async () => {
  const { browser, url } = await atCallback();
  const other = (await application.begin()).browser;
  for (const stranger of [new Browser(), other]) {
    expect(await stranger.open(url)).toMatchObject({
      status: 400,
      text: expect.stringContaining('another browser'),
    });
  }
  const answers = await Promise.all([browser.open(url), browser.open(url), browser.open(url)]);
  expect(answers.map(({ status }) => status).sort()).toEqual([302, 400, 400]);
  expect((await browser.open(url)).text).toContain('already used');
});

test('a chooser’s link cannot be moved to another browser', async () => {
  const { text } = await new Browser().open(application.authorizeUrl());
  const [, link] = /href="(http[^"]+state=[^"]+)"/.exec(text)!;
  expect((await new Browser().open(link)).text).toContain('another browser');
});

test('an attempt is accepted only on its own configuration’s callback URL', async () => {
  const other = await postern.createApplication();
  const { browser, url } = await atCallback();
  const before = postern.emulator.requests.length;
  for (const moved of [url.replace('/google/', '/github/'), url.replace(application.id, other.id)]) {
    expect(await browser.open(moved)).toMatchObject({ status: 400, location: '' });
  }
  expect(postern.emulator.requests).toHaveLength(before);
  expect((await browser.open(url)).status).toBe(302);
});

test('cancelling at the provider is one redirect with access_denied', async () => {
  const { browser, providerUrl } = await application.begin();
  const { location } = await browser.open(postern.emulator.deny(providerUrl));
  expect(location.startsWith(`${REDIRECT_URI}?`)).toBe(true);
  expect(parametersOf(location)).toMatchObject({
    error: 'access_denied',
    error_code: 'USER_CANCELLED',
    state: 'xyz',
  });
});

test('coming back after the attempt expired leads to the application, with an error', async () => {
  const { browser, url } = await atCallback();
  await postern.advance(601);
  await postern.runJobs('clean_up');
  expect(parametersOf((await browser.open(url)).location)).toMatchObject({
    error_code: 'ATTEMPT_EXPIRED',
    state: 'xyz',
  });
});

test('an expired attempt keeps only its way back, and cannot go on even by a clock that is behind', async () => {
  const parameters = {
    nonce: 'n',
    login_hint: 'mira@example.com',
    acr_values: 'a',
    ui_locales: 'fr',
    state: 'late',
  };
  const { browser, providerUrl } = await application.begin({
    parameters: { ...parameters, ...pkce().parameters },
  });
  const mine = `request ->> 'state' = 'late'`;
  await postern.advance(661);
  await postern.runJobs('clean_up');
  expect(await postern.sql(`select request from login_attempts where ${mine}`)).toEqual([
    { request: { intent: 'login', redirectUri: REDIRECT_URI, state: 'late', uiLocales: 'fr' } },
  ]);
  await postern.sql(`update login_attempts set expires_at = '2100-01-01' where ${mine}`);
  const { location } = await browser.open(postern.emulator.approve(providerUrl, person()));
  expect(parametersOf(location)).toMatchObject({ error_code: 'ATTEMPT_EXPIRED', state: 'late' });
});

test('the right iss and unknown parameters pass, and a wrong iss fails', async () => {
  const outcomeWith = async (iss: string) => {
    const { browser, url } = await atCallback('github');
    const edited = new URL(url);
    edited.searchParams.set('iss', iss);
    edited.searchParams.set('authuser', '0');
    return parametersOf((await browser.open(edited)).location);
  };
  expect(await outcomeWith('https://github.com/login/oauth')).toHaveProperty('code');
  expect(await outcomeWith('https://evil.example')).toMatchObject({ error_code: 'PROVIDER_ERROR' });
});

test.each([
  ['switched off', (from: TestApplication) => from.reconfigure('google', { is_enabled: false })],
  [
    'deleted',
    async (from: TestApplication) =>
      postern.admin.data('DELETE', `${from.path}/providers/${(await from.config('google')).id}`),
  ],
])('a login stops if its provider is %s on the way', async (_name, change) => {
  const own = await postern.createApplication();
  const { browser, url } = await atCallback('google', own);
  await change(own);
  expect(parametersOf((await browser.open(url)).location)).toMatchObject({ error_code: 'PROVIDER_DISABLED' });
});

test('a redirect URI that is removed on the way gets nothing', async () => {
  const own = await postern.createApplication();
  const [approved, late] = [await atCallback('google', own), await atCallback('google', own)];
  await postern.admin.data('PUT', own.path, { redirect_uris: [] });
  expect(await approved.browser.open(approved.url)).toMatchObject({ status: 400, location: '' });
  await postern.advance(601);
  expect(await late.browser.open(late.url)).toMatchObject({ status: 400, location: '' });
});

test('Apple’s form post, which brings no cookie, finishes only in the browser that began it', async () => {
  const own = await postern.createApplication({}, []);
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' }) as string;
  const settings = { team_id: 'TEAM123456', key_id: 'KEY1234567', private_key: pem.replaceAll('\n', '\\n') };
  const body = { provider_id: 'apple', client_id: 'com.example.web', settings };
  const config = await postern.admin.data('POST', `${own.path}/providers/configure`, body);
  expect(config.settings).toEqual({ team_id: 'TEAM123456', key_id: 'KEY1234567' });
  postern.emulator.register('apple', {
    clientId: 'com.example.web',
    signingKey: { teamId: 'TEAM123456', keyId: 'KEY1234567', key: pem },
  });

  const ines = person({ name: 'Ines Varga' });
  const { browser, providerUrl } = await own.begin({ provider: 'apple' });
  const form = new URL(postern.emulator.approve(providerUrl, ines)).searchParams;
  const posted = await send(config.callback_url, { method: 'POST', body: form });
  expect(posted.status).toBe(303);
  expect((await new Browser().open(posted.location)).status).toBe(400);
  expect(parametersOf((await browser.open(posted.location)).location)).toHaveProperty('code');

  const { userId } = await own.login({ ...ines, name: undefined }, { provider: 'apple' });
  expect(await own.connectionsOf(userId)).toMatchObject([{ provider_user_info: { name: 'Ines Varga' } }]);
});

test('the fragment that Facebook adds is not carried on to the application', async () => {
  const own = await postern.createApplication({}, ['facebook', 'google']);
  const [facebook, google] = [await atCallback('facebook', own), await atCallback('google', own)];
  expect((await facebook.browser.open(facebook.url)).location).toMatch(/code=.*#$/);
  expect((await google.browser.open(google.url)).location).not.toContain('#');
});

describe('with a wrong secret saved', () => {
  let broken: TestApplication;
  beforeAll(async () => {
    broken = await postern.createApplication({}, ['github']);
    await broken.reconfigure('github', { client_secret: 'not-the-secret' });
  });

  test('end users get a reference, under which admins find the cause', async () => {
    const { error, error_description } = await broken.authorize(person(), { provider: 'github' });
    expect(error).toBe('server_error');
    expect(error_description).not.toMatch(/secret|credentials/);
    const [, reference] = /Reference: (\w+)/.exec(error_description)!;
    const { events } = await broken.read(
      `events(reference: "${reference.toUpperCase()}") { nodes { type data } }`,
    );
    expect(events.nodes).toMatchObject([
      { type: 'login.failed', data: { cause: 'wrong_credentials', provider: 'github' } },
    ]);
  });

  test('the test login names the step, the provider’s error and the mend, and the result is kept', async () => {
    const { text } = await runTestLogin(broken, 'github');
    expect(text).toMatch(/Token exchange[^]*incorrect_client_credentials/);
    const { providerConfigs } = await broken.read(
      'providerConfigs { lastTest { kind status failure { step cause advice } } }',
    );
    expect(providerConfigs[0].lastTest).toEqual({
      kind: 'LOGIN',
      status: 'FAILED',
      failure: {
        step: 'TOKEN_EXCHANGE',
        cause: 'WRONG_CREDENTIALS',
        advice: expect.stringMatching(/secret/),
      },
    });
  });

  test('checkProvider finds it with no browser', async () => {
    const call = `checkProvider(providerConfigId: "${(await broken.config('github')).id}")`;
    const { report } = await postern.admin.mutate(call, 'report { kind status testedAt failure { cause } }');
    expect(report).toMatchObject({
      kind: 'CHECK',
      status: 'FAILED',
      failure: { cause: 'WRONG_CREDENTIALS' },
    });
  });
});

async function testLoginUrl(from: TestApplication, slug: string) {
  return postern.admin.data('GET', `${from.path}/providers/${(await from.config(slug)).id}/test-login-url`);
}

async function runTestLogin(from: TestApplication, slug: string, who = person()) {
  const browser = new Browser();
  const { location } = await browser.open((await testLoginUrl(from, slug)).url);
  return browser.open(postern.emulator.approve(location, who, { refreshToken: true }));
}

test('a test login shows the profile, and creates no user, connection or token', async () => {
  const own = await postern.createApplication({}, ['google']);
  await own.reconfigure('google', { is_enabled: false });
  const tester = person({ name: '<img src=x>' });
  const { status, text } = await runTestLogin(own, 'google', tester);
  expect(status).toBe(200);
  expect(text).toContain(tester.email);
  expect(text).not.toContain('<img src=x>');
  const kept = await own.read(`users { totalCount } connections { totalCount }
    providerConfigs { lastTest { status hasRefreshToken profile { subject emailVerified } } }`);
  expect(kept).toEqual({
    users: { totalCount: 0 },
    connections: { totalCount: 0 },
    providerConfigs: [
      {
        lastTest: {
          status: 'PASSED',
          hasRefreshToken: true,
          profile: { subject: tester.subject, emailVerified: true },
        },
      },
    ],
  });
  expect(await own.events('provider.tested')).toMatchObject([{ actor: { type: 'ADMIN' } }]);
});

test('a test login belongs to the first browser that opens it, and expires', async () => {
  const { url, expires_at } = await testLoginUrl(application, 'google');
  expect(Date.parse(expires_at) - postern.clock.now().getTime()).toBeGreaterThan(500_000);
  expect((await send(url, { method: 'HEAD' })).status).toBe(405);
  const first = new Browser();
  expect((await first.open(url)).status).toBe(302);
  expect((await new Browser().open(url)).text).toContain('another browser');
  await postern.advance(601);
  expect((await first.open(url)).text).toContain('more than 10 minutes');
});
