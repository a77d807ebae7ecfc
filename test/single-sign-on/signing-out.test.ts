import { decodeJwt } from 'jose';
import { allowDevice } from '../devices/television.js';
import { afterTest } from '../platform/fixtures.js';
import { addResource, Agent, AGENT_URI, decide } from '../resources/agent.js';
import { parametersOf, person, pkce } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { BYE, createSuite, visit } from './suite.js';

const postern = usePostern();
const logout = (browser: Browser, fields: Record<string, string>) =>
  browser.open(`${postern.gateUrl}/logout?${new URLSearchParams(fields)}`);
const areLive = (...sessions: { access_token: string }[]) =>
  Promise.all(
    sessions.map(async ({ access_token }) => {
      return (
        (await postern.sql(`select from sessions where id = '${decodeJwt(access_token).sid}'`)).length > 0
      );
    }),
  );

test('a hint of this browser’s user ends all that came from the browser, and tells the clients', async () => {
  const { shop, blog, who, browser, first, silently } = await createSuite(postern);
  const receiver = await startReceiver();
  afterTest(receiver.close);
  await blog.updateClient({ backchannelLogoutUri: receiver.url });
  const second = await visit(blog, browser);
  const unspent = parametersOf((await browser.open(shop.authorizeUrl())).location).code;

  const otherBrowser = await shop.login(who);
  const redirect_uri = 'com.example.shop:/callback';
  const mobile = await visit(await shop.addClient({ redirectUris: [redirect_uri] }), browser, {
    redirect_uri,
  });
  const device = (
    await (await allowDevice(await shop.addClient({ grants: ['DEVICE_CODE'] }), browser)).poll()
  ).body;
  const agent = await Agent.register(await addResource(shop));
  const { press, verifier: code_verifier } = await agent.ask({ provider: undefined }, browser);
  const { code } = parametersOf((await press('allow')).location);
  const ofAgent = (await agent.client.exchange(code, { redirect_uri: AGENT_URI, code_verifier })).body;

  const { location } = await logout(browser, {
    id_token_hint: first.id_token,
    post_logout_redirect_uri: BYE,
  });
  expect(location).toBe(BYE);
  expect(await areLive(first, second)).toEqual([false, false]);
  expect(await areLive(otherBrowser, mobile, device, ofAgent)).toEqual([true, true, true, true]);
  expect([await silently(), (await shop.exchange(unspent)).body.error]).toEqual([
    'login_required',
    'invalid_grant',
  ]);
  await postern.runJobs();
  const tokens = receiver.received.map(({ body }) =>
    decodeJwt(new URLSearchParams(body).get('logout_token')),
  );
  expect(tokens).toMatchObject([{ sid: second.claims.sid }]);
  expect(await shop.events('browser_session.ended')).toMatchObject([
    { actor: { id: first.userId }, data: { reason: 'signed_out' } },
  ]);
});

test('it also ends what began before the browser session expired, or before a second login', async () => {
  const { shop, blog, who, browser, first } = await createSuite(postern);
  await postern.admin.data('PUT', shop.path, { single_sign_on_max_age: 60 });
  await postern.advance(61);
  const second = await blog.login(who, { browser });
  await postern.advance(61);
  await logout(browser, { id_token_hint: second.id_token });
  expect(await areLive(first, second)).toEqual([false, false]);
});

test('it still finds them after a copy of the cookie has taken the next secret', async () => {
  const { browser, first, silently } = await createSuite(postern);
  const thief = Object.assign(new Browser(), { cookies: new Map(browser.cookies) });
  await (await postern.createApplication({ single_sign_on: true })).login(person(), { browser: thief });
  expect([await silently(), await silently({}, thief)]).toEqual(['login_required', first.userId]);
  await logout(browser, { id_token_hint: first.id_token });
  expect(await silently({}, thief)).toBe('login_required');
});

test('it still finds them after the connection of the last login was unlinked', async () => {
  const { shop, blog, who, browser, first, silently } = await createSuite(postern);
  const second = await blog.login(who, { browser, provider: 'github' });
  const { connection } = await postern.admin.query(
    `{ session(id: "${second.sessionId}") { connection { id } } }`,
  );
  await postern.admin.mutate(`unlinkConnection(id: "${connection.id}")`);
  expect([await areLive(first, second), await silently()]).toEqual([[true, false], 'login_required']);
  await logout(browser, { id_token_hint: (await shop.login(who, { browser })).id_token });
  expect(await areLive(first)).toEqual([false]);
});

test('it leaves the browser’s other applications signed in', async () => {
  const { browser, first, silently } = await createSuite(postern);
  const other = await postern.createApplication({ single_sign_on: true });
  await logout(browser, { id_token_hint: (await other.login(person(), { browser })).id_token });
  expect([await silently(), await areLive(first)]).toEqual([first.userId, [true]]);
});

test('in a browser that is not signed in, a hint ends only its own session', async () => {
  const { first, visit, silently } = await createSuite(postern);
  const second = await visit();
  expect((await logout(new Browser(), { id_token_hint: first.id_token })).text).toContain(
    'You are signed out',
  );
  expect([await areLive(first, second), await silently()]).toEqual([[false, true], first.userId]);
});

test('with another user’s hint it asks first, and staying signed in ends nothing', async () => {
  const { shop, browser, first, silently } = await createSuite(postern);
  const stranger = await shop.login();
  const page = await logout(browser, { id_token_hint: stranger.id_token, post_logout_redirect_uri: BYE });
  expect(page.text).toContain('Do you want to sign out?');
  expect(await decide(browser, postern.gateUrl, page, 'deny')).toMatchObject({
    location: '',
    text: expect.stringContaining('You are still signed in'),
  });
  expect([await areLive(first, stranger), await silently()]).toEqual([[true, true], first.userId]);
  expect((await decide(browser, postern.gateUrl, page)).location).toBe(BYE);
  expect([await areLive(first, stranger), await silently()]).toEqual([[false, false], 'login_required']);
});

test('the question’s form cannot be forged', async () => {
  const { shop, browser, first, silently } = await createSuite(postern);
  const own = await logout(browser, { client_id: shop.id });
  const attacker = new Browser();
  await shop.login(person(), { browser: attacker });
  const theirs = await logout(attacker, { client_id: shop.id });
  const { action, fields } = formOf(own);
  const body = new URLSearchParams({ request: fields.request, decision: 'allow' });
  const answers = [
    await decide(browser, postern.gateUrl, theirs),
    await decide(browser, postern.gateUrl, own, 'allow', { origin: 'https://evil.example.com' }),
    await browser.open(postern.gateUrl + action, { method: 'POST', body }),
  ];
  expect([answers.map(({ status }) => status), await silently()]).toEqual([[403, 403, 403], first.userId]);
});

test('a request that names no application asks about all of them', async () => {
  const { browser, first } = await createSuite(postern);
  const other = await (
    await postern.createApplication({ single_sign_on: true })
  ).login(person(), { browser });
  const page = await logout(browser, {});
  expect(page.text).toContain('all applications');
  await decide(browser, postern.gateUrl, page);
  expect(await areLive(first, other)).toEqual([false, false]);
});

test('after a change of user, a logout does not bring the earlier one back', async () => {
  const { shop, browser, first, silently } = await createSuite(postern);
  const next = await shop.login(person(), { browser, parameters: { prompt: 'select_account' } });
  expect(await silently()).toBe(next.userId);
  await logout(browser, { id_token_hint: next.id_token });
  expect([await areLive(first, next), await silently()]).toEqual([[true, false], 'login_required']);
});

test('a logout that another site posts is repeated with the cookie', async () => {
  const { browser, first, silently } = await createSuite(postern);
  const { location } = await new Browser().open(`${postern.gateUrl}/logout`, {
    method: 'POST',
    headers: { origin: 'https://app.example.com', 'sec-fetch-site': 'cross-site' },
    body: new URLSearchParams({ id_token_hint: first.id_token, post_logout_redirect_uri: BYE }),
  });
  expect([(await browser.open(location)).location, await silently()]).toEqual([BYE, 'login_required']);
});

test('no session slips past a logout', async () => {
  const { blog, browser, first, shop } = await createSuite(postern);
  async function signIn() {
    const { verifier: code_verifier, parameters } = pkce();
    const { location } = await browser.open(blog.authorizeUrl({ prompt: 'none', ...parameters }));
    await blog.exchange(parametersOf(location).code ?? 'none', { code_verifier });
  }
  const before = Array.from({ length: 8 }, signIn);
  await Promise.all([...before, logout(browser, { id_token_hint: first.id_token }), signIn(), signIn()]);
  expect(await shop.user(first.userId, 'sessions { totalCount }')).toEqual({ sessions: { totalCount: 0 } });
});

test('endBrowserSession signs out one browser', async () => {
  const { shop, who, first, silently } = await createSuite(postern);
  const other = await shop.login(who);
  const { browserSession } = await postern.admin.query(
    `{ session(id: "${first.sessionId}") { browserSession { id } } }`,
  );
  const end = () =>
    postern.admin.mutate(
      `endBrowserSession(id: "${browserSession.id}")`,
      'user { browserSessions { totalCount } }',
    );
  expect(await end()).toEqual({ user: { browserSessions: { totalCount: 1 } }, errors: [] });
  expect([await areLive(first, other), await silently()]).toEqual([[false, true], 'login_required']);
  expect((await end()).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
});
