import { createPhoneApp } from '../devices/phone.js';
import { person } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { createTool, GITHUB, GOOGLE, member, TEAM, toolOf } from './tool.js';

const postern = usePostern();
const NOT_ALLOWED = 'ACCOUNT_NOT_ALLOWED';
const outsider = () => person({ email: `${person().subject}@elsewhere.test` });

describe('addresses', () => {
  test.each([
    ['ada@example.com', true],
    ['ADA@Example.COM', true],
    ['guest@partner.test', true],
    ['other@partner.test', false],
    ['guest+1@partner.test', false],
    ['ada@example.com.evil.test', false],
    ['ada@evil-example.com', false],
    ['ada@sub.example.com', false],
    ['example.com@evil.test', false],
    ['ada@example.com@evil.test', false],
    [undefined, false],
  ])('%s is admitted: %s', async (email, isAdmitted) => {
    const tool = await createTool(postern, '@Example.com', ' Guest@Partner.test ');
    expect(await tool.refusal(person({ email }), GOOGLE)).toBe(isAdmitted ? undefined : NOT_ALLOWED);
    expect(await tool.userCount()).toBe(Number(isAdmitted));
  });

  test('an unverified one does not count, and the admin is told whose it was', async () => {
    const tool = await createTool(postern, '@example.com');
    const who = person({ emailVerified: false });
    expect(await tool.authorize(who)).toMatchObject({ error: 'access_denied', error_code: NOT_ALLOWED });
    expect(await tool.userCount()).toBe(0);
    expect((await tool.events('login.failed'))[0].data).toMatchObject({
      error_code: NOT_ALLOWED,
      email: who.email,
      email_verified: false,
      message: expect.stringContaining('allowlist'),
    });
  });

  test('one that was refused is erased with the user that it later became', async () => {
    const tool = await createTool(postern, '@example.com');
    const who = outsider();
    await tool.authorize(who);
    await tool.allow();
    await postern.admin.mutate(`deleteUser(id: "${(await tool.login(who)).userId}")`);
    expect(await postern.dump()).not.toContain(who.email);
  });

  test('a linked account’s counts, until it is unlinked', async () => {
    const tool = await createTool(postern);
    const home = outsider();
    const session = await tool.login(home, GITHUB);
    await tool.link(session, person(), 'google');
    await tool.allow('@example.com');
    await postern.runJobs();
    expect(await tool.refusal(home)).toBeUndefined();

    const work = (await tool.connectionsOf(session.userId)).find(
      (one) => one.provider.identifier === 'google',
    );
    await postern.admin.mutate(`unlinkConnection(id: "${work.id}")`);
    expect(await tool.next(session)).toBeNull();
    expect(await tool.refusal(home)).toBe(NOT_ALLOWED);
  });

  test('one that has changed stops admitting the user’s other accounts and sessions', async () => {
    const tool = await createTool(postern, '@example.com');
    const [work, home] = [person(), outsider()];
    const session = await tool.login(work);
    await tool.link(session, home, 'github');
    expect(await tool.refusal({ ...work, email: outsider().email }, GOOGLE)).toBe(NOT_ALLOWED);
    expect(await tool.next(session)).toBeNull();
    expect(await tool.refusal(home)).toBe(NOT_ALLOWED);
  });

  test('releasing or distrusting one ends the sessions that it admitted', async () => {
    const tool = await createTool(postern, '@example.com');
    const released = await tool.login(person(), GITHUB);
    await postern.admin.mutate(`releaseEmail(userId: "${released.userId}")`);
    expect(await tool.next(released)).toBeNull();

    await tool.allow();
    const second = await tool.login(person({ email: 'own@elsewhere.test', emailVerified: false }), GITHUB);
    await tool.link(second, person(), 'google');
    await tool.allow('@example.com');
    await postern.runJobs();
    expect(await tool.next(second)).not.toBeNull();
    await tool.reconfigure('google', { trust_email: false });
    expect(await tool.next(second)).toBeNull();
  });
});

describe('ways round a group', () => {
  test('a second provider admits no stranger, also one with a claim of that name', async () => {
    const tool = await createTool(postern, TEAM);
    await tool.configure('gitlab', { groups: ['acme/platform'] });
    const stranger = person({ claims: { groups: ['acme/platform', TEAM] } });
    expect(await tool.refusal(stranger, GOOGLE)).toBe(NOT_ALLOWED);
    expect(await tool.refusal(stranger, { ...GITHUB, provider: 'gitlab' })).toBe(NOT_ALLOWED);
    expect(await tool.refusal(member({ groups: ['acme/sales'] }))).toBe(NOT_ALLOWED);
    expect(await tool.userCount()).toBe(0);
  });

  test('a member may come by another provider, but not a moment after leaving', async () => {
    const tool = await createTool(postern, TEAM);
    const who = member();
    const session = await tool.login(who, GITHUB);
    const atGoogle = person({ email: who.email });
    expect((await tool.login(atGoogle, GOOGLE)).claims).toMatchObject({
      sub: session.userId,
      groups: ['github:acme', TEAM],
    });

    who.groups = [];
    expect(await tool.refusal(atGoogle, GOOGLE)).toBe(NOT_ALLOWED);
    expect(await tool.next(session)).toBeNull();
    who.groups = ['acme/platform'];
    expect(await tool.refusal(atGoogle, GOOGLE)).toBeUndefined();
  });

  test('an account that was linked by hand does not outlast the membership', async () => {
    const tool = await createTool(postern, TEAM);
    const [who, home] = [member(), outsider()];
    await tool.link(await tool.login(who, GITHUB), home, 'google');
    who.groups = ['acme'];
    expect(await tool.refusal(home, GOOGLE)).toBe(NOT_ALLOWED);
  });

  test('a refused identity is not linked to the user whose address it has', async () => {
    const tool = await createTool(postern);
    const who = person();
    const { userId } = await tool.login(who);
    await tool.allow(TEAM);
    expect(await tool.refusal(person({ email: who.email }))).toBe(NOT_ALLOWED);
    expect(await tool.connectionsOf(userId)).toHaveLength(1);
  });
});

describe('every way in', () => {
  test('a phone’s token', async () => {
    const { shop, signIn } = await createPhoneApp(postern, { allowlist: ['@example.com'] });
    expect((await signIn('google', outsider())).body.error_code).toBe(NOT_ALLOWED);
    expect((await signIn('google', person())).status).toBe(200);

    const tool = toolOf(shop);
    await tool.reconfigure('github', { groups: ['acme/platform'] });
    await tool.allow(TEAM);
    const who = member();
    await tool.login(who, GITHUB);
    const onPhone = person({ email: who.email });
    expect((await signIn('google', onPhone)).status).toBe(200);
    who.groups = [];
    expect((await signIn('google', onPhone)).body.error_code).toBe(NOT_ALLOWED);
  });

  test('a device', async () => {
    const tool = await createTool(postern, TEAM);
    const tv = await tool.addClient({ grants: ['DEVICE_CODE'] });
    const { body: device } = await tv.post('/oauth/device_authorization', {});
    const browser = new Browser();
    const { fields } = formOf(await browser.open(device.verification_uri_complete));
    const body = new URLSearchParams({ ...fields, decision: 'allow' });
    const { text } = await browser.open(`${postern.gateUrl}/device`, { method: 'POST', body });
    const { location } = await browser.open(/href="([^"]+\/oauth\/google\?[^"]+)"/.exec(text)[1]);
    expect((await browser.open(postern.emulator.approve(location, person()))).text).toContain('not allowed');
    const grant_type = 'urn:ietf:params:oauth:grant-type:device_code';
    const poll = await tv.post('/oauth/token', { grant_type, device_code: device.device_code });
    expect(poll.body).toMatchObject({ error: 'access_denied', error_code: NOT_ALLOWED });
    expect(await tool.userCount()).toBe(0);
  });

  test('a code from before the list, even if no job has run', async () => {
    const tool = await createTool(postern);
    const { code } = await tool.authorize(outsider());
    await postern.sql(`update applications set allowlist = '["@example.com"]' where id = '${tool.id}'`);
    expect((await tool.exchange(code)).body.error).toBe('invalid_grant');
  });
});

describe('saving a list', () => {
  test('can be tried first, and ends the sessions of exactly those it named', async () => {
    const tool = await createTool(postern);
    const elsewhere = await createTool(postern);
    const staying = [await tool.login(person()), await tool.login(member({ email: null }), GITHUB)];
    const leaving = [
      await tool.login(outsider()),
      await tool.login(person({ emailVerified: false })),
      await tool.login(person({ email: 'ada@example.com.evil.test' })),
      await tool.login(member({ email: null, groups: ['acme'] }), GITHUB),
    ];
    const unaffected = await elsewhere.login(outsider());
    const signedOut = await tool.login(outsider());
    await postern.admin.mutate(`endUserSessions(userId: "${signedOut.userId}")`);

    const tried = await tool.read(`
      usersLockedOutBy(allowlist: ["@example.com", "GitHub:Acme/Platform"]) { totalCount nodes { id } }
      open: usersLockedOutBy(allowlist: []) { totalCount }`);
    expect(tried).toEqual({
      usersLockedOutBy: { totalCount: 4, nodes: leaving.map(({ userId }) => ({ id: userId })).reverse() },
      open: { totalCount: 0 },
    });

    expect((await tool.allow('@example.com', 'GitHub:Acme/Platform')).allowlist).toEqual([
      '@example.com',
      TEAM,
    ]);
    await postern.runJobs();
    for (const session of staying) expect(await tool.next(session)).not.toBeNull();
    for (const session of leaving) expect(await tool.next(session)).toBeNull();
    expect(await toolOf(elsewhere).next(unaffected)).not.toBeNull();
    const ended = await tool.events('session.revoked');
    expect(ended.filter(({ data }) => data.reason === 'not_allowed')).toHaveLength(4);
    expect((await tool.events('application.updated'))[0].data.changed).toEqual(['allowlist']);
  });

  test('leaves no session to the logins that were under way', async () => {
    const tool = await createTool(postern);
    const logins = Array.from({ length: 12 }, () => tool.login(outsider()).catch(() => null));
    await Promise.race(logins);
    await tool.allow('@example.com');
    await Promise.all(logins);
    await postern.runJobs();
    expect(await postern.sql(`select from sessions where application_id = '${tool.id}'`)).toEqual([]);
  });

  test('is swept again for whom a replica of an earlier release let in', async () => {
    const tool = await createTool(postern);
    const session = await tool.login(outsider());
    await postern.sql(`update applications set allowlist = '["@example.com"]' where id = '${tool.id}'`);
    await postern.runJobs('sweep_allowlists');
    expect(await tool.next(session)).toBeNull();
  });

  test('refuses each entry that can never match, by name, and keeps the old list', async () => {
    const tool = await createTool(postern, TEAM);
    const bad = [
      'example.com',
      '*@example.com',
      '@*.example.com',
      '@.example.com',
      '@example',
      'a@b@example.com',
    ];
    bad.push('a@example.com, b@example.com', 'gitlab:acme', 'github:other', 'google:staff', 'github:', ' ');
    const { status, body } = await postern.admin.rest('PUT', tool.path, {
      allowlist: ['@example.com', ...bad],
    });
    expect(status).toBe(422);
    expect(body.error.details.allowlist).toEqual(
      bad.map((entry) => expect.stringContaining(`${JSON.stringify(entry.trim())} can never match`)),
    );
    expect((await postern.admin.rest('PUT', tool.path, { allowlist: null })).status).toBe(422);
    expect((await tool.read('allowlist')).allowlist).toEqual([TEAM]);
    expect(
      (await postern.admin.rest('POST', '/applications', { name: 'New', allowlist: [TEAM] })).status,
    ).toBe(422);
  });

  test('a group that is no longer looked for admits nobody, and does not block other changes', async () => {
    const tool = await createTool(postern, TEAM);
    const who = member();
    const session = await tool.login(who, GITHUB);
    await tool.reconfigure('github', { groups: ['acme'] });
    expect(await tool.next(session)).toBeNull();
    expect(await tool.user(session.userId)).toEqual({ groups: ['github:acme'] });
    expect(await tool.refusal(who)).toBe(NOT_ALLOWED);
    const read = await postern.admin.data('GET', tool.path);
    expect(await postern.admin.data('PUT', tool.path, { ...read, name: 'Wiki' })).toMatchObject({
      allowlist: [TEAM],
    });
  });
});
