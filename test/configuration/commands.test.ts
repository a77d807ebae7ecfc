import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { person, TestApplication } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern, type TestPostern } from '../support/postern.js';
import { expectRefusal, runPostern } from '../support/processes.js';
import { exportOf, management, MANAGEMENT_KEY, newSecret } from './applying.js';

const folder = mkdtempSync(join(tmpdir(), 'postern-config-'));
afterAll(() => rmSync(folder, { recursive: true }));
const FILE = join(folder, 'postern.yaml');
copyFileSync('examples/configuration/postern.yaml', FILE);

const variablesFor = (SHOP_ENVIRONMENT: string) => ({
  SHOP_ID: randomUUID(),
  SHOP_ENVIRONMENT,
  SHOP_URL: 'https://app.example.com',
  GH_CLIENT_ID: randomUUID(),
  GH_CLIENT_SECRET: newSecret(),
  SITE_ID: randomUUID(),
  SITE_SECRET: newSecret(),
});
const [forStaging, forProduction] = [variablesFor('STAGING'), variablesFor('PRODUCTION')];
const WITHOUT_ADMIN = {
  POSTERN_ADMIN_EMAIL: undefined,
  POSTERN_ADMIN_PASSWORD: undefined,
  POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY,
};
const staging = usePostern({ ...WITHOUT_ADMIN, ...forStaging, POSTERN_CONFIG: FILE });
const production = usePostern(WITHOUT_ADMIN);

/** The callback URL is registered from the variables alone. */
async function signIn(
  postern: TestPostern,
  { SHOP_ID, SITE_ID, SITE_SECRET, GH_CLIENT_ID, GH_CLIENT_SECRET }: typeof forStaging,
) {
  const redirectUri = `${postern.gateUrl}/oauth/github/callback/${SHOP_ID}`;
  postern.emulator.register('github', {
    clientId: GH_CLIENT_ID,
    clientSecret: GH_CLIENT_SECRET,
    redirectUri,
  });
  return (
    await new TestApplication(postern, SHOP_ID, SITE_SECRET, SITE_ID).login(person(), { provider: 'github' })
  ).claims;
}

function onDatabase(args: string[], variables: object = {}, input?: string | Buffer) {
  const { DATABASE_URL, POSTERN_SECRET } = staging.environment;
  return runPostern(args, { DATABASE_URL, POSTERN_SECRET, ...variables }, { cwd: folder, input });
}

function withUrl(args: string[], variables: object = {}, input?: string) {
  return runPostern(
    ['config', ...args, '--url', staging.apiUrl],
    { POSTERN_KEY: MANAGEMENT_KEY, ...variables },
    { cwd: folder, input },
  );
}

test('one file gives a working login with no admin, and the guide’s workflow promotes it to a second installation', async () => {
  expect(await signIn(staging, forStaging)).toMatchObject({ client_id: forStaging.SITE_ID });

  const { steps } = parse(readFileSync('examples/configuration/workflow.yaml', 'utf8')).jobs.configure;
  const summary = join(folder, 'summary.md');
  const env = {
    PATH: process.env.PATH,
    ...forProduction,
    SERVER: production.apiUrl,
    POSTERN_KEY: MANAGEMENT_KEY,
    GITHUB_STEP_SUMMARY: summary,
  };
  function runStep(name: string) {
    const script = steps
      .find((step) => step.name === name)
      .run.replace('npx --no postern', `"${process.execPath}" "${resolve('dist/cli/main.js')}"`);
    return promisify(execFile)('sh', ['-ec', script], { cwd: folder, env });
  }
  await runStep('Plan');
  expect(readFileSync(summary, 'utf8')).toContain('Plan: 5 to create, 0 to update, 0 to delete.');
  expect(await production.sql('select from applications')).toEqual([]);
  const { stdout } = await runStep('Apply');
  expect(stdout).toContain('Applied: 5 created, 0 updated, 0 deleted.');
  for (const secret of [forProduction.SITE_SECRET, forProduction.GH_CLIENT_SECRET])
    expect(stdout).not.toContain(secret);

  expect(await signIn(production, forProduction)).toMatchObject({ client_id: forProduction.SITE_ID });
  for (const postern of [staging, production]) expect(await postern.sql('select from admins')).toEqual([]);
});

test('another start changes nothing, and a bad file stops the start', async () => {
  const countEvents = () => staging.sql('select count(*) from events');
  const before = await countEvents();
  await staging.restart();
  await expect(staging.restart({ SITE_SECRET: 'short' })).rejects.toThrow(
    /postern.yaml cannot be applied.*\n.*Line 16, .*32 to 512/,
  );
  await staging.restart();
  expect(await countEvents()).toEqual(before);
});

test('an owner whom the operator creates later gets the application', async () => {
  const password = 'a long enough password';
  for (const email of ['first@example.com', 'ops@example.com'])
    expect((await onDatabase(['admin', 'create', '--email', email], {}, password)).code).toBe(0);
  const ops = await new DashboardClient(staging.apiUrl).signIn({ email: 'ops@example.com', password });
  expect(await ops.data('GET', '/applications')).toMatchObject([{ id: forStaging.SHOP_ID, role: 'owner' }]);
});

test('on the database, an export plans no change, and a plan shows a change until it is applied', async () => {
  const { output: exported } = await onDatabase(['config', 'export']);
  expect(exported).toBe(await exportOf(management(staging), forStaging.SHOP_ID));
  expect((await withUrl(['export'])).output).toBe(exported);
  const utf16 = Buffer.from(`\uFEFF${exported.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(await onDatabase(['config', 'plan', '-', '--prune', '--exit-code'], {}, utf16)).toEqual({
    code: 0,
    output: 'No changes. The stored settings match the file.\n',
  });

  await signIn(staging, forStaging);
  writeFileSync(join(folder, 'domain'), '@staff.example\n');
  const changed = exported
    .replace('allowlist: []', 'allowlist: ["${DOMAIN}"]')
    .replace('apiKeys: []', 'apiKeys: [{ name: CI, scopes: [READ] }]');
  const planned = await onDatabase(
    ['config', 'plan', '-', '--exit-code'],
    { DOMAIN_FILE: 'domain' },
    changed,
  );
  expect(planned.code).toBe(2);
  expect(planned.output).toMatch(
    /~ application\n +allowlist: \[\] -> \["\$\{DOMAIN\}"\]\n[^]*Users locked out by the allowlist: [12]\n/,
  );
  const applied = await onDatabase(['config', 'apply', '-'], { DOMAIN_FILE: 'domain' }, changed);
  const key = new DashboardClient(staging.apiUrl, /API key CI in \S+ (pak_\S+)/.exec(applied.output)![1]);
  expect(await key.data('GET', '/applications')).toMatchObject([{ allowlist: ['@staff.example'] }]);
});

test('a mistake ends the command with status 1, and with --url still names its line', async () => {
  const refusals: [ReturnType<typeof withUrl>, RegExp][] = [
    [
      withUrl(['plan', FILE, '--exit-code'], { ...forStaging, SHOP_URL: 'ftp-site' }),
      /Line 6, applications\[0\].redirectUris\[0\]: "\$\{SHOP_URL\}\/callback"/,
    ],
    [withUrl(['plan', FILE], { ...forStaging, SITE_SECRET_FILE: FILE }), /both set/],
    [withUrl(['plan', FILE], { POSTERN_KEY: newSecret() }), /does not accept the key/],
    [withUrl(['apply', 'missing.yaml']), /missing.yaml cannot be read \(ENOENT\)/],
    [
      onDatabase(['config', 'apply', '-'], {}, Buffer.from('name: Caf\xe9', 'latin1')),
      /neither UTF-8 nor UTF-16/,
    ],
  ];
  for (const [running, message] of refusals) expectRefusal(await running, message);
});
