// `npm run test:faults`: people sign in and refresh through two APIs and two gates, while things break.
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { decodeJwt } from 'jose';
import { describeWithPgBouncer, startPgBouncer } from '../hosting/pgbouncer.js';
import { createDeployment, exchange, refresh } from '../operations/deployment.js';
import type { Replica, Shop } from '../operations/deployment.js';
import { eventually } from '../support/eventually.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { descendantsOf, launch, serverPid } from '../platform/postgres-fixtures.js';
import type { Answer } from '../support/browser.js';
import { queryOnce } from '../support/postgres.js';
import { startReceiver } from '../support/receiver.js';
import { describeWithRedis, startRedis } from '../support/redis.js';

const PEOPLE_AT_ONCE = 6;
const MAX_ROUNDS = 2000;
const REFRESHES_PER_LOGIN = 5;

interface Chain {
  sessionId: string;
  token: string;
  rotations: number;
}

/** Undefined where a client would try again: no answer, or 503. */
async function settled(request: Promise<Answer>) {
  const answer = await request.catch(() => undefined);
  return answer?.status === 503 ? undefined : answer;
}

function startTraffic(shop: Shop, apis: Replica[], gates: Replica[]) {
  const seen = { chains: [] as Chain[], spentCodes: [] as string[], retries: 0, isOver: false };

  async function persist(request: (apiUrl: string) => Promise<Answer>) {
    for (let tries = 0; tries < 600; tries++) {
      const answer = await settled(request(apis[randomInt(2)].apiUrl));
      if (answer) return { ...answer, wasRetried: tries > 0 };
      seen.retries++;
      await sleep(100);
    }
    throw new Error('No API gave an answer.');
  }

  /** Two tabs send the same token, each to any API, and must end up with the same successor. */
  async function rotate(chain: Chain) {
    const tabs = await Promise.all([1, 2].map(() => persist((apiUrl) => refresh(apiUrl, chain.token))));
    expect(tabs.map(({ status }) => status)).toEqual([200, 200]);
    expect(tabs[1].body.refresh_token).toBe(tabs[0].body.refresh_token);
    chain.token = tabs[0].body.refresh_token;
    chain.rotations++;
  }

  async function visit() {
    const { code, answer } = await shop.authorize(gates[randomInt(2)].gateUrl, gates[randomInt(2)].gateUrl);
    if (!code) {
      expect(answer.status).toBe(503);
      return sleep(100);
    }
    const { status, body, wasRetried } = await persist((apiUrl) => exchange(apiUrl, code));
    // A code is spent even if its answer was lost. Any other refusal is a login that was lost.
    if (wasRetried && body.error === 'invalid_grant') return;
    expect(status).toBe(200);
    const chain = {
      sessionId: decodeJwt(body.access_token).sid as string,
      token: body.refresh_token,
      rotations: 0,
    };
    seen.chains.push(chain);
    seen.spentCodes.push(code);
    for (let count = 0; count < REFRESHES_PER_LOGIN; count++) await rotate(chain);
  }

  const people = Array.from({ length: PEOPLE_AT_ONCE }, async () => {
    for (let round = 0; round < MAX_ROUNDS && !seen.isOver; round++) await visit();
  });
  const done = Promise.all(people).finally(() => (seen.isOver = true));
  done.catch(() => undefined);
  return {
    seen,
    /** Returns when this many more logins have succeeded. */
    async logins(count: number) {
      const goal = seen.chains.length + count;
      await eventually(() => expect(seen.chains.length >= goal || seen.isOver).toBe(true), 4000);
      if (seen.isOver) await done;
      expect(seen.chains.length).toBeGreaterThanOrEqual(goal);
    },
    stop() {
      seen.isOver = true;
      return done;
    },
  };
}

/** Every process of the server at once, with no checkpoint. Its launcher then starts it again. */
function crashPostgres(dataDir: string) {
  const postmaster = serverPid(dataDir);
  process.kill(postmaster, 'SIGSTOP');
  for (const pid of [...descendantsOf(postmaster), postmaster]) process.kill(pid, 'SIGKILL');
}

async function survivesFaults(routeTo: (databaseUrl: string) => string | Promise<string>) {
  const dataDir = temporaryFolder();
  const [postgres, redis, receiver] = await Promise.all([launch(dataDir), startRedis(), startReceiver()]);
  afterTest(redis.stop);
  afterTest(receiver.close);
  const sql = (statement: string) => queryOnce(postgres.url, statement);
  const deployment = await createDeployment({
    DATABASE_URL: await routeTo(postgres.url),
    REDIS_URL: redis.url,
  });
  afterTest(deployment.stop);
  const apis = await Promise.all([deployment.start('api'), deployment.start('api')]);
  const gates = await Promise.all(
    apis.map((api) => deployment.start('gate', { POSTERN_INTERNAL_URL: api.internalUrl })),
  );
  // A rotation whose answer was lost can be repeated only within the grace time, so that must outlast a fault.
  const shop = await deployment.createShop(apis[0].apiUrl, { refresh_grace: 60 });
  await shop.addWebhook(receiver.url, '*');
  const [{ since }] = await sql('select now()::text as since');

  const traffic = startTraffic(shop, apis, gates);
  afterTest(() => traffic.stop().catch(() => undefined));
  async function killApi(index: number) {
    await apis[index].stop('SIGKILL');
    await traffic.logins(5);
    await deployment.start('api', apis[index].settings);
  }
  const faults = [
    () => killApi(0),
    redis.stop,
    redis.start,
    () => crashPostgres(dataDir),
    () => killApi(1),
    () => crashPostgres(dataDir),
  ];
  for (const fault of faults) {
    await traffic.logins(10);
    await fault();
  }
  await traffic.logins(10);
  await traffic.stop();
  const { chains, spentCodes, retries } = traffic.seen;
  expect(retries).toBeGreaterThan(0);

  // Each acknowledged rotation happened exactly once, and each chain goes on.
  const stored = new Map(
    (await sql('select id, generation from sessions')).map((row) => [row.id, row.generation]),
  );
  expect(chains.map(({ sessionId }) => stored.get(sessionId))).toEqual(
    chains.map(({ rotations }) => rotations),
  );
  for (const { token } of chains) expect((await refresh(apis[randomInt(2)].apiUrl, token)).status).toBe(200);
  for (const code of spentCodes)
    expect((await exchange(apis[randomInt(2)].apiUrl, code)).body.error).toBe('invalid_grant');

  // Two minutes pass for the jobs that died with their process or their connection.
  await sql(`update background_jobs set locked_at = locked_at - interval '2 minutes', run_at = now()`);
  await deployment.start('api');
  const events = await sql(`select id from events where created_at > '${since}'`);
  expect(events.length).toBeGreaterThan(chains.length);
  await eventually(() => {
    const delivered = new Set(receiver.received.map(({ headers }) => headers['webhook-id']));
    expect(events.filter(({ id }) => !delivered.has(id))).toEqual([]);
  });
  expect(deployment.errors()).toEqual([]);
  process.stderr.write(`${chains.length} logins, ${events.length} events, ${retries} requests repeated\n`);
}

async function throughPgBouncer(databaseUrl: string) {
  // By default it waits 15 s before it tries a crashed server again, which only makes the test longer.
  const pooler = await startPgBouncer({ pool_mode: 'transaction', server_login_retry: 1 }, databaseUrl);
  afterTest(pooler.stop);
  return pooler.before(databaseUrl);
}

const TITLE = 'lose nothing when an API is killed, Redis restarts and PostgreSQL crashes';

describeWithRedis('two APIs and two gates', () => {
  test(TITLE, () => survivesFaults((databaseUrl) => databaseUrl), 240_000);

  describeWithPgBouncer('behind PgBouncer', () => {
    test(TITLE, () => survivesFaults(throughPgBouncer), 240_000);
  });
});
