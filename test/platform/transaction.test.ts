import fc from 'fast-check';
import { Application } from '../../src/model/applications/application.js';
import { batched } from '../../src/platform/database/batched.js';
import { resolveConnection } from '../../src/platform/database/connection/connection.js';
import { Database } from '../../src/platform/database/database.js';
import { OrmStatements } from '../../src/platform/database/orm/orm-statements.js';
import type { Statements } from '../../src/platform/database/statements.js';
import { rawSql, sql } from '../../src/platform/sql.js';
import { databaseLayout } from '../../src/server/layout.js';
import { createDatabase, MIGRATED, queryOnce } from '../support/postgres.js';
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
      const given = { ...fresh(name, now), allowlist, description: null, refreshGrace: 0 };
      const { id } = await db.transact(async (rows) => rows.create(Application, given));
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

test('calls that arrive together are one batch, and each gets its own answer', async () => {
  const batches: number[][] = [];
  const double = batched(
    async (numbers: number[]) => (batches.push([...numbers]), numbers.map((n) => 2 * n)),
  );
  expect(await Promise.all([1, 2, 1].map((n) => double(n)))).toEqual([2, 4, 2]);
  expect(await double(3)).toBe(6);
  expect(batches).toEqual([[1, 2, 1], [3]]);
});

// The rules that both sides need are written against `Statements`, so one table of cases runs on both.
describe.each<[string, (work: (statements: Statements) => Promise<unknown>) => Promise<unknown>]>([
  ['prepared statements', (work) => db.transact(work)],
  [
    'the ORM',
    (work) =>
      db.transaction(async (em) => {
        const statements = new OrmStatements(em);
        return work(statements).finally(() => statements.flush());
      }),
  ],
])('through %s', (side, transact) => {
  const named = (name: string) =>
    elsewhere(`select description from applications where name = '${name} ${side}'`);

  test('values go in as data, and come back the same', async () => {
    const text = `? $1 \\? ' " \\ 語`;
    const statement = sql`select ${text}::text as text, ${7}::int as n, ${true}::bool as flag, ${null}::text as none,
                                 ${JSON.stringify({ text })}::jsonb as json, ${new Date(5)}::timestamptz = 'epoch'::timestamptz + interval '5 ms' as time`;
    expect(await transact((statements) => statements.run(statement))).toEqual([
      { text, n: 7, flag: true, none: null, json: { text }, time: true },
    ]);
  });

  test('a deferred statement sees the entities that were created and removed', async () => {
    const { id } = await transact(async (statements) =>
      statements.create(Application, fresh(`Kept ${side}`)),
    );
    await transact(async (statements) => {
      statements.defer(sql`update applications set description = 'Seen' where name = ${`Kept ${side}`}`);
      statements.remove(Application, id);
      for (let count = 0; count < 2; count++) statements.create(Application, fresh(`Kept ${side}`));
    });
    expect(await named('Kept')).toEqual([{ description: 'Seen' }, { description: 'Seen' }]);
  });

  test('a write that fails at the commit takes all others with it', async () => {
    const failing = transact(async (statements) => {
      statements.create(Application, fresh(`Doomed ${side}`));
      statements.defer(sql`select 1 / 0`);
    });
    await expect(failing).rejects.toMatchObject({ code: '22012' });
    expect(await named('Doomed')).toEqual([]);
  });
});

test('an update leaves alone the columns that someone else has changed meanwhile', async () => {
  const { id } = await db.transact(async (rows) => rows.create(Application, fresh('Old')));
  await db.transact(async (rows) => {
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
        [sql`select 'before'`, sql`select 6 / ${divisor}::int`, sql`select 'after'`].map((statement) =>
          rows.query(statement),
        ),
      ),
    );
  for (let tries = 0; tries < 3; tries++) await expect(three(0)).rejects.toMatchObject({ code: '22012' });
  for (let tries = 0; tries < 3; tries++) expect((await three(2)).flat(2)).toEqual(['before', '3', 'after']);
});

test('the statements behind a failed one report its error, so that a lost race is recognised', async () => {
  const failing = db.transact((rows) => {
    rows.query(sql`select 1 / ${0}::int`).catch(() => undefined);
    return rows.query(sql`select 'behind'`);
  });
  await expect(failing).rejects.toMatchObject({ code: '22012' });
});

test('nothing is sent once the transaction has given its connection back', async () => {
  const rows = await db.transact((rows) => rows);
  await expect(rows.query(sql`select 1`)).rejects.toThrow('after its transaction had ended');
});

test('a commit after a failure that was swallowed is no success', async () => {
  const swallowing = db.transact(async (rows) => {
    await rows.query(sql`select 1 / 0`).catch(() => undefined);
  });
  await expect(swallowing).rejects.toThrow('rolled back');
});

test('a plan that was made for an empty table does not outlive its growth', async () => {
  await elsewhere('create table grown (id int primary key) with (autovacuum_enabled = false); analyze grown');
  await db.transact(async (rows) => {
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
