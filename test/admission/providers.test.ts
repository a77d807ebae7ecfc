// Where each provider tells a person's groups, at the login and at a later check.
import { randomUUID } from 'node:crypto';
import type { Person } from '../fakes/emulator.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';
import { WORK_TENANT } from '../fakes/providers/microsoft.js';
import { afterTest } from '../platform/fixtures.js';
import { parametersOf, person } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { toolOf } from './tool.js';

const postern = usePostern();
const many = (count: number, name: (index: number) => string) =>
  Array.from({ length: count }, (_, at) => name(at));

async function at(provider: string, groups: string[], settings = {}) {
  const tool = toolOf(await postern.createApplication({}, []));
  const usual = FAKE_PROVIDERS.find(({ id }) => id === provider)?.example.settings;
  const config = await tool.configure(provider, { groups, settings: { ...usual, ...settings } });
  return Object.assign(tool, {
    saved: config,
    signIn: (who: Person, approval = {}) =>
      tool.login(who, { provider, approval, parameters: { scope: 'openid groups' } }),
    scopes: async () => parametersOf((await tool.begin({ provider })).providerUrl).scope.split(' '),
    async testLogin(who: Person, approval = {}) {
      const browser = new Browser();
      const { url } = await postern.admin.mutate(
        `createTestLoginUrl(providerConfigId: "${config.id}")`,
        'url',
      );
      const { text } = await browser.open(
        postern.emulator.approve((await browser.open(url)).location, who, approval),
      );
      const { providerConfig } = await tool.read(
        `providerConfig(id: "${config.id}") { lastTest { steps { name status detail } profile { groups } } }`,
      );
      return {
        page: text,
        step: providerConfig.lastTest.steps.at(-1),
        profile: providerConfig.lastTest.profile,
      };
    },
  });
}

describe('GitHub', () => {
  test('finds a member on the third page of organisations and of teams, in any letter case', async () => {
    const tool = await at('github', ['@ACME', 'https://github.com/orgs/acme/teams/platform', 'acme/sales']);
    expect(tool.saved.groups).toEqual(['acme', 'acme/platform', 'acme/sales']);
    expect(await tool.scopes()).toEqual(['read:user', 'user:email', 'read:org', 'offline_access']);
    const { claims, userId } = await tool.signIn(
      person({ groups: [...many(230, (index) => `club${index}/platform`), 'Acme/platform'] }),
    );
    expect(claims.groups).toEqual(['github:acme', 'github:acme/platform']);
    expect((await tool.recheck(userId)).user.groups).toEqual(claims.groups);
    expect(await postern.dump()).not.toContain('club1');
  });

  test('finds a member through a GitHub App, but not someone who is invited or manages the billing', async () => {
    const tool = await at('github', ['acme', 'invited', 'billing']);
    const body = [
      { state: 'active', role: 'member', organization: { login: 'Acme' } },
      { state: 'pending', role: 'admin', organization: { login: 'invited' } },
      { state: 'active', role: 'billing_manager', organization: { login: 'billing' } },
    ];
    afterTest(postern.emulator.intercept('api.github.com/user/orgs', () => ({ body: [] })));
    afterTest(postern.emulator.intercept('api.github.com/user/memberships/orgs', () => ({ body })));
    expect((await tool.signIn(person())).claims.groups).toEqual(['github:acme']);
    expect((await tool.testLogin(person())).step.detail).toContain('A GitHub App must be installed');
  });

  test('counts a child team’s members as its parent’s', async () => {
    const tool = await at('github', ['acme/platform']);
    const body = [{ slug: 'sre', parent: { slug: 'platform' }, organization: { login: 'acme' } }];
    afterTest(postern.emulator.intercept('api.github.com/user/teams', () => ({ body })));
    expect((await tool.signIn(person())).claims.groups).toEqual(['github:acme/platform']);
  });

  test('sends the token to no other address that a page names, and gives up on endless pages', async () => {
    const tool = await at('github', ['acme']);
    const link = '<https://evil.test/steal?page=2>; rel="next"';
    afterTest(
      postern.emulator.intercept('api.github.com/user/orgs', () => ({ body: [], headers: { link } })),
    );
    expect((await tool.signIn(person())).claims.groups).toEqual([]);
    expect(postern.emulator.requests.filter(({ host }) => host === 'evil.test')).toEqual([]);
  });

  test('the test login shows the groups, or why there are none', async () => {
    const tool = await at('github', ['acme/platform']);
    const found = await tool.testLogin(person({ groups: ['acme/platform'] }));
    expect(found).toMatchObject({
      step: { name: 'GROUPS', status: 'PASSED' },
      profile: { groups: ['github:acme/platform'] },
    });
    expect(found.page).toContain('<bdi>github:acme/platform</bdi>');

    const none = await tool.testLogin(person());
    expect(none).toMatchObject({ step: { status: 'INCONCLUSIVE' }, profile: { groups: [] } });
    expect(none.page).toContain('has not approved this app');
    const unasked = await tool.testLogin(person({ groups: ['acme/platform'] }), { scopes: ['read:user'] });
    expect(unasked.step.detail).toMatch(/refused the request for groups \(HTTP 403\).*Check the scopes/);
  });

  test('is asked nothing more without groups', async () => {
    const tool = await at('github', []);
    expect(await tool.scopes()).toEqual(['read:user', 'user:email']);
    const asked = postern.emulator.requests.length;
    const { userId, claims } = await tool.signIn(person({ groups: ['acme'] }));
    await tool.recheck(userId);
    expect(claims.groups).toEqual([]);
    expect(postern.emulator.requests.slice(asked).filter(({ path }) => /orgs|teams/.test(path))).toEqual([]);
  });
});

test('GitLab gives whole paths', async () => {
  const tool = await at('gitlab', ['Acme/Platform', 'acme']);
  const who = person({ claims: { groups: ['acme/platform', 'acme-corp', 'other/acme'] } });
  const { claims, userId } = await tool.signIn(who);
  expect(claims.groups).toEqual(['gitlab:acme/platform']);
  who.claims.groups = ['acme'];
  await postern.advance(3 * 3600);
  expect((await tool.recheck(userId)).user.groups).toEqual(['gitlab:acme']);
});

test('a test login shows what the provider sent, until its user is deleted, and no other login keeps that', async () => {
  const tool = await at('gitea', ['OurCo:Platform']);
  const groups = [...many(40, (index) => `club<${index}>`), 'OurCo:platform'];
  const who = person({ claims: { groups } });
  const { userId } = await tool.signIn(who);
  expect(await postern.dump()).not.toContain('club<');

  const { step, page } = await tool.testLogin(who);
  expect(step.detail).toMatch(
    /^Found 0 of 1. The provider sent "OurCo:platform", "club<0>", .* and 11 more. Group names are case-sensitive.$/,
  );
  expect(page).toContain('OurCo:platform');
  expect(page).not.toContain('club<');
  await postern.admin.mutate(`deleteUser(id: "${userId}")`);
  expect(await postern.dump()).not.toContain('club<');
});

test('Discord gives all of 200 servers in one request, and is asked for roles only where they matter', async () => {
  const [server, role] = ['900000000000000001', '900000000000000002'];
  expect(await (await at('discord', [server])).scopes()).toEqual(['identify', 'email', 'guilds']);
  const tool = await at('discord', [server, `${server}/${role}`, `${server}/7`, `5/${role}`]);
  expect(await tool.scopes()).toEqual(['identify', 'email', 'guilds', 'guilds.members.read']);
  const who = person({ groups: [...many(199, (index) => `${1000 + index}/7`), `${server}/${role}`] });
  const { claims, userId } = await tool.signIn(who);
  expect(claims.groups).toEqual([`discord:${server}`, `discord:${server}/${role}`]);
  expect(postern.emulator.requests.filter(({ path }) => path.endsWith('/guilds'))).toHaveLength(1);
  expect(postern.emulator.requests.filter(({ path }) => path.endsWith('/member'))).toHaveLength(1);

  afterTest(postern.emulator.intercept('/member', () => ({ status: 429, body: { retry_after: 290 } })));
  expect((await tool.recheck(userId)).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
  expect(await tool.user(userId)).toEqual({ groups: claims.groups });
});

describe('Microsoft', () => {
  const group = randomUUID();
  const graphCalls = () =>
    postern.emulator.requests.filter(({ host }) => host === 'graph.microsoft.com').length;

  test('gives the claim, and Graph is asked only when that overflows', async () => {
    const tool = await at('microsoft', [group.toUpperCase()], { tenant: WORK_TENANT });
    expect(await tool.scopes()).toEqual(expect.arrayContaining(['User.Read', 'offline_access']));
    const few = await tool.signIn(person({ groups: [randomUUID(), group] }));
    expect((await tool.recheck(few.userId)).user.groups).toEqual([`microsoft:${group}`]);
    expect(graphCalls()).toBe(0);

    const who = person({ groups: [...many(250, () => randomUUID()), group] });
    const { claims, userId } = await tool.signIn(who);
    expect(claims.groups).toEqual([`microsoft:${group}`]);
    expect(
      (await tool.signIn(person({ groups: [group] }), { idToken: { groups: undefined, hasgroups: true } }))
        .claims.groups,
    ).toEqual(claims.groups);
    who.groups.pop();
    expect((await tool.recheck(userId)).user.groups).toEqual([]);
    expect(graphCalls()).toBe(3);
    expect((await tool.testLogin(person())).step.detail).toContain('Token configuration');
  });

  test('is believed only from named tenants, also after the settings change', async () => {
    await expect(at('microsoft', [group])).rejects.toThrow(/422.*any tenant could send/);
    await expect(at('microsoft', [group], { tenant: 'organizations' })).rejects.toThrow(/422/);
    const tool = await at('microsoft', [group], { allowed_tenants: [WORK_TENANT] });
    await expect(tool.reconfigure('microsoft', { settings: { allowed_tenants: null } })).rejects.toThrow(
      /422/,
    );

    const { userId } = await tool.signIn(person({ groups: [group] }));
    await tool.reconfigure('microsoft', { settings: { allowed_tenants: [randomUUID()] } });
    expect((await tool.recheck(userId)).user.groups).toEqual([]);
  });
});

describe('a claim', () => {
  const KEYCLOAK = { issuer: 'https://sso.example.com/realms/staff' };

  test.each(['okta', 'auth0', 'keycloak', 'cognito', 'authentik', 'zitadel', 'onelogin', 'gitea'])(
    'at %s is read letter for letter, and again later',
    async (provider) => {
      const tool = await at(provider, ['Site Admins', 'staff', 'CN=Ops,DC=example']);
      const who = person({ claims: { groups: ['Site Admins', 'Staff', 'Everyone'] } });
      const { claims, userId } = await tool.signIn(who);
      expect(claims.groups).toEqual([`${provider}:Site Admins`]);
      who.claims.groups = 'CN=Ops,DC=example';
      expect((await tool.recheck(userId)).user.groups).toEqual([`${provider}:CN=Ops,DC=example`]);
    },
  );

  test.each([
    ['keycloak', 'realm_access.roles', { realm_access: { roles: ['staff'] } }],
    ['auth0', 'https://example.com/groups', { 'https://example.com/groups': ['staff'] }],
    ['cognito', undefined, { 'cognito:groups': ['staff'] }],
  ])('at %s can be %s, and in the ID token alone', async (provider, groups_claim, idToken) => {
    const tool = await at(provider, ['staff'], { groups_claim });
    const approval = { idToken };
    const { userId } = await tool.signIn(person(), approval);
    expect((await tool.recheck(userId)).user.groups).toEqual([`${provider}:staff`]);
    approval.idToken = undefined;
    expect((await tool.recheck(userId)).user.groups).toEqual([]);
  });

  test('in userinfo alone is found, and its outage is not taken for leaving', async () => {
    const tool = toolOf(await postern.createApplication({}, []));
    const config = await tool.configure('oidc', { slug: 'corp', groups: ['staff'], settings: KEYCLOAK });
    postern.emulator.register('keycloak', config);
    const who = person({ claims: { groups: ['staff'] } });
    const options = { provider: 'corp', approval: { idToken: { groups: undefined } } };
    const { userId } = await tool.login(who, options);

    afterTest(postern.emulator.intercept('/userinfo', () => ({ status: 503, body: 'down' })));
    expect((await tool.authorize(who, options)).error_code).toBe('PROVIDER_UNAVAILABLE');
    expect((await tool.recheck(userId)).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
    expect(await tool.user(userId)).toEqual({ groups: ['corp:staff'] });
  });

  test('that a later ID token repeats does not come back while userinfo is down', async () => {
    const tool = await at('keycloak', ['admins']);
    const who = person({ claims: { groups: ['admins'] } });
    const { userId } = await tool.signIn(who, { idToken: { groups: ['admins'] } });
    who.claims.groups = [];
    await tool.recheck(userId);
    afterTest(postern.emulator.intercept('/userinfo', () => ({ status: 503, body: 'down' })));
    await tool.recheck(userId);
    expect(await tool.user(userId)).toEqual({ groups: [] });
  });

  test('in a refreshed ID token counts only if that is signed, and about the same person', async () => {
    const tool = await at('keycloak', ['staff', 'admins']);
    const approval: Record<string, unknown> = { idToken: { groups: ['staff'] } };
    const { userId } = await tool.signIn(person(), approval);
    Object.assign(approval, { idToken: { groups: ['admins'] }, signature: 'foreign_key' });
    await tool.recheck(userId);
    expect(await tool.user(userId)).toEqual({ groups: ['keycloak:staff'] });
    Object.assign(approval, { idToken: { groups: ['admins'], sub: 'someone-else' }, signature: undefined });
    expect((await tool.recheck(userId)).user.groups).toEqual([]);
  });

  test('that is missing is named by the test login', async () => {
    const tool = await at('okta', ['staff'], { groups_claim: 'teams' });
    expect((await tool.testLogin(person())).step.detail).toContain('the claim teams');
  });
});

test.each([
  ['google', 'staff', 'cannot read groups from Google'],
  ['github', 'Acme Inc', '\\"Acme Inc\\" is not a valid group'],
  ['discord', 'my-server', 'Names do not work'],
])('%s refuses the group %s', async (provider, name, message) => {
  await expect(at(provider, [name])).rejects.toThrow(message);
});
