import type { TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { useSite } from './site.js';
import {
  button,
  confirm,
  dialog,
  field,
  fill,
  heading,
  link,
  mistakeAt,
  region,
  row,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

describeWithChromium('configuring an application in the dashboard', () => {
  const postern = usePostern();
  const receiver = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication({}, ['google'])));
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });

  test('a provider is edited without its secret, switched off and on, and deleted', async () => {
    const page = await open('/providers');
    await link(page, 'Google').click();
    await fill(page, { 'Display name': 'Work account', 'Optional scopes': 'calendar, drive' });
    await button(page, 'Save').click();
    await heading(page, 'Work account').waitFor();
    expect((await shop.config('google')).optional_scopes).toEqual(['calendar', 'drive']);
    await shop.login();
    await see(page, '1 connection');

    await confirm(page, 'Switch off');
    expect((await shop.config('google')).is_enabled).toBe(false);
    await button(page, 'Switch on').click();
    await button(page, 'Switch off').waitFor();
    expect(await confirm(page, 'Delete')).toContain('Nobody can sign in with it');
    await see(page, 'No providers yet');
  });

  test('a provider’s own settings come from the catalog, and its slug shapes the callback URL', async () => {
    const page = await open('/providers/new/oidc');
    await fill(page, {
      'Client ID': 'shop',
      'Client secret': 'secret',
      Issuer: 'not a URL',
      'Slug (optional)': 'staff',
    });
    await see(page, `/oauth/staff/callback/${shop.id}`);
    await button(page, 'Add provider').click();
    expect(await mistakeAt(page, 'Issuer')).toContain('https');
    await fill(page, { Issuer: 'https://id.example.com' });
    await button(page, 'Add provider').click();
    await region(page, 'Test').waitFor();
    expect((await shop.config('staff')).settings.issuer).toBe('https://id.example.com');
  });

  test('each group of settings is saved, with mistakes beside their fields', async () => {
    const page = await open('/settings');
    async function save(title: string, values: Record<string, string>) {
      await fill(region(page, title), values);
      await button(region(page, title), 'Save').click();
    }
    await save('Lifetimes', { 'Session idle timeout (days)': '' });
    expect(await mistakeAt(page, 'Session idle timeout (days)')).not.toBe('');

    await field(
      page,
      'When someone uses a new provider, and its verified email belongs to an existing user',
    ).selectOption('MANUAL');
    await save('Account linking', {});
    await save('General settings', { Name: 'Emporium' });
    await save('Branding', { 'Brand colour': '#0f766e' });
    await save('Lifetimes', { 'Access token (minutes)': '5', 'Session idle timeout (days)': '0.5' });
    await eventually(async () =>
      expect(await shop.read('name accountLinking brandColor accessTokenTtl refreshTokenTtl')).toEqual({
        name: 'Emporium',
        accountLinking: 'MANUAL',
        brandColor: '#0f766e',
        accessTokenTtl: 300,
        refreshTokenTtl: 43_200,
      }),
    );

    await button(page, 'Delete application').click();
    expect(await button(dialog(page), 'Delete application').isDisabled()).toBe(true);
    await fill(page, { 'Type its name to confirm': 'Emporium' });
    await button(dialog(page), 'Delete application').click();
    await heading(page, 'Applications').waitFor();
    expect(await shop.read('name')).toBeNull();
  });

  test('an API key is shown once, and stops working when deleted', async () => {
    const page = await open('/api-keys');
    await button(page, 'New key').click();
    await fill(page, { Name: 'Backend' });
    await field(page, 'Write').check();
    await button(page, 'Create key').click();
    const client = new DashboardClient(postern.apiUrl, await takeSecret(page, 'API key'));
    await see(row(page, 'Backend'), 'Write');
    expect(await page.content()).not.toContain(client.key);
    expect((await client.rest('GET', shop.path)).status).toBe(200);
    await confirm(page, 'Delete');
    expect((await client.rest('GET', shop.path)).status).toBe(401);
  });

  test('a webhook is added, delivered to again, edited, rotated, switched off and deleted', async () => {
    const page = await open('/webhooks');
    await button(page, 'New webhook').click();
    await fill(page, { 'Endpoint URL': receiver.url });
    await page.getByRole('switch').uncheck();
    await field(page, 'user.created').check();
    await button(page, 'Add webhook').click();
    const secret = await takeSecret(page, 'Signing secret');
    await page.getByRole('link', { name: receiver.url }).click();
    await shop.login();
    await button(page, 'Redeliver').click();
    await row(page, 'Delivered').nth(1).waitFor();

    await button(page, 'Edit').click();
    await fill(page, { 'Description (optional)': 'Welcome mails' });
    await button(page, 'Save').click();
    await see(page, 'Welcome mails');
    await button(page, 'Rotate secret').click();
    await button(dialog(page), 'Rotate secret').click();
    expect(await takeSecret(page, 'Signing secret')).not.toBe(secret);
    await confirm(page, 'Switch off');
    await button(page, 'Switch on').waitFor();
    await confirm(page, 'Delete');
    await see(page, 'No webhooks yet');
  });

  test('a member’s role is changed, they are removed, and an invitation is withdrawn', async () => {
    const member = await shop.memberClient('VIEWER');
    await postern.admin.mutate(`inviteMember(applicationId: "${shop.id}", input: { role: VIEWER })`);
    const page = await open('/members');
    const memberRow = row(page, member.account.email);
    await button(memberRow, 'Change role').click();
    await field(dialog(page), 'Admin').check();
    await button(dialog(page), 'Change role').click();
    await see(memberRow, 'Admin');
    await confirm(page, 'Remove', memberRow);
    await confirm(page, 'Withdraw');
    expect(await shop.read('members { role } invitations { id }')).toEqual({
      members: [{ role: 'OWNER' }],
      invitations: [],
    });
  });
});
