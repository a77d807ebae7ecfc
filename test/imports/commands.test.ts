import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { person, type TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { expectRefusal, spawnPostern } from '../support/processes.js';
import { describeIfFound, findOnPath } from '../support/programs.js';
import { REALM_FOLDER } from './exports.js';
import { lines } from './moving.js';

const postern = usePostern();
const folder = mkdtempSync(join(tmpdir(), 'postern-users-'));
afterAll(() => rmSync(folder, { recursive: true }));

function start({ id }: Pick<TestApplication, 'id'>, args: string[], options = {}) {
  const { DATABASE_URL, POSTERN_SECRET } = postern.environment;
  return spawnPostern(
    ['users', ...args, '--application', id],
    { DATABASE_URL, POSTERN_SECRET },
    { cwd: folder, ...options },
  );
}
const run = (...parameters: Parameters<typeof start>) => start(...parameters).ended;
const total = async (application: TestApplication) =>
  (await application.read('users { totalCount }')).users.totalCount;

test('rehearses, imports, reports, and exports', async () => {
  const application = await postern.createApplication();
  const file = lines(
    { user_id: 'github|1', app_metadata: { plan: 'pro' }, identities: [{ provider: 'github', user_id: 1 }] },
    { user_id: 'twitter|2\u009b', identities: [{ provider: 'twitter', user_id: '2' }] },
    { user_id: 'auth0|3', email: 'c@example.com', identities: [] },
  );
  writeFileSync(join(folder, 'auth0.json.gz'), gzipSync(file));
  const rehearsed = await run(application, ['import', 'auth0.json.gz', '--dry-run']);
  expect(rehearsed.output.split('\n')).toEqual([
    'Format: Auth0.',
    'line 2 ("twitter|2�"): Refused. None of this application’s providers matches "twitter".',
    'Providers: "github" → github (github.com).',
    expect.stringMatching(/^1 user: Their password.*\(line 3\)$/),
    expect.stringMatching(/^1 user: May be unable to sign in.*\(line 3\)$/),
    expect.stringContaining('--provider twitter=SLUG'),
    'Dry run, so nothing was stored: 2 created, 0 unchanged, 1 refused, 1 may be unable to sign in.',
    '',
  ]);
  expect([rehearsed.code, await total(application)]).toEqual([1, 0]);

  const input = file.replace('\u009b', '');
  const imported = await run(
    application,
    ['import', '-', '--provider', 'twitter=google', '--no-claims', '--verbose'],
    { input },
  );
  expect(imported).toEqual({
    code: 0,
    output: expect.stringMatching(
      /line 3 \("auth0\|3"\): May be[^]*\n3 created, 0 unchanged, 0 refused, 1 may/,
    ),
  });
  const { claims } = await application.login(person({ subject: '1' }), { provider: 'github' });
  expect([claims.external_id, claims.plan]).toEqual(['github|1', undefined]);

  expect(await run(application, ['export', 'out.csv'])).toEqual({ code: 0, output: 'Exported 3 users.\n' });
  expect(await application.events('users.exported')).toMatchObject([{ data: { format: 'csv' } }]);
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toMatch(
    /^external_id,email,email_verified,name,provider,subject,/,
  );
  expect(statSync(join(folder, 'out.csv')).mode & 0o777).toBe(0o600);
  expectRefusal(await run(application, ['export', 'out.csv']), /already exists/);
  const piped = start(application, ['export']);
  let printed = '';
  piped.child.stdout.on('data', (chunk) => (printed += chunk));
  await piped.ended;
  expect(
    printed
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).external_id),
  ).toEqual(['github|1', 'twitter|2', 'auth0|3']);
});

test('imports a folder of Keycloak’s, or its files', async () => {
  const application = await postern.createApplication();
  mkdirSync(join(folder, 'export'));
  for (const [name, content] of Object.entries({ ...REALM_FOLDER, 'README.txt': 'Dear all' }))
    writeFileSync(join(folder, 'export', name), content);
  const { code, output } = await run(application, ['import', 'export']);
  expect([code, ...output.split('\n')]).toEqual([
    1,
    'Format: Keycloak, realm "shop".',
    'shop-users-1.json, line 1, record 1 ("b"): Refused. None of this application’s providers matches "gitlab" at "git.example.com".',
    'Providers: "work" → google (accounts.google.com).',
    expect.stringContaining('--provider gitlab=SLUG'),
    '1 created, 0 unchanged, 1 refused, 0 may be unable to sign in.',
    '',
  ]);
  expect(await run(application, ['import', 'export/shop-users-0.json', 'export/shop-realm.json'])).toEqual({
    code: 0,
    output: expect.stringContaining('0 created, 1 unchanged'),
  });
});

test('a killed import is run again', async () => {
  const application = await postern.createApplication();
  const rows = Array.from({ length: 15_000 }, (_, at) => `u${at},google,${at}\n`);
  writeFileSync(join(folder, 'many.csv'), `external_id,provider,subject\n${rows.join('')}`);
  const first = start(application, ['import', 'many.csv']);
  await eventually(async () => expect(await total(application)).toBeGreaterThan(0));
  await first.stop('SIGKILL');
  const { code, output } = await run(application, ['import', 'many.csv']);
  expect(output).toMatch(/^[1-9][\d,]* created, [1-9][\d,]* unchanged, 0 refused/m);
  const [finished, killed] = (await application.events('users.imported')).map(({ data }) => data);
  expect([code, await total(application), finished.created + killed.created]).toEqual([0, 15_000, 15_000]);
  expect([finished.is_finished, killed.is_finished]).toEqual([true, false]);
});

test('each mistake in the command is named', async () => {
  const application = await postern.createApplication();
  writeFileSync(join(folder, 'notes.txt'), 'Dear all');
  for (const [target, args, cause] of [
    [application, ['missing.csv'], /missing.csv cannot be read \(ENOENT\)/],
    [application, ['/dev/null'], /not a regular file/],
    [application, ['.'], /Only a Keycloak export can consist of several files/],
    [application, ['notes.txt'], /neither JSON nor CSV/],
    [application, ['notes.txt', '--format', 'xml'], /--format must be one of: auth0/],
    [
      application,
      ['notes.txt', '--provider', 'a=b'],
      /no provider with the slug "b". Its slugs are: google, github/,
    ],
    [{ id: '00000000-0000-4000-8000-00000000dead' }, ['notes.txt'], /There is no application/],
  ])
    expectRefusal(await run(target, ['import', ...args]), cause);
});

describeIfFound(findOnPath('python3'), 'python3 is not on PATH', 'a terminal', () => {
  test('shows progress', async () => {
    writeFileSync(join(folder, 'one.csv'), 'external_id,name\n1,Ann\n');
    const through = ['python3', '-c', 'import pty, sys; pty.spawn(sys.argv[1:])'];
    const { output } = await run(await postern.createApplication(), ['import', 'one.csv'], { through });
    expect(output).toContain('\r\x1b[K100%: 1 created');
  });
});
