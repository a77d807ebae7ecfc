import { setImmediate } from 'node:timers/promises';
import fc from 'fast-check';
import { Application } from '../../src/model/applications/application.js';
import { resolveConnection } from '../../src/platform/database/connection.js';
import { Database } from '../../src/platform/database/database.js';
import { rawSql, sql } from '../../src/platform/sql.js';
import { databaseLayout } from '../../src/server/layout.js';
import { eventually } from '../support/eventually.js';
import { createDatabase, holdOpen, MIGRATED, queryOnce } from '../support/postgres.js';
import { recordingLog } from './fixtures.js';

let db: Database;
let stored: Awaited<ReturnType<typeof createDatabase>>;
beforeAll(async () => {
  stored = await createDatabase(MIGRATED);
  db = new Database(await resolveConnection(stored.url), databaseLayout, {
    poolSize: 2,
    log: recordingLog().log,
  });
});
afterAll(() => db.close().then(stored.drop));

const elsewhere = (statement: string) => queryOnce(stored.url, statement);
const fresh = (name: string, now = new Date()) => ({ name, createdAt: now, updatedAt: now });

test('any text, time and JSON come back from a row as they went in, and as the ORM reads them', async () => {
  const text = fc.string({ unit: 'binary' }).filter((value) => !value.includes('\0'));
  const time = fc.date({ min: new Date(0), max: new Date('2200-01-01'), noInvalidDate: true });
  await fc.assert(
    fc.asyncProperty(text, time, fc.array(text), async (name, now, allowlist) => {
      const given = { ...fresh(name, now), allowlist, description: null, requirePkce: true, refreshGrace: 0 };
      const { id } = await db.transact(async ({ rows }) => rows.create(Application, given));
      expect(
        await db.read((rows) => rows.read(Application, sql`id = ${id} and name = ${name}`)),
      ).toMatchObject([given]);
      expect(await db.fork().findOne(Application, id)).toMatchObject(given);
    }),
    { seed: 17, numRuns: 60 },
  );
});

test('nested statements number their values in order', () => {
  fc.assert(
    fc.property(fc.array(fc.string(), { maxLength: 6 }), (values) => {
      const nested = values.reduce((inner, value) => sql`(${inner}, ${value})`, rawSql('x'));
      expect(nested.values).toEqual(values);
      expect(nested.text).toBe(values.reduce((inner, _, index) => `(${inner}, $${index + 1})`, 'x'));
    }),
    { seed: 17 },
  );
});

test('one template gives each filling its own text and values, in whatever order they come', () => {
  const item = fc.oneof(
    fc.integer().map((value) => ({ put: value, text: '?', values: [value] })),
    fc.integer().map((value) => ({ put: sql`-${value}`, text: '-?', values: [value] })),
    fc.constantFrom('a', 'b').map((text) => ({ put: rawSql(text), text, values: [] })),
    fc.constant({ put: sql`null`, text: 'null', values: [] }),
  );
  fc.assert(
    fc.property(item, item, (first, second) => {
      const { text, values } = sql`${first.put} + ${second.put}`;
      expect(text.replace(/\$\d/g, '?')).toBe(`${first.text} + ${second.text}`);
      expect(values).toEqual([...first.values, ...second.values]);
    }),
    { seed: 17 },
  );
});

describe('requests that share a round trip', () => {
  const add = (name: string) => db.share((rows) => rows.create(Application, fresh(name)));
  const storedAs = (prefix: string) =>
    elsewhere(`select name, xmin::text from applications where name like '${prefix}%' order by name`);

  test('each get their own rows, however many they are', async () => {
    const numbers = Array.from({ length: 300 }, (_, number) => String(number));
    const echo = (number: string) => db.share((rows) => rows.query(sql`select ${number}::text`));
    expect((await Promise.all(numbers.map(echo))).flat(2)).toEqual(numbers);
  });

  test('share a commit, which has happened when they return', async () => {
    await Promise.all(['Shared 1', 'Shared 2'].map(add));
    const [first, second] = await storedAs('Shared');
    expect(second).toEqual({ name: 'Shared 2', xmin: first.xmin });
  });

  test('do not fail with one of them', async () => {
    const outcomes = await Promise.allSettled(['Beside 1', 'Beside \0', 'Beside 2'].map(add));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(await storedAs('Beside')).toMatchObject([{ name: 'Beside 1' }, { name: 'Beside 2' }]);
  });

  test('do not wait for the lock that one of them needs', async () => {
    await elsewhere('create table locked ()');
    const commit = await holdOpen(stored.url, 'lock table locked');
    const waiting = db.share((rows) => rows.query(sql`select count(*) from locked`));
    await add('Passing').finally(commit);
    expect(await storedAs('Passing')).toHaveLength(1);
    expect(await waiting).toEqual([['0']]);
  });

  test('go on beside a trip that hangs, and after its connection is lost', async () => {
    const hanging = db.share((rows) => rows.query(sql`select pg_sleep(100)`)).catch((error) => error.code);
    const sleeper = `from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'`;
    await eventually(async () => expect(await elsewhere(`select ${sleeper}`)).toHaveLength(1));
    await add('Hung 1');
    expect(await elsewhere(`select pg_terminate_backend(pid) ${sleeper}`)).toHaveLength(1);
    expect(await hanging).toBe('57P01');
    await add('Hung 2');
    expect(await storedAs('Hung')).toHaveLength(2);
  });

  test('do not fail with the trip that they were queued behind', async () => {
    const lost = db.share((rows) => rows.query(sql`select pg_terminate_backend(pg_backend_pid())`));
    await setImmediate();
    await setImmediate();
    expect(await Promise.allSettled([lost, add('Queued')])).toMatchObject([
      { reason: { code: '57P01' } },
      { status: 'fulfilled' },
    ]);
  });

  test('leave no limit on waiting behind', async () => {
    const limit = () => db.read((rows) => rows.query(sql`show lock_timeout`));
    await add('Brief');
    expect((await Promise.all([limit(), limit()])).flat(2)).toEqual(['0', '0']);
  });

  test('may not write twice, since those writes could be parted', async () => {
    const twice = db.share((rows) =>
      ['Twice 1', 'Twice 2'].map((name) => rows.create(Application, fresh(name))),
    );
    await expect(twice).rejects.toThrow('transaction of their own');
    expect(await storedAs('Twice')).toEqual([]);
  });
});

test('the ORM sees what rows has changed, and both roll back together', async () => {
  const failing = db.transact(async ({ rows, em }) => {
    rows.create(Application, fresh('Doomed'));
    em.create(Application, fresh('Doomed'));
    await em.flush();
    expect(await em.count(Application, { name: 'Doomed' })).toBe(2);
    throw new Error('stop');
  });
  await expect(failing).rejects.toThrow('stop');
  expect(await elsewhere(`select from applications where name = 'Doomed'`)).toEqual([]);
});

test('an update leaves alone the columns that someone else has changed meanwhile', async () => {
  const { id } = await db.transact(async ({ rows }) => rows.create(Application, fresh('Old')));
  await db.transact(async ({ rows }) => {
    const [held] = await rows.hold(Application, sql`id = ${id}`);
    await elsewhere(`update applications set description = 'Theirs' where id = '${id}'`);
    held.name = 'Ours';
  });
  expect(await elsewhere(`select name, description from applications where id = '${id}'`)).toEqual([
    { name: 'Ours', description: 'Theirs' },
  ]);
});

test('statements on either side of one that failed can be used again', async () => {
  const three = (divisor: number) =>
    db.read((rows) =>
      Promise.all(
        [sql`select 'before'`, sql`select 6 / ${divisor}::int`, sql`select 'after'`].map(rows.query),
      ),
    );
  for (let tries = 0; tries < 3; tries++) await expect(three(0)).rejects.toMatchObject({ code: '22012' });
  for (let tries = 0; tries < 3; tries++) expect((await three(2)).flat(2)).toEqual(['before', '3', 'after']);
});

test('nothing is sent once the transaction has given its connection back', async () => {
  const { rows, em } = await db.transact(async (transaction) => transaction);
  await expect(rows.query(sql`select 1`)).rejects.toThrow('after the end');
  await expect(em.execute('select 1')).rejects.toThrow('after the end');
});

test('a commit after a failure that was swallowed is no success', async () => {
  const swallowing = db.transact(async ({ rows, em }) => {
    rows.create(Application, fresh('Lost'));
    await em.execute('select 1 / 0').catch(() => undefined);
  });
  await expect(swallowing).rejects.toThrow('rolled back');
});

test('a statement is prepared again after a migration has changed its column’s type', async () => {
  await elsewhere('create table retyped as select 1 as value');
  const read = () => db.read((rows) => rows.query(sql`select value from retyped`));
  await Promise.all([read(), read()]);
  await elsewhere('alter table retyped alter value type bigint');
  await Promise.allSettled([read(), read()]);
  await Promise.allSettled([read(), read()]);
  expect(await read()).toEqual([['1']]);
});

test('a plan that was made for an empty table does not outlive its growth', async () => {
  await elsewhere('create table grown (id int primary key) with (autovacuum_enabled = false); analyze grown');
  await db.transact(async ({ rows }) => {
    const lookUp = () => rows.query(sql`select from grown where id = ${1}`);
    const scans = async () =>
      (await rows.query(sql`select pg_stat_get_xact_numscans('grown'::regclass)`))[0][0];
    await lookUp();
    expect(await scans()).toBe('1');
    await elsewhere('insert into grown select generate_series(1, 5000)');
    for (let trips = 0; trips < 1000; trips++) await lookUp();
    const before = await scans();
    await lookUp();
    expect(await scans()).toBe(before);
  });
});
