import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import type { Locator, Page, Route } from 'playwright-core';
import { REALM_FOLDER } from '../imports/exports.js';
import { person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, expectMarkupAsText, MARKUP, overflowsSideways } from './audit.js';
import { button, DESKTOP, field, heading, link, PHONE, region, row, see, useChromium } from './visitor.js';

const CLAIMS = 'Put the file’s metadata into tokens as claims';

function auth0User(name: string, provider: string, id: string, more: object = {}) {
  return JSON.stringify({
    user_id: `${provider}|${id}`,
    name,
    email: `user${id}@example.com`,
    email_verified: true,
    identities: [{ provider, user_id: id }],
    ...more,
  });
}

/** The column that is not read makes it several chunks long, with letters of two bytes across their ends. */
function csvOf(count: number) {
  const rows = Array.from(
    { length: count },
    (_, at) => `u${at},u${at}@example.com,true,"Zoë, ${at}",google,${at + 1},${'é'.repeat(300)}\r\n`,
  );
  return `external_id,email,email_verified,name,provider,subject,remark\r\n${rows.join('')}`;
}

async function chooseAll(page: Page, files: Record<string, string | Buffer>) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: /^Choose (a|another) file$/ }).click();
  await (
    await chooser
  ).setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    })),
  );
}

const choose = (page: Page, name: string, content: string | Buffer) => chooseAll(page, { [name]: content });

async function download(page: Page, control: Locator) {
  const [file] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), 'utf8') };
}

/** Created, unchanged, refused, and may be unable to sign in. */
const counts = (page: Page, title: string) => region(page, title).getByRole('definition').allInnerTexts();

/** Lets an import's first batch through, and gives its second to `handle`. */
async function atSecondBatch(page: Page, handle: (route: Route) => unknown) {
  const batches = { sent: 0 };
  await page.route('**/graphql', (route) => {
    const isBatch = route.request().postDataJSON().variables?.dryRun === false;
    return isBatch && ++batches.sent === 2 ? handle(route) : route.continue();
  });
  return batches;
}

function refuseFor(seconds: number) {
  const errors = [{ message: 'Too many operations.', extensions: { code: 'RATE_LIMITED' } }];
  return (route: Route) =>
    route.fulfill({ status: 429, headers: { 'Retry-After': String(seconds) }, json: { errors } });
}

describeWithChromium('importing and exporting users in the dashboard', () => {
  const postern = usePostern();
  const visit = useChromium();
  let shop: TestApplication;
  beforeEach(async () => void (shop = await postern.createApplication()));
  const open = (path: string, expectedErrors?: RegExp) =>
    visit(postern.apiUrl + shop.path + path, { as: postern.admin, expectedErrors });
  const firstUsers = async () =>
    (await shop.read('users(first: 10) { nodes { externalId claims } }')).users.nodes;

  test('a gzipped file of Auth0 is tried, its providers are mapped, and its people sign in', async () => {
    const lines = [
      auth0User('Ada Google', 'google-oauth2', '101', { app_metadata: { plan: 'pro' } }),
      auth0User('Ben Mapped', 'old-github', '102'),
      '{"user_id": "github|103", "name": }',
      auth0User('Cy Password', 'auth0', '104', { identities: undefined }),
      auth0User('Di Left Out', MARKUP, '105', { email_verified: false }),
    ];
    const page = await open('/users');
    await link(page, 'import them').click();
    await heading(page, 'Import users').waitFor();
    await choose(page, 'tenant.json.gz', gzipSync(lines.join('\n')));
    await button(page, 'Import 2 users').waitFor();
    expect(await counts(page, 'File')).toEqual(['tenant.json.gz', 'Auth0']);
    expect(await counts(page, 'Dry run')).toEqual(['2', '0', '3', '0']);
    await see(row(page, 'line 2'), 'None of this application’s providers matches "old-github".');
    await see(row(region(page, 'Refused records'), 'line 3'), /JSON/);
    await see(row(region(page, 'Notes'), 'lacks the field identities'), '1 user');
    await expectMarkupAsText(page);
    expect(await accessibilityFindings(page)).toEqual([]);
    await page.setViewportSize(PHONE);
    expect(await overflowsSideways(page)).toBe(false);
    await page.setViewportSize(DESKTOP);

    await field(page, 'Provider "old-github"').selectOption('GitHub (github, github.com)');
    await button(page, 'Import 3 users').waitFor();
    await page.getByLabel('data-injected').selectOption('Leave these identities out');
    await button(page, 'Import 4 users').waitFor();
    expect(await firstUsers()).toEqual([]);
    await button(page, 'Import 4 users').click();
    await see(page, 'The import is finished.');
    expect(await counts(page, 'Import')).toEqual(['4', '0', '1', '1']);

    const ben = await shop.login(person({ subject: '102', name: 'Ben Mapped' }), { provider: 'github' });
    expect(ben.claims.external_id).toBe('old-github|102');
    expect(await firstUsers()).toContainEqual({ externalId: 'google-oauth2|101', claims: { plan: 'pro' } });
    await link(page, 'See the users').click();
    await see(row(page, 'Ada Google'), 'Not since the import');
    expect(await row(page, 'Ben Mapped').innerText()).not.toContain('Not since the import');
    await link(page, 'Ada Google').click();
    await see(region(page, 'Connections'), 'No login since the import');
    await page.goBack();
    await link(page, 'Cy Password').click();
    await see(
      region(page, 'Connections'),
      'Their first login with their verified email will create a connection.',
    );
    await see(page, 'Not since the import');
  });

  test('the files of a Keycloak export go in together, and no provider goes to another server', async () => {
    const page = await open('/users/import');
    await chooseAll(page, REALM_FOLDER);
    await see(page, 'Providers: "work" → google (accounts.google.com)');
    expect(await counts(page, 'File')).toEqual(['5 files', 'Keycloak, realm "shop"']);
    await see(row(page, 'shop-users-1.json, line 1'), '"gitlab" at "git.example.com"');
    await field(page, 'Provider "gitlab"').selectOption('github');
    await see(page, 'That provider is on another server');
    await see(row(page, 'shop-users-1.json, line 1'), 'the same IDs belong to different users');
    await page.setViewportSize(PHONE);
    expect(await overflowsSideways(page)).toBe(false);
    await button(page, 'Import 1 user').click();
    await see(page, 'The import is finished.');
    expect(await firstUsers()).toEqual([{ externalId: 'a', claims: {} }]);
  });

  test('an enterprise connection of Clerk’s is left out until it is mapped', async () => {
    const page = await open('/users/import');
    const account = {
      protocol: 'oauth',
      provider: 'oauth_google',
      provider_user_id: '7',
      enterprise_connection: { name: 'Acme' },
    };
    await choose(
      page,
      'users.json',
      JSON.stringify([{ id: 'c', external_accounts: [], enterprise_accounts: [account] }]),
    );
    await see(region(page, 'Notes'), 'An identity at "Acme" is not imported.');
    await field(page, 'Provider "Acme"').selectOption('google');
    await see(page, 'Providers: "Acme" → google');
  });

  test('metadata can be kept out of tokens', async () => {
    const page = await open('/users/import');
    await choose(page, 'users.json', auth0User('Ada', 'github', '1', { app_metadata: { plan: 'pro' } }));
    await field(page, CLAIMS).uncheck();
    await button(page, 'Import 1 user').click();
    await see(page, 'The import is finished.');
    expect(await firstUsers()).toEqual([{ externalId: 'github|1', claims: {} }]);
  });

  test('a long CSV is one event, and comes out again in both formats', async () => {
    const page = await open('/users');
    await link(page, 'Import').click();
    await choose(page, 'users.csv', csvOf(1100));
    await button(page, 'Import 1,100 users').waitFor();
    const operations: string[] = [];
    page.on('request', (request) => operations.push(request.postDataJSON()?.operationName));
    await button(page, 'Import 1,100 users').click();
    await see(page, 'The import is finished.');
    // No query runs again between the batches.
    expect(operations.join()).toContain('ImportUsers,ImportUsers,ImportUsers');
    expect(await shop.events('users.imported')).toHaveLength(1);
    await link(page, 'Audit log').click();
    await see(row(page, 'Users imported'), /^1,100 users created$/);

    await link(page, 'Users').click();
    await button(page, 'Export').click();
    const json = await download(page, page.getByRole('menuitem', { name: 'NDJSON' }));
    await see(page, 'Exported 1,100 users.');
    const names = json.text
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line).name);
    expect(json.name).toBe('postern-users.ndjson');
    expect(names.sort()).toEqual(Array.from({ length: 1100 }, (_, at) => `Zoë, ${at}`).sort());

    await button(page, 'Export').click();
    const csv = await download(page, page.getByRole('menuitem', { name: 'CSV' }));
    expect(csv.name).toBe('postern-users.csv');
    await link(page, 'Import').click();
    await choose(page, csv.name, csv.text);
    await see(page, 'The file has no new users.');
    expect(await counts(page, 'Dry run')).toEqual(['0', '1,100', '0', '0']);
  });

  test('the first hundred refusals are shown, and the report has them all', async () => {
    const page = await open('/users/import');
    await choose(page, 'users.csv', csvOf(120).replaceAll(/google,\d+/g, 'google,1.08E+20'));
    await see(page, 'These are the first 100 of 120');
    expect(await row(region(page, 'Refused records'), 'line').count()).toBe(100);
    const lines = (await download(page, button(page, 'Download report'))).text.trimEnd().split('\n');
    expect(lines).toHaveLength(120);
    expect(lines.at(-1)).toMatch(/^line 121: Refused\. .*spreadsheet/);
  });

  test('a file that cannot be read is refused whole, with the cause', async () => {
    const page = await open('/users/import');
    const files: [content: string | Buffer, cause: string][] = [
      ['', 'The file is empty.'],
      ['name,email\nAda,ada@example.com\n', 'neither JSON nor CSV with the column external_id'],
      ['id,email,raw_app_meta_data\n1,ada@example.com,{}\n', 'left join auth.identities'],
      [gzipSync(csvOf(50)).subarray(0, -20), 'The gzip file is damaged or truncated.'],
      [`${csvOf(2)}u9,"never closed\r\n`, 'Line 4: A quote is never closed.'],
      [`${csvOf(2)}u9,"${'long '.repeat(300_000)}`, 'Line 4: The record is larger than 256 KiB.'],
    ];
    for (const [content, cause] of files) {
      await choose(page, 'users.csv', content);
      await see(page.getByRole('alert'), cause);
      expect(await region(page, 'Dry run').count()).toBe(0);
    }
  });

  test('an import that fails half-way is run again', async () => {
    const page = await open('/users/import', /Failed to load resource/);
    await atSecondBatch(page, (route) => route.abort());
    await choose(page, 'users.csv', csvOf(600));
    await button(page, 'Import 600 users').click();
    await see(page.getByRole('alert'), 'Postern could not be reached');
    await see(page.getByRole('alert'), 'Running it again is safe');
    await button(page, 'Run it again').click();
    await see(page, 'The import is finished.');
    expect(await counts(page, 'Import')).toEqual(['100', '500', '0', '0']);
  });

  test('an import and an export wait after a 429, and go on', async () => {
    const page = await open('/users/import', /status of 429/);
    const batches = await atSecondBatch(page, refuseFor(1));
    await choose(page, 'users.csv', csvOf(600));
    await button(page, 'Import 600 users').click();
    await see(page, 'Waiting for the rate limit.');
    await see(page, 'The import is finished.');
    expect(await counts(page, 'Import')).toEqual(['600', '0', '0', '0']);
    expect(batches.sent).toBe(3);

    // The second part of the file is refused once.
    const waits = [0, 1];
    await page.route('**/graphql', (route) => {
      const seconds = route.request().postDataJSON().operationName === 'UserExport' && waits.shift();
      return seconds ? refuseFor(seconds)(route) : route.continue();
    });
    await link(page, 'See the users').click();
    await button(page, 'Export').click();
    const { text } = await download(page, page.getByRole('menuitem', { name: 'NDJSON' }));
    expect(text.trimEnd().split('\n')).toHaveLength(600);
    expect(waits).toEqual([]);

    waits.push(600);
    await button(page, 'Export').click();
    await page.getByRole('menuitem', { name: 'CSV' }).click();
    await see(page, 'Waiting for the rate limit');
    await link(page, 'Providers').click();
    await see(page, 'The export was stopped');
  });

  test.each([
    [
      'leaving the page',
      (page: Page) =>
        link(
          page.once('dialog', (question) => question.accept()),
          'Providers',
        )
          .click()
          .then(() => heading(page, 'Providers').waitFor()),
    ],
    [
      'another file',
      (page: Page) => choose(page, 'empty.csv', '').then(() => see(page, 'The file is empty.')),
    ],
  ])('%s stops an import', async (_name, interrupt) => {
    const page = await open('/users/import');
    let hold: (route: Route) => void;
    const held = new Promise<Route>((resolve) => (hold = resolve));
    const batches = await atSecondBatch(page, (route) => hold(route));
    await choose(page, 'users.csv', csvOf(1100));
    await button(page, 'Import 1,100 users').click();
    const route = await held;
    expect(Number(await page.getByRole('progressbar').getAttribute('aria-valuenow'))).toBeGreaterThan(0);
    await interrupt(page);
    await route.continue();
    await (await route.request().response())!.finished();
    await link(page, 'Audit log').click();
    await see(row(page, 'Users imported'), '1,000 users created · Not finished');
    expect(batches.sent).toBe(2);
  });
});
