import type { Page } from 'playwright-core';
import type { TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import { button, dialog, fill, link, see, useChromium } from './visitor.js';

const SECRET = 'your-client-secret';

const graphiqlOf = ({ at, id }: TestApplication) => `${at.apiUrl}/graphiql?application=${id}`;
const status = (page: Page) => page.getByRole('contentinfo');
const editor = (page: Page) => page.locator('.graphiql-query-editor .view-lines');
const result = (page: Page) => page.locator('.graphiql-response');

async function show(page: Page, example: string) {
  await page.locator('.graphiql-tab-button', { hasText: example }).click();
  await see(editor(page), new RegExp(`(query|mutation|subscription)\\s${example}`));
}

const pressRun = (page: Page) => page.getByLabel('Run operation', { exact: true }).click();

async function run(page: Page, example: string) {
  await show(page, example);
  await pressRun(page);
}

async function signIn(page: Page, { email, password }: typeof ADMIN) {
  await page.getByLabel(/^E-?mail/).fill(email);
  await fill(page, { Password: password });
  await button(page, 'Sign in').click();
}

async function signOut(page: Page) {
  await page.getByTitle('Account menu').click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await page.waitForURL(/sign-in/);
}

/** Runs an operation that holds `SECRET` and saves it, so that the tabs, history and collections all have it. */
async function saveSecret(page: Page) {
  await run(page, 'ConfigureProvider');
  await see(result(page), 'configureProvider');
  await page.getByLabel('Save operation', { exact: true }).click();
  await button(dialog(page), 'Save').click();
  await dialog(page).waitFor({ state: 'hidden' });
}

async function showCollections(page: Page) {
  await button(page, 'Show Collections').click();
  return page.locator('.graphiql-plugin');
}

/** What outlives the browser tab, and what does not. */
async function stored(page: Page) {
  const { origins } = await page.context().storageState({ indexedDB: true });
  return {
    lasting: JSON.stringify(origins),
    inTab: await page.evaluate(() => JSON.stringify(sessionStorage)),
  };
}

async function subscribe(page: Page, shop: TestApplication) {
  await run(page, 'Events');
  // Nothing tells when the subscription has begun, so events are made until one arrives.
  await eventually(async () => {
    await shop.at.admin.data('PUT', shop.path, { description: String(Math.random()) });
    await result(page).getByText('application.updated').first().waitFor({ timeout: 1000 });
  }, 30);
}

describeWithChromium('GraphiQL', () => {
  const postern = usePostern();
  const visit = useChromium();

  test('offers an admin with no application to create one', async () => {
    const page = await visit(`${postern.apiUrl}/graphiql`, { as: postern.admin });
    await run(page, 'CreateApplication');
    await see(result(page), /"errors":\s\[\]/);
  });

  test('has a stranger sign in, and then runs every example as it is', async () => {
    const shop = await postern.createApplication();
    await shop.login();
    const page = await visit(`${postern.apiUrl}/graphiql`);
    await signIn(page, ADMIN);

    const answers = {
      Applications: shop.id,
      Marketplace: '"github"',
      Connections: /Mira\sOkafor/,
      RevokeConnection: 'NOT_FOUND',
      ConfigureProvider: /"errors":\s\[\]/,
    };
    for (const [example, answer] of Object.entries(answers)) {
      await run(page, example);
      await see(result(page), answer);
    }
    expect(await shop.config('discord')).toMatchObject({ is_enabled: false });

    const opened = page.waitForEvent('websocket');
    await subscribe(page, shop);
    await Promise.all([(await opened).waitForEvent('close'), page.getByLabel(/^Stop/).click()]);
    expect(await page.locator('.graphiql-tab').count()).toBe(Object.keys(answers).length + 1);
  });

  test('has an example that revokes the connection whose id is put in', async () => {
    const shop = await postern.createApplication();
    await shop.login();
    const [{ id }] = (await shop.read('connections { nodes { id } }')).connections.nodes;
    const page = await visit(graphiqlOf(shop), { as: postern.admin });
    await show(page, 'RevokeConnection');
    await editor(page).getByText('your-connection-id').click();
    // The line's opening brace stays, since the editor would close one that is typed.
    for (const key of ['End', 'ArrowLeft', 'Shift+Home']) await page.keyboard.press(key);
    await page.keyboard.insertText(`revokeConnection(id: "${id}") `);
    await pressRun(page);
    await see(result(page), /"status":\s"REVOKED"/);
  });

  test('leaves room for the response and every example’s tab beside the docs', async () => {
    const page = await visit(graphiqlOf(await postern.createApplication({}, [])), { as: postern.admin });
    await run(page, 'Applications');
    await button(page, 'Show Documentation Explorer').click();
    await see(page, 'Root Types');
    expect((await result(page).boundingBox()).width).toBeGreaterThan(400);
    const hidden = await page
      .locator('.graphiql-tabs')
      .evaluate((tabs) => tabs.scrollWidth - tabs.clientWidth);
    expect(hidden).toBe(0);
  });

  test('keeps saved operations for their admin, and erases them when another opens the page', async () => {
    const shop = await postern.createApplication({}, []);
    const [first, second] = [await shop.memberClient('ADMIN'), await shop.memberClient('VIEWER')];
    const { id: firstId } = await first.query('{ viewer { id } }');
    const page = await visit(graphiqlOf(shop), { as: first });
    await saveSecret(page);
    await page.reload();
    await see(await showCollections(page), 'New Collection');
    expect(await stored(page)).toEqual({
      lasting: expect.not.stringContaining(SECRET),
      inTab: expect.stringContaining(SECRET),
    });

    // As when a session expires, the browser is not told.
    await first.rest('POST', '/logout');
    await page.reload();
    await signIn(page, second.account);
    await see(await showCollections(page), 'No collections');
    expect((await stored(page)).inTab).not.toContain(firstId);
  });

  test('erases the operations that an earlier release saved for every admin', async () => {
    const page = await visit(`${postern.apiUrl}/sign-in`);
    await page.evaluate((query) => {
      const collections = [{ id: 'a', name: 'Old', items: [{ id: 'b', name: 'Old', query }] }];
      localStorage.setItem('graphiql:collections', JSON.stringify({ version: 1, collections }));
    }, SECRET);
    await page.goto(`${postern.apiUrl}/graphiql`);
    await page.waitForURL(/sign-in/);
    expect((await stored(page)).lasting).not.toContain(SECRET);
  });

  test('forgets what was typed when the admin signs out in the same tab', async () => {
    const shop = await postern.createApplication({}, []);
    const page = await visit(graphiqlOf(shop), { as: await shop.memberClient('ADMIN') });
    await saveSecret(page);
    await link(page, 'Postern').click();
    await signOut(page);
    expect(JSON.stringify(await stored(page))).not.toContain(SECRET);
  });

  test('ends a subscription, and forgets what was typed, when the admin signs out in another tab', async () => {
    const shop = await postern.createApplication({}, []);
    const page = await visit(graphiqlOf(shop), { as: await shop.memberClient('ADMIN') });
    await saveSecret(page);
    await subscribe(page, shop);
    const other = await page.context().newPage();
    await other.goto(postern.apiUrl);
    await signOut(other);
    await button(page, 'Sign in').waitFor();
    expect(JSON.stringify(await stored(page))).not.toContain(SECRET);
  });

  test('says why a subscription ended, when Postern restarts and when the session ends', async () => {
    const shop = await postern.createApplication({}, []);
    const member = await shop.memberClient('ADMIN');
    // The restart may cut off the download of one of the editor's workers, and the editor then throws its error event.
    const page = await visit(graphiqlOf(shop), { as: member, expectedErrors: /^Event$/ });
    await subscribe(page, shop);
    await postern.restart();
    await see(result(page), /connection\sto\sPostern/);
    await see(status(page), 'Connection error');

    await subscribe(page, shop);
    await see(status(page), 'Connected');
    await member.rest('POST', '/logout');
    await shop.addClient();
    await see(result(page), /no\slonger\ssigned\sin/);
    await see(status(page), 'Connection error');
  });

  test('completes fields from the schema, and is accessible', async () => {
    const page = await visit(`${postern.apiUrl}/graphiql`, { as: postern.admin });
    await run(page, 'Applications');
    await see(result(page), ADMIN.email);
    expect(await accessibilityFindings(page)).toEqual([]);
    await editor(page).click();
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('{ server { needs');
    await eventually(async () => {
      await page.keyboard.press('Control+Space');
      await page.locator('.suggest-widget').getByText('needsSetup').first().waitFor({ timeout: 2000 });
    }, 15);
  });

  test('names the public URL when a subscription cannot work at this one', async () => {
    await postern.createApplication({}, []);
    const page = await visit(`${postern.apiUrl.replace('localhost', '127.0.0.1')}/graphiql`, {
      as: postern.admin,
    });
    await run(page, 'Events');
    await see(result(page), /Subscriptions\swork\sonly/);
  });
});
