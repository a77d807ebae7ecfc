// How long one application's logins take while a caller of another sends the heaviest loads that the limits allow.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { getIntrospectionQuery } from 'graphql';
import { WebSocket } from 'ws';
import { queryOnce } from '../test/support/postgres.js';
import { progress, repeating, runRound, type Contender } from './load.js';
import { posternLogins } from './logins.js';
import { addApplication, createKey, type Postern } from './postern.js';
import type { Stage } from './server.js';

const SECONDS = 8;
const [SOCKETS, SUBSCRIPTIONS_EACH] = [100, 25];
const MANY_APPLICATIONS = 5000;

const times = (count: number, piece: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');

/** The most clients that an application can have, with 100 long redirect URIs each. */
async function addClients({ databaseUrl, applicationId }: Postern): Promise<void> {
  await queryOnce(
    databaseUrl,
    `insert into clients (id, application_id, client_name, client_type, require_pkce, redirect_uris, created_at, updated_at)
     select uuidv7(), '${applicationId}', 'Site', 'public', true,
            (select jsonb_agg('https://example.com/' || repeat('a', 100) || n) from generate_series(1, 100) as n), now(), now()
     from generate_series(1, 50)`,
  );
}

/** Each step causes one event, and waits until every subscription has it. */
async function subscriptions(stage: Stage, postern: Postern, key: string): Promise<Contender> {
  const { admin, applicationId, ports } = postern;
  const query = `subscription { events(applicationId: "${applicationId}") { id type createdAt data } }`;
  let onEvent = (): void => undefined;
  for (let count = 0; count < SOCKETS; count++) {
    const socket = new WebSocket(`ws://127.0.0.1:${ports.api}/graphql`, 'graphql-transport-ws');
    stage.teardown.add(() => Promise.resolve(socket.terminate()));
    const ask = (message: object): Promise<unknown> => {
      socket.send(JSON.stringify(message));
      return once(socket, 'message');
    };
    await once(socket, 'open');
    await ask({ type: 'connection_init', payload: { authorization: `Bearer ${key}` } });
    for (let id = 0; id < SUBSCRIPTIONS_EACH; id++)
      socket.send(JSON.stringify({ type: 'subscribe', id: `${id}`, payload: { query } }));
    await ask({ type: 'ping' });
    socket.on('message', (data: Buffer) => {
      if (!data.includes('application.updated')) throw new Error(`A subscription got ${data.toString()}`);
      onEvent();
    });
  }
  // A key's operations start in their order, so all have subscribed once this is answered.
  await fetch(`${admin.apiUrl}/graphql?query={__typename}`, { headers: { authorization: `Bearer ${key}` } });
  async function step(): Promise<void> {
    let missing = SOCKETS * SUBSCRIPTIONS_EACH;
    const delivered = new Promise<void>((resolve) => (onEvent = () => void (--missing === 0 && resolve())));
    await admin.data('PUT', `/applications/${applicationId}`, { description: randomUUID() });
    await delivered;
  }
  return { ...postern, createWorker: () => ({ step, close: () => undefined }) };
}

async function compareMemberships(postern: Postern): Promise<void> {
  const { admin, applicationId, databaseUrl } = postern;
  const step = async (): Promise<void> =>
    void (await admin.query(`{ application(id: "${applicationId}") { name } }`));
  const asking = { ...postern, createWorker: () => ({ step, close: () => undefined }) };
  await runRound(asking, 1, 3);
  const few = await runRound(asking, 1, 3);
  await queryOnce(
    databaseUrl,
    `with added as (
       insert into applications select copy.* from applications, generate_series(1, ${MANY_APPLICATIONS}) as n,
         jsonb_populate_record(applications, jsonb_build_object('id', md5(n::text))) as copy
       where applications.id = '${applicationId}' returning id)
     insert into members (id, application_id, admin_id, role, created_at)
     select uuidv7(), added.id, admins.id, 'owner', now() from added, admins`,
  );
  await queryOnce(databaseUrl, 'analyze applications, members');
  const many = await runRound(asking, 1, 3);
  console.log(
    `An admin's query takes ${few.p50.toFixed(1)} ms, and with ${MANY_APPLICATIONS} applications ${many.p50.toFixed(1)}.`,
  );
}

export async function measureFairness(stage: Stage, postern: Postern): Promise<void> {
  const logins = posternLogins({ ...postern, ...(await addApplication(stage, postern.admin)) });
  const key = await createKey(postern);
  await addClients(postern);
  const sending = (expected: RegExp, query: string, token?: string): Contender =>
    repeating(
      { ...postern, port: postern.ports.api },
      new RegExp(`^HTTP/1.1 429|${expected.source}`),
      (client) => client.postJson('/graphql', { query }, token),
    );
  const ofApplication = (selection: string): string =>
    `{ application(id: "${postern.applicationId}") { ${selection} } }`;
  const counts = times(
    70,
    (n) =>
      `a${n}: connections(first: 1, search: "p${'erson'.slice(0, n % 6)}${' p'.repeat(n / 6)}") { totalCount }`,
  );
  const sessions =
    'users(first: 100) { nodes { id email sessions(first: 100) { nodes { id lastUsedAt userAgent } } } }';
  const uris = `fragment F on Client { ${times(100, (n) => `a${n}: redirectUris`)} }`;

  const table: Record<string, object> = {};
  async function measure(title: string, load: Contender | undefined, atOnce: number): Promise<void> {
    progress(title);
    const [{ p50, slowest }, own] = await Promise.all([
      runRound(logins, 1, SECONDS),
      load && runRound(load, atOnce, SECONDS),
    ]);
    table[title] = {
      'login p50 ms': Math.round(p50),
      'slowest ms': Math.round(slowest),
      ...(own && { 'its own p50 ms': Math.round(own.p50) }),
    };
  }
  await runRound(logins, 4, SECONDS);
  await measure('At rest', undefined, 0);
  await measure(
    '70 counts of searches that find everyone',
    sending(/"a69":\{"totalCount"/, ofApplication(counts), key),
    1,
  );
  await measure(
    '100 users with their sessions, 10 at once',
    sending(/"lastUsedAt"/, ofApplication(sessions), key),
    10,
  );
  await measure(
    '49 times the clients, with 100 times their URIs',
    sending(/"TOO_LARGE"/, ofApplication(times(49, (n) => `a${n}: clients { ...F }`)) + uris, key),
    1,
  );
  await measure('A stranger’s introspection, 10 at once', sending(/"__schema"/, getIntrospectionQuery()), 10);
  await measure('Events for 2,500 subscriptions', await subscriptions(stage, postern, key), 1);
  console.log('\nAnother application’s logins, one at a time');
  console.table(table);
  console.log(`The server held ${Math.round(postern.server.peakMemoryMb())} MB at the peak.`);
  await compareMemberships(postern);
}
