import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { migrations } from '../../migrations/index.js';
import { SECRET } from '../operations/deployment.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { freePort } from '../support/ports.js';
import { createDatabase, queryOnce } from '../support/postgres.js';
import { expectRefusal, freePorts, runPostern } from '../support/processes.js';

async function newSettings() {
  const database = await createDatabase();
  afterTest(database.drop);
  return { ...(await freePorts()), DATABASE_URL: database.url, POSTERN_SECRET: SECRET };
}

test('every command has --help', async () => {
  const found: string[] = [];
  async function visit(command: string[]) {
    const { code, output } = await runPostern([...command, '--help'], {});
    expect(output).toContain(`Usage: ${['postern', ...command].join(' ')} `);
    expect(code).toBe(0);
    found.push(command.join(' '));
    const names = output.split('Commands:')[1]?.match(/(?<=^ {2})(?!help)[a-z-]+/gm) ?? [];
    await Promise.all(names.map((name) => visit([...command, name])));
  }
  await visit([]);
  expect(found).toEqual(expect.arrayContaining(['dev', 'restore', 'admin reset-password', 'keys rotate']));
});

test.each([
  [['srve'], /unknown command 'srve'\n.*serve/],
  [['serve', '--only', 'both'], /api, gate/],
  [['admin', 'create', '--password', 'a long enough password'], /unknown option '--password'/],
])('%j is refused', async (command, message) => expectRefusal(await runPostern(command, {}), message));

test('bad settings are named together, also from a .env saved by Windows', async () => {
  const cwd = temporaryFolder();
  const lines = '\uFEFFPOSTERN_API_PORT=eighty\r\nPOSTERN_PROVIDER_EMULATOR=http://127.0.0.1:9\r\n';
  writeFileSync(join(cwd, '.env'), lines, 'utf16le');
  const names = /POSTERN_API_PORT must[^]*POSTERN_SECRET is required[^]*POSTERN_PROVIDER_EMULATOR/;
  expectRefusal(await runPostern(['serve'], {}, { cwd }), names);
});

test('a taken port is named with its setting, and what had started stops again', async () => {
  const settings = await newSettings();
  const occupant = createServer().listen(Number(settings.POSTERN_GATE_PORT), '127.0.0.1');
  await once(occupant, 'listening');
  afterTest(() => occupant.close());
  expectRefusal(await runPostern(['serve'], settings), /Port \d+ is already in use.*POSTERN_GATE_PORT/);
});

test('an unreachable database is named, without its password', async () => {
  const DATABASE_URL = `postgres://postern:hunter2@127.0.0.1:${await freePort()}/postern`;
  const ended = await runPostern(['migrate'], { DATABASE_URL, POSTERN_SECRET: SECRET });
  expectRefusal(ended, /^DATABASE_URL: cannot connect .*ECONNREFUSED/);
  expect(ended.output).not.toContain('hunter2');
});

test('replicas that migrate at once take turns, whatever MIKRO_ORM_* says', async () => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, '.env'), 'MIKRO_ORM_DB_NAME=elsewhere\nMIKRO_ORM_DEBUG=true\n');
  const settings = {
    ...(await newSettings()),
    MIKRO_ORM_MIGRATIONS_TABLE_NAME: 'other',
    MIKRO_ORM_SCHEMA: 'other',
  };
  const runs = await Promise.all([1, 2, 3].map(() => runPostern(['migrate'], settings, { cwd })));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
  const output = runs.map((run) => run.output).join('');
  expect(output.match(/Applied a migration/g)).toHaveLength(migrations.length);
  expect(output).not.toContain('[query]');
  expect(await queryOnce(settings.DATABASE_URL, 'select from public.migrations')).toHaveLength(
    migrations.length,
  );
});

test('a secret that does not open the data is refused by name, until the old one is listed and resealed', async () => {
  const settings = await newSettings();
  const next = 'bN4wE7rTy1Ui8OpA5sDf2GhJ9kLz6XcV';
  const run = (command: string, POSTERN_SECRET: string) =>
    runPostern(command.split(' '), { ...settings, POSTERN_SECRET });
  expect((await run('keys rotate', SECRET)).output).toContain('is published');
  expectRefusal(await run('serve', next), /^POSTERN_SECRET cannot decrypt the stored data/);
  expect((await run('secrets reseal', `${next},${SECRET}`)).output).toContain('signing_keys: 2 re-encrypted');
  expect((await run('keys rotate --drop-old', next)).output).toContain('now signs tokens');
});

test('admin commands say what is wrong with their input', async () => {
  const settings = await newSettings();
  const run = (command: string, input: string) => runPostern(command.split(' '), settings, { input });
  const [nameless, short, unknown] = await Promise.all([
    run('admin create', 'a long enough password'),
    run('admin create --email root@example.com', 'short'),
    run('admin reset-password --email nobody@example.com', 'a long enough password'),
  ]);
  expectRefusal(nameless, /--email/);
  expectRefusal(short, /at least 12 characters/);
  expectRefusal(unknown, /nobody@example.com not found/);
});
