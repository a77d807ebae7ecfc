import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** If this ever became markup, its text would be missing from the page and the element present. */
export const MARKUP = '<img src=x data-injected>"&';

/** Findings of axe-core, by default only the serious and critical ones. The second theme differs only in its colours. */
export async function accessibilityFindings(page: Page, { includeMinor = false } = {}) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const findings: string[] = [];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await page.waitForFunction(
      (scheme) =>
        (document.documentElement.dataset.mantineColorScheme ?? scheme) === scheme &&
        document.getAnimations().every(({ playState }) => playState !== 'running'),
      colorScheme,
    );
    const only = colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const violations = await page.evaluate(
      async (options) =>
        (
          await (window as unknown as { axe: typeof axe }).axe.run({
            ...options,
            resultTypes: ['violations'],
          })
        ).violations,
      only,
    );
    for (const { id, impact, nodes } of violations) {
      if (!includeMinor && impact !== 'serious' && impact !== 'critical') continue;
      findings.push(`${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
    }
  }
  return findings;
}

export function overflowsSideways(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
}

export async function expectMarkupAsText(page: Page) {
  expect(await page.locator('main').innerText()).toContain(MARKUP);
  expect(await page.locator('[data-injected]').count()).toBe(0);
}
