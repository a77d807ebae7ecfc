// The QR code is read from the screen by zbarimg, and every code comes from oathtool.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { temporaryFolder } from '../platform/fixtures.js';
import type { TestApplication } from '../support/application.js';
import { enrol, type Account } from '../support/authenticator.js';
import { describeWithChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { describeIfFound, findOnPath } from '../support/programs.js';
import { accessibilityFindings, overflowsSideways } from './audit.js';
import {
  button,
  dialog,
  field,
  fill,
  heading,
  link,
  mistakeAt,
  offered,
  PHONE,
  region,
  row,
  see,
  useChromium,
} from './visitor.js';

const [oathtool, zbarimg] = [findOnPath('oathtool'), findOnPath('zbarimg')];

function codeFrom(secret: string, secondsAhead = 0) {
  const at = `@${Math.floor(Date.now() / 1000) + secondsAhead}`;
  return execFileSync(oathtool!, ['--totp', '--base32', '--now', at, secret], { encoding: 'utf8' }).trim();
}

async function scan(page: Page) {
  const path = join(temporaryFolder(), 'screen.png');
  await page.getByRole('img', { name: 'QR code of the key' }).scrollIntoViewIfNeeded();
  await page.screenshot({ path });
  const flags = ['--quiet', '--raw', '--nodbus', '-Sdisable', '-Sqrcode.enable'];
  return new URL(execFileSync(zbarimg!, [...flags, path], { encoding: 'utf8' }).trim());
}

async function submit(page: Page, values: Record<string, string>, label: string) {
  const scope = (await dialog(page).isVisible()) ? dialog(page) : page;
  await fill(scope, values);
  await button(scope, label).click();
}

async function takeRecoveryCodes(page: Page) {
  const [download] = await Promise.all([page.waitForEvent('download'), link(page, 'Download').click()]);
  const codes = (await page.locator('pre').innerText()).split('\n');
  expect(codes).toHaveLength(10);
  expect(readFileSync(await download.path(), 'utf8')).toBe(`${codes.join('\n')}\n`);
  await button(page, 'Done').click();
  await page.locator('pre').waitFor({ state: 'hidden' });
  return codes;
}

describeIfFound(oathtool && zbarimg, 'oathtool or zbarimg is not on PATH', 'a second factor', () => {
  describeWithChromium('in the dashboard', () => {
    const postern = usePostern();
    const visit = useChromium();
    let shop: TestApplication;
    beforeAll(async () => void (shop = await postern.createApplication({}, [])));

    async function passwordStep({ email, password }: Account) {
      const page = await visit(`${postern.apiUrl}${shop.path}/members`, { expectedStatuses: [401] });
      await submit(page, { Email: email, Password: password }, 'Sign in');
      await field(page, 'Code').waitFor();
      return page;
    }

    test('is set up from its QR code, and then asked for at sign-in', async () => {
      const member = await shop.memberClient('VIEWER');
      const { email, password } = member.account;
      const page = await visit(`${postern.apiUrl}/account`, { as: member, colorScheme: 'dark' });
      await button(page, 'Set up').click();
      await dialog(page).waitFor();
      await submit(page, { Password: password }, 'Continue');
      const uri = await scan(page);
      const secret = uri.searchParams.get('secret')!;
      expect(decodeURIComponent(uri.href.split('?')[0])).toBe(`otpauth://totp/Postern (localhost):${email}`);
      expect((await offered(page, 'Key')).replaceAll(' ', '')).toBe(secret);
      expect(await accessibilityFindings(page)).toEqual([]);
      await submit(page, { Code: codeFrom(secret, 600) }, 'Turn on');
      expect(await mistakeAt(page, 'Code')).toContain('clock');
      const first = codeFrom(await offered(page, 'Key'));
      await submit(page, { Code: first }, 'Turn on');
      await see(region(page, 'Two-factor authentication'), '10 recovery codes left');
      await takeRecoveryCodes(page);

      const again = await passwordStep(member.account);
      await submit(again, { Code: first }, 'Sign in');
      expect(await mistakeAt(again, 'Code')).toContain('already been used');
      await submit(again, { Code: codeFrom(secret, 30) }, 'Sign in');
      await see(row(again, email), /^On$/);
      await see(row(again, ADMIN.email), /^Off$/);
    });

    test('after a lost device, recovery codes sign in, are made anew, and turn it off', async () => {
      const member = await shop.memberClient('VIEWER');
      const { password } = member.account;
      const { recoveryCodes } = await enrol(postern, member, password);
      const page = await passwordStep(member.account);
      await submit(page, { Code: recoveryCodes[0] }, 'Sign in');
      await heading(page, 'Members').waitFor();
      await page.goto(`${postern.apiUrl}/account`);
      await see(page, '9 recovery codes left');

      await button(page, 'New recovery codes').click();
      await dialog(page).waitFor();
      await submit(page, { Password: password, Code: recoveryCodes[1] }, 'Generate new codes');
      const [renewed] = await takeRecoveryCodes(page);
      await button(page, 'Turn off').click();
      await dialog(page).waitFor();
      await submit(page, { Password: password, Code: renewed }, 'Turn off');
      await button(page, 'Set up').waitFor();
    });

    test('once required, comes before an open page, GraphiQL and an invitation', async () => {
      const other = await postern.createApplication({ name: 'Blog' }, []);
      const invite = `inviteMember(applicationId: "${other.id}", input: { role: VIEWER })`;
      const { url } = await postern.admin.mutate(invite, 'url');
      const member = await shop.memberClient('VIEWER');
      const page = await visit(postern.apiUrl, { as: member });
      const application = page.getByRole('main').getByRole('link', { name: 'Shop' });
      await application.waitFor();
      await postern.restart({ POSTERN_REQUIRE_TOTP: 'true' });
      await application.click();
      await heading(page, 'Set up two-factor authentication').waitFor();
      await page.goto(`${postern.apiUrl}/graphiql`, { waitUntil: 'commit' });
      await heading(page, 'Set up two-factor authentication').waitFor();

      await page.setViewportSize(PHONE);
      await page.goto(url);
      await submit(page, { Password: member.account.password }, 'Continue');
      const secret = (await scan(page)).searchParams.get('secret')!;
      expect(await overflowsSideways(page)).toBe(false);
      await submit(page, { Code: codeFrom(secret) }, 'Turn on');
      await button(page, 'Sign out').waitFor({ state: 'hidden' });
      expect(await accessibilityFindings(page)).toEqual([]);
      await takeRecoveryCodes(page);
      await button(page, 'Accept invitation').click();
      await page.waitForURL(postern.apiUrl + other.path);
      await page.goto(`${postern.apiUrl}/account`);
      await button(page, 'Replace authenticator app').waitFor();
      expect(await button(page, 'Turn off').count()).toBe(0);
    });
  });
});
