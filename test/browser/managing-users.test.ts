import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import {
  button,
  confirm,
  dialog,
  field,
  heading,
  link,
  PHONE,
  region,
  row,
  see,
  useChromium,
} from './visitor.js';

const CONNECTION_SEARCH = 'Search by name, email or ID';

describeWithChromium('managing users in the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication()));
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });

  test('search, filters and paging are kept in the URL', async () => {
    await shop.login(person({ name: 'Zadie First' }), { provider: 'github' });
    for (let count = 0; count < 20; count++) await shop.login();
    const page = await open('/users');
    await button(page, 'Next').click();
    await see(page, 'Zadie First');
    await page.reload();
    await see(page, 'Zadie First');
    await button(page, 'Previous').click();
    await see(page, 'Mira Okafor');

    await field(page, 'Search by name, email or ID').fill('zad');
    await see(page, 'Zadie First');
    await field(page, 'Any status').selectOption('Disabled');
    await see(page, 'Nothing matches');
    expect(new URL(page.url()).search).toBe('?search=zad&status=disabled');

    await link(page, 'Connections').click();
    await field(page, 'Any provider').selectOption('GitHub');
    await page.reload();
    await see(page, 'Zadie First');
    expect(await row(page, 'Mira Okafor').count()).toBe(0);
    await field(page, CONNECTION_SEARCH).fill(shop.id);
    await see(page, 'Nothing matches');
  });

  test('users are sorted by a column’s header, or on a phone by a menu', async () => {
    const page = await open('/users?sort=name');
    await see(page, 'No users yet');
    const zadie = person({ name: 'Zadie', email: 'a@example.com' });
    await shop.login(zadie);
    await shop.login(person({ name: 'Ada', email: 'z@example.com' }));
    for (let count = 0; count < 19; count++) await shop.login();
    await shop.login(zadie);
    const expectOrder = (search: string, direction: string[], first: string) =>
      eventually(async () => {
        expect(new URL(page.url()).search).toBe(search);
        const sorted = await page.locator('th[aria-sort]').all();
        expect(await Promise.all(sorted.map((header) => header.getAttribute('aria-sort')))).toEqual(
          direction,
        );
        expect(await page.locator('tbody tr').first().innerText()).toContain(first);
      });
    await page.reload();
    await expectOrder('?sort=name', ['ascending'], 'Ada');
    expect(await accessibilityFindings(page)).toEqual([]);

    await button(page, 'Next').click();
    await see(page, 'Page 2');
    await button(page, 'Name').press('Enter');
    await expectOrder('?sort=-name', ['descending'], 'Zadie');
    // The button has kept the focus.
    await page.keyboard.press('Space');
    await expectOrder('', [], 'Mira Okafor');
    await button(page, 'Email').click();
    await expectOrder('?sort=email', ['ascending'], 'Zadie');
    await button(page, 'Signed up').click();
    await expectOrder('?sort=-signed-up', ['descending'], 'Mira Okafor');
    await button(page, 'Last login').click();
    await expectOrder('?sort=-last-login', ['descending'], 'Zadie');

    await page.setViewportSize(PHONE);
    await field(page, 'Default order').selectOption('Email, Z to A');
    await expectOrder('?sort=-email', ['descending'], 'Ada');
  });

  test('connections are found by their user’s name, address or id', async () => {
    const { userId } = await shop.login(person({ name: 'Zadie First', email: 'first@zadie.example' }));
    await shop.login();
    const page = await open('/connections');
    for (const search of ['zad', 'first@', '@zadie.example', userId]) {
      await field(page, CONNECTION_SEARCH).fill('');
      await row(page, 'Mira Okafor').waitFor();
      await field(page, CONNECTION_SEARCH).fill(search);
      await row(page, 'Mira Okafor').waitFor({ state: 'hidden' });
      await row(page, 'Zadie First').waitFor();
      expect(new URL(page.url()).searchParams.get('search')).toBe(search);
    }
  });

  test('sessions are ended one by one, or all at once', async () => {
    const mira = person();
    const first = await shop.login(mira);
    const second = await shop.login(mira);
    const page = await open(`/users/${first.userId}`);
    await confirm(page, 'End', region(page, 'Sessions').getByRole('row').last());
    expect((await shop.refresh(first.refresh_token)).status).toBe(400);
    expect((await shop.refresh(second.refresh_token)).status).toBe(200);
    await confirm(page, 'End all sessions');
    await see(page, 'No active sessions');
  });

  test('a user is merged, unlinked, disabled, enabled and deleted', async () => {
    const { userId } = await shop.login();
    await shop.login(person({ name: 'Mira Again' }), { provider: 'github' });
    const page = await open(`/users/${userId}`);
    await button(page, 'Merge').click();
    await field(page, 'Mira Again').check();
    await button(dialog(page), 'Merge').click();
    await dialog(page).waitFor({ state: 'hidden' });
    await confirm(page, 'Unlink', row(page, 'GitHub'));
    await row(page, 'GitHub').waitFor({ state: 'hidden' });

    await confirm(page, 'Disable');
    await button(page, 'Enable').click();
    await button(page, 'Disable').waitFor();
    await confirm(page, 'Delete');
    await heading(page, 'Users').waitFor();
    await see(page, 'No users yet');
  });

  test.each([
    ['Allow relink', true],
    ['Release email', false],
  ])('ACCOUNT_EXISTS is settled beside its failure, with %s', async (choice, isSameUser) => {
    const { userId, claims } = await shop.login();
    const newcomer = person({ email: claims.email });
    await shop.authorize(newcomer);
    const page = await open('/audit-log');
    await button(row(page, 'Account exists'), 'Resolve').click();
    await button(dialog(page), choice).click();
    await dialog(page).waitFor({ state: 'hidden' });
    expect((await shop.login(newcomer)).userId === userId).toBe(isSameUser);
  });

  test('a failed login is counted by its cause, and found by its reference', async () => {
    await shop.login();
    await shop.reconfigure('google', { auto_provision: false });
    const reference = (await shop.authorize(person())).error_description.split('Reference: ')[1];
    const page = await open('');
    await page.getByRole('img', { name: '1 login, 1 failed. Google: 1' }).waitFor();
    await see(region(page, 'Why logins failed'), 'Signup disabled');
    await link(page, 'Audit log').click();
    // By their rows, since the overview's feed has the same words.
    await row(page, 'User signed in').waitFor();
    await row(page, 'Provider updated').waitFor();
    await field(page, 'Reference from an error page').fill(reference);
    await row(page, 'Provider updated').waitFor({ state: 'hidden' });
    await button(page, 'Details').click();
    await see(dialog(page), '"error_code": "SIGNUP_DISABLED"');
  });
});
