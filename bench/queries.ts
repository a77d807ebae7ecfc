import { toCursor } from '../src/api/graphql/kit/cursor.js';
import { USER_SORT_KEYS } from '../src/model/users/user-order.js';
import { queryOnce } from '../test/support/postgres.js';
import { median, progress } from './load.js';
import type { Postern } from './postern.js';

const REPEATS = 30;
const CONNECTIONS = 'nodes { id status provider { name } user { email name } } pageInfo { endCursor }';
const USERS = 'nodes { id email name connections { id } } pageInfo { endCursor }';

interface Sample {
  id: string;
  user_id: string;
  email: string;
  provider_user_id: string;
}

async function firstRow<Row>({ databaseUrl }: Postern, query: string): Promise<Row> {
  const url = new URL(databaseUrl);
  url.searchParams.set('options', '-c timezone=UTC');
  const [row] = (await queryOnce(url.href, query)) as Row[];
  if (!row) throw new Error('Nothing was seeded.');
  return row;
}

/** For each order, the first page and those before and after a user nine tenths of the way down. */
async function sortedPages(postern: Postern): Promise<Record<string, string>> {
  const pages: Record<string, string> = {};
  for (const sortKey of Object.values(USER_SORT_KEYS)) {
    const { name, key } = sortKey;
    const deep = `select id, (${key.text})::text as key from users order by ${key.text}, id offset ${postern.size * 0.9} limit 1`;
    const cursor = toCursor(await firstRow(postern, deep), sortKey);
    const users = (args: string): string =>
      `users(orderBy: { field: ${name.toUpperCase()} ${args}) { ${USERS} }`;
    pages[`users by ${name}, descending`] = users('direction: DESC }');
    pages[`users by ${name}, deep page`] = users(`}, after: "${cursor}"`);
    pages[`users by ${name}, page before it`] = users(`}, last: 25, before: "${cursor}"`);
  }
  return pages;
}

async function selections(postern: Postern): Promise<Record<string, string>> {
  const { id, user_id, email, provider_user_id } = await firstRow<Sample>(
    postern,
    `select id, user_id, email, provider_user_id from connections order by id offset ${postern.size / 10} limit 1`,
  );
  const cursor = (of: string): string => `after: "${toCursor({ id: of }, undefined)}"`;
  const search = (text: string, more = ''): string => `users(search: "${text}" ${more}) { ${USERS} }`;
  return {
    'connections, first page': `connections(first: 25) { ${CONNECTIONS} }`,
    'connections, deep page': `connections(${cursor(id)}) { ${CONNECTIONS} }`,
    'connections by status': `connections(status: REVOKED) { ${CONNECTIONS} }`,
    'connections by provider': `connections(provider: "github", ${cursor(id)}) { ${CONNECTIONS} }`,
    'connections of a user': `connections(userId: "${user_id}") { ${CONNECTIONS} }`,
    'connections, search for an email': `connections(search: "${email}") { ${CONNECTIONS} }`,
    'connections, search for a family name': `connections(search: "family123") { ${CONNECTIONS} }`,
    'connections, search for 2 characters': `connections(search: "${email.slice(0, 2)}") { ${CONNECTIONS} }`,
    'users, first page': `users(first: 25) { ${USERS} }`,
    'users, deep page': `users(${cursor(user_id)}) { ${USERS} }`,
    ...(await sortedPages(postern)),
    'search, whole email': search(email),
    ...Object.fromEntries(
      [1, 2, 3, 6].map((length) => [`search, first ${length} characters`, search(email.slice(0, length))]),
    ),
    'search, a word that all have': search('pers'),
    'search, family name': search('family123'),
    'search, both of those': search('person family123'),
    'search, common and rare word': search(`person ${email.slice(0, 6)}`),
    'search, domain': search(email.split('@')[1] ?? ''),
    'search, id at the provider': search(provider_user_id),
    'search, family name, by last login': search('family123', 'orderBy: { field: LAST_LOGIN_AT }'),
    'search, 1 character, by last login': search('f', 'orderBy: { field: LAST_LOGIN_AT }'),
    'search, 1 character, by email': search('e', 'orderBy: { field: EMAIL }'),
    'totalCount, when asked for': `connections(first: 1) { totalCount ${CONNECTIONS} }`,
  };
}

async function time({ admin, applicationId }: Postern, selection = ''): Promise<number> {
  const startedAt = performance.now();
  const answer: unknown = await admin.query(`{ application(id: "${applicationId}") { page: ${selection} } }`);
  if ((answer as { page: { nodes: unknown[] } }).page.nodes.length === 0)
    throw new Error(`Nothing was found by ${selection}`);
  return performance.now() - startedAt;
}

/** The dashboard's queries over HTTP, one at a time, taking turns between the two sizes. */
export async function compareQueries(small: Postern, large: Postern): Promise<void> {
  const [onSmall, onLarge] = [await selections(small), await selections(large)];
  const table: Record<string, object> = {};
  for (const name of Object.keys(onSmall)) {
    progress(name);
    const times: [number[], number[]] = [[], []];
    for (let count = 0; count < REPEATS; count++) {
      times[0].push(await time(small, onSmall[name]));
      times[1].push(await time(large, onLarge[name]));
    }
    const [few, many] = [median(times[0]), median(times[1])];
    const rounded = (value: number): number => Number(value.toFixed(1));
    table[name] = { [small.name]: rounded(few), [large.name]: rounded(many), ratio: rounded(many / few) };
  }
  console.log('\nDashboard queries, median ms');
  console.table(table);
}
