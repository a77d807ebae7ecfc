import type { Page } from 'playwright-core';
import type { TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import {
  button,
  dialog,
  fill,
  heading,
  link,
  loaded,
  mistakeAt,
  region,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

async function signIn(page: Page, { email, password } = ADMIN) {
  await fill(page, { Email: email, Password: password });
  await button(page, 'Sign in').click();
}

describeWithChromium('signing in to the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  let shopUrl: string;
  beforeAll(async () => {
    shop = await postern.createApplication();
    shopUrl = postern.apiUrl + shop.path;
  });

  test('a stranger is asked to sign in, arrives where the link led, and can sign out', async () => {
    const page = await visit(`${shopUrl}/users?status=disabled`, { expectedStatuses: [401] });
    await signIn(page, { ...ADMIN, password: 'not the password' });
    await see(page.getByRole('alert'), 'password is incorrect');
    expect(await accessibilityFindings(page)).toEqual([]);
    await signIn(page);
    await heading(page, 'Users').waitFor();
    expect(page.url()).toBe(`${shopUrl}/users?status=disabled`);

    await page.getByTitle('Account menu').click();
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await heading(page, 'Sign in').waitFor();
    await page.goto(shopUrl);
    await heading(page, 'Sign in').waitFor();
  });

  test('an expired cookie leads to sign-in and back', async () => {
    const member = await shop.memberClient('ADMIN');
    const page = await visit(`${shopUrl}/providers`, { as: member, expectedStatuses: [401] });
    await see(page, 'GitHub');
    await postern.sql(`update admin_sessions set expires_at = now() - interval '1 hour'
                       where admin_id = (select id from admins where email = '${member.account.email}')`);
    // An idle page would notice only at its socket's next check, up to a minute later.
    // Nothing tells when its subscription has begun, so events are made until one arrives.
    await eventually(async () => {
      await postern.admin.data('PUT', shop.path, { description: String(Math.random()) });
      await heading(page, 'Sign in').waitFor({ timeout: 3000 });
    }, 30);
    await signIn(page, member.account);
    await heading(page, 'Providers').waitFor();
  });

  test('the way back never leaves Postern', async () => {
    const page = await visit(postern.apiUrl, { as: postern.admin });
    for (const next of [postern.gateUrl, postern.gateUrl.slice('http:'.length), 'javascript:alert(1)']) {
      await page.goto(`${postern.apiUrl}/sign-in?${new URLSearchParams({ next })}`, { waitUntil: 'commit' });
      await heading(page, 'Applications').waitFor();
    }
  });

  test('a CSRF cookie that another program overwrote is replaced', async () => {
    const page = await visit(shopUrl, { as: postern.admin, expectedStatuses: [419] });
    await page.context().addCookies([{ name: 'XSRF-TOKEN', value: 'foreign', url: postern.apiUrl }]);
    await link(page, 'Providers').click();
    await link(page, 'GitHub').waitFor();
  });

  test('events arrive live at the public address, and by polling at another', async () => {
    const live = await visit(shopUrl, { as: postern.admin });
    const other = await visit(shopUrl.replace('localhost', '127.0.0.1'), { as: postern.admin });
    await see(region(live, 'Activity'), 'Live');
    await loaded(other);
    expect(await link(other, postern.apiUrl).getAttribute('href')).toBe(shopUrl);
    await shop.login();
    for (const page of [live, other]) await see(region(page, 'Activity'), 'User signed in');
  });

  test('a page that cannot load says so, and recovers', async () => {
    const page = await visit(shopUrl, {
      as: postern.admin,
      expectedErrors: /ERR_INTERNET_DISCONNECTED|Unable to preload|dynamically imported module/,
    });
    await see(region(page, 'Activity'), 'Live');
    await page.context().setOffline(true);
    await link(page, 'Providers').click();
    await see(page, 'Postern could not be reached');
    await page.context().setOffline(false);
    await shop.reconfigure('github', { display_name: 'Back again' });
    await see(page, 'Back again');
  });

  test('an admin changes their password', async () => {
    const member = await shop.memberClient('VIEWER');
    const page = await visit(`${postern.apiUrl}/account`, { as: member });
    await fill(page, { 'Current password': 'not the password', 'New password': 'a brand new password' });
    await button(page, 'Change password').click();
    expect(await mistakeAt(page, 'Current password')).toMatch(/wrong|not/);
    await fill(page, { 'Current password': member.account.password });
    await button(page, 'Change password').click();
    await see(page, 'Password changed.');
    await new DashboardClient(postern.apiUrl).signIn({ ...member.account, password: 'a brand new password' });
  });

  test('an invitation admits a new admin, and one who has an account', async () => {
    const blog = await postern.createApplication({ name: 'Blog' }, []);
    const owner = await visit(`${postern.apiUrl}${blog.path}/members`, { as: postern.admin });
    async function openInvitation() {
      await button(owner, 'Invite').click();
      await button(dialog(owner), 'Create link').click();
      const page = await visit(await takeSecret(owner, 'Invitation link'));
      await heading(page, 'Join Blog').waitFor();
      return page;
    }

    const newcomer = await openInvitation();
    await fill(newcomer, { Email: 'new@example.com', Password: 'the newcomer’s password' });
    await button(newcomer, 'Create account').click();
    await heading(newcomer, 'Overview').waitFor();

    const { account } = await shop.memberClient('VIEWER');
    const colleague = await openInvitation();
    await button(colleague, 'I already have an account').click();
    await signIn(colleague, account);
    await button(colleague, 'Accept invitation').click();
    await heading(colleague, 'Overview').waitFor();
    expect((await blog.read('members { role }')).members).toHaveLength(3);
  });
});
