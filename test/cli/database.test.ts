// What every command does with its DATABASE_URL. The command line prints an OperatorError's message alone.
import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFileSync, chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SqlSchemaGenerator } from '@mikro-orm/postgresql';
import { readSettings } from '../../src/platform/settings/settings.js';
import { emptyDatabaseUrl, migrated } from '../operations/databases.js';
import { eventually } from '../support/eventually.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { launch } from '../platform/postgres-fixtures.js';
import { queryOnce } from '../support/postgres.js';
import { describeIfFound, findOnPath } from '../support/programs.js';

const server = process.env.TEST_POSTGRES_URL;

const changed = (url: string, parts: Partial<URL>) => Object.assign(new URL(url), parts).href;

async function expectRefused(url: string, message: RegExp) {
  await expect(migrated(url)).rejects.toMatchObject({
    name: 'OperatorError',
    message: expect.stringMatching(message),
  });
}

test('the migrations make exactly what the entities describe', async () => {
  const { orm } = await migrated(await emptyDatabaseUrl());
  expect(await new SqlSchemaGenerator(orm.em).getUpdateSchemaSQL({ wrap: false })).toBe('');
});

test.each([
  [{ password: 'wrong' }, /^DATABASE_URL.*password authentication failed/],
  [{ pathname: 'missing' }, /^DATABASE_URL.*"missing" does not exist/],
  [{ search: 'sslmode=require' }, /^DATABASE_URL.*does not support SSL/],
  [{ search: 'sslmode=required' }, /^DATABASE_URL: sslmode must be one of/],
])('a URL with %j is refused', (parts, message) => expectRefused(changed(server, parts), message));

test('sslmode=prefer does without TLS where there is none', async () => {
  const database = await migrated(changed(await emptyDatabaseUrl(), { search: 'sslmode=prefer' }));
  await expect(database.ping()).resolves.toBeUndefined();
});

test('the URL of a socket file is understood', async () => {
  const url = `postgres://postern@/postern?host=${encodeURIComponent(temporaryFolder())}`;
  await expectRefused(url, /^DATABASE_URL: cannot connect .*ENOENT .*\.s\.PGSQL/);
});

test('a user needs to own the database, and no more', async () => {
  const username = `user_${randomBytes(6).toString('hex')}`;
  await queryOnce(server, `create role ${username} login password 'plain'`);
  const url = changed(await emptyDatabaseUrl(), { username, password: 'plain' });
  await expectRefused(url, /permission denied.* must own the database/);
  await queryOnce(server, `alter database ${new URL(url).pathname.slice(1)} owner to ${username}`);
  expect(await (await migrated(url)).fork().execute('select from users')).toEqual([]);
});

test('a database that is not UTF-8 is refused', async () => {
  const pathname = `latin_${randomBytes(6).toString('hex')}`;
  await queryOnce(
    server,
    `create database ${pathname} encoding 'LATIN1' locale_provider libc template template0`,
  );
  afterTest(() => queryOnce(server, `drop database ${pathname}`));
  await expectRefused(changed(server, { pathname }), /encoding is LATIN1/);
});

test.each([
  'create table users (id int)',
  `create table migrations as select 1 as id, 'create_users' as migration, 1 as batch`,
  `create table migrations as select 1 as id, 'Migration20240101' as name, now() as executed_at`,
])("another program's database is refused and gets no table of ours: %s", async (statement) => {
  const url = await emptyDatabaseUrl();
  await queryOnce(url, statement);
  await expectRefused(url, /^[^\n]{0,120}Another program seems to use this database/);
  expect(await queryOnce(url, `select from pg_tables where tablename = 'admins'`)).toEqual([]);
});

test('a database newer than the program is refused', async () => {
  const url = await emptyDatabaseUrl();
  await migrated(url);
  await queryOnce(url, `insert into migrations (name) values ('Migration9999Future')`);
  await expectRefused(url, /newer than this version of Postern.*Migration9999Future/);
});

describeIfFound(findOnPath('openssl'), 'openssl is not on PATH', 'a PostgreSQL that demands TLS', () => {
  test('is reached as sslmode says', async () => {
    const dataDir = temporaryFolder();
    const cwd = join(dataDir, 'postgres');
    const { url } = await launch(dataDir);
    const { uid, gid } = statSync(cwd);
    for (const name of ['server', 'other']) {
      const request = `req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout ${name}.key -out ${name}.crt`;
      execFileSync('openssl', request.split(' '), { cwd, stdio: 'ignore' });
    }
    for (const file of ['server.key', 'server.crt']) chownSync(join(cwd, file), uid, gid);
    appendFileSync(join(cwd, 'postgresql.conf'), 'ssl = on\n');
    writeFileSync(join(cwd, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 scram-sha-256\n');
    await queryOnce(url, 'select pg_reload_conf()');
    await eventually(() => expectRefused(url, /no encryption/));

    const trusting = (mode: string, name: string, hostname: string) =>
      changed(url, { hostname, search: `sslmode=${mode}&sslrootcert=${join(cwd, name)}.crt` });
    const accepted = [
      ...['allow', 'prefer', 'require'].map((mode) => changed(url, { search: `sslmode=${mode}` })),
      trusting('verify-ca', 'server', '127.0.0.1'),
      trusting('verify-full', 'server', 'localhost'),
    ];
    for (const secure of accepted) {
      const ownConnection = 'select ssl from pg_stat_ssl where pid = pg_backend_pid()';
      expect(await (await migrated(secure)).fork().execute(ownConnection)).toEqual([{ ssl: true }]);
    }
    await expectRefused(
      changed(url, { hostname: 'localhost', search: 'sslmode=verify-full' }),
      /self.signed certificate/,
    );
    await expectRefused(trusting('verify-ca', 'other', 'localhost'), /self.signed certificate/);
    await expectRefused(trusting('verify-full', 'server', '127.0.0.1'), /needs a host name/);
    await expectRefused(trusting('verify-full', 'missing', 'localhost'), /ENOENT.*missing\.crt/);

    await migrated(
      readSettings({ DATABASE_URL: changed(url, { search: '' }), PGSSLMODE: 'require' }, 'task').databaseUrl,
    );
    const system = changed(url, { hostname: 'localhost', search: 'sslrootcert=system' });
    await expectRefused(system, /self.signed certificate/);
    await expectRefused(`${system}&sslmode=require`, /sslrootcert=system needs sslmode=verify-full/);
    process.env.SSL_CERT_FILE = join(cwd, 'server.crt');
    afterTest(() => delete process.env.SSL_CERT_FILE);
    await migrated(system);
  });
});
