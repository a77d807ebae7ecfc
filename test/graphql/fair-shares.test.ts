import pg from 'pg';
import { Share } from '../../src/platform/fair-shares/shares.js';
import { WorkQueue } from '../../src/platform/fair-shares/work-queue.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { exchange, openSocket } from './socket.js';

const postern = usePostern({ POSTERN_API_COST_PER_MINUTE: '200000' });

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');

/** It costs a little over 40,000, and finds nothing to do. */
const COSTLY = `{ user(id: "none") { sessions(first: 100) { nodes { ${times(400, (n) => `a${n}: id`)} } } } }`;

test('past its cost for the minute a key gets 429 on every interface, and other callers do not', async () => {
  const application = await postern.createApplication({}, []);
  const [key, otherKey] = [await application.keyClient('read'), await application.keyClient('read')];
  for (let count = 0; count < 4; count++) expect((await key.graphql(COSTLY)).status).toBe(200);

  const { status, headers, body } = await key.graphql(COSTLY);
  expect([status, body.errors[0].extensions.code]).toEqual([429, 'RATE_LIMITED']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  const rest = await key.rest('GET', application.path);
  expect([rest.status, rest.headers.has('retry-after')]).toEqual([429, true]);
  const socket = await openSocket(postern.apiUrl, { authorization: `Bearer ${key.key}` });
  const { payload } = await exchange(socket, { query: '{ __typename }' });
  socket.close();
  expect(payload.errors[0].extensions.code).toBe('RATE_LIMITED');

  expect((await otherKey.graphql(COSTLY)).status).toBe(200);
});

test('strangers are counted by IP address', async () => {
  const stranger = new DashboardClient(postern.apiUrl);
  for (let count = 0; count < 4; count++) await stranger.graphql(COSTLY);
  expect((await stranger.graphql(COSTLY)).status).toBe(429);
  expect((await new DashboardClient(postern.apiUrl).graphql('{ __typename }')).status).toBe(200);
});

test('a key whose queries hang holds two connections, while logins and other callers go on', async () => {
  const application = await postern.createApplication();
  const [key, otherKey] = [await application.keyClient('read'), await application.keyClient('read')];
  const locker = new pg.Client(postern.environment.DATABASE_URL);
  await locker.connect();
  await locker.query('begin; lock table invitations');
  const hanging = (n: number) =>
    key.graphql(`{ ${times(20, (m) => `a${m}: node(nodeId: "${invitationId(n * 20 + m)}") { nodeId }`)} }`);
  const invitationId = (n: number) =>
    Buffer.from(`Invitation:00000000-0000-7000-8000-${String(n).padStart(12, '0')}`).toString('base64url');
  const waiting = () =>
    postern.sql(
      `select from pg_stat_activity where datname = current_database() and wait_event = 'relation'`,
    );
  const answers = [];
  try {
    for (const count of [1, 2]) {
      answers.push(hanging(count));
      await eventually(async () => expect(await waiting()).toHaveLength(count));
    }
    for (let count = 3; count <= 40; count++) answers.push(hanging(count));
    await application.refresh((await application.login()).refresh_token);
    expect((await otherKey.query('{ applications { totalCount } }')).totalCount).toBe(1);
    expect(await waiting()).toHaveLength(2);
  } finally {
    await locker.end();
  }
  expect(new Set((await Promise.all(answers)).map(({ status }) => status))).toEqual(new Set([200]));
});

test('a mutation that was waiting for its turn does not run once its key is deleted', async () => {
  const application = await postern.createApplication({}, []);
  const key = await application.keyClient('configure');
  const [{ id }] = (await application.read('apiKeys { id }')).apiKeys;
  const share = postern.api().runtime.shareOf(id);
  let finish;
  const running = share.deliver({
    cost: 10_000,
    run: () => new Promise((resolve) => (finish = resolve)),
    actualCost: () => 0,
  });
  const answer = key.graphql(
    `mutation { updateApplication(id: "${application.id}", input: { name: "Taken" }) { __typename } }`,
  );
  await eventually(() => expect(share.waitingRequests).toBe(1));
  await postern.admin.data('DELETE', `${application.path}/api-keys/${id}`);
  finish();
  await running;
  expect([(await answer).status, await application.read('name')]).toEqual([401, { name: 'Shop' }]);
});

test('a cost is counted as a whole number, since Redis refuses any other', async () => {
  const taken: number[] = [];
  const take = async (_caller, amount) => (taken.push(amount), { allowed: true });
  await new Share('caller', undefined, { take }).request({
    cost: 504.6,
    run: async () => null,
    actualCost: () => 0,
  });
  expect(taken).toEqual([505]);
});

describe('an answer that grows too large is replaced by one error', () => {
  async function refusalsOf(selection: string, fragment: string) {
    const { id } = application;
    const query = `{ application(id: "${id}") { ${selection} } } fragment F on Client { ${fragment} }`;
    const key = await application.keyClient('read');
    const socket = await openSocket(postern.apiUrl, { authorization: `Bearer ${key.key}` });
    const answers = [(await key.graphql(query)).body, (await exchange(socket, { query })).payload];
    socket.close();
    return answers;
  }
  const REFUSAL = { data: null, errors: [{ extensions: { code: 'TOO_LARGE' } }] };

  let application;
  beforeAll(async () => {
    application = await postern.createApplication({}, []);
    await postern.sql(
      `insert into clients (id, application_id, client_name, client_type, require_pkce, redirect_uris, created_at, updated_at)
       select gen_random_uuid(), '${application.id}', 'Site', 'public', true,
              (select jsonb_agg('https://example.com/' || repeat('a', 1000) || n) from generate_series(1, 20) as n), now(), now()
       from generate_series(1, 50)`,
    );
  });

  test('by its texts', async () => {
    const answers = await refusalsOf(
      times(49, (n) => `a${n}: clients { ...F }`),
      times(100, (n) => `a${n}: redirectUris`),
    );
    expect(answers).toMatchObject([REFUSAL, REFUSAL]);
  });

  test('by its lists', async () => {
    const circle = 'clients { application { clients { application { clients { ...F } } } } }';
    expect(await refusalsOf(circle, '__typename')).toMatchObject([REFUSAL, REFUSAL]);
  });
});

describe('a queue of work', () => {
  function queueOf(capacity: number) {
    const queue = new WorkQueue(capacity);
    const started: string[] = [];
    const add = (name: string, weight: number, timeoutMs?: number) =>
      queue
        .enter(weight, timeoutMs)
        .then((hasEntered) => started.push(hasEntered ? name : `${name} gave up`));
    return { queue, started, add };
  }

  test('starts work in order while there is room, and work above the capacity keeps all else waiting', async () => {
    const { queue, started, add } = queueOf(10);
    await Promise.all([add('small', 4), add('large', 50)]);
    const later = [add('third', 6), add('fourth', 6), add('fifth', 1)];
    queue.leave(4);
    await new Promise(setImmediate);
    expect(started).toEqual(['small', 'large']);
    queue.leave(50);
    await Promise.all(later.slice(0, 2));
    expect(started.slice(2)).toEqual(['third', 'fourth']);
    queue.leave(6);
    await later[2];
  });

  test('starts nothing during a pause, and forgets work that gave up', async () => {
    const { queue, started, add } = queueOf(10);
    queue.pause(30);
    await Promise.all([add('impatient', 10, 1), add('patient', 10)]);
    expect(started).toEqual(['impatient gave up', 'patient']);
  });
});
