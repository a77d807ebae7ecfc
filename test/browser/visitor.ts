// Real Chromium for a test file. A test fails if any of its pages logs an error or breaks its security policy.
import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { launchChromium } from '../support/chromium.js';
import type { DashboardClient } from '../support/dashboard-client.js';

const PATIENCE_MS = 30_000;
const WHOLE_TEST_MS = 180_000;
const REFUSED_REQUEST = /^Failed to load resource: the server responded with a status of (4\d\d)/;

export const PHONE = { width: 375, height: 740 };
export const DESKTOP = { width: 1280, height: 800 };

interface VisitOptions extends BrowserContextOptions {
  /** Whose cookies the browser starts with. */
  as?: DashboardClient;
  /** Chromium logs every 4xx answer as an error. These are the ones that the test brings about. */
  expectedStatuses?: number[];
  /** Other errors that the test brings about. */
  expectedErrors?: RegExp;
}

export function useChromium() {
  import.meta.jest.setTimeout(WHOLE_TEST_MS);
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const problems: string[] = [];

  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser.close());
  afterEach(async () => {
    const seen = [...problems];
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    problems.length = 0;
    expect(seen).toEqual([]);
  });

  return async function visit(
    url: string,
    { as, expectedStatuses = [], expectedErrors, ...options }: VisitOptions = {},
  ) {
    const context = await browser.newContext({ viewport: DESKTOP, reducedMotion: 'reduce', ...options });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (thrown) => {
      const text = thrown.error().stack || String(thrown.error());
      if (!expectedErrors?.test(text)) problems.push(text);
    });
    context.on('console', (message) => {
      const text = message.text();
      const isExpected =
        expectedStatuses.includes(Number(REFUSED_REQUEST.exec(text)?.[1])) || expectedErrors?.test(text);
      if (message.type() === 'error' && !isExpected) problems.push(`${text} (${message.location().url})`);
    });
    context.on('request', (request) => {
      const { protocol, hostname } = new URL(request.url());
      const isElsewhere = protocol.startsWith('http') && !['localhost', '127.0.0.1'].includes(hostname);
      if (isElsewhere) problems.push(`Asked another host for ${request.url()}`);
    });
    await context.addInitScript(() =>
      addEventListener('securitypolicyviolation', (event) =>
        console.error(`Broke ${event.violatedDirective}: ${event.blockedURI}`),
      ),
    );
    const cookies = [...(as?.browser.cookies ?? [])];
    await context.addCookies(cookies.map(([name, value]) => ({ name, value, url: new URL(url).origin })));
    const page = await context.newPage();
    await page.goto(url);
    return page;
  };
}

type Scope = Page | Locator;

export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true });
export const link = (scope: Scope, name: string) => scope.getByRole('link', { name, exact: true });
export const heading = (scope: Scope, name: string) => scope.getByRole('heading', { name, exact: true });
export const region = (scope: Scope, name: string) => scope.getByRole('region', { name, exact: true });
export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true });
export const row = (scope: Scope, hasText: string) => scope.getByRole('row').filter({ hasText });
export const dialog = (page: Page) => page.getByRole('dialog');

export function see(scope: Scope, text: string | RegExp) {
  return scope.getByText(text).filter({ visible: true }).first().waitFor();
}

export async function fill(scope: Scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** Presses a destructive button, and says yes to the question that it must ask. Returns the question. */
export async function confirm(page: Page, name: string, scope: Scope = page) {
  await button(scope, name).click();
  const question = await dialog(page).innerText();
  await button(dialog(page), name).click();
  await dialog(page).waitFor({ state: 'hidden' });
  return question;
}

/** A value that is offered for copying. */
export function offered(scope: Scope, name: string) {
  return scope.getByRole('group', { name, exact: true }).locator('code').innerText();
}

/** Reads the secret in the open dialog, and closes it. */
export async function takeSecret(page: Page, name: string) {
  const secret = await offered(dialog(page), name);
  await button(dialog(page), 'Done').click();
  await dialog(page).waitFor({ state: 'hidden' });
  return secret;
}

/** The message that assistive technology reads beside a refused field. */
export async function mistakeAt(scope: Scope, label: string) {
  const input = field(scope, label).and(scope.locator('[aria-describedby*="-error"]'));
  const id = (await input.getAttribute('aria-describedby'))!.split(' ').find((id) => id.endsWith('-error'));
  return scope.locator(`[id="${id}"]`).innerText();
}

export async function loaded(page: Page) {
  await page.getByRole('heading', { level: 1 }).waitFor();
  await page.getByRole('status', { name: 'Loading' }).waitFor({ state: 'hidden' });
}
