import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { fromCursor, toCursor } from '../../src/api/graphql/kit/cursor.js';
import { USER_SORT_KEYS } from '../../src/model/users/user-order.js';
import type { TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const SEEDED = { seed: 20_261_225, numRuns: 300 };
const PAGE = 'nodes { id } pageInfo { hasNextPage hasPreviousPage startCursor endCursor }';

/** With ties and nulls in every column, and times that differ by a microsecond. */
async function addUsers({ id }: TestApplication, count: number) {
  await postern.sql(
    `insert into users (id, application_id, name, email, email_verified, created_at, last_login_at, updated_at)
     select gen_random_uuid(), '${id}', (array['ann Lee', 'Bob', 'Ann Lee', null])[1 + n % 4],
            (array['b@example.com', null, 'a@example.com'])[1 + n % 3], false,
            '2026-01-01'::timestamptz + n % 5 * interval '1 microsecond',
            '2026-01-01'::timestamptz - n % 2 * interval '1 day', now()
     from generate_series(1, ${count}) as n`,
  );
}

async function idsBy({ id }: TestApplication, order: string, condition = 'true') {
  const rows = await postern.sql(
    `select id from users where application_id = '${id}' and ${condition} order by ${order}`,
  );
  return rows.map((row) => row.id);
}

const idsOf = (page: { nodes: { id: string }[] }) => page.nodes.map(({ id }) => id);

async function walk(application: TestApplication, args: string, way: 'first' | 'last', size = 4) {
  const [from, next, more] =
    way === 'first' ? ['after', 'endCursor', 'hasNextPage'] : ['before', 'startCursor', 'hasPreviousPage'];
  const pages: string[][] = [];
  for (let cursor = null, hasMore = true; hasMore && pages.length < 50;) {
    const { users } = await application.read(
      `users(${args} ${way}: ${size}, ${from}: ${JSON.stringify(cursor)}) { ${PAGE} }`,
    );
    expect(users.pageInfo[way === 'first' ? 'hasPreviousPage' : 'hasNextPage']).toBe(cursor !== null);
    pages.push(idsOf(users));
    [cursor, hasMore] = [users.pageInfo[next], users.pageInfo[more]];
  }
  return (way === 'first' ? pages : pages.reverse()).flat();
}

let shop: TestApplication;
let blog: TestApplication;
beforeAll(async () => {
  [shop, blog] = [await postern.createApplication({}, []), await postern.createApplication({}, [])];
  await addUsers(shop, 14);
  await addUsers(blog, 9);
});

const COLUMNS = {
  CREATED_AT: 'created_at',
  LAST_LOGIN_AT: 'last_login_at',
  NAME: 'lower(name)',
  EMAIL: 'email',
};

describe.each([
  ['', 'id desc'],
  ...Object.entries(COLUMNS).flatMap(([field, column]) =>
    ['ASC', 'DESC'].map((way) => [
      `orderBy: { field: ${field}, direction: ${way} }`,
      `${column} ${way}, id ${way}`,
    ]),
  ),
])('users(%s)', (args, order) => {
  test('gives each user once and in order, forwards and backwards', async () => {
    const expected = await idsBy(shop, order);
    expect([await walk(shop, args, 'first'), await walk(shop, args, 'last')]).toEqual([expected, expected]);
    expect(await walk(shop, `${args} search: "lee"`, 'last')).toEqual(
      await idsBy(shop, order, `name like '%Lee'`),
    );
  });

  test('gives each of several applications its own page and count', async () => {
    const both = (field: string) =>
      `{ ${[shop, blog].map(({ id }, n) => `a${n}: application(id: "${id}") { ${field} { totalCount ${PAGE} } }`)} }`;
    for (const [search, condition] of [
      ['', 'true'],
      ['search: "lee"', `name like '%Lee'`],
    ]) {
      const { data } = (await postern.admin.graphql(both(`users(${args} ${search} last: 5)`))).body;
      for (const [index, application] of [shop, blog].entries()) {
        const { users } = data[`a${index}`];
        const all = await idsBy(application, order, condition);
        expect([idsOf(users), users.totalCount]).toEqual([all.slice(-5), all.length]);
      }
    }
  });
});

test('a cursor keeps its place when its user is renamed or deleted', async () => {
  const application = await postern.createApplication({}, []);
  await addUsers(application, 8);
  const order = 'orderBy: { field: NAME }';
  const all = await walk(application, order, 'first');
  const { endCursor } = (await application.read(`users(${order}, first: 3) { ${PAGE} }`)).users.pageInfo;
  const rest = async () =>
    idsOf((await application.read(`users(${order}, after: "${endCursor}") { ${PAGE} }`)).users);
  await postern.sql(`update users set name = 'Aaron' where id = '${all[2]}'`);
  expect(await rest()).toEqual(all.slice(3));
  await postern.sql(`delete from users where id = '${all[2]}'`);
  expect(await rest()).toEqual(all.slice(3));
});

test('`after` and `before` bound a page together, and `before` alone gives the page just before', async () => {
  const { edges } = (await shop.read('users { edges { cursor node { id } } }')).users;
  const ids = edges.map(({ node }) => node.id);
  const page = async (args: string) => idsOf((await shop.read(`users(${args}) { ${PAGE} }`)).users);
  const between = `after: "${edges[1].cursor}", before: "${edges[6].cursor}"`;
  expect(await page(between)).toEqual(ids.slice(2, 6));
  expect(await page(`${between}, last: 2`)).toEqual(ids.slice(4, 6));
  expect(await page(`before: "${edges[3].cursor}"`)).toEqual(ids.slice(0, 3));
  // Programs may have stored cursors of 0.2.0.
  expect(await page(`after: "${Buffer.from(ids[11]).toString('base64url')}"`)).toEqual(ids.slice(12));
});

test('a search finds matches that lie beyond the rows that it tests first', async () => {
  const application = await postern.createApplication({}, []);
  await addUsers(application, 1600);
  const all = await idsBy(application, 'id desc');
  const rare = [all[0], all[1499], all[1500], all[1599]];
  await postern.sql(`update users set name = 'Grace Hopper' where id in (${rare.map((id) => `'${id}'`)})`);
  for (const size of [1, 3]) expect(await walk(application, 'search: "hop"', 'first', size)).toEqual(rare);
  const promising = [...all.slice(0, 4), ...all.slice(1500, 1510)];
  await postern.sql(
    `update users set name = 'Alan Turing' where id in (${promising.map((id) => `'${id}'`)})`,
  );
  expect(await walk(application, 'search: "tur"', 'first', 6)).toEqual(promising);
});

test.each([
  ['first: 1, last: 1', 'last: Send first or last, not both.'],
  ['last: 101', 'last: Must be a whole number from 0 to 100.'],
  ['before: "nonsense"', 'before: Must be a cursor from an earlier page in the same order.'],
  [
    `orderBy: { field: EMAIL }, after: "${toCursor({ id: randomUUID(), key: '0ann' }, USER_SORT_KEYS.name)}"`,
    'after: Must be a cursor from an earlier page in the same order.',
  ],
])('users(%s) is refused', async (args, message) => {
  const { body } = await postern.admin.graphql(
    `{ application(id: "${shop.id}") { users(${args}) { totalCount } } }`,
  );
  expect(body.errors).toMatchObject([{ message, extensions: { code: 'VALIDATION_FAILED' } }]);
});

describe('a cursor', () => {
  test('gives back any name, in its own order only', () => {
    fc.assert(
      fc.property(fc.uuid(), fc.string({ unit: 'grapheme' }), (id, key) => {
        const cursor = toCursor({ id, key }, USER_SORT_KEYS.name);
        expect(fromCursor(cursor, USER_SORT_KEYS.name)).toEqual({ id, key });
        expect([fromCursor(cursor, USER_SORT_KEYS.email), fromCursor(cursor, undefined)]).toEqual([
          null,
          null,
        ]);
      }),
      SEEDED,
    );
  });

  test('holds only a time that PostgreSQL can read', async () => {
    const digits = (max: number, length = 2) => fc.nat(max).map((n) => String(n).padStart(length, '0'));
    const times = fc
      .tuple(
        fc.oneof(digits(1, 4), digits(9999, 4)),
        digits(13),
        digits(32),
        digits(25),
        digits(61),
        digits(61),
      )
      .map(([year, month, day, ...time]) => `${year}-${month}-${day} ${time.join(':')}+00`);
    const { created_at: sortKey } = USER_SORT_KEYS;
    const accepted = fc
      .sample(fc.oneof(times, fc.string()), { ...SEEDED, numRuns: 3000 })
      .filter((key) => fromCursor(toCursor({ id: shop.id, key }, sortKey), sortKey));
    expect(accepted.length).toBeGreaterThan(300);
    expect(
      await postern.sql(`select unnest(array[${accepted.map((key) => `'${key}'`)}]::timestamptz[])`),
    ).toHaveLength(accepted.length);
  });
});
