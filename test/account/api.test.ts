import { addResource, Agent } from '../resources/agent.js';
import { visit } from '../single-sign-on/suite.js';
import { person } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { accountApi, areLive, createAccountApp, WITH_SCOPE } from './account.js';

const postern = usePostern();

async function signIn(settings = {}, who = person(), browser = new Browser()) {
  const shop = await createAccountApp(postern, settings);
  const own = await shop.login(who, { ...WITH_SCOPE, browser });
  const api = accountApi(postern, own.access_token);
  const connectionIds = async () => (await api.me('connections { id }')).connections.map(({ id }) => id);
  return { shop, who, browser, own, api, connectionIds };
}

async function providerTokenOf({ shop }: Awaited<ReturnType<typeof signIn>>, connectionId: string) {
  const key = await shop.keyClient('provider_tokens');
  return (await key.mutate(`issueProviderToken(connectionId: "${connectionId}")`, 'accessToken')).accessToken;
}

test('a user sees their own profile, connections, sessions and authorized apps', async () => {
  const { shop, who, own, api } = await signIn();
  const phone = await (await shop.addClient()).login(who, { provider: 'github' });
  const agent = await Agent.register(await addResource(shop));
  await agent.login(who, { scope: 'notes:read' });
  await agent.login(who, { scope: 'notes:write' });
  await agent.login(person(), { scope: 'email' });
  await shop.login(person());
  expect(
    await api.me(`id email emailVerified name features hasRecentLogin
      connections { providerName email canUnlink } sessions { totalCount nodes { id isCurrent clientName } }
      authorizedApps { name scopes resourceNames }`),
  ).toEqual({
    id: own.userId,
    email: who.email,
    emailVerified: true,
    name: who.name,
    features: ['CONNECTIONS', 'SESSIONS', 'DELETION'],
    hasRecentLogin: true,
    connections: ['Google', 'GitHub'].map((providerName) => ({
      providerName,
      email: who.email,
      canUnlink: true,
    })),
    sessions: {
      totalCount: 2,
      nodes: [
        { id: phone.sessionId, isCurrent: false, clientName: 'Phone' },
        { id: own.sessionId, isCurrent: true, clientName: 'Shop' },
      ],
    },
    authorizedApps: [{ name: 'Helper', scopes: ['notes:write', 'notes:read'], resourceNames: ['Notes'] }],
  });
});

test('unlinking revokes at the provider, ends that connection’s sessions, and names the user', async () => {
  const user = await signIn();
  const { shop, who, own, api, connectionIds } = user;
  const viaGithub = await shop.login(who, { provider: 'github' });
  const [google, github] = await connectionIds();
  const token = await providerTokenOf(user, github);
  expect(await api.run(`unlinkConnection(id: "${github}")`)).toBe('done');
  await postern.runJobs();
  expect([postern.emulator.isLive(token), ...(await areLive(postern, own, viaGithub))]).toEqual([
    false,
    true,
    false,
  ]);
  for (const type of ['connection.unlinked', 'connection.revoked', 'session.revoked'])
    expect(await shop.events(type)).toMatchObject([{ actor: { type: 'USER', id: own.userId } }]);
  expect(await api.run(`unlinkConnection(id: "${google}")`)).toBe('CONFLICT');
});

test('two unlinks at once leave one connection', async () => {
  const { shop, who, own, api, connectionIds } = await signIn();
  const second = accountApi(
    postern,
    (await shop.login(who, { ...WITH_SCOPE, provider: 'github' })).access_token,
  );
  const [google, github] = await connectionIds();
  const codes = await Promise.all([
    api.run(`unlinkConnection(id: "${github}")`),
    second.run(`unlinkConnection(id: "${google}")`),
  ]);
  expect(codes.sort()).toEqual(['UNAUTHENTICATED', 'done']);
  expect(await shop.connectionsOf(own.userId)).toHaveLength(1);
});

test.each([
  ['the other provider is switched off', ({ shop }) => shop.reconfigure('github', { is_enabled: false })],
  ['only it satisfies the allowlist', ({ shop, who }) => shop.allow(who.email)],
  [
    'the user’s domain requires its provider',
    ({ shop }) =>
      shop.reconfigure('google', { email_domains: ['acme.example'], is_required_for_domains: true }),
  ],
])('a connection cannot be unlinked if %s', async (_, change) => {
  const user = await signIn({}, person({ email: 'ada@acme.example' }));
  await user.shop.tryLink(user.own, person(), 'github');
  await change(user);
  const [google, github] = await user.connectionIds();
  expect((await user.api.me('connections { canUnlink }')).connections).toEqual([
    { canUnlink: false },
    { canUnlink: true },
  ]);
  expect(await user.api.run(`unlinkConnection(id: "${google}")`)).toBe('CONFLICT');
  expect(await user.api.run(`unlinkConnection(id: "${github}")`)).toBe('done');
});

test('unlinking and deleting need a trip to the provider, which neither a refresh nor single sign-on replaces', async () => {
  const { shop, who, browser, own, connectionIds } = await signIn({ single_sign_on: true });
  await shop.login(who, { provider: 'github' });
  const calls = [`unlinkConnection(id: "${(await connectionIds())[1]}")`, 'deleteAccount'];
  await postern.advance(601);
  const refreshed = (await shop.refresh(own.refresh_token)).body;
  for (const { access_token } of [own, refreshed, await visit(shop, browser, WITH_SCOPE.parameters)]) {
    const api = accountApi(postern, access_token);
    expect(await api.me('hasRecentLogin')).toEqual({ hasRecentLogin: false });
    for (const call of calls) expect(await api.run(call)).toBe('RECENT_LOGIN_REQUIRED');
  }
  const again = await shop.login(who, { browser, parameters: { ...WITH_SCOPE.parameters, prompt: 'login' } });
  for (const call of calls) expect(await accountApi(postern, again.access_token).run(call)).toBe('done');
});

test('ending another browser’s session signs that browser out, and one of this browser does not', async () => {
  const { shop, who, browser, own, api } = await signIn({ single_sign_on: true });
  const [blog, laptop] = [await shop.addClient({ name: 'Blog' }), new Browser()];
  const there = [await shop.login(who, { browser: laptop }), await visit(blog, laptop)];
  const here = await visit(blog, browser);
  for (const { claims } of [there[0], here])
    expect(await api.run(`endSession(id: "${claims.sid}")`)).toBe('done');
  expect(await areLive(postern, own, here, ...there)).toEqual([true, false, false, false]);
  const errorIn = async (from: Browser) => (await visit(blog, from, { prompt: 'none' })).returned.error;
  expect([await errorIn(laptop), await errorIn(browser)]).toEqual(['login_required', undefined]);
  expect((await shop.events('session.revoked')).map(({ actor, data }) => [actor.id, data.reason])).toEqual(
    Array(3).fill([own.userId, 'ended_by_user']),
  );
});

test('ending the other sessions spares the current one, agents and other users', async () => {
  const { shop, who, own, api } = await signIn({ single_sign_on: true });
  const laptop = new Browser();
  const others = [await shop.login(who), await (await shop.addClient()).login(who)];
  const { code } = await shop.authorize(who, { browser: laptop });
  const spared = [own, await shop.login(), await (await Agent.register(await addResource(shop))).login(who)];
  expect(await api.run('endOtherSessions')).toBe('done');
  expect(await areLive(postern, ...others, ...spared)).toEqual([false, false, true, true, true]);
  expect((await shop.exchange(code)).body.error).toBe('invalid_grant');
  expect((await visit(shop, laptop, { prompt: 'none' })).returned.error).toBe('login_required');
});

test('disconnecting an app ends all that it holds for this user, and nothing else', async () => {
  const { shop, who, api } = await signIn();
  const resource = await addResource(shop);
  const [agent, otherAgent] = [
    await Agent.register(resource),
    await Agent.register(resource, { client_name: 'Other' }),
  ];
  const spared = [await agent.login(person()), await otherAgent.login(who)];
  const [first, second, pending] = [
    await agent.login(who),
    await agent.login(who),
    await agent.authorize(who),
  ];
  const { id } = (await api.me('authorizedApps { id name }')).authorizedApps.find(
    ({ name }) => name === 'Helper',
  );
  expect(await api.run(`revokeAuthorizedApp(id: "${id}")`)).toBe('done');
  expect(await areLive(postern, first, second, ...spared)).toEqual([false, false, true, true]);
  expect((await resource.askVault(first.access_token)).status).toBe(400);
  expect((await pending.exchange()).body.error).toBe('invalid_grant');
});

test('deleting the account revokes at the provider, erases the person, and still lets the client sign out', async () => {
  const user = await signIn();
  const { shop, who, own, api } = user;
  const token = await providerTokenOf(user, (await user.connectionIds())[0]);
  expect(await api.run('deleteAccount')).toBe('done');
  await postern.runJobs();
  expect([postern.emulator.isLive(token), await shop.userCount(), await api.run('deleteAccount')]).toEqual([
    false,
    0,
    'UNAUTHENTICATED',
  ]);
  expect(await shop.events('user.deleted')).toMatchObject([{ actor: { type: 'USER', id: own.userId } }]);
  expect(await postern.dump()).not.toContain(who.email);
  expect((await shop.post('/oauth/revoke', { token: own.refresh_token })).status).toBe(200);
  expect((await new Browser().open(`${postern.gateUrl}/logout?id_token_hint=${own.id_token}`)).status).toBe(
    200,
  );
});

test('a session that has ended itself cannot go on in the same request', async () => {
  const { shop, own, api } = await signIn();
  const { status } = await api.request(
    `mutation { endSession(id: "${own.sessionId}") { deletedId } deleteAccount { deletedId } }`,
  );
  expect([status, await shop.userCount(), ...(await areLive(postern, own))]).toEqual([401, 1, false]);
});
