// A database that is set up for other programs, and used by them.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Migration } from '@mikro-orm/migrations';
import pg from 'pg';
import { migrate } from '../../src/platform/database/migrations/migrate.js';
import { knownMigrations, tablesOf } from '../../src/platform/database/migrations/migrations.js';
import { logStartupWarnings } from '../../src/platform/database/migrations/startup-warnings.js';
import { databaseLayout } from '../../src/server/layout.js';
import { backUp, connect, emptyDatabaseUrl, migrated, restore } from '../operations/databases.js';
import { afterTest, recordingLog, temporaryFolder } from '../platform/fixtures.js';
import { eventually } from '../support/eventually.js';
import { describeWithPgBouncer, startPgBouncer } from './pgbouncer.js';
import { queryOnce } from '../support/postgres.js';
import { busyShop, inSchema, posternOn } from './installation.js';

const nameOf = (url: string) => new URL(url).pathname.slice(1);

async function newRole(url: string) {
  const username = `role_${randomBytes(6).toString('hex')}`;
  await queryOnce(url, `create role ${username} login password 'plain'`);
  return { name: username, url: Object.assign(new URL(url), { username, password: 'plain' }).href };
}

async function tablesIn(url: string) {
  const rows = await queryOnce(
    url,
    `select schemaname || '.' || tablename as name from pg_tables
     where schemaname not in ('pg_catalog', 'information_schema')`,
  );
  return rows.map(({ name }) => name).sort();
}

async function schemasIn(url: string) {
  return [...new Set((await tablesIn(url)).map((name) => name.split('.')[0]))];
}

async function worksWithOddDefaults(reach: (url: string) => string) {
  const url = await emptyDatabaseUrl();
  const defaults = {
    datestyle: 'SQL, DMY',
    timezone: 'Africa/Monrovia',
    intervalstyle: 'sql_standard',
    default_transaction_isolation: 'serializable',
    standard_conforming_strings: 'off',
    array_nulls: 'off',
    lock_timeout: '1ms',
    client_encoding: 'LATIN1',
  };
  const changes = Object.entries(defaults).map(
    ([name, to]) => `alter database ${nameOf(url)} set ${name} = '${to}'`,
  );
  await queryOnce(url, changes.join(';'));
  const postern = await posternOn(reach(url));
  const { shop, round } = await busyShop(postern);
  await round();
  const { userId } = await shop.login({ subject: '7', name: "語 \\' \\\\" });
  const { user } = await shop.read(`user(id: "${userId}") { name createdAt }`);
  expect(user.name).toBe("語 \\' \\\\");
  expect(Math.abs(Date.parse(user.createdAt) - Date.now())).toBeLessThan(600_000);
  const level = await postern.api().runtime.db.transaction((em) => em.execute('show transaction_isolation'));
  expect(level).toEqual([{ transaction_isolation: 'read committed' }]);
}

test("the database's defaults do not matter", () => worksWithOddDefaults((url) => url));

describeWithPgBouncer('behind a pooler', () => {
  test("the database's defaults do not matter", async () => {
    const pooler = await startPgBouncer({ pool_mode: 'transaction' });
    afterTest(pooler.stop);
    await worksWithOddDefaults(pooler.before);
  });
});

describe('a schema of its own', () => {
  test("is made, and keeps two installations and a third program's tables apart", async () => {
    const url = await emptyDatabaseUrl();
    await queryOnce(url, 'create table users (id int); create table migrations (batch int)');
    const shops = [
      await busyShop(await posternOn(inSchema(url)), 4),
      await busyShop(await posternOn(inSchema(url, 'second,public')), 4),
    ];
    await Promise.all(shops.map(({ round }) => round()));
    expect(await schemasIn(url)).toEqual(['postern', 'public', 'second']);
    expect((await tablesIn(url)).filter((name) => name.startsWith('public.'))).toHaveLength(2);
    expect(await queryOnce(url, 'select from postern.users')).toHaveLength(4);
  });

  test('needs no right beyond its schema, and a start that lacks it leaves no table', async () => {
    const url = await emptyDatabaseUrl();
    const role = await newRole(url);
    await expect(migrated(inSchema(role.url))).rejects.toThrow(/or the schema postern/);
    expect(await tablesIn(url)).toEqual([]);
    await queryOnce(url, `create schema postern authorization ${role.name}`);
    await migrated(inSchema(role.url));
    expect(await tablesIn(url)).toContain('postern.background_jobs');
  });

  test('is found where 0.1.0 left the list of migrations in public', async () => {
    const url = await emptyDatabaseUrl();
    const first = { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) };
    const moves = (await tablesOf(await migrated(url, first), ['Migration0001Initial'])).map(
      (table) => `alter table ${table} set schema own`,
    );
    await queryOnce(url, ['create schema own', ...moves].join(';'));
    await (await busyShop(await posternOn(inSchema(url, 'own,public')), 2)).round();
    expect((await tablesIn(url)).filter((name) => !name.startsWith('own.'))).toEqual(['public.migrations']);
  });

  test('that stands before another installation is passed over aloud, and gets no later table', async () => {
    const url = await emptyDatabaseUrl();
    await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) });
    await queryOnce(url, 'create schema staging');
    const { log, lines } = recordingLog();
    await logStartupWarnings(await migrated(inSchema(url, 'staging,public')), log);
    expect(lines.join()).toContain('begins with staging, but Postern uses its tables in public');
    expect(await schemasIn(url)).toEqual(['public']);
  });

  test('with a name that needs escaping is refused', async () => {
    await expect(migrated(inSchema(await emptyDatabaseUrl(), '"a?b"'))).rejects.toThrow(/search_path must/);
  });
});

test('a first migration that is refused leaves no table', async () => {
  const url = await emptyDatabaseUrl();
  await queryOnce(url, 'create table webhooks (id int)');
  await expect(migrated(url)).rejects.toThrow(/Another program.*search_path%3Dpostern/);
  expect(await tablesIn(url)).toEqual(['public.webhooks']);
});

test.each(databaseLayout.migrations.map((_, index) => index + 1))(
  'the tables that count as ours are those that the first %d migrations leave',
  async (count) => {
    const url = await emptyDatabaseUrl();
    const database = await migrated(url, {
      ...databaseLayout,
      migrations: databaseLayout.migrations.slice(0, count),
    });
    const ours = [...(await tablesOf(database, knownMigrations(database))), 'migrations'];
    expect((await tablesIn(url)).filter((name) => name.startsWith('public.'))).toEqual(
      ours.map((name) => `public.${name}`).sort(),
    );
  },
);

test("a backup and a restore leave other programs' tables alone", async () => {
  const theirs = `create table notes (id int primary key, note text, next int references notes);
                  insert into notes values (1, 'not ours', 1)`;
  const url = await emptyDatabaseUrl();
  const role = await newRole(url);
  await queryOnce(url, `alter database ${nameOf(url)} owner to ${role.name}; ${theirs}`);
  await migrated(role.url);
  const path = join(temporaryFolder(), 'postern.backup');
  await backUp(role.url, path);
  expect(gunzipSync(readFileSync(path)).toString()).not.toMatch(/notes|not ours/);

  const target = await emptyDatabaseUrl();
  await queryOnce(target, `alter database ${nameOf(target)} owner to ${role.name}; ${theirs}`);
  const asRole = Object.assign(new URL(role.url), { pathname: nameOf(target) }).href;
  await restore(path, asRole);
  await restore(path, inSchema(asRole));
  expect(await tablesIn(target)).toEqual(
    expect.arrayContaining(['public.notes', 'public.users', 'postern.users']),
  );
});

test('a start warns of roles that can read our tables, with a statement that mends it', async () => {
  const url = await emptyDatabaseUrl();
  const anon = await newRole(url);
  await queryOnce(url, `alter default privileges in schema public grant all on tables to ${anon.name}`);
  const { logLines } = await posternOn(url);
  expect(await queryOnce(anon.url, 'select from admins')).toHaveLength(1);
  const { msg, statement } = JSON.parse(logLines.find((line) => line.includes('Other database roles'))!);
  expect(msg).toContain(anon.name);

  await queryOnce(url, statement);
  await expect(queryOnce(anon.url, 'select from admins')).rejects.toThrow(/permission denied/);
  const [database, { log, lines }] = [await connect(url), recordingLog()];
  await logStartupWarnings(database, log);
  expect(lines).toEqual([]);
  await queryOnce(url, 'grant select (email) on users to public');
  await logStartupWarnings(database, log);
  expect(JSON.parse(lines[0]).statement).toBe('revoke all on users from public cascade');
});

test.each([
  [
    `select pg_advisory_lock(hashtextextended('postern migrations', 0))`,
    /lock that a migration, restore or backup/,
  ],
  ['lock table users in access share mode', /lock that another transaction holds/],
])('a start that waits says for whom: %s', async (statement, message) => {
  const url = await emptyDatabaseUrl();
  await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) });
  const holder = new pg.Client(url).on('error', () => undefined);
  await holder.connect();
  afterTest(() => holder.end());
  await holder.query(`begin; ${statement}`);
  const { log, lines } = recordingLog();
  const migrating = migrate(await connect(url), log);
  await eventually(() => expect(lines.join()).toMatch(message));
  await queryOnce(url, /select pg_terminate_backend\(\d+\)/.exec(lines[0])![0]);
  expect(await migrating).toHaveLength(databaseLayout.migrations.length - 1);
});

test('a migration gives way to a transaction that takes its tables in another order', async () => {
  const url = await emptyDatabaseUrl();
  await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) });
  const replica = new pg.Client(url);
  await replica.connect();
  afterTest(() => replica.end());
  await replica.query('begin; select from applications');
  const migrating = migrate(await connect(url), recordingLog().log);
  const waits = `select from pg_locks where not granted and relation = 'applications'::regclass`;
  await eventually(async () => expect((await replica.query(waits)).rowCount).toBe(1));
  await replica.query(`set local lock_timeout = '900ms'; select from users, sessions; commit`);
  expect(await migrating).toHaveLength(databaseLayout.migrations.length - 1);
});

test('a migration that fails is reported by its cause, not by the hint that follows it', async () => {
  const url = await emptyDatabaseUrl();
  class Migration9999Failing extends Migration {
    override up() {
      this.addSql(`do $$ begin raise 'the %', 'cause' using detail = 'a value', hint = 'a hint'; end $$`);
    }
  }
  const layout = { ...databaseLayout, migrations: [Migration9999Failing] };
  await expect(migrated(url, layout)).rejects.toThrow(/set up: the cause\.$/);
});
