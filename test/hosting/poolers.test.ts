import { join } from 'node:path';
import pg from 'pg';
import { rawSql } from '../../src/platform/sql.js';
import { backUp, connect, emptyDatabaseUrl, migrated, restore } from '../operations/databases.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { describeWithPgBouncer, startPgBouncer } from './pgbouncer.js';
import { queryOnce } from '../support/postgres.js';
import { runPostern } from '../support/processes.js';
import { busyShop, inSchema, posternOn } from './installation.js';

async function pooler(settings: Record<string, string | number>) {
  const started = await startPgBouncer(settings);
  afterTest(started.stop);
  return started;
}

const LOCKS = `select from pg_locks join pg_database on pg_database.oid = database
               where locktype = 'advisory' and datname = current_database()
                 and (classid::bigint << 32 | objid::bigint) = hashtextextended('postern migrations', 0)`;

describeWithPgBouncer('behind PgBouncer', () => {
  describe.each(['session', 'transaction'])('in %s mode', (pool_mode) => {
    test('logins, refreshes and a webhook work through two restarts', async () => {
      const url = await emptyDatabaseUrl();
      const postern = await posternOn((await pooler({ pool_mode })).before(url));
      const { round } = await busyShop(postern);
      await round();
      for (let restarts = 0; restarts < 2; restarts++) {
        await postern.restart();
        await round();
      }
      expect(await queryOnce(url, LOCKS)).toEqual([]);
    });

    test('our settings hold for every kind of statement', async () => {
      const database = await migrated(
        inSchema((await pooler({ pool_mode })).before(await emptyDatabaseUrl())),
      );
      const ask = (name: string) =>
        `select current_setting(${name}) as statement, current_setting('idle_in_transaction_session_timeout') as idle,
                current_schema() as schema`;
      const plain = ask(`'statement_timeout'`);
      const answers = [
        await database.fork().execute(plain),
        await database.transaction((em) => em.execute(plain)),
        (await database.jobs.query(plain)).rows,
        (await database.logins.query(ask('$1'), ['statement_timeout'])).rows,
        await database.transact((rows) => rows.run(rawSql(plain))),
      ];
      expect(answers).toEqual(Array(5).fill([{ statement: '15s', idle: '30s', schema: 'postern' }]));
    });

    test('a backup and a restore pass through it', async () => {
      const { before } = await pooler({ pool_mode });
      const [from, to] = [await emptyDatabaseUrl(), await emptyDatabaseUrl()];
      await (await migrated(before(from))).fork().execute(`insert into mac_keys values ('k', 'sealed')`);
      const path = join(temporaryFolder(), 'postern.backup');
      await backUp(before(from), path);
      await restore(path, before(to));
      expect(await queryOnce(to, 'select from mac_keys')).toHaveLength(1);
      expect([...(await queryOnce(from, LOCKS)), ...(await queryOnce(to, LOCKS))]).toEqual([]);
    });
  });

  test('in session mode, a process gives up idle connections for another that needs them', async () => {
    const url = (await pooler({ pool_mode: 'session', default_pool_size: 7 })).before(
      await emptyDatabaseUrl(),
    );
    for (const database of [await connect(url), await connect(url)]) {
      // Each holds its connection until all four have one.
      let arrive: () => void;
      let waiting = 4;
      const allHere = new Promise<void>((resolve) => (arrive = () => void (--waiting || resolve())));
      const work = () => database.transact(() => (arrive(), allHere.then(() => 'done')));
      expect(await Promise.all([work(), work(), work(), work()])).toEqual(Array(4).fill('done'));
    }
  });

  test("a pooler's queue is not taken for a silent database", async () => {
    const url = (await pooler({ pool_mode: 'transaction', default_pool_size: 1 })).before(
      await emptyDatabaseUrl(),
    );
    expect(await (await connect(url)).fork().execute('select pg_sleep(6)')).toHaveLength(1);
  });

  test.each([{}, { ignore_startup_parameters: 'options' }])(
    'a pooler with %j is told from a server',
    async (more) => {
      const url = await emptyDatabaseUrl();
      const { before } = await pooler({ pool_mode: 'transaction', ...more });
      expect([
        (await connect(url)).connection.isPooled,
        (await connect(before(url))).connection.isPooled,
      ]).toEqual([false, true]);
    },
  );

  test('PGOPTIONS names a schema', async () => {
    const url = await emptyDatabaseUrl();
    const DATABASE_URL = (await pooler({ pool_mode: 'transaction' })).before(url);
    expect(await runPostern(['migrate'], { DATABASE_URL, PGOPTIONS: '-c search_path=own' })).toMatchObject({
      code: 0,
    });
    expect(await queryOnce(url, 'select from own.users')).toEqual([]);
  });

  test("nothing stays behind for the pooler's other clients, even with three connections for all", async () => {
    const url = (await pooler({ pool_mode: 'transaction', default_pool_size: 3 })).before(
      await emptyDatabaseUrl(),
    );
    await Promise.all(Array.from({ length: 4 }, () => migrated(inSchema(url))));
    await (await busyShop(await posternOn(inSchema(url)))).round();

    const strangers = Array.from({ length: 3 }, () => new pg.Client(url));
    for (const stranger of strangers) {
      await stranger.connect();
      afterTest(() => stranger.end());
      await stranger.query('begin');
      const { rows } = await stranger.query(
        `select name from pg_settings where source = 'session' and name not in ('application_name', 'transaction_isolation')
         union select name from pg_prepared_statements union select pg_listening_channels()`,
      );
      expect(rows).toEqual([]);
    }
  });

  test.each([
    ['statement', '', /transaction blocks not allowed in statement pooling mode/],
    ['session', '&options=-c%20jit%3Doff', /unsupported startup parameter.*Remove it from the URL/],
  ])('what cannot work is refused at start: %s mode %s', async (pool_mode, query, message) => {
    const url = (await pooler({ pool_mode })).before(await emptyDatabaseUrl());
    await expect(migrated(url + query)).rejects.toMatchObject({
      name: 'OperatorError',
      message: expect.stringMatching(message),
    });
  });
});
