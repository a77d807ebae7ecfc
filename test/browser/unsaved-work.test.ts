import type { Page } from 'playwright-core';
import { REDIRECT_URI, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import {
  button,
  dialog,
  field,
  fill,
  heading,
  link,
  offered,
  region,
  row,
  see,
  takeSecret,
  useChromium,
} from './visitor.js';

/** Does something that must make the browser ask, answers, and returns the question. */
async function answer(page: Page, choice: 'accept' | 'dismiss', act: () => Promise<unknown>) {
  const asked = page.waitForEvent('dialog').then(async (question) => {
    await question[choice]();
    return question.message() || question.type();
  });
  return (await Promise.all([asked, act()]))[0];
}

describeWithChromium('unsaved work in the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication({}, ['google'])));
  const open = (path: string, options = {}) =>
    visit(postern.apiUrl + shop.path + path, { as: postern.admin, ...options });
  const escape = (page: Page) => () => page.keyboard.press('Escape');

  test('a link, Back, Reload and Escape ask before they discard an edit', async () => {
    const page = await open('/clients');
    await link(page, 'Settings').click();
    await fill(page, { Description: 'Half a thought' });
    expect(await answer(page, 'dismiss', () => link(page, 'Users').click())).toContain('unsaved changes');
    expect(await answer(page, 'dismiss', () => page.evaluate(() => history.back()))).toContain(
      'unsaved changes',
    );
    expect(
      await answer(page, 'dismiss', () => page.evaluate(() => void setTimeout(() => location.reload()))),
    ).toBe('beforeunload');
    expect(await field(page, 'Description').inputValue()).toBe('Half a thought');
    await answer(page, 'accept', () => page.evaluate(() => history.back()));

    await button(page, 'New client').click();
    await fill(page, { Name: 'Kiosk' });
    await answer(page, 'dismiss', escape(page));
    expect(await field(page, 'Name').inputValue()).toBe('Kiosk');
    await button(page, 'Create client').click();
    await heading(page, 'Kiosk').waitFor();
  });

  test('two changes to one list are combined, so a removed entry stays removed', async () => {
    await shop.updateClient({ redirectUris: [REDIRECT_URI, 'https://old.example.com/cb'] });
    const page = await open(`/clients/${shop.id}`);
    await fill(page, {
      'Redirect URIs': `${REDIRECT_URI}, https://old.example.com/cb,https://mine.example.com/cb`,
    });
    await shop.updateClient({ redirectUris: [REDIRECT_URI, 'https://theirs.example.com/cb'] });
    await see(page, 'They added https://theirs.example.com/cb. They removed https://old.example.com/cb.');
    await button(page, 'Keep both changes').click();
    await button(page, 'Save').click();
    await see(page, 'Client saved.');
    expect((await shop.read('redirectUris')).redirectUris).toEqual([
      REDIRECT_URI,
      'https://theirs.example.com/cb',
      'https://mine.example.com/cb',
    ]);
  });

  test('a tab that has heard nothing looks again before it saves', async () => {
    const page = await open('/settings');
    await page.routeWebSocket('**/graphql', () => undefined);
    await page.clock.install();
    await page.reload();
    await fill(page, { 'Who may sign in': '@example.com' });
    await page.clock.pauseAt(Date.now() + 1000);
    await postern.admin.data('PUT', shop.path, { allowlist: ['@example.org'] });
    await button(region(page, 'Allowlist'), 'Save').click();
    await see(page, 'They added @example.org');
    expect(await shop.read('allowlist')).toEqual({ allowlist: ['@example.org'] });
  });

  test('a new secret outlasts Cancel, Escape and a restart, and a second rotation warns', async () => {
    const client = await shop.addClient({ type: 'CONFIDENTIAL' });
    const page = await open(`/clients/${client.clientId}`, {
      expectedErrors: /ERR_CONNECTION|ERR_EMPTY|WebSocket|status of 503/,
    });
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    await button(page, 'Rotate secret').click();
    await page.route('**/graphql', (route) => released.then(() => route.continue()));
    await button(page, 'Create secret').click();
    expect(await button(page, 'Cancel').isDisabled()).toBe(true);
    expect(await answer(page, 'dismiss', escape(page))).toContain('still being saved');
    release();
    const secret = await offered(dialog(page), 'Client secret');
    expect(await answer(page, 'dismiss', escape(page))).toContain('will not be shown again');

    await page.route('**/graphql', (route) => route.abort('connectionrefused'));
    await postern.restart();
    await see(page, 'This page may be out of date');
    await page.unrouteAll({ behavior: 'wait' });
    await page.getByText('This page may be out of date').first().waitFor({ state: 'hidden' });
    expect(await takeSecret(page, 'Client secret')).toBe(secret);

    await see(page, 'The previous secret works until');
    await button(page, 'Rotate secret').click();
    await see(dialog(page), 'The previous secret will stop working immediately');
  });

  test('an edit outlasts the end of the admin’s session', async () => {
    const member = await shop.memberClient('ADMIN');
    const page = await open('/settings', { as: member, expectedStatuses: [401] });
    await fill(page, { Description: 'Typed before lunch' });
    await member.rest('POST', '/logout');
    await button(region(page, 'General settings'), 'Save').dispatchEvent('click');
    await fill(dialog(page), { Password: member.account.password });
    await button(page, 'Sign in').click();
    await dialog(page).waitFor({ state: 'hidden' });
    await button(region(page, 'General settings'), 'Save').click();
    await eventually(async () =>
      expect(await shop.read('description')).toEqual({ description: 'Typed before lunch' }),
    );
  });

  test('an event’s details stay open when newer events push its row off the page', async () => {
    const page = await open('/audit-log');
    await button(row(page, 'Application created'), 'Details').click();
    for (let count = 0; count < 7; count++) await shop.login();
    await see(page, 'Page 1');
    await see(dialog(page), 'application.created');
    await page.keyboard.press('Escape');
    await row(page, 'Application created').waitFor({ state: 'hidden' });
  });
});
