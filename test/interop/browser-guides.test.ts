import type { Browser, Page } from 'playwright-core';
import { person } from '../support/application.js';
import { describeWithChromium, launchChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { useExamples } from './examples.js';

const listedPort = await freePort();

describeWithChromium('the guides for browsers', () => {
  const postern = usePostern({ POSTERN_DASHBOARD_ORIGINS: `http://localhost:${listedPort}` });
  const startExample = useExamples();
  let chromium: Browser;
  beforeAll(async () => void (chromium = await launchChromium()));
  afterAll(() => chromium.close());

  async function visit(example: string, port: number, more = {}) {
    await startExample(`examples/serve.js ${example}`, {
      POSTERN_URL: postern.apiUrl,
      PORT: String(port),
      ...more,
    });
    const page = await chromium.newPage();
    await page.goto(`http://localhost:${port}/`);
    return page;
  }

  const press = (page: Page, name: string) => page.getByRole('button', { name }).click();
  const shows = (page: Page, words: string) =>
    eventually(async () => expect(await page.textContent('output')).toContain(words), 400);

  async function signIn(page: Page, password: string) {
    await page.getByLabel('E-mail').fill(ADMIN.email);
    await page.getByLabel('Password').fill(password);
    await press(page, 'Sign in');
  }

  test('the single-page application signs in with PKCE, renews an expired token and signs out', async () => {
    const port = await freePort();
    const site = `http://localhost:${port}/`;
    const application = await postern.createApplication({ require_pkce: true, redirect_uris: [site] });
    const page = await visit('single-page-app', port, { CLIENT_ID: application.id });
    await shows(page, 'Signed out');
    await page.goto(
      `${site}?${new URLSearchParams({ state: 'planted', code: 'planted', iss: postern.apiUrl })}`,
    );
    await shows(page, 'This login did not begin here.');

    postern.emulator.signInAs(person());
    await press(page, 'Sign in');
    await page.getByRole('link', { name: /Google/ }).click();
    await shows(page, 'Signed in as Mira Okafor');
    expect(page.url()).toBe(site);

    await postern.advance(901);
    await press(page, 'Who am I?');
    await shows(page, 'Signed in as Mira Okafor');
    const [{ generation }] = await postern.sql('select generation from sessions');
    expect(generation).toBeGreaterThan(0);
    await press(page, 'Sign out');
    await shows(page, 'Signed out');
    expect(await application.events('session.revoked')).toHaveLength(1);
  });

  test('the dashboard on a listed origin uses the cookie through axios’s withXSRFToken', async () => {
    const page = await visit('dashboard', listedPort);
    await shows(page, 'Sign in');
    await signIn(page, 'a wrong password');
    await shows(page, 'password is incorrect');
    await signIn(page, ADMIN.password);
    await shows(page, 'Applications:');
    await press(page, 'Create');
    await shows(page, 'name: Must not be empty.');
    await page.getByLabel('Application').fill('From afar');
    await press(page, 'Create');
    await shows(page, 'From afar');
    expect(await page.evaluate('document.cookie')).toMatch(/^XSRF-TOKEN=[^;]+$/);
    await page.reload();
    await shows(page, 'From afar');
    await press(page, 'Sign out');
    await shows(page, 'Sign in');
  });

  test('the same dashboard on any other origin cannot sign in', async () => {
    const page = await visit('dashboard', await freePort());
    await shows(page, 'Network Error');
    const failure = page.waitForEvent('requestfailed');
    await signIn(page, ADMIN.password);
    expect((await failure).url()).toBe(`${postern.apiUrl}/sanctum/csrf-cookie`);
  });
});
