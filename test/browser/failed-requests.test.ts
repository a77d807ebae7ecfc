import type { Route } from 'playwright-core';
import { describeWithChromium } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { button, heading, link, see, useChromium } from './visitor.js';

const UNAVAILABLE = { message: 'The database is unavailable.' };

const FAULTS: [name: string, fail: (route: Route) => Promise<void>, words: string][] = [
  ['no answer', (route) => route.abort(), 'Postern could not be reached'],
  [
    'a proxy’s error page',
    (route) => route.fulfill({ status: 502, body: 'Bad gateway' }),
    'Postern could not be reached',
  ],
  [
    'an error',
    (route) => route.fulfill({ status: 503, json: { errors: [UNAVAILABLE] } }),
    UNAVAILABLE.message,
  ],
  [
    'an error beside empty fields',
    (route) => route.fulfill({ json: { data: { viewer: null, application: null }, errors: [UNAVAILABLE] } }),
    UNAVAILABLE.message,
  ],
];

describeWithChromium('the dashboard, when requests fail', () => {
  const postern = usePostern();
  const visit = useChromium();

  test.each(FAULTS)('keeps its navigation after %s, and recovers', async (_name, fail, words) => {
    const shop = await postern.createApplication();
    const page = await visit(`${postern.apiUrl}${shop.path}/providers`, {
      as: postern.admin,
      expectedErrors: /Failed to load resource/,
    });
    await see(page, 'GitHub');
    const failed: string[] = [];
    await page.route('**/graphql', async (route) => {
      await fail(route);
      failed.push(route.request().postDataJSON().operationName);
    });
    await link(page, 'Users').click();
    await see(page, words);
    // This runs the shell's own queries again too.
    await button(page, 'Try again').click();
    await eventually(() => expect(failed).toEqual(expect.arrayContaining(['Session', 'CurrentApplication'])));

    await link(page, 'Providers').click();
    await heading(page, 'Providers').waitFor();
    await see(page, words);
    expect(await page.getByTitle('Switch application').innerText()).toContain('Shop');
    await page.unrouteAll({ behavior: 'wait' });
    await postern.admin.data('PUT', shop.path, { name: 'Shop again' });
    await see(page, 'GitHub');
    await see(page.getByTitle('Switch application'), 'Shop again');
  });

  test('keeps its navigation when a page’s script does not come, and offers a reload', async () => {
    const shop = await postern.createApplication();
    const page = await visit(`${postern.apiUrl}${shop.path}/providers`, {
      as: postern.admin,
      expectedErrors: /Failed to (load resource|fetch dynamically imported module)/,
    });
    await see(page, 'GitHub');
    await page.route('**/assets/users-page-*.js', (route) => route.fulfill({ status: 404 }), { times: 1 });
    await link(page, 'Users').click();
    await heading(page, 'This page could not be loaded').waitFor();
    expect(await link(page, 'Providers').count()).toBe(1);
    await button(page, 'Reload').click();
    await see(page, 'No users yet');
  });

  test('does not keep an application that is gone', async () => {
    const shop = await postern.createApplication();
    const page = await visit(`${postern.apiUrl.replace('localhost', '127.0.0.1')}${shop.path}/providers`, {
      as: postern.admin,
    });
    await see(page, 'GitHub');
    await postern.admin.mutate(`deleteApplication(id: "${shop.id}")`);
    await see(page, 'There is no such application');
    expect(await link(page, 'Providers').count()).toBe(0);
  });
});
