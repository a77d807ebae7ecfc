import { readdirSync, readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { describeWithChromium } from '../support/chromium.js';
import { ADMIN } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { EDIT_FORMS, OTHER_FORMS, WRAPPERS, type Entry, type ListedForm } from './form-list.js';
import { button, dialog, field, region, see, useChromium } from './visitor.js';

const OFFLINE = /ERR_INTERNET_DISCONNECTED/;
const CHANGED = 'Someone else changed this while you were editing it';

test('every form of the dashboard is in the list', () => {
  const filesWith = (pattern: RegExp) =>
    readdirSync('dashboard', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.tsx') && !WRAPPERS.includes(name))
      .filter((name) => pattern.test(readFileSync(`dashboard/${name}`, 'utf8')))
      .sort();
  const sourcesOf = (forms: ListedForm[]) => [...new Set(forms.map(({ source }) => source))].sort();
  expect(sourcesOf(EDIT_FORMS)).toEqual(filesWith(/<(EditForm|SettingsForm)\b/));
  expect(sourcesOf(OTHER_FORMS)).toEqual(filesWith(/<Form\b/));
  expect(filesWith(/<form\b/)).toEqual(['forms/form.tsx']);
});

async function reach(page: Page, form: ListedForm) {
  if (form.opener) await button(page, form.opener).last().click();
  await form.before?.(page, ADMIN.password);
  const scope = form.opener ? dialog(page) : form.panel ? region(page, form.panel) : page.getByRole('main');
  await button(scope, form.submit).waitFor();
  return scope;
}

/** The name of a switch includes its description. */
const input = (scope: Locator, label: string) =>
  field(scope, label).or(scope.getByRole('switch', { name: label }));

async function enter(scope: Locator, entries: Entry[]) {
  for (const [label, value] of entries) {
    const control = input(scope, label);
    if (typeof value === 'boolean') await control.setChecked(value);
    else if (await control.evaluate(({ tagName }) => tagName === 'SELECT')) await control.selectOption(value);
    else await control.fill(value);
  }
}

async function expectShown(scope: Locator, entries: Entry[]) {
  for (const [label, value] of entries) {
    const control = input(scope, label);
    expect([label, await (typeof value === 'boolean' ? control.isChecked() : control.inputValue())]).toEqual([
      label,
      value,
    ]);
  }
}

async function submitOffline(scope: Locator, form: ListedForm) {
  const context = scope.page().context();
  await context.setOffline(true);
  await button(scope, form.submit).click();
  await see(scope.locator('form'), 'Postern could not be reached');
  await expectShown(scope, form.typed);
  await context.setOffline(false);
}

/** The inputs of the mutations that reach the server from now on. */
function recordMutations(page: Page) {
  const inputs: object[] = [];
  page.on('response', (response) => {
    if (!response.url().endsWith('/graphql')) return;
    const { query, variables } = response.request().postDataJSON();
    if (query.startsWith('mutation')) inputs.push(variables.input ?? { role: variables.role });
  });
  return inputs;
}

async function save(scope: Locator, form: ListedForm) {
  await button(scope, form.submit).click();
  await see(scope.page().getByRole('status'), /^[\w -]+ (saved|changed)\.$/);
}

describeWithChromium('a form of the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();

  async function open(form: ListedForm) {
    const path = await form.at(await postern.createApplication());
    return visit(postern.apiUrl + path, {
      as: form.isForStrangers ? undefined : postern.admin,
      expectedErrors: OFFLINE,
    });
  }

  test.each(EDIT_FORMS)(
    'in $source outlasts a Save offline, and undoes nothing of another tab',
    async (form) => {
      const { typed, other, rival } = form;
      const page = await open(form);
      const sent = recordMutations(page);
      const mine = await reach(page, form);
      await enter(mine, typed);
      await submitOffline(mine, form);

      const otherTab = await page.context().newPage();
      await otherTab.goto(page.url());
      const changes = [other, rival].filter((entry) => entry !== undefined);
      if (changes.length > 0) {
        const theirs = await reach(otherTab, form);
        await enter(theirs, changes);
        await save(theirs, form);
        await button(mine, form.submit).click();
        await see(mine, CHANGED);
        await expectShown(mine, other ? [...typed, other] : typed);
        await button(mine, 'Keep mine').click();
      }
      await save(mine, form);
      expect(sent).toEqual([form.sent]);

      const theirs = await reach(otherTab, form);
      await eventually(() => expectShown(theirs, other ? [...typed, other] : typed));
    },
  );

  test.each(OTHER_FORMS)('in $source keeps its input when it is sent offline', async (form) => {
    const scope = await reach(await open(form), form);
    await enter(scope, form.typed);
    await submitOffline(scope, form);
    expect(await button(scope, form.submit).isEnabled()).toBe(true);
  });
});
