import { once } from 'node:events';
import {
  appendFileSync,
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { queryOnce } from '../support/postgres.js';
import { eventually } from '../support/eventually.js';
import { describeIfPossible } from '../support/programs.js';
import { afterTest, temporaryFolder } from './fixtures.js';
import { expectNote, launch, lockFileOf, serverPid, writeNote } from './postgres-fixtures.js';

test('a new cluster is UTF-8, durable, on loopback, behind a password, and logs no data', async () => {
  const { url, lines, stop } = await launch(join(temporaryFolder(), 'my data é'));
  const settings = await queryOnce(url, 'select name, setting from pg_settings');
  expect(Object.fromEntries(settings.map(({ name, setting }) => [name, setting]))).toMatchObject({
    server_encoding: 'UTF8',
    fsync: 'on',
    max_connections: '200',
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
  });
  expect(await queryOnce(url, "select lower('É')")).toEqual([{ lower: 'é' }]);
  const methods = await queryOnce(url, 'select distinct auth_method from pg_hba_file_rules');
  expect(methods).toEqual([{ auth_method: 'scram-sha-256' }]);
  const { password } = new URL(url);
  await expect(queryOnce(url.replace(password, 'wrong'), 'select 1')).rejects.toMatchObject({
    code: '28P01',
  });
  await expect(queryOnce(url, "select 'hunter2'::int")).rejects.toThrow('hunter2');
  await stop();
  expect(lines.join()).toContain('database system is shut down');
  expect(lines.join()).not.toMatch(new RegExp(`hunter2|${password}`));
});

test('data and port outlast a stop, and a port that was taken meanwhile is given up', async () => {
  const dataDir = temporaryFolder();
  const first = await launch(dataDir);
  await writeNote(first.url);
  await first.stop();
  expect(existsSync(lockFileOf(dataDir))).toBe(false);

  const second = await launch(dataDir);
  expect(second.url).toBe(first.url);
  await second.stop();

  const squatter = createServer().listen(Number(new URL(first.url).port), '127.0.0.1');
  afterTest(() => squatter.close());
  await once(squatter, 'listening');
  await expectNote((await launch(dataDir)).url);
});

test('first starts at the same moment share one server', async () => {
  const dataDir = temporaryFolder();
  const [first, second] = await Promise.all([launch(dataDir), launch(dataDir)]);
  expect(second.url).toBe(first.url);
  expect(readdirSync(dataDir)).toEqual(['postgres']);
});

test('a later start joins the running server, leaves it running, and takes over if it stops', async () => {
  const dataDir = temporaryFolder();
  const owner = await launch(dataDir);
  const pid = serverPid(dataDir);
  const guest = await launch(dataDir);
  await writeNote(guest.url);
  await guest.stop();
  await expectNote(owner.url);
  expect(serverPid(dataDir)).toBe(pid);

  const heir = await launch(dataDir);
  await owner.stop();
  await eventually(() => expectNote(heir.url));
  await heir.stop();
  expect(existsSync(lockFileOf(dataDir))).toBe(false);
});

test('a server that is killed comes back at the same address', async () => {
  const dataDir = temporaryFolder();
  const { url, lines } = await launch(dataDir);
  await writeNote(url);
  process.kill(serverPid(dataDir), 'SIGKILL');
  await eventually(() => expect(lines.join()).toContain('starting it again'));
  await eventually(() => expectNote(url));
});

test('a lock file that names some other live process does not block a start', async () => {
  const dataDir = temporaryFolder();
  const first = await launch(dataDir);
  await writeNote(first.url);
  const lock = readFileSync(lockFileOf(dataDir), 'utf8');
  await first.stop();

  const bystanderDir = temporaryFolder();
  const bystander = await launch(bystanderDir);
  writeFileSync(lockFileOf(dataDir), lock.replace(/^\d+/, String(serverPid(bystanderDir))));
  utimesSync(lockFileOf(dataDir), 0, 0);
  await expectNote((await launch(dataDir)).url);
  expect(await queryOnce(bystander.url, 'select 1 as up')).toEqual([{ up: 1 }]);
});

test('a copy of a stopped data folder starts, whatever owner and mode the copy gave it', async () => {
  const [original, copy] = [temporaryFolder(), temporaryFolder()];
  const first = await launch(original);
  await writeNote(first.url);
  await first.stop();
  cpSync(original, copy, { recursive: true });
  await expectNote((await launch(copy)).url);
});

test("a server that cannot start is reported in PostgreSQL's own words", async () => {
  const dataDir = temporaryFolder();
  await (await launch(dataDir)).stop();
  appendFileSync(join(dataDir, 'postgres', 'postgresql.conf'), 'work_mem = plenty\n');
  await expect(launch(dataDir)).rejects.toMatchObject({
    name: 'OperatorError',
    message: expect.stringMatching(/did not start.*work_mem/s),
  });
});

test('programs of one’s own must be there, and be of the data folder’s version', async () => {
  const folder = temporaryFolder();
  chmodSync(folder, 0o755);
  await expect(launch(temporaryFolder(), folder)).rejects.toThrow(/has no postgres binary that runs.*ENOENT/);
  writeFileSync(join(folder, 'postgres'), '#!/bin/sh\necho "postgres (PostgreSQL) 15.8"', { mode: 0o755 });
  await expect(launch(temporaryFolder(), folder)).rejects.toThrow('must contain PostgreSQL 18, not 15.');
});

const { TEST_POSTGRES_BIN } = process.env;

describeIfPossible(
  Boolean(TEST_POSTGRES_BIN),
  'TEST_POSTGRES_BIN is not set',
  'programs of one’s own',
  () => {
    test('take over a data folder', async () => {
      const dataDir = temporaryFolder();
      const first = await launch(dataDir);
      await writeNote(first.url);
      await first.stop();
      const { url } = await launch(dataDir, TEST_POSTGRES_BIN);
      await expectNote(url);
      expect(await queryOnce(url, "select setting from pg_config where name = 'BINDIR'")).toEqual([
        { setting: TEST_POSTGRES_BIN },
      ]);
    });
  },
);
