import { Webhook } from 'standardwebhooks';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { MARKUP } from './audit.js';
import { useSite } from './site.js';
import {
  button,
  confirm,
  dialog,
  field,
  fill,
  link,
  mistakeAt,
  region,
  row,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

const DOMAINS = 'Email domains (recommended)';
const RISK = 'This provider can claim any email';

describeWithChromium('email domains and the login hook in the dashboard', () => {
  const postern = usePostern();
  const site = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication({}, ['google'])));
  const open = (path: string) => visit(postern.apiUrl + shop.path + path, { as: postern.admin });

  test('an enterprise provider is added with its domains, and found among many', async () => {
    const page = await open('/providers/new/okta');
    await see(page, RISK);
    await page.getByRole('switch', { name: 'Show a button' }).uncheck();
    await see(page, 'Users cannot find this provider');
    await page.getByRole('switch', { name: 'Require this provider' }).check();
    await see(page, 'can no longer sign in any other way');
    await fill(page, { 'Client ID': 'shop', 'Client secret': 'secret', 'Okta domain': 'acme.okta.com' });
    await fill(page, { [DOMAINS]: '*.acme.example' });
    await button(page, 'Add provider').click();
    expect(await mistakeAt(page, DOMAINS)).toContain('List each subdomain');
    await fill(page, { [DOMAINS]: '@Acme.example; bücher.example\n' });
    expect(await page.getByText(RISK).count()).toBe(0);
    await button(page, 'Add provider').click();
    await region(page, 'Test').waitFor();
    expect(await field(page, DOMAINS).inputValue()).toBe('acme.example\nxn--bcher-kva.example');

    for (let number = 1; number <= 30; number++) {
      const settings = { issuer: `https://id${number}.example.com` };
      await shop.configure('oidc', { slug: `customer-${number}`, settings, is_listed: false });
    }
    await link(page.getByRole('navigation', { name: 'Main' }), 'Providers').click();
    await row(page, 'customer-30').waitFor();
    await button(page, 'Next').click();
    await row(page, 'Google').waitFor();
    await page.getByRole('searchbox').fill('bücher.example');
    await row(page, 'Google').waitFor({ state: 'hidden' });
    expect(await row(page, 'Okta').innerText()).toMatch(/acme\.example[^]*Unlisted\s*Required/);

    await link(page, 'Connections').click();
    await page.getByPlaceholder('Any provider').fill('customer-30');
    await page.getByRole('option', { name: 'customer-30' }).click();
    await page.waitForURL(/provider=customer-30/);

    await link(page, 'Settings').click();
    const preview = page.frameLocator('iframe').locator('body');
    await see(preview, 'Work email');
    expect(await preview.locator('.provider').allInnerTexts()).toEqual(['Continue with Google']);
  });

  test('narrowing the domains says how many connections lose a verified email', async () => {
    await shop.login(person({ email: 'ada@acme.example' }));
    await shop.login(person({ email: 'bo@other.example' }));
    const page = await open(`/providers/${(await shop.config('google')).id}`);
    await fill(page, { 'Email domains (optional)': 'acme' });
    await button(page, 'Save').click();
    expect(await mistakeAt(page, 'Email domains (optional)')).toContain('is not a domain');
    await fill(page, { 'Email domains (optional)': 'acme.example' });
    await button(page, 'Save').click();
    await see(dialog(page), '1 connection will lose a verified email.');
    expect((await shop.config('google')).email_domains).toEqual([]);
    await button(dialog(page), 'Save anyway').click();
    await see(page, 'Provider saved.');
    expect((await shop.config('google')).email_domains).toEqual(['acme.example']);
  });

  test('a hook is set up, tested, rotated and removed, and its failures are in the audit log', async () => {
    const receiver = await startReceiver();
    try {
      const page = await open('/login-hook');
      const panel = region(page, 'Test');
      async function expectTest(text: string) {
        await button(panel, 'Send test request').click();
        await see(panel, text);
      }
      async function expectSignedWith(secret: string) {
        await expectTest('Allowed');
        const [{ body, headers }] = receiver.received.splice(0);
        expect(new Webhook(secret).verify(body, headers)).toMatchObject({ data: { intent: 'test' } });
      }
      await button(page, 'Set up hook').click();
      await fill(dialog(page), { 'Endpoint URL': receiver.url, 'Timeout (milliseconds)': '' });
      await button(dialog(page), 'Set up hook').click();
      expect(await mistakeAt(page, 'Timeout (milliseconds)')).toContain('100');
      await fill(dialog(page), { 'Timeout (milliseconds)': '10000' });
      await button(dialog(page), 'Set up hook').click();
      await panel.waitFor({ state: 'attached' });
      await expectSignedWith(await takeSecret(page, 'Signing secret'));

      await button(page, 'Rotate secret').click();
      await button(dialog(page), 'Rotate secret').click();
      const secret = await takeSecret(page, 'Signing secret');
      await see(page, 'The previous secret works until');
      await expectSignedWith(secret);

      receiver.status = 500;
      await expectTest('A real login would fail');
      await shop.authorize(person());
      await link(page, 'See failed calls').click();
      await see(row(page, 'Call to the login hook failed'), /Login refused · HTTP 500 after [\d,]+ ms/);

      await link(page, 'Login hook').click();
      await fill(page, { 'Endpoint URL': site.url });
      await button(page, 'Save').click();
      await see(page, 'Login hook saved.');
      site.answer = (_request, response) => response.end(JSON.stringify({ claims: { plan: 'gold' } }));
      await expectTest('"plan": "gold"');
      site.answer = (_request, response) => response.end(JSON.stringify({ deny: true, message: MARKUP }));
      await expectTest(MARKUP);

      expect(await confirm(page, 'Remove')).toContain('users whom the hook would deny can sign in');
      await see(page, 'No login hook yet');
      expect(await shop.read('loginHook { id }')).toEqual({ loginHook: null });
    } finally {
      receiver.close();
    }
  });
});
