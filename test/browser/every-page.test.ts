import type { Page } from 'playwright-core';
import { addResource, Agent } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, expectMarkupAsText, MARKUP, overflowsSideways } from './audit.js';
import { useSite } from './site.js';
import { button, DESKTOP, dialog, heading, link, loaded, PHONE, see, useChromium } from './visitor.js';

describeWithChromium('every page of the dashboard', () => {
  const postern = usePostern();
  const receiver = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  let pages: Record<'forEveryone' | 'restricted', string[]>;

  beforeAll(async () => {
    shop = await postern.createApplication({ name: MARKUP, description: MARKUP });
    const input = `{ url: "${receiver.url}", events: ["*"], description: ${JSON.stringify(MARKUP)} }`;
    const { webhook } = await postern.admin.mutate(
      `createWebhook(applicationId: "${shop.id}", input: ${input})`,
      'webhook { id }',
    );
    const config = await shop.reconfigure('google', { display_name: MARKUP });
    await postern.admin.mutate(`checkProvider(providerConfigId: "${config.id}")`);
    await postern.admin.data('POST', `${shop.path}/api-keys`, { name: MARKUP, scopes: ['read'] });
    await postern.sql(`update admins set name = '${MARKUP}'`);
    const client = await shop.addClient({ name: MARKUP, type: 'CONFIDENTIAL', grants: ['DEVICE_CODE'] });
    const user = person({ name: MARKUP });
    const { userId } = await client.login(user);
    const resource = await addResource(shop, {
      name: MARKUP,
      scopes: [{ name: 'notes:read', description: MARKUP }],
      providers: ['google'],
    });
    await (await Agent.register(resource, { client_name: MARKUP })).login(user, { provider: 'google' });
    const [agent] = (await shop.read('outsideClients { nodes { id } }')).outsideClients.nodes;
    const { browser, providerUrl } = await shop.begin();
    await browser.open(postern.emulator.deny(providerUrl));
    await postern.admin.mutate(
      `setLoginHook(applicationId: "${shop.id}", input: { url: "${receiver.url}" })`,
    );
    pages = {
      forEveryone: [
        '',
        '/quickstart',
        '/clients',
        `/clients/${shop.id}`,
        `/clients/${client.clientId}`,
        '/resources',
        `/resources/${resource.id}`,
        `/resources/outside-clients/${agent.id}`,
        '/providers',
        `/providers/${config.id}`,
        '/login-hook',
        '/users',
        `/users/${userId}`,
        '/connections',
        '/audit-log',
        '/webhooks',
        `/webhooks/${webhook.id}`,
        '/members',
        '/settings',
      ],
      restricted: [
        '/users/import',
        '/providers/new',
        '/providers/new/apple',
        '/providers/new/okta',
        '/api-keys',
      ],
    };
  });

  /** Through the router, as a click would: much quicker than loading the page again. */
  async function goTo(page: Page, path: string) {
    for (const step of [`${shop.path}/nowhere`, path]) {
      await page.evaluate((url) => {
        history.pushState(null, '', url);
        dispatchEvent(new PopStateEvent('popstate'));
      }, step);
      await heading(page, 'Not found').waitFor({ state: step === path ? 'hidden' : 'visible' });
    }
    await loaded(page);
  }

  test('is accessible in both themes, fits a phone, and keeps names as text', async () => {
    const showsNoName = /quickstart|login-hook|new|import|settings|account/;
    const paths = [...pages.forEveryone, ...pages.restricted].map((path) => shop.path + path);
    const page = await visit(postern.apiUrl, { as: postern.admin });
    const findings: string[] = [];
    for (const path of [...paths, '/', '/account']) {
      await goTo(page, path);
      if (!showsNoName.test(path)) await expectMarkupAsText(page);
      findings.push(...(await accessibilityFindings(page)).map((finding) => `${path} ${finding}`));
      await page.setViewportSize(PHONE);
      if (await overflowsSideways(page)) findings.push(`${path} is wider than a phone`);
      await page.setViewportSize(DESKTOP);
    }
    expect(findings).toEqual([]);
  });

  test('offers a viewer nothing that they may not do', async () => {
    const page = await visit(postern.apiUrl + shop.path, { as: await shop.memberClient('VIEWER') });
    const main = page.getByRole('main');
    for (const path of pages.forEveryone) {
      await goTo(page, shop.path + path);
      const controls = await main
        .locator(
          'button:enabled:not([role=tab]), form :is(input, select, textarea):enabled, a[href*="/new"], a[href$="/import"]',
        )
        .evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.textContent));
      const onlyReads = /^(Details|Export|Download configuration|Copy .+|Name|Email|Last login|Signed up)$/;
      expect([path, controls.filter((name) => !onlyReads.test(name.trim()))]).toEqual([path, []]);
    }
    expect(await link(page, 'API keys').count()).toBe(0);
    for (const path of pages.restricted) {
      await goTo(page, shop.path + path);
      await see(page, 'Your role does not allow this');
    }
  });

  test('says when what its address names does not exist', async () => {
    const page = await visit(`${postern.apiUrl}/applications/unknown`, { as: postern.admin });
    await see(page, 'There is no such application');
    for (const what of ['client', 'resource', 'user', 'provider', 'webhook']) {
      await page.goto(`${postern.apiUrl}${shop.path}/${what}s/unknown`);
      await see(page, `There is no such ${what}`);
    }
    await page.goto(`${postern.apiUrl}${shop.path}/resources/outside-clients/unknown`);
    await see(page, 'There is no such third-party client');
  });

  test('has dialogs that are accessible and work by keyboard', async () => {
    const page = await visit(`${postern.apiUrl}${shop.path}/api-keys`, { as: postern.admin });
    for (const name of ['New key', 'Delete']) {
      await button(page, name).press('Enter');
      await dialog(page).locator(':focus').waitFor();
      expect(await accessibilityFindings(page)).toEqual([]);
      await page.keyboard.press('Escape');
      await dialog(page).waitFor({ state: 'hidden' });
      await button(page, name).and(page.locator(':focus')).waitFor();
    }
    await expectMarkupAsText(page);
  });

  test('can be reached on a phone, and remembers the chosen theme', async () => {
    const page = await visit(postern.apiUrl + shop.path, { as: postern.admin, viewport: PHONE });
    await button(page, 'Open navigation').click();
    await dialog(page).getByTitle('Account menu').click();
    await page.getByRole('menuitem', { name: 'Dark' }).click();
    await link(dialog(page), 'Users').click();
    await dialog(page).waitFor({ state: 'hidden' });
    await page.reload();
    await heading(page, 'Users').waitFor();
    expect(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme)).toBe('dark');
  });
});
