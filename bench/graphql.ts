// Reading through the admin APIs, against PostGraphile on the same tables.
import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../test/support/ports.js';
import { queryOnce } from '../test/support/postgres.js';
import { compare, progress, repeating, type Contender } from './load.js';
import { createKey, type Postern } from './postern.js';
import { startServer, type Server, type Stage } from './server.js';

const LOAD = { concurrency: 16, seconds: 4 };
const [PAGES, USERS] = [100, 5000];
const FIELDS = 'id status providerUserId scopes createdAt';
const USER = '{ id email name }';
const FULL_PAGE = /^(?:.*?"email":"){25}/s;

const oneOf = <Item>(items: Item[]): Item | undefined => items[randomInt(items.length)];

async function startPostgraphile(
  stage: Stage,
  { databaseUrl }: Postern,
): Promise<{ name: string; server: Server; port: number }> {
  progress('installing PostGraphile');
  const folder = join(stage.folder, 'postgraphile');
  cpSync('bench/peer/postgraphile', folder, { recursive: true });
  execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--silent'], { cwd: folder });
  const port = await freePort();
  const server = await startServer(stage, 'postgraphile', {
    args: [join(folder, 'server.js')],
    env: { DATABASE_URL: databaseUrl, PORT: `${port}`, GRAPHILE_TURBO: '1' },
    readyUrl: `http://127.0.0.1:${port}/ready`,
  });
  return { name: 'PostGraphile', server, port };
}

export async function compareGraphql(stage: Stage, postern: Postern): Promise<void> {
  const { applicationId, databaseUrl } = postern;
  const [key, peer] = [await createKey(postern), await startPostgraphile(stage, postern)];
  const own = { ...postern, port: postern.ports.api };
  const ids = async (query: string): Promise<string[]> =>
    ((await queryOnce(databaseUrl, query)) as { id: string }[]).map(({ id }) => id);
  const starts = (await ids(`select id from connections order by id desc limit ${25 * PAGES}`)).filter(
    (_, index) => index % 25 === 24,
  );
  const users = await ids(`select id from users order by random() limit ${USERS}`);

  const asking = (target: typeof peer, expected: RegExp, query: string, variables: object[]): Contender =>
    repeating(target, expected, (client) =>
      client.postJson('/graphql', { query, variables: oneOf(variables) }, target === own ? key : undefined),
    );
  const pageVariables = (count: number, toCursor: (id: string) => string): object[] =>
    [null, ...starts.map(toCursor)].slice(0, count).map((after) => ({ id: applicationId, after }));
  const ownPage = (count: number): Contender =>
    asking(
      own,
      FULL_PAGE,
      `query ($id: ID!, $after: String) { application(id: $id) {
       connections(first: 25, after: $after) { nodes { ${FIELDS} user ${USER} } } } }`,
      pageVariables(count, (id) => Buffer.from(id).toString('base64url')),
    );
  const peerPage = (count: number): Contender =>
    asking(
      peer,
      FULL_PAGE,
      `query ($id: UUID!, $after: Cursor) {
       allConnections(condition: { applicationId: $id }, orderBy: ID_DESC, first: 25, after: $after) {
         nodes { ${FIELDS} userByUserId ${USER} } } }`,
      pageVariables(count, (id) => btoa(JSON.stringify(['id_desc', [id]]))),
    );
  const byId = users.map((id) => ({ id }));
  const ownUser = asking(own, /"email":"/, `query ($id: ID!) { user(id: $id) ${USER} }`, byId);
  const peerUser = asking(peer, /"email":"/, `query ($id: UUID!) { userById(id: $id) ${USER} }`, byId);
  const restPage = (count: number): Contender =>
    repeating(own, FULL_PAGE, (client) =>
      client.getWithToken(
        `/api/dashboard/applications/${applicationId}/connections?per_page=25&page=${randomInt(count) + 1}`,
        key,
      ),
    );

  await compare('GraphQL: one user', [ownUser, peerUser], LOAD);
  // Postern runs equal statements only once when they wait together, so requests that differ are measured too.
  for (const [pages, count] of [
    ['the first page', 1],
    [`any of ${PAGES} pages`, PAGES],
  ] as const) {
    await compare(
      `GraphQL: 25 connections with their users, ${pages}`,
      [ownPage(count), peerPage(count)],
      LOAD,
    );
    await compare(
      `REST: 25 connections with their total, ${pages}`,
      [restPage(count), peerPage(count)],
      LOAD,
    );
  }
}
