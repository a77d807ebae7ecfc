import { afterTest } from '../platform/fixtures.js';
import { addResource, Agent } from '../resources/agent.js';
import { visit } from '../single-sign-on/suite.js';
import { person } from '../support/application.js';
import { Browser, choicesOf, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { areLive, createAccountApp, PageVisitor, wordsOf } from './account.js';

const postern = usePostern();
const CHOOSER = 'Sign in to Shop';

async function signIn(settings = {}, who = person()) {
  const shop = await createAccountApp(postern, settings);
  const visitor = new PageVisitor(shop);
  const login = await shop.login(who, { browser: visitor.browser });
  const first = await visitor.open();
  const page = wordsOf(first).includes(CHOOSER) ? await visitor.choose(first, who) : first;
  expect(wordsOf(page)).toContain('Your account');
  const isOpen = async () => wordsOf(await visitor.open()).includes(who.email);
  return { shop, who, login, visitor, first, page, isOpen };
}

describe('getting in', () => {
  test('without single sign-on it takes a login, which lasts 15 minutes and signs in to no client', async () => {
    const { shop, login, visitor, first, isOpen } = await signIn();
    expect(wordsOf(first)).toContain(CHOOSER);
    expect((await shop.read('accountUrl')).accountUrl).toBe(visitor.url);
    expect((await shop.events('user.login'))[0]).toMatchObject({
      actor: { id: login.userId },
      data: { grant: 'account_page' },
    });
    expect((await shop.user(login.userId, 'sessions { totalCount }')).sessions.totalCount).toBe(1);
    await postern.advance(890);
    expect(await isOpen()).toBe(true);
    await postern.advance(11);
    expect(await isOpen()).toBe(false);
    await postern.admin.data('PUT', shop.path, { single_sign_on: true });
    expect((await visit(shop, visitor.browser, { prompt: 'none' })).returned.error).toBe('login_required');
  });

  test('with single sign-on it takes none, but the login hook is asked', async () => {
    const { shop, who, visitor, first, isOpen } = await signIn({ single_sign_on: true });
    expect(wordsOf(first)).toMatch(/Your account.*This browser/);
    const hook = await startReceiver();
    afterTest(hook.close);
    Object.assign(hook, { status: 200, body: JSON.stringify({ deny: true, message: 'Call <us>.' }) });
    await postern.admin.mutate(`setLoginHook(applicationId: "${shop.id}", input: { url: "${hook.url}" })`);
    await postern.advance(901);
    expect(wordsOf(await visitor.open())).toMatch(
      /refused this sign-in.*Call &#60;us&#62;.*reference: [\da-f]{12}/,
    );
    expect(JSON.parse(hook.received[0].body).data).toMatchObject({
      intent: 'account',
      single_sign_on: true,
      user: { email: who.email },
    });
    hook.status = 204;
    expect(await isOpen()).toBe(true);
  });

  test('it creates no user, and shows why a login was refused', async () => {
    const { shop, who, login } = await signIn();
    const stranger = new PageVisitor(shop);
    const refused = wordsOf(await stranger.signIn(person()));
    const [{ reference, data }] = await shop.events('login.failed');
    expect(refused).toMatch(new RegExp(`${CHOOSER}.*No account was found.*${reference}`));
    expect([data.grant, await shop.userCount()]).toEqual(['account_page', 1]);
    await postern.admin.mutate(`disableUser(id: "${login.userId}")`);
    expect(wordsOf(await stranger.signIn(who))).toContain('This account is disabled.');
  });

  test('it is off without a feature, and each feature shows its own part', async () => {
    const { shop, login, visitor, page } = await signIn();
    const parts = { connections: 'Linked accounts', sessions: 'Connected apps', deletion: 'Delete account' };
    for (const [feature, shown] of Object.entries(parts)) {
      await postern.admin.data('PUT', shop.path, { account_features: [feature] });
      const words = wordsOf(await visitor.open());
      expect(Object.values(parts).filter((part) => words.includes(part))).toEqual([shown]);
      for (const action of feature === 'deletion' ? ['link', 'end_other_sessions'] : ['delete_account'])
        expect(wordsOf(await visitor.post(page, action))).toContain('does not offer that');
    }
    await postern.admin.data('PUT', shop.path, { account_features: [] });
    for (const answer of [
      await visitor.open(),
      await visitor.open(`${visitor.url}/data`),
      await visitor.post(page, 'delete_account'),
    ])
      expect([answer.status, wordsOf(answer)]).toEqual([
        400,
        expect.stringContaining('The account page is turned off.'),
      ]);
    expect(await areLive(postern, login)).toEqual([true]);
  });

  test('another application’s page stays closed, and words in the URL are not shown', async () => {
    const { visitor } = await signIn();
    expect(wordsOf(await new PageVisitor(await createAccountApp(postern), visitor.browser).open())).toContain(
      CHOOSER,
    );
    const planted = 'notice=accountDeleted&error_code=constructor&error_description=Call+us';
    expect(wordsOf(await visitor.open(`${visitor.url}?${planted}`))).toBe(wordsOf(await visitor.open()));
  });

  test.each([
    ['its own button', ({ visitor, page }) => visitor.post(page, 'sign_out')],
    [
      'a logout',
      ({ visitor, login }) => visitor.open(`${postern.gateUrl}/logout?id_token_hint=${login.id_token}`),
    ],
    [
      'a client that revokes its token',
      ({ shop, login }) => shop.post('/oauth/revoke', { token: login.refresh_token }),
    ],
    [
      'another user’s login in this browser',
      ({ shop, visitor }) => shop.login(person(), { browser: visitor.browser }),
    ],
    [
      'an allowlist, also for a user with no session',
      async ({ shop, login }) => {
        await postern.sql(`delete from authorization_codes where user_id = '${login.userId}'`);
        await postern.admin.mutate(`endSession(id: "${login.sessionId}")`);
        await shop.allow('@elsewhere.example');
      },
    ],
    [
      'a lifetime that is shortened and then restored',
      async ({ shop }) => {
        for (const session_max_age of [1, 86_400])
          await postern.admin.data('PUT', shop.path, { session_max_age });
      },
    ],
    ['an admin', ({ login }) => postern.admin.mutate(`endUserSessions(userId: "${login.userId}")`)],
  ])('without single sign-on, it is closed by %s', async (_, close) => {
    const user = await signIn();
    await close(user);
    expect(await user.isOpen()).toBe(false);
    expect(wordsOf(await user.visitor.post(user.page, 'delete_account'))).toContain(
      'sign in again to continue',
    );
    expect(await user.shop.connectionsOf(user.login.userId)).toHaveLength(1);
  });
});

describe('the link back', () => {
  test('leads to the client that sent the user, through a login and a form', async () => {
    const { shop, who } = await signIn();
    const blog = await shop.addClient({ redirectUris: ['https://blog.example.com/callback'] });
    const [visitor, return_to] = [new PageVisitor(shop), 'https://blog.example.com/me?tab=1'];
    const query = new URLSearchParams({ client_id: blog.clientId, return_to, ui_locales: 'de' });
    const chooser = await visitor.open(`${visitor.url}?${query}`);
    const page = await visitor.post(await visitor.choose(chooser, who), 'end_other_sessions');
    expect(wordsOf(page)).toContain('Die Sitzungen wurden beendet.');
    expect((await visitor.open()).text).toContain('href="https://app.example.com/"');
    for (const { text } of [chooser, page, await visitor.post(page, 'delete_account')])
      expect(text).toContain(`href="${return_to}"`);
  });

  test('is refused for another origin, or for another application’s client', async () => {
    const [visitor, other] = [
      new PageVisitor(await createAccountApp(postern)),
      await postern.createApplication(),
    ];
    for (const [query, cause] of [
      ['return_to=https://app.example.com.evil.example/', 'The return_to URL must have the same origin'],
      ['return_to=a&return_to=b', 'must be sent once'],
      [`client_id=${other.id}`, 'no client with this client_id'],
    ]) {
      const answer = await visitor.open(`${visitor.url}?${query}`);
      expect([answer.status, wordsOf(answer)]).toEqual([400, expect.stringContaining(cause)]);
    }
    expect(wordsOf(await visitor.open(`${postern.gateUrl}/account/nobody`))).toContain(
      'No application has the ID',
    );
  });
});

describe('its forms', () => {
  test('are refused from another site or browser, and for a user who signed in after they were shown', async () => {
    const { shop, visitor, page } = await signIn();
    const next = person();
    await shop.login(next);
    const refusals = [
      await visitor.post(page, 'delete_account', {}, { origin: 'https://evil.example' }),
      await visitor.post(page, 'delete_account', { form_token: 'guessed' }),
      await new PageVisitor(shop, new Browser()).post(page, 'delete_account'),
    ];
    for (const { status, text } of refusals)
      expect([status, text]).toEqual([403, expect.stringContaining(`href="${visitor.url}?`)]);
    await visitor.choose(await visitor.post(page, 'sign_out'), next);
    expect(wordsOf(await visitor.post(page, 'delete_account'))).toContain('nothing was changed');
    expect(await shop.userCount()).toBe(2);
  });

  test('ask for a recent login at one of the user’s own providers, and accept nobody else', async () => {
    const { shop, who, visitor, page } = await signIn({ single_sign_on: true });
    await shop.reconfigure('google', { is_listed: false });
    const other = person();
    await shop.login(other);
    await postern.advance(901);
    const choosers = [
      await visitor.post(page, 'link'),
      await visitor.post(page, 'delete_account'),
      await visitor.open(`${visitor.url}/delete`),
    ];
    for (const chooser of choosers) {
      expect(wordsOf(chooser)).toContain('sign in again to continue');
      expect(Object.keys(choicesOf(chooser))).toEqual(['google']);
    }
    const refused = await visitor.choose(choosers[2], other);
    expect(wordsOf(refused)).toContain('does not belong to this account');
    const question = await visitor.choose(refused, who);
    expect([formOf(question).fields.action, await shop.userCount()]).toEqual(['delete_account', 2]);
    expect(wordsOf(await visitor.post(question, 'delete_account'))).toContain('Your account was deleted');
    expect(await shop.userCount()).toBe(1);
  });

  test('link an account as the user, but not one that is another user’s', async () => {
    const { shop, login, visitor, page } = await signIn();
    const [taken, free] = [person(), person()];
    await shop.login(taken, { provider: 'github' });
    const link = async (who) =>
      wordsOf(await visitor.choose(await visitor.post(page, 'link'), who, 'github'));
    expect(await link(taken)).toContain('already linked to another user');
    expect(await link(free)).toMatch(new RegExp(`The account was linked.*${free.email}`));
    expect((await shop.events('connection.created'))[0].actor).toMatchObject({
      type: 'USER',
      id: login.userId,
    });
    expect((await shop.login(free, { provider: 'github' })).userId).toBe(login.userId);
  });

  test.each([
    [
      'a client revokes its token',
      ({ shop, login }) => shop.post('/oauth/revoke', { token: login.refresh_token }),
    ],
    ['the user signs out', ({ visitor, page }) => visitor.post(page, 'sign_out')],
    ['another user signs in', ({ shop, visitor }) => shop.login(person(), { browser: visitor.browser })],
    [
      'linking is switched off',
      ({ shop }) => postern.admin.data('PUT', shop.path, { account_features: ['sessions'] }),
    ],
  ])('link nothing if meanwhile %s', async (_, interrupt) => {
    const user = await signIn();
    const comeBack = await user.visitor.leave(await user.visitor.post(user.page, 'link'), person(), 'github');
    await interrupt(user);
    expect(wordsOf(await comeBack())).toContain('nothing was changed');
    expect(await user.shop.connectionsOf(user.login.userId)).toHaveLength(1);
  });

  test('sign the visitor out when they unlink the account that they came in with', async () => {
    const { shop, who, login, visitor, page } = await signIn();
    const [{ id }] = await shop.connectionsOf(login.userId);
    expect(wordsOf(await visitor.post(page, 'unlink', { id }))).toMatch(
      /need this account to sign in.*Linked accounts/,
    );
    await shop.login(who, { provider: 'github' });
    expect(wordsOf(await visitor.post(page, 'unlink', { id }))).toMatch(
      /Sign in to Shop.*The account was unlinked/,
    );
  });

  test('end the other sessions, and keep this browser’s', async () => {
    const { shop, who, login, visitor, page, isOpen } = await signIn({ single_sign_on: true });
    expect(wordsOf(page)).toContain('End all other sessions');
    const elsewhere = await shop.login(who);
    await visitor.post(page, 'end_other_sessions');
    expect([await isOpen(), ...(await areLive(postern, login, elsewhere))]).toEqual([true, true, false]);
    expect(wordsOf(await visitor.post(page, 'end_session', { id: elsewhere.sessionId }))).toContain(
      'already removed',
    );
  });
});

test('the download has the user’s own data, and no token or other person', async () => {
  const { shop, who, login, visitor } = await signIn();
  await (await Agent.register(await addResource(shop))).login(who);
  const other = person();
  await shop.login(other);
  const { body, headers, text } = await visitor.open(`${visitor.url}/data`);
  expect(headers.get('content-disposition')).toBe('attachment; filename="account.json"');
  expect(body).toMatchObject({
    user: { id: login.userId, email: who.email },
    connections: [{ providerName: 'Google', providerUserId: who.subject }, { providerName: 'GitHub' }],
    sessions: [{ clientName: 'Shop', ipAddress: visitor.browser.address }],
    browserSessions: [{ ipAddress: visitor.browser.address }],
    authorizedApps: [{ name: 'Helper' }],
    logins: [{ provider: 'github' }, { provider: 'google' }, { provider: 'google' }],
  });
  expect(text).not.toMatch(new RegExp(`token|hash|secret|sealed|${other.email}`, 'i'));
  expect(wordsOf(await new PageVisitor(shop).open(`${visitor.url}/data`))).toContain(CHOOSER);
});
