// Back and Reload on every page of the gate, and the next step on every error page.
import { randomUUID } from 'node:crypto';
import type { Page } from 'playwright-core';
import { DAY } from '../../src/platform/clock.js';
import { addResource, Agent } from '../resources/agent.js';
import { parametersOf, person, pkce, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { useSite } from './site.js';
import { button, field, heading, link, see, useChromium } from './visitor.js';

const SUPPORT = 'https://shop.example.com/help';

describeWithChromium('Back and Reload at the gate', () => {
  const postern = usePostern({}, 'dev');
  const site = useSite();
  const visit = useChromium();
  let shop: TestApplication, terminal: TestApplication, redirect_uri: string;

  beforeAll(async () => {
    redirect_uri = `${site.url}/callback`;
    site.answer = (_request, response) => void response.end('<h1>The site</h1>');
    shop = await postern.createApplication({ redirect_uris: [redirect_uri], support_url: SUPPORT });
    // The sandbox has a page to go back from, which the emulator lacks.
    await postern.admin.data('POST', `${shop.path}/providers/configure`, { provider_id: 'sandbox' });
    terminal = await shop.addClient({ name: 'Terminal', grants: ['DEVICE_CODE'] });
  });

  const start = () => visit(site.url, { expectedStatuses: [400, 403, 404, 429] });
  const toProvider = (page: Page) => page.getByRole('link', { name: 'Continue with Sandbox' }).click();
  const beAlice = (page: Page) => page.getByRole('button', { name: 'Alice Archer' }).click();

  /** The page is the same after Reload, and after Back from the next one, and neither posts a form. */
  async function expectToStay(page: Page, title: string) {
    await heading(page, title).waitFor();
    const words = await page.locator('main').innerText();
    for (const move of [() => page.reload(), () => page.goto(`${site.url}/next`).then(() => page.goBack())]) {
      expect((await move()).request().method()).toBe('GET');
      expect(await page.locator('main').innerText()).toBe(words);
    }
  }

  async function expectBrandedError(page: Page, title: string) {
    await expectToStay(page, title);
    expect(await page.locator('.byline bdi').innerText()).toBe('Shop');
    expect(await link(page, 'Get help').getAttribute('href')).toBe(SUPPORT);
  }

  async function expectWayBack(page: Page, label: string, error_code: string) {
    await link(page, label).click();
    await page.waitForURL(`${redirect_uri}?*`);
    expect(parametersOf(page.url()).error_code).toBe(error_code);
  }

  async function expectGoBackTo(page: Page, title: string) {
    await button(page, 'Go back').click();
    await heading(page, title).waitFor();
  }

  async function postFromSite(page: Page, path: string, fields: Record<string, string>) {
    await page.goto(site.url);
    const inputs = Object.entries(fields).map(([name, value]) => `<input name="${name}" value="${value}">`);
    await page.setContent(
      `<h1>The site</h1><form method="post" action="${postern.gateUrl + path}">${inputs.join('')}<button>Send</button></form>`,
    );
    await button(page, 'Send').click();
  }

  async function openDevice(page: Page) {
    await page.goto((await terminal.post('/oauth/device_authorization', {})).body.verification_uri_complete);
  }

  async function newAgent() {
    const agent = await Agent.register(await addResource(shop), { redirect_uris: [redirect_uri] });
    const url = agent.client.authorizeUrl({
      redirect_uri,
      resource: agent.resource.url,
      ...pkce().parameters,
    });
    return { agent, url };
  }

  test('a login, by a link and by a form', async () => {
    const page = await start();
    await page.goto(shop.authorizeUrl({ redirect_uri }));
    await expectToStay(page, 'Sign in to Shop');
    await expectWayBack(page, 'Back to Shop', 'USER_CANCELLED');

    await postFromSite(page, '/oauth/authorize', parametersOf(shop.authorizeUrl({ redirect_uri })));
    await expectToStay(page, 'Sign in to Shop');
    await toProvider(page);
    await beAlice(page);
    await page.waitForURL(`${redirect_uri}?code=*`);
    await page.goBack();
    await beAlice(page);
    await expectBrandedError(page, 'This sign-in link was already used');
    await expectWayBack(page, 'Back to Shop', 'ATTEMPT_USED');

    await page.goto(shop.authorizeUrl({ redirect_uri, intent: 'link', ...pkce().parameters }));
    await expectToStay(page, 'Link another account');
    await page.goto(shop.authorizeUrl({ redirect_uri: `${site.url}/other` }));
    await expectBrandedError(page, 'This redirect URL is not registered');
    await expectWayBack(page, 'Back to Shop', 'ATTEMPT_INVALID');
  });

  test('a device’s login', async () => {
    const page = await start();
    await page.goto(`${postern.gateUrl}/device`);
    await expectToStay(page, 'Sign in a device');
    await field(page, 'Code').fill('BBBB-BBBB');
    await button(page, 'Continue').click();
    await see(page, 'This code is wrong');
    await expectToStay(page, 'Sign in a device');

    await openDevice(page);
    await expectToStay(page, 'Sign in a device to Shop?');
    await button(page, 'Allow').click();
    await link(page, 'Go back').click();
    await button(page, 'Allow').click();
    await toProvider(page);
    await heading(page, 'Choose a test user').waitFor();
    await page.goBack();
    await expectToStay(page, 'Sign in to Shop');
    await toProvider(page);
    await beAlice(page);
    await expectToStay(page, 'Your device is signed in');

    await openDevice(page);
    await button(page, 'Allow').click();
    await toProvider(page);
    await button(page, 'Cancel').click();
    await expectBrandedError(page, 'Your device was not signed in');
    await link(page, 'Try again').click();
    await field(page, 'Code').waitFor();

    await openDevice(page);
    await button(page, 'Deny').click();
    await expectBrandedError(page, 'You denied the request');
    await link(page, 'Sign in a device').click();
    await field(page, 'Code').waitFor();

    await openDevice(page);
    await page.context().clearCookies();
    await button(page, 'Allow').click();
    await expectBrandedError(page, 'This form was not accepted');
    await link(page, 'Try again').click();
    await field(page, 'Code').waitFor();
  });

  test('an outside client’s login', async () => {
    const { agent, url } = await newAgent();
    const page = await start();
    await page.goto(url);
    await expectToStay(page, 'Let an outside app use Notes?');
    await page.context().clearCookies();
    await button(page, 'Allow').click();
    await expectBrandedError(page, 'This form was not accepted');
    await expectGoBackTo(page, 'Let an outside app use Notes?');

    await button(page, 'Allow').click();
    await expectWayBack(page, 'Back to the app', 'USER_CANCELLED');
    await page.goBack();
    await toProvider(page);
    await heading(page, 'Choose a test user').waitFor();
    await page.goBack();
    await expectToStay(page, 'Sign in to Shop');
    await toProvider(page);
    await beAlice(page);
    await page.waitForURL(`${redirect_uri}?code=*`);
    await page.goBack();
    await beAlice(page);
    await expectBrandedError(page, 'This sign-in link was already used');
    await expectWayBack(page, 'Back to the app', 'ATTEMPT_USED');

    await agent.login(person(), { redirect_uri });
    await agent.manage('blockOutsideClient');
    await page.goto(url);
    await expectBrandedError(page, 'This app cannot sign in here');
    await expectGoBackTo(page, 'The site');
  });

  test('signing out, and a test login', async () => {
    const page = await start();
    const { id_token } = await (await shop.addClient()).login();
    await postFromSite(page, '/logout', { id_token_hint: id_token });
    await expectToStay(page, 'You are signed out');
    for (const [title, fields] of Object.entries({
      'There is no session to sign out of': {},
      'This sign-out link is not valid': { id_token_hint: 'none' },
    })) {
      await postFromSite(page, '/logout', { client_id: shop.id, ...fields });
      await expectBrandedError(page, title);
      await expectGoBackTo(page, 'The site');
    }

    const { id } = await shop.config('sandbox');
    await page.goto((await postern.admin.data('GET', `${shop.path}/providers/${id}/test-login-url`)).url);
    await beAlice(page);
    await expectToStay(page, 'Test login passed');
  });

  test('pages that know no application go back, or close a tab that has no history', async () => {
    const page = await start();
    for (const [title, url] of Object.entries({
      'Unknown application': shop.authorizeUrl({ client_id: randomUUID() }),
      'This sign-in link is not valid': `${postern.gateUrl}/oauth/google?state=unknown`,
      'Page not found': `${postern.gateUrl}/nowhere`,
    })) {
      await page.goto(url);
      await expectToStay(page, title);
      await expectGoBackTo(page, 'The site');
    }
    await page.setContent(`<a href="${postern.gateUrl}/nowhere" target="_blank">Open</a>`);
    const [tab] = await Promise.all([page.context().waitForEvent('page'), link(page, 'Open').click()]);
    // The click may lose its page before it returns.
    await Promise.all([
      tab.waitForEvent('close'),
      button(tab, 'Close this page')
        .click()
        .catch(() => undefined),
    ]);
    expect(tab.isClosed()).toBe(true);
  });

  test('a page over a rate limit', async () => {
    const page = await start();
    await page.setExtraHTTPHeaders({ 'x-forwarded-for': '10.0.0.1' });
    await openDevice(page);
    const headers = { 'x-forwarded-for': '10.0.0.1' };
    await Promise.all(
      Array.from({ length: 10 }, () => send(`${postern.gateUrl}/device?user_code=B`, { headers })),
    );
    await button(page, 'Allow').click();
    await expectToStay(page, 'Too many requests');
    await button(page, 'Go back').click();
    await link(page, 'Try again').waitFor();
    await page.setExtraHTTPHeaders({ 'x-forwarded-for': '10.0.0.2' });
    await link(page, 'Try again').click();
    await heading(page, 'Sign in a device to Shop?').waitFor();
  });

  test('the demo signs in after Cancel and Back, and links an account', async () => {
    const page = await start();
    await page.goto(postern.sandboxUrl);
    await link(page, 'Sign in').click();
    await toProvider(page);
    await button(page, 'Cancel').click();
    await expectToStay(page, 'You were not signed in');
    await page.goBack();
    await page.goBack();
    await toProvider(page);
    await beAlice(page);
    await button(page, 'Link another account').click();
    await toProvider(page);
    await page.getByRole('button', { name: 'Bob Baker' }).click();
    await see(page, 'You linked bob@example.com');
    await expectToStay(page, 'You are signed in');
  });

  test('pages that were left open for more than a day', async () => {
    const [chooser, result] = [await start(), await start()];
    await chooser.goto(shop.authorizeUrl({ redirect_uri }));
    await openDevice(result);
    await button(result, 'Allow').click();
    await heading(result, 'Sign in to Shop').waitFor();
    await postern.advance(2 * DAY);
    await postern.runJobs('clean_up');

    await chooser.context().clearCookies();
    await toProvider(chooser);
    await expectBrandedError(chooser, 'This sign-in link is not valid');
    await expectWayBack(chooser, 'Back to Shop', 'ATTEMPT_INVALID');
    await result.reload();
    await expectBrandedError(result, 'This page has expired');
    await link(result, 'Try again').click();
    await field(result, 'Code').waitFor();
  });
});
