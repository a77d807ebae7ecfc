import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import type { Locator, Page } from 'playwright-core';
import { areLive, createAccountApp, WITH_SCOPE } from '../account/account.js';
import { addResource, Agent } from '../resources/agent.js';
import { person } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, expectMarkupAsText, MARKUP, overflowsSideways } from './audit.js';
import { useSite } from './site.js';
import { button, heading, link, PHONE, see, useChromium } from './visitor.js';

describeWithChromium('users managing their own accounts', () => {
  const postern = usePostern({}, 'dev');
  const site = useSite();
  const visit = useChromium();

  /** Tabs to it, and presses Enter. */
  async function press(page: Page, target: Locator) {
    await target.waitFor();
    for (let tabs = 0; !(await target.evaluate((it) => it === document.activeElement)); tabs++) {
      expect(tabs).toBeLessThan(30);
      await page.keyboard.press('Tab');
    }
    await page.keyboard.press('Enter');
  }

  async function expectSound(page: Page, words: string) {
    await see(page, words);
    expect(await accessibilityFindings(page, { includeMinor: true })).toEqual([]);
    expect(await overflowsSideways(page)).toBe(false);
    // Reload sends no form again.
    expect((await page.reload()).request().method()).toBe('GET');
    await see(page, words);
  }

  test('on a phone and by keyboard: link, end a session, disconnect an agent, download and delete', async () => {
    site.answer = (_request, response) => void response.end('<h1>The site</h1>');
    const [shop, who] = [await createAccountApp(postern), person({ name: MARKUP })];
    const blog = await shop.addClient({ name: 'Blog', redirectUris: [`${site.url}/callback`] });
    const laptop = await shop.login(who);
    const agent = await Agent.register(await addResource(shop), { client_name: MARKUP });
    const ofAgent = await agent.login(who, { provider: 'google' });

    postern.emulator.signInAs(who);
    const query = new URLSearchParams({ client_id: blog.clientId, return_to: `${site.url}/settings` });
    const page = await visit(`${(await shop.read('accountUrl')).accountUrl}?${query}`, { viewport: PHONE });
    await press(page, link(page, 'Continue with Google'));
    await expectSound(page, 'Where you are signed in');
    await expectMarkupAsText(page);
    expect(await page.locator('script').count()).toBe(0);

    const second = person();
    postern.emulator.signInAs(second);
    await press(page, button(page, 'Link another account'));
    await expectSound(page, 'Choose the account that you want to link');
    await press(page, link(page, 'Continue with GitHub'));
    await expectSound(page, 'The account was linked.');
    expect(await page.evaluate(() => document.activeElement.role)).toBe('status');

    await press(page, button(page, 'End session'));
    await see(page, 'The session was ended.');
    expect(await areLive(postern, laptop, ofAgent)).toEqual([false, true]);
    await press(page, button(page, 'Disconnect'));
    await expectSound(page, 'The app was disconnected.');
    expect((await agent.client.refresh(ofAgent.refresh_token)).body.error).toBe('invalid_grant');

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      press(page, link(page, 'Download your data')),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8')).connections).toHaveLength(2);

    const viaGithub = await shop.login(second, { provider: 'github' });
    expect(viaGithub.userId).toBe(laptop.userId);
    const key = await shop.keyClient('provider_tokens');
    const tokens = [];
    for (const { id } of await shop.connectionsOf(laptop.userId))
      tokens.push((await key.mutate(`issueProviderToken(connectionId: "${id}")`, 'accessToken')).accessToken);
    expect(tokens.map(postern.emulator.isLive)).toEqual([true, true]);
    await press(page, link(page, 'Delete account'));
    await expectSound(page, 'Delete your Shop account?');
    await press(page, button(page, 'Delete account'));
    await expectSound(page, 'Your account was deleted');
    await postern.runJobs();
    expect([...tokens.map(postern.emulator.isLive), ...(await areLive(postern, viaGithub))]).toEqual([
      false,
      false,
      false,
    ]);
    await press(page, link(page, 'Back to Shop'));
    await page.waitForURL(`${site.url}/settings`);
  });

  test('the demo links to the page, which works without scripts, and notices a deletion', async () => {
    const page = await visit(postern.sandboxUrl, { javaScriptEnabled: false });
    async function beAlice() {
      await page.getByRole('link', { name: 'Continue with Sandbox' }).click();
      await page.getByRole('button', { name: 'Alice Archer' }).click();
    }
    await page.goto(`${postern.sandboxUrl}/demo/login`);
    await beAlice();
    await link(page, 'Manage your account').click();
    await beAlice();
    await link(page, 'Back to Demo').click();
    await link(page, 'Manage your account').click();
    await link(page, 'Delete account').click();
    await button(page, 'Delete account').click();
    await link(page, 'Back to Demo').click();
    await page.waitForURL(`${postern.sandboxUrl}/`);
    expect(await heading(page, 'You are signed in').count()).toBe(0);
  });

  /** The guide's component, in a page that takes its access token from the URL. */
  async function buildSettingsScreen() {
    mkdirSync('coverage', { recursive: true });
    const folder = mkdtempSync(resolve('coverage/settings-'));
    writeFileSync(join(folder, 'index.html'), '<script type="module" src="main.jsx"></script>');
    writeFileSync(
      join(folder, 'main.jsx'),
      `import { createRoot } from 'react-dom/client';
       import { AccountSettings } from '../../examples/account-settings/account-settings.tsx';
       const say = (words) => () => (document.body.textContent = words);
       createRoot(document.querySelector('div')).render(<AccountSettings posternUrl="${postern.apiUrl}"
         getAccessToken={async () => location.hash.slice(1)} signInAgain={say('Signing in')} onSignedOut={say('Signed out')} />);`,
    );
    try {
      await promisify(execFile)(process.execPath, ['node_modules/vite/bin/vite.js', 'build', folder]);
      const assets = join(folder, 'dist/assets');
      return readFileSync(join(assets, readdirSync(assets)[0]), 'utf8');
    } finally {
      rmSync(folder, { recursive: true });
    }
  }

  test('the guide’s React screen works from another origin', async () => {
    const script = await buildSettingsScreen();
    site.answer = ({ url }, response) => {
      if (url === '/main.js') response.setHeader('Content-Type', 'text/javascript').end(script);
      else response.end('<div></div><script type="module" src="/main.js"></script>');
    };
    const [shop, who] = [await createAccountApp(postern), person()];
    const [old, laptop] = [await shop.login(who, WITH_SCOPE), await shop.login(who)];
    const ofAgent = await (await Agent.register(await addResource(shop))).login(who);
    await postern.advance(601);
    const page = await visit(`${site.url}/#${old.access_token}`, { expectedStatuses: [401] });
    page.on('dialog', (question) => question.accept());
    for (const name of ['End session', 'Disconnect']) {
      await button(page, name).click();
      await button(page, name).waitFor({ state: 'hidden' });
    }
    expect(await areLive(postern, laptop, ofAgent)).toEqual([false, false]);
    await button(page, 'Unlink').last().click();
    await see(page, 'Signing in');

    await page.goto(`${site.url}/again#${(await shop.login(who, WITH_SCOPE)).access_token}`);
    await button(page, 'Delete account').click();
    await see(page, 'Signed out');
    expect(await shop.userCount()).toBe(0);
  });
});
