import { describeWithChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import {
  button,
  confirm,
  dialog,
  field,
  fill,
  heading,
  link,
  mistakeAt,
  offered,
  region,
  row,
  see,
  useChromium,
} from './visitor.js';

describeWithChromium('a first run', () => {
  const postern = usePostern({ POSTERN_ADMIN_EMAIL: undefined, POSTERN_ADMIN_PASSWORD: undefined }, 'dev');
  const visit = useChromium();

  test('leads from the set-up link to a tested provider, a demo login and its revocation', async () => {
    const page = await visit(postern.apiUrl, {
      expectedStatuses: [400],
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await see(page, 'Open the setup link');

    await page.goto(postern.api().setupUrl!);
    await fill(page, { Name: 'Noor Haddad', Email: ADMIN.email, Password: 'short' });
    await button(page, 'Create account').click();
    expect(await mistakeAt(page, 'Password')).toContain('12');
    expect(await accessibilityFindings(page)).toEqual([]);
    await fill(page, { Password: ADMIN.password });
    await page.keyboard.press('Enter');

    await button(page, 'New application').click();
    await fill(dialog(page), { Name: 'Bookshop' });
    await button(page, 'Create application').click();
    await region(page, 'Get started').waitFor();
    expect(await accessibilityFindings(page)).toEqual([]);

    await link(page, 'Add URI').click();
    await fill(page, { 'Redirect URIs': 'http://localhost:3000/callback' });
    await button(page, 'Save').click();
    await see(page, 'Client saved.');

    await link(page, 'Overview').click();
    await link(page, 'Choose provider').click();
    await field(page, 'Search providers').fill('github');
    await page.getByRole('link', { name: /^Google/ }).waitFor({ state: 'hidden' });
    await page.getByRole('link', { name: /^GitHub/ }).click();
    await button(page, 'Copy Callback URL').click();
    const redirectUri = await page.evaluate(() => navigator.clipboard.readText());
    expect(redirectUri).toBe(await offered(page, 'Callback URL'));
    postern.emulator.register('github', {
      clientId: 'bookshop',
      clientSecret: 'the-right-one',
      redirectUri,
    });
    await fill(page, { 'Client ID': 'bookshop' });
    await button(page, 'Add provider').click();
    expect(await mistakeAt(page, 'Client secret')).toMatch(/required/i);
    await fill(page, { 'Client secret': 'a-wrong-one' });
    await button(page, 'Add provider').click();

    const tests = region(page, 'Test');
    await button(tests, 'Check').click();
    await see(tests, 'Check failed');
    await see(tests, 'incorrect_client_credentials');
    await fill(page, { 'Client secret': 'the-right-one' });
    await button(page, 'Save').click();
    await see(page, 'Provider saved.');
    await button(tests, 'Check').click();
    await see(tests, 'Check passed');

    const [report] = await Promise.all([
      page.context().waitForEvent('page'),
      button(tests, 'Test login').click(),
    ]);
    await heading(report, 'Test login passed').waitFor();
    expect(await report.evaluate(() => window.opener)).toBeNull();
    await report.close();
    await see(tests, 'Test login passed');
    await see(tests, 'mira@example.com');

    await link(page, 'Overview').click();
    await region(page, 'Get started').getByLabel('Done').nth(3).waitFor();
    await link(page, 'Open Quickstart').click();
    await page.getByRole('tab', { name: 'React' }).click();
    await see(page, 'redirect_uri: "http://localhost:3000/callback"');

    await page.getByTitle('Switch application').click();
    await page.getByRole('menuitem', { name: 'Demo' }).click();
    await see(region(page, 'Activity'), 'Live');
    await link(page, 'Connections').click();
    await see(page, 'No connections yet');

    const [demo] = await Promise.all([page.context().waitForEvent('page'), link(page, 'Demo login').click()]);
    await link(demo, 'Sign in').click();
    await link(demo, 'Continue with Sandbox').click();
    await demo.getByRole('button', { name: 'Alice Archer' }).click();
    await heading(demo, 'You are signed in').waitFor();

    // Nothing reloads this page, and while it is live it does not poll.
    const connection = row(page, 'Alice Archer');
    await see(connection, 'Active');
    await confirm(page, 'Revoke', connection);
    await see(connection, 'Also revoked at the provider');
    await button(demo, 'Refresh tokens').click();
    await see(demo, 'invalid_grant');

    await page.goto(postern.api().setupUrl!);
    await heading(page, 'This link no longer works').waitFor();
  });
});
