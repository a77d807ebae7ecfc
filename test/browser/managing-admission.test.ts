import type { Page } from 'playwright-core';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, MARKUP } from './audit.js';
import {
  button,
  dialog,
  field,
  fill,
  heading,
  link,
  mistakeAt,
  region,
  row,
  see,
  useChromium,
} from './visitor.js';

const ALLOWLIST = 'Who may sign in';
const CLAIMS = 'Claims (JSON)';
const GROUPS = 'Groups (optional)';
const TEAM = 'github:acme/platform';
const AT_GITHUB = { provider: 'github' };

describeWithChromium('groups, the allowlist and claims in the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  let github: { id: string };
  beforeEach(async () => {
    shop = await postern.createApplication({}, ['google']);
    github = await shop.configure('github', { groups: ['acme', 'acme/platform'] });
  });
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });
  const allow = (...allowlist: string[]) => postern.admin.data('PUT', shop.path, { allowlist });
  const storedAllowlist = async () => (await shop.read('allowlist')).allowlist;

  async function saveSettings(page: Page, title: string, values: Record<string, string>) {
    await fill(page, values);
    await button(region(page, title), 'Save').click();
  }

  async function answer(page: Page, name: string) {
    await button(dialog(page), name).click();
    await dialog(page).waitFor({ state: 'hidden' });
  }

  test('the allowlist is read by lines, names every bad entry, and is emptied only on purpose', async () => {
    const settings = { issuer: 'https://id.example.com' };
    await shop.configure('oidc', { slug: 'staff', settings, groups: ['Sales, North'] });
    const page = await open('/settings');
    await see(region(page, 'Allowlist'), 'staff:Sales, North');
    await saveSettings(page, 'Allowlist', { [ALLOWLIST]: 'example.com\n@example.com\ngithub:other' });
    expect((await mistakeAt(page, ALLOWLIST)).split('\n')).toEqual([
      expect.stringContaining('"example.com" can never match'),
      expect.stringContaining('"github:other" can never match'),
    ]);

    await saveSettings(page, 'Allowlist', { [ALLOWLIST]: ' @example.com \n\nstaff:Sales, North\n' });
    await see(page, 'Only users who match an entry can sign in.');
    expect(await storedAllowlist()).toEqual(['@example.com', 'staff:Sales, North']);

    await saveSettings(page, 'Allowlist', { [ALLOWLIST]: ' \n' });
    await see(dialog(page), 'An empty allowlist allows everyone.');
    expect(await storedAllowlist()).toHaveLength(2);
    await answer(page, 'Allow everyone');
    expect(await storedAllowlist()).toEqual([]);
  });

  test('a list that locks users out is saved only after a warning that names them', async () => {
    const member = await shop.login(person({ name: 'Kenji', groups: ['acme/platform'] }), AT_GITHUB);
    for (let count = 0; count < 5; count++) await shop.login();
    const outsider = await shop.login(person({ name: MARKUP }));
    const page = await open('/settings');
    await saveSettings(page, 'Allowlist', { [ALLOWLIST]: TEAM });
    await heading(dialog(page), 'Sign out 6 users?').waitFor();
    const warning = await dialog(page).innerText();
    for (const words of [MARKUP, 'and 1 other', 'They can sign in again']) expect(warning).toContain(words);
    expect(warning).not.toContain('Kenji');
    expect(await accessibilityFindings(page)).toEqual([]);
    await answer(page, 'Cancel');
    expect(await storedAllowlist()).toEqual([]);

    await saveSettings(page, 'Allowlist', {});
    await answer(page, 'Save and sign them out');
    await postern.runJobs();
    expect((await shop.refresh(outsider.refresh_token)).status).not.toBe(200);
    expect((await shop.refresh(member.refresh_token)).status).toBe(200);
  });

  test('a list is not saved while it is unknown whom it locks out', async () => {
    const page = await open('/settings');
    await page.route('**/graphql', (route) =>
      route.request().postDataJSON().operationName === 'UsersLockedOut'
        ? route.fulfill({ json: { data: { application: null }, errors: [{ message: 'It took too long.' }] } })
        : route.continue(),
    );
    await saveSettings(page, 'Allowlist', { [ALLOWLIST]: TEAM });
    await see(region(page, 'Allowlist'), 'It took too long.');
    expect(await storedAllowlist()).toEqual([]);
  });

  test('the application’s claims keep their keys, and bad ones are explained', async () => {
    const page = await open('/settings');
    for (const [typed, words] of [
      ['{ plan: "pro" }', 'This is not valid JSON.'],
      ['["pro"]', 'Must be a JSON object'],
      ['{ "sub": "me" }', '"sub" is a claim name that'],
    ]) {
      await saveSettings(page, 'Custom claims', { [CLAIMS]: typed });
      expect(await mistakeAt(page, CLAIMS)).toContain(words);
    }
    const claims = { planName: 'pro', 'https://example.com/a_b': { __typename: 'X', toJSON: [1, null] } };
    await saveSettings(page, 'Custom claims', { [CLAIMS]: JSON.stringify(claims) });
    await see(page, 'Custom claims saved.');
    expect((await shop.login()).claims).toMatchObject(claims);

    await page.reload();
    expect(JSON.parse(await field(page, CLAIMS).inputValue())).toEqual(claims);
    await saveSettings(page, 'Custom claims', { [CLAIMS]: '' });
    await see(page, 'Custom claims saved.');
    expect(await shop.read('claims')).toEqual({ claims: {} });
  });

  test('a provider’s groups are tested and edited, with a warning for those on the allowlist', async () => {
    await allow(TEAM);
    postern.emulator.signInAs(person({ groups: ['acme/platform'] }));
    const page = await open(`/providers/${github.id}`);
    await see(page, 'A group is an organisation');
    await button(page, 'Test login').click();
    await see(region(page, 'Test').getByRole('definition'), TEAM);
    await see(region(page, 'Test').getByRole('listitem'), /^Groups$/);

    await fill(page, { [GROUPS]: 'acme\nno such team' });
    await see(page.getByRole('alert'), TEAM);
    expect(await accessibilityFindings(page)).toEqual([]);
    await button(page, 'Save').click();
    expect(await mistakeAt(page, GROUPS)).toContain('"no such team" is not a valid group');

    await fill(page, { [GROUPS]: 'Acme/Platform\n\nacme/design' });
    await button(page, 'Save').click();
    await see(page, 'Provider saved.');
    await page.getByRole('alert').waitFor({ state: 'hidden' });
    expect((await shop.config('github')).groups).toEqual(['acme/platform', 'acme/design']);
  });

  test('a new provider takes groups only if Postern can read them', async () => {
    const page = await open('/providers/new/facebook');
    await button(page, 'Add provider').waitFor();
    expect(await field(page, GROUPS).count()).toBe(0);
    await page.goto(`${postern.apiUrl}${shop.path}/providers/new/oidc`);
    await fill(page, {
      'Client ID': 'shop',
      'Client secret': 'secret',
      Issuer: 'https://id.example.com',
      'Groups claim (optional)': 'realm_access.roles',
      [GROUPS]: 'Sales, North\nAdmins',
    });
    await button(page, 'Add provider').click();
    await region(page, 'Test').waitFor();
    expect(await shop.config('oidc')).toMatchObject({
      groups: ['Sales, North', 'Admins'],
      settings: { groups_claim: 'realm_access.roles' },
    });
  });

  test('editing a user pins only what was changed, and clearing hands it back', async () => {
    const { userId } = await shop.login();
    await shop.login(person({ email: 'taken@example.com' }));
    const stored = async () =>
      (
        await shop.read(
          `user(id: "${userId}") { name username externalId claims isNamePinned isAvatarPinned }`,
        )
      ).user;
    const page = await open(`/users/${userId}`);
    await button(page, 'Edit').click();
    await fill(page, { Username: 'Taken', 'External ID': 'crm-7', [CLAIMS]: '{ "teamRole": "lead" }' });
    await button(page, 'Save').click();
    expect(await mistakeAt(page, 'Username')).toContain('already in use by the user');
    expect(await accessibilityFindings(page)).toEqual([]);
    await fill(page, { Username: 'mokafor' });
    await answer(page, 'Save');
    for (const shown of ['mokafor', 'crm-7', '"teamRole": "lead"']) await see(page, shown);
    const edited = {
      username: 'mokafor',
      externalId: 'crm-7',
      claims: { teamRole: 'lead' },
      isAvatarPinned: false,
    };
    expect(await stored()).toEqual({ ...edited, name: 'Mira Okafor', isNamePinned: false });

    await button(page, 'Edit').click();
    await fill(page, { Name: 'Mira O.' });
    await answer(page, 'Save');
    await heading(page, 'Mira O.').waitFor();
    expect(await stored()).toEqual({ ...edited, name: 'Mira O.', isNamePinned: true });

    await button(page, 'Edit').click();
    await see(dialog(page), 'An admin set this');
    await fill(page, { Name: '' });
    await answer(page, 'Save');
    expect(await stored()).toEqual({ ...edited, name: null, isNamePinned: false });
  });

  test('a user with no name or address is listed by username, and found by external ID', async () => {
    await shop.login();
    const { userId } = await shop.login(person({ name: null, email: null }));
    await postern.admin.mutate(
      `updateUser(id: "${userId}", input: { username: "ghost", externalId: "crm-7" })`,
    );
    const page = await open('/users?search=crm-7');
    await link(page, 'ghost').waitFor();
    expect(await row(page, 'Active').count()).toBe(1);
  });

  test('a recheck signs a leaver out, and the audit log says why', async () => {
    await allow(TEAM);
    const leaver = person({ groups: ['acme/platform'] });
    const { userId } = await shop.login(leaver, AT_GITHUB);
    const page = await open(`/users/${userId}`);
    await see(row(region(page, 'Connections'), TEAM), 'Checked just now');
    leaver.groups!.splice(0, 1, 'acme');
    await button(page, 'Recheck groups').click();
    await see(page, 'No active sessions');
    expect(await page.getByRole('main').innerText()).not.toContain(TEAM);

    await link(page, 'Audit log').click();
    await see(row(page, 'User’s groups changed'), `Left ${TEAM}`);
    await see(row(page, 'User’s groups changed'), `Joined github:acme, ${TEAM}`);
    await see(row(page, 'Session revoked'), 'Mira Okafor · Not on the allowlist');
    await shop.authorize(
      person({ email: 'zed@example.com', emailVerified: false, groups: ['acme'] }),
      AT_GITHUB,
    );
    await see(
      row(page, 'Login failed'),
      'zed@example.com · github · Account not allowed · Email not verified · In github:acme',
    );
    await button(row(page, 'Login failed'), 'Details').click();
    await see(dialog(page), /^The user has no verified email or group that is on the allowlist/);
  });
});
