import { askToken, newKey } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { person, REDIRECT_URI, TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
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
  offered,
  region,
  row,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

const FIELDS =
  'name type redirectUris postLogoutRedirectUris backchannelLogoutUri requirePkce idTokenOnRefresh grants';

describeWithChromium('managing clients in the dashboard', () => {
  const postern = usePostern();
  const receiver = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication({}, ['google'])));
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });
  const stored = async () => (await shop.read(`clients { ${FIELDS} }`)).clients;

  test('a confidential client shows its secret once, and its deletion ends only its sessions', async () => {
    const page = await open('/settings');
    await link(page, 'Open clients').click();
    await button(page, 'New client').click();
    await button(page, 'Create client').click();
    expect(await mistakeAt(page, 'Name')).not.toBe('');
    expect(await accessibilityFindings(page)).toEqual([]);
    await fill(page, { Name: 'Site', 'Redirect URIs': REDIRECT_URI });
    await field(page, 'Confidential').check();
    await button(page, 'Create client').click();
    const id = await offered(dialog(page), 'Client ID');
    const site = new TestApplication(postern, shop.id, await takeSecret(page, 'Client secret'), id);
    await see(row(page, 'Site'), 'Confidential');
    expect(await page.content()).not.toContain(site.secret);

    const [here, elsewhere] = [await site.login(), await shop.login()];
    await page.goto(`${postern.apiUrl}${shop.path}/users/${here.userId}`);
    await link(region(page, 'Sessions'), 'Site').click();
    await heading(page, 'Site').waitFor();
    expect(await confirm(page, 'Delete')).toContain('All sessions of Site end');
    await heading(page, 'Clients').waitFor();
    await link(page, 'Site').waitFor({ state: 'hidden' });
    expect((await site.refresh(here.refresh_token)).status).not.toBe(200);
    expect((await shop.refresh(elsewhere.refresh_token)).status).toBe(200);
  });

  test('a machine gets access to a resource and a key, and shows its last token', async () => {
    const [notes, key] = [await addResource(shop, { providers: [] }), await newKey()];
    const page = await open('/clients');
    await button(page, 'New client').click();
    await fill(page, { Name: 'Nightly job' });
    for (const label of ['Confidential', 'Client credentials', 'Notes', 'notes:read'])
      await field(page, label).check();
    expect(await accessibilityFindings(page)).toEqual([]);
    await button(page, 'Create client').click();
    const id = await offered(dialog(page), 'Client ID');
    const job = new TestApplication(postern, shop.id, await takeSecret(page, 'Client secret'), id);
    await see(row(page, 'Nightly job'), 'Never');
    expect((await askToken(job)).body.scope).toBe('notes:read');

    await page.goto(`${postern.apiUrl}${shop.path}/clients/${id}`);
    await see(region(page, 'Credentials'), 'just now');
    await field(page, 'notes:write').check();
    await fill(page, { 'Public keys (optional)': JSON.stringify({ keys: [{ ...key.jwk, d: 'private' }] }) });
    await button(page, 'Save').click();
    expect(await mistakeAt(page, 'Public keys (optional)')).toContain('private key material');
    await fill(page, { 'Public keys (optional)': JSON.stringify(key.jwks) });
    await button(page, 'Save').click();
    await see(page, 'Client saved.');
    expect(await accessibilityFindings(page)).toEqual([]);
    const { body } = await askToken(job, {
      resource: notes.url,
      ...(await key.sign(job, postern.clock.now())),
    });
    expect(body.scope).toBe('notes:read notes:write');
  });

  test('a public client with a grant needs no redirect URI, and always has PKCE', async () => {
    await shop.updateClient({ redirectUris: [] });
    const page = await open('');
    await link(page, 'Add URI').waitFor();
    await link(page, 'Clients').click();
    await see(row(page, 'Default client'), 'No redirect URI yet');
    await button(page, 'New client').click();
    await fill(page, { Name: 'Terminal' });
    await field(page, 'Device flow').check();
    await button(page, 'Create client').click();
    await heading(page, 'Terminal').waitFor();
    const pkce = page.getByRole('switch', { name: 'Require PKCE' });
    await see(page, 'Require PKCE Always on');
    expect(await pkce.count()).toBe(0);
    expect((await stored())[1]).toMatchObject({ type: 'PUBLIC', redirectUris: [], grants: ['DEVICE_CODE'] });

    await button(page, 'Make confidential').click();
    await button(page, 'Create secret').click();
    await takeSecret(page, 'Client secret');
    await pkce.and(page.locator(':enabled:checked')).waitFor();

    await link(page, 'Overview').click();
    await region(page, 'Get started').waitFor();
    expect(await link(page, 'Add URI').count()).toBe(0);
  });

  test('every setting is saved, with mistakes beside their fields', async () => {
    const { clientId } = await shop.addClient({ type: 'CONFIDENTIAL' });
    const page = await open(`/clients/${clientId}`);
    for (const label of [
      'Back-channel logout URI (optional)',
      'Post-logout redirect URIs',
      'Redirect URIs',
    ]) {
      await fill(page, { [label]: 'http://example.com/plain' });
      await button(page, 'Save').click();
      expect(await mistakeAt(page, label)).toContain('https');
    }
    await fill(page, {
      Name: 'Site',
      'Redirect URIs': `${REDIRECT_URI}\n\n https://example.com/second `,
      'Post-logout redirect URIs': 'https://example.com/bye',
      'Back-channel logout URI (optional)': receiver.url,
    });
    await field(page, 'Native sign-in').check();
    for (const name of ['Require PKCE', 'ID token on refresh'])
      await page.getByRole('switch', { name }).check();
    await button(page, 'Save').click();
    await heading(page, 'Site').waitFor();
    const saved = {
      name: 'Site',
      type: 'CONFIDENTIAL',
      redirectUris: [REDIRECT_URI, 'https://example.com/second'],
      postLogoutRedirectUris: ['https://example.com/bye'],
      backchannelLogoutUri: receiver.url,
      requirePkce: true,
      idTokenOnRefresh: true,
      grants: ['NATIVE_TOKEN'],
    };
    expect((await stored())[1]).toEqual(saved);

    await page.reload();
    await fill(page, { 'Back-channel logout URI (optional)': '' });
    await button(page, 'Save').click();
    await see(page, 'Client saved.');
    expect((await stored())[1]).toEqual({ ...saved, backchannelLogoutUri: null });
  });

  test('the default client cannot be deleted, and goes on following its application’s name', async () => {
    const page = await open(`/clients/${shop.id}`);
    await page.getByRole('switch', { name: 'Require PKCE' }).check();
    await button(page, 'Save').click();
    await see(page, 'Client saved.');
    expect(await button(page, 'Delete').count()).toBe(0);
    await postern.admin.data('PUT', shop.path, { name: 'Emporium' });
    await heading(page, 'Emporium').waitFor();
    await page.getByRole('switch', { name: 'ID token on refresh' }).check();
    await Promise.all([
      page.waitForResponse((answer) => /UpdateClient/.test(answer.request().postData() ?? '')),
      button(page, 'Save').click(),
    ]);
    expect(await stored()).toMatchObject([{ name: 'Emporium', requirePkce: true, idTokenOnRefresh: true }]);
  });

  test.each(['default', 'added'])('the %s client’s secret is made, rotated and given up', async (which) => {
    const client = which === 'default' ? shop : await shop.addClient();
    const page = await open(`/clients/${client.clientId}`);
    const { refresh_token } = await client.login();
    const refusalWith = async (secret?: string) =>
      (await new TestApplication(postern, shop.id, secret, client.clientId).refresh(refresh_token)).body
        .error;
    await button(page, 'Make confidential').click();
    await button(page, 'Create secret').click();
    const first = await takeSecret(page, 'Client secret');
    await button(page, 'Rotate secret').click();
    await field(page, 'The current secret stops working').selectOption('Immediately');
    await button(page, 'Create secret').click();
    const second = await takeSecret(page, 'Client secret');
    expect([await refusalWith(first), await refusalWith(second)]).toEqual(['invalid_client', undefined]);
    await confirm(page, 'Make public');
    await see(page, 'This client is public');
  });

  test('a client’s page leads to its own sessions and events', async () => {
    const phone = await shop.addClient();
    await shop.login(person({ name: 'Ada Default' }));
    const { refresh_token } = await phone.login(person({ name: 'Ben Phone' }));
    const page = await open(`/clients/${phone.clientId}`);
    await row(region(page, 'Sessions'), 'Ben Phone').waitFor();
    expect(await row(page, 'Ada Default').count()).toBe(0);
    await confirm(page, 'End');
    await see(page, 'No active sessions');
    expect((await phone.refresh(refresh_token)).status).toBe(400);

    await link(page, 'See events').click();
    await see(row(page, 'User signed in'), 'Ben Phone');
    expect(await row(page, 'Ada Default').count()).toBe(0);
    await field(page, 'Any client').selectOption('Shop');
    await see(row(page, 'User signed in'), 'Ada Default');
    expect(await row(page, 'Ben Phone').count()).toBe(0);
  });

  test('the audit log names the client of each event as it happens', async () => {
    receiver.answer = (_request, response) => void response.writeHead(400).end();
    const page = await open('/audit-log');
    const site = await shop.addClient({ name: 'Site', type: 'CONFIDENTIAL' });
    await site.updateClient({ backchannelLogoutUri: receiver.url });
    await postern.admin.mutate(`endSession(id: "${(await site.login()).sessionId}")`);
    await postern.admin.mutate(
      `rotateClientSecret(applicationId: "${shop.id}", clientId: "${site.clientId}")`,
    );
    for (const title of ['Client created', 'Client updated', 'Client secret rotated', 'User signed in']) {
      await see(row(page, title), 'Site');
    }
    await see(
      row(page, 'Back-channel logout failed'),
      'Mira Okafor · Site · The client responded with status 400.',
    );
    await postern.admin.mutate(`deleteClient(id: "${site.clientId}")`);
    await see(row(page, 'Client deleted'), 'Site');
  });
});
