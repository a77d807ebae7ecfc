import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { emptyDatabaseUrl } from '../operations/databases.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { createDatabase, MIGRATED, queryOnce } from '../support/postgres.js';
import { expectRefusal, runPostern, spawnPostern } from '../support/processes.js';

const OLD_BACKUP = readFileSync('test/operations/fixtures/0.1.0.backup');

test('a backup goes in by standard input and out by standard output, with no log line in it', async () => {
  const cwd = temporaryFolder();
  const embedded = {
    POSTERN_DATA_DIR: join(temporaryFolder(), 'data'),
    POSTERN_LOG_LEVEL: 'trace',
    TMPDIR: cwd,
  };
  expect(await runPostern(['restore', '-'], embedded, { cwd, input: OLD_BACKUP })).toMatchObject({ code: 0 });

  const { child, ended } = spawnPostern(['backup', '-'], embedded, { cwd });
  const [input, messages] = await Promise.all([buffer(child.stdout), buffer(child.stderr)]);
  expect((await ended).code).toBe(0);
  expect(String(messages)).toMatch(/DEBUG[^]*Wrote the backup\. It cannot be used without POSTERN_SECRET/);

  const DATABASE_URL = await emptyDatabaseUrl();
  expect(await runPostern(['restore', '-'], { DATABASE_URL, TMPDIR: cwd }, { cwd, input })).toMatchObject({
    code: 0,
  });
  expect(await queryOnce(DATABASE_URL, 'select id from users')).not.toEqual([]);
  expect(readdirSync(cwd)).toEqual([]);
}, 120_000);

test('input that is cut short, or cannot be kept, is refused and leaves no copy', async () => {
  const settings = { DATABASE_URL: await emptyDatabaseUrl(), TMPDIR: temporaryFolder() };
  const input = OLD_BACKUP.subarray(0, -1);
  expectRefusal(await runPostern(['restore', '-'], settings, { input }), /^Standard input is truncated/);
  expect(readdirSync(settings.TMPDIR)).toEqual([]);
  const nowhere = { ...settings, TMPDIR: join(settings.TMPDIR, 'missing') };
  expectRefusal(await runPostern(['restore', '-'], nowhere, { input }), /cannot be saved.*ENOENT.*TMPDIR/);
});

test('a backup fails aloud when its reader goes', async () => {
  const { url: DATABASE_URL, drop } = await createDatabase(MIGRATED);
  afterTest(drop);
  const { child, ended } = spawnPostern(['backup', '-'], { DATABASE_URL });
  child.stdout.destroy();
  expectRefusal(await ended, /^The backup on standard output is incomplete/);
});

test('git ignores backups and their drafts, but not those of the releases', () => {
  const ignored = ['today.backup', 'docs/today.backup.gpg', 'backups/today', 'today.0a1b2c3d.partial'];
  const { stdout } = spawnSync('git', ['check-ignore', ...ignored, 'test/operations/fixtures/9.9.9.backup']);
  expect(String(stdout).trim().split('\n')).toEqual(ignored);
});
