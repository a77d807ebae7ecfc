// test/cli/dev.test.ts runs the commands themselves, and upgrade.test.ts uses all that a backup holds.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Migration } from '@mikro-orm/migrations';
import pg from 'pg';
import { databaseLayout } from '../../src/server/layout.js';
import { addMachine, askToken, newKey } from '../machines/machine.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { addResource } from '../resources/agent.js';
import { person } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { queryOnce } from '../support/postgres.js';
import { backUp as backUpFrom, emptyDatabaseUrl, restore } from './databases.js';

const postern = usePostern();
const TABLES = `select tablename from pg_tables where schemaname = 'public' and tablename <> 'migrations'`;

beforeAll(async () => {
  const application = await postern.createApplication({
    single_sign_on: true,
    account_features: ['sessions'],
  });
  await application.reconfigure('github', { email_domains: ['acme.example'] });
  const hook = '{ url: "http://127.0.0.1:9/login", allowOnFailure: true }';
  await postern.admin.mutate(`setLoginHook(applicationId: "${application.id}", input: ${hook})`);
  const who = person();
  await application.login(who);
  await (await application.addClient({ type: 'CONFIDENTIAL', grants: ['DEVICE_CODE'] })).login(who);
  const key = await newKey();
  const job = await addMachine(await addResource(application), { jwks: key.jwks });
  expect((await askToken(job, await key.sign(job, postern.clock.now()))).status).toBe(200);
  await postern.sql(
    `update users set name = E'Zoë\\t"語"\\r\\n\\\\.\\n\\\\N\\u2028😀' || repeat('é', 100000)`,
  );
  await postern.sql(
    `insert into background_jobs (kind, row_id, lane, run_at, attempts)
     values ('deliver_webhook', gen_random_uuid(), 'deliver_webhook:7', '2100-01-01', 3);
     update background_jobs set run_at = '2100-01-01'`,
  );
});

async function backUp(path = join(temporaryFolder(), 'postern.backup')) {
  await backUpFrom(postern.environment.DATABASE_URL, path);
  return path;
}

function rewrite(path: string, change: (text: string) => string) {
  writeFileSync(path, gzipSync(change(gunzipSync(readFileSync(path)).toString())));
}

async function contentsOf(url: string) {
  const contents = {
    constraints: await queryOnce(
      url,
      `select conname, pg_get_constraintdef(oid) from pg_constraint where connamespace = 'public'::regnamespace order by 1`,
    ),
  };
  for (const { tablename } of await queryOnce(url, TABLES)) {
    contents[tablename] = await queryOnce(url, `select whole::text from ${tablename} as whole order by 1`);
  }
  return contents;
}

test('a restore brings back every row, constraint and waiting job as it was', async () => {
  const url = await emptyDatabaseUrl();
  await restore(await backUp(), url);
  const restored = await contentsOf(url);
  expect(restored).toEqual(await contentsOf(postern.environment.DATABASE_URL));
  for (const table of ['browser_sessions', 'email_domains', 'login_hooks'])
    expect(restored[table]).not.toEqual([]);
  expect(restored.background_jobs).toContainEqual({
    whole: expect.stringMatching(/deliver_webhook:7,.*,3,/),
  });
});

test('no table has a sequence, which a backup would not carry', async () => {
  const sequences = await postern.sql(`select sequencename from pg_sequences where schemaname = 'public'`);
  expect(sequences).toEqual([{ sequencename: 'migrations_id_seq' }]);
});

test('what commits while a backup runs is not in it', async () => {
  const writer = new pg.Client(postern.environment.DATABASE_URL);
  await writer.connect();
  afterTest(() => writer.end());
  await writer.query(`begin; lock table users; update users set avatar_url = 'https://example.com/late'`);
  const path = backUp();
  // A scheduled job may come to wait there too, before the backup has its snapshot.
  const waiting = `select from pg_locks join pg_stat_activity using (pid)
                   where relation = 'users'::regclass and not granted and query like 'copy %'`;
  await eventually(async () => expect(await postern.sql(waiting)).not.toEqual([]));
  await writer.query('commit');
  expect(gunzipSync(readFileSync(await path)).toString()).not.toContain('example.com/late');
});

test('a newer program restores into the tables of that time, then migrates them', async () => {
  class Migration9999Rename extends Migration {
    override up() {
      this.addSql('alter table admins rename email to address; update admins set address = upper(address)');
    }
  }
  const url = await emptyDatabaseUrl();
  await restore(await backUp(), url, {
    ...databaseLayout,
    migrations: [...databaseLayout.migrations, Migration9999Rename],
  });
  expect(await queryOnce(url, 'select address from admins')).toEqual([{ address: 'ROOT@EXAMPLE.COM' }]);
});

test("another program's table, which a backup by 0.1.0 may hold, is not restored", async () => {
  const [path, url] = [await backUp(), await emptyDatabaseUrl()];
  rewrite(path, (text) =>
    text.replace('"tables":[', '$&{"name":"notes","columns":["note"]},').replace('\n', '\ntheirs\n\\.\n'),
  );
  await restore(path, url);
  expect(await queryOnce(url, `select to_regclass('notes') as notes, count(*)::int from users`)).toEqual([
    { notes: null, count: 1 },
  ]);
});

test.each<[string, (path: string) => void, RegExp]>([
  ['is cut in half', (path) => writeFileSync(path, readFileSync(path).subarray(0, 3000)), /truncated/],
  ['lacks its last byte', (path) => writeFileSync(path, readFileSync(path).subarray(0, -1)), /truncated/],
  ['lacks its last section', (path) => rewrite(path, (text) => text.slice(0, -3)), /truncated/],
  [
    'has a changed byte',
    (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((byte, at) => (at === 3000 ? ~byte : byte)),
      ),
    /damaged/,
  ],
  ['is empty', (path) => writeFileSync(path, ''), /not created by "postern backup"/],
  ['is SQL', (path) => writeFileSync(path, 'drop table users;\n'), /not created by "postern backup"/],
  ['is gzipped SQL', (path) => rewrite(path, () => 'drop table users;\n'), /not created by "postern backup"/],
  [
    'is from a newer version',
    (path) => rewrite(path, (text) => text.replace('"migrations":[', '$&"Migration9999Future",')),
    /newer version of Postern/,
  ],
  [
    'breaks a foreign key',
    (path) => rewrite(path, (text) => text.replace(/\n[\da-f]{8}(?=.*root@example)/, '\n00000000')),
    /foreign key/,
  ],
])('a file that %s is refused, and leaves the database empty', async (_fault, spoil, message) => {
  const [path, url] = [await backUp(), await emptyDatabaseUrl()];
  spoil(path);
  await expect(restore(path, url)).rejects.toMatchObject({
    name: 'OperatorError',
    message: expect.stringMatching(message),
  });
  expect(await queryOnce(url, TABLES)).toEqual([]);
});

test('neither a database nor a file is ever replaced', async () => {
  const path = await backUp();
  await expect(restore(path, postern.environment.DATABASE_URL)).rejects.toThrow(/already has tables/);
  await expect(backUp(path)).rejects.toThrow(/already exists/);
});

test('a backup that fails leaves no file', async () => {
  const path = join(temporaryFolder(), 'postern.backup');
  await expect(backUpFrom(await emptyDatabaseUrl(), path)).rejects.toThrow(/no Postern data to back up/);
  await expect(backUp(join(path, 'below'))).rejects.toThrow(/was not written: ENOENT/);
  await expect(restore(path, await emptyDatabaseUrl())).rejects.toThrow(/cannot be read \(ENOENT\)/);
  expect(readdirSync(dirname(path))).toEqual([]);
});
