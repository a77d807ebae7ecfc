import pg from 'pg';
import { median, progress } from './load.js';
import type { Postern } from './postern.js';

const REPEATS = 60;
const CONNECTIONS = 'nodes { id status provider { name } user { email name } } pageInfo { endCursor }';
const USERS = 'nodes { id email name connections { id } } pageInfo { endCursor }';

interface Sample {
  id: string;
  user_id: string;
  email: string;
}

/** A connection nine tenths of the way down the list. */
async function deepSample({ databaseUrl, size }: Postern): Promise<Sample> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const query = `select id, user_id, email from connections order by id offset ${size / 10} limit 1`;
  const [sample] = (await client.query<Sample>(query).finally(() => client.end())).rows;
  if (!sample) throw new Error('Nothing was seeded.');
  return sample;
}

function selections({ id, user_id, email }: Sample): Record<string, string> {
  const cursor = (of: string): string => `after: "${Buffer.from(of).toString('base64url')}"`;
  return {
    'connections, first page': `connections(first: 25) { ${CONNECTIONS} }`,
    'connections, deep page': `connections(${cursor(id)}) { ${CONNECTIONS} }`,
    'connections by status': `connections(status: REVOKED) { ${CONNECTIONS} }`,
    'connections by provider': `connections(provider: "github", ${cursor(id)}) { ${CONNECTIONS} }`,
    'connections of a user': `connections(userId: "${user_id}") { ${CONNECTIONS} }`,
    'users, first page': `users(first: 25) { ${USERS} }`,
    'users, deep page': `users(${cursor(user_id)}) { ${USERS} }`,
    'search, whole address': `users(search: "${email}") { ${USERS} }`,
    'search, 1 character': `users(search: "${email.slice(0, 1)}") { ${USERS} }`,
    'search, 3 characters': `users(search: "${email.slice(0, 3)}") { ${USERS} }`,
    'search, 6 characters': `users(search: "${email.slice(0, 6)}") { ${USERS} }`,
    'search, domain': `users(search: "@${email.split('@')[1]}") { ${USERS} }`,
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
  const [onSmall, onLarge] = [selections(await deepSample(small)), selections(await deepSample(large))];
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
