import { person, type TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let application: TestApplication;
beforeEach(async () => void (application = await postern.createApplication()));

test('users are found by id, by domain, or by the start of their address or name', async () => {
  const { userId } = await application.login(person({ email: 'ada_l@acme.example', name: 'Countess Ada' }));
  await application.login(person({ email: 'adaXl@other.example', name: '100% Élan?' }));
  const search = async (text: string) => {
    const { users } = await application.read(
      `users(search: ${JSON.stringify(text)}) { totalCount nodes { email } }`,
    );
    expect(users.totalCount).toBe(users.nodes.length);
    return users.nodes.map(({ email }: { email: string }) => email.split('@')[0]);
  };
  expect(await search(' ADA')).toEqual(['adaxl', 'ada_l']);
  for (const text of ['ada_', 'countess a', '@Acme.example', 'ada_l@acme.example', userId])
    expect(await search(text)).toEqual(['ada_l']);
  expect(await search('100% élan?')).toEqual(['adaxl']);
  for (const text of ['%', "' or ''='", '\\', '?', '@?']) expect(await search(text)).toEqual([]);
});

test('one user on two devices has two sessions, and ending one leaves the other', async () => {
  const [who, browser] = [person(), new Browser()];
  const [laptop, phone] = [await application.login(who, { browser }), await application.login(who)];
  await postern.advance(60);
  const refreshed = (await application.refresh(laptop.refresh_token)).body.refresh_token;
  const fields = 'id ipAddress userAgent createdAt lastUsedAt connection { provider { id } }';
  const sessions = async () =>
    (await application.read(`user(id: "${laptop.userId}") { sessions { nodes { ${fields} } } }`)).user
      .sessions.nodes;
  const [, onLaptop] = await sessions();
  expect(onLaptop).toMatchObject({ id: laptop.sessionId, ipAddress: browser.address, userAgent: 'node' });
  expect(Date.parse(onLaptop.lastUsedAt) - Date.parse(onLaptop.createdAt)).toBeGreaterThanOrEqual(60_000);

  await postern.admin.mutate(`endSession(id: "${phone.sessionId}")`);
  expect((await application.refresh(phone.refresh_token)).status).toBe(400);
  expect(await sessions()).toMatchObject([{ id: laptop.sessionId }]);
  await postern.admin.mutate(`endUserSessions(userId: "${laptop.userId}")`);
  expect((await application.refresh(refreshed)).status).toBe(400);
  expect(await application.events('session.revoked')).toHaveLength(2);
});

test('a disabled user has no sessions and cannot sign in, by any identity, until enabled', async () => {
  const who = person();
  const { userId, refresh_token } = await application.login(who);
  await application.login();
  await postern.admin.mutate(`disableUser(id: "${userId}")`);
  expect(await application.read('users(disabled: true) { nodes { id } }')).toEqual({
    users: { nodes: [{ id: userId }] },
  });
  for (const provider of ['google', 'github']) {
    expect(await application.authorize(who, { provider })).toMatchObject({
      error: 'access_denied',
      error_code: 'USER_DISABLED',
    });
  }
  await postern.admin.mutate(`enableUser(id: "${userId}")`);
  expect((await application.refresh(refresh_token)).status).toBe(400);
  expect((await application.login(who)).userId).toBe(userId);
});

test('merging moves connections, fills gaps, ends the source’s sessions, and is audited', async () => {
  const [home, work] = [person({ email: undefined }), person()];
  const [target, source] = [
    await application.login(home),
    await application.login(work, { provider: 'github' }),
  ];
  const merge = (from: string, to: string) =>
    postern.admin.mutate(
      `mergeUsers(sourceId: "${from}", targetId: "${to}")`,
      'user { email connections { id } }',
    );
  await postern.admin.mutate(`disableUser(id: "${source.userId}")`);
  expect((await merge(source.userId, target.userId)).errors).toMatchObject([{ code: 'CONFLICT' }]);
  await postern.admin.mutate(`enableUser(id: "${source.userId}")`);
  Object.assign(source, await application.login(work, { provider: 'github' }));
  const stranger = await (await postern.createApplication()).login();
  for (const wrong of [source.userId, stranger.userId]) {
    expect((await merge(source.userId, wrong)).errors).toMatchObject([{ code: 'VALIDATION_FAILED' }]);
  }
  expect((await merge(source.userId, target.userId)).user).toEqual({
    email: work.email,
    connections: [expect.anything(), expect.anything()],
  });
  expect((await application.refresh(source.refresh_token)).status).toBe(400);
  expect((await application.refresh(target.refresh_token)).status).toBe(200);
  expect((await application.login(work, { provider: 'github' })).userId).toBe(target.userId);
  expect(await application.events('user.merged')).toMatchObject([
    { actor: { type: 'ADMIN' }, data: { user_id: target.userId, merged_user_id: source.userId } },
  ]);
});

test('deleting a user leaves their details nowhere, nor those of a user merged into them', async () => {
  const [who, alias, browser] = [person({ name: 'Zebulon Quist' }), person({ name: 'Zeb Q' }), new Browser()];
  const { userId } = await application.login(who, { browser, parameters: { login_hint: who.email } });
  const { url } = await postern.admin.mutate(
    `createTestLoginUrl(providerConfigId: "${(await application.config('google')).id}")`,
    'url',
  );
  await browser.open(postern.emulator.approve((await browser.open(url)).location, who));
  const merged = await application.login(alias, { provider: 'github' });
  await postern.admin.mutate(`mergeUsers(sourceId: "${merged.userId}", targetId: "${userId}")`);
  const details = [who.email!, who.name!, who.subject, browser.address, alias.email!, alias.name!];
  const kept = async () => {
    const dump = await postern.dump();
    return details.filter((detail) => dump.includes(detail));
  };
  expect(await kept()).toEqual(details);
  await postern.admin.mutate(`deleteUser(id: "${userId}")`);
  expect(await kept()).toEqual([]);
  expect(await application.events('user.login')).toHaveLength(2);
  expect((await application.login(who)).userId).not.toBe(userId);
});

test('figures count logins by day and provider, and failures by cause', async () => {
  const who = person();
  await application.login(who);
  await postern.advance(86_400);
  await application.login(who);
  await application.login(who, { provider: 'github' });
  await application.authorize(person({ email: who.email }));
  const tally = 'logins signUps failures';
  const { figures, users } = await application.read(`users { totalCount } figures(days: 3) {
    ${tally} days { logins } providers { provider { id } ${tally} } failureCauses { cause count } }`);
  expect(users.totalCount).toBe(1);
  expect(figures).toEqual({
    logins: 3,
    signUps: 1,
    failures: 1,
    days: [{ logins: 0 }, { logins: 1 }, { logins: 2 }],
    providers: [
      { provider: { id: 'google' }, logins: 2, signUps: 1, failures: 1 },
      { provider: { id: 'github' }, logins: 1, signUps: 0, failures: 0 },
    ],
    failureCauses: [{ cause: 'ACCOUNT_EXISTS', count: 1 }],
  });
});

test('figures tell two configurations of one provider apart', async () => {
  await application.configure('gitlab', { slug: 'staff', display_name: 'Staff' });
  await application.configure('gitlab', { slug: 'partners' });
  for (const provider of ['partners', 'staff', 'staff']) await application.login(person(), { provider });
  const fields = 'providerConfigs { slug name logins }';
  const { figures } = await application.read(
    `figures(days: 1) { ${fields} days { ${fields} } providers { logins } }`,
  );
  const providerConfigs = [
    { slug: 'staff', name: 'Staff', logins: 2 },
    { slug: 'partners', name: 'GitLab', logins: 1 },
  ];
  expect(figures).toEqual({ providerConfigs, days: [{ providerConfigs }], providers: [{ logins: 3 }] });
});
