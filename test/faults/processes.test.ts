import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import pg from 'pg';
import { createDeployment, refresh, statusOf, type Deployment } from '../operations/deployment.js';
import { rawClient, tokenRequestHead } from '../operations/raw-client.js';
import { eventually } from '../support/eventually.js';
import { afterTest } from '../platform/fixtures.js';
import { send } from '../support/browser.js';
import { expectRefusal, freePorts, runPostern, spawnPostern } from '../support/processes.js';

let deployment: Deployment;
beforeEach(async () => (deployment = await createDeployment()));
afterEach(async () => {
  await deployment.stop();
  expect(deployment.errors()).toEqual([]);
});

/** Runs a statement that takes a lock, and keeps the lock until `release`. */
async function hold(statement: string) {
  const client = new pg.Client(deployment.databaseUrl).on('error', () => undefined);
  await client.connect();
  await client.query(`begin; ${statement}`);
  const waiting = `select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  return {
    release: () => client.end(),
    untilWaiting: (count: number) =>
      eventually(async () => expect((await deployment.sql(waiting)).length).toBeGreaterThanOrEqual(count)),
  };
}

test('SIGTERM lets requests in flight finish, at the gate and the API, and the log has their lines', async () => {
  const postern = await deployment.start();
  const shop = await deployment.createShop(postern.apiUrl);
  const body = `grant_type=refresh_token&refresh_token=${(await shop.login(postern)).refresh_token}`;
  const refreshing = await rawClient(postern.apiUrl, tokenRequestHead(body.length));
  await eventually(() => expect(refreshing.received()).toContain('100 Continue'));
  const lock = await hold('lock table login_attempts');
  const beginning = send(postern.gateUrl + shop.authorizePath);
  await lock.untilWaiting(1);

  const ended = postern.stop();
  await eventually(() => expect(statusOf(`${postern.gateUrl}/healthz`)).rejects.toThrow());
  await lock.release();
  expect((await beginning).status).toBe(302);
  await eventually(() => expect(statusOf(`${postern.apiUrl}/healthz`)).rejects.toThrow());
  refreshing.socket.write(body);
  expect(await refreshing.closed).toMatch(/200 OK[^]*Connection: close[^]*"refresh_token"/);
  expect((await ended).code).toBe(0);
  expect(postern.logLines().at(-1)).toMatchObject({ path: '/oauth/token', status: 200 });
});

test("SIGTERM ends a replica that waits for another's migration", async () => {
  const lock = await hold(`select pg_advisory_lock(hashtextextended('postern migrations', 0))`);
  const postern = spawnPostern(['serve'], { ...deployment.environment, ...(await freePorts()) });
  await eventually(() => expect(postern.output()).toContain('Waiting for a lock'));
  expect((await postern.stop()).code).toBe(1);
  await lock.release();
});

test('a command that loses its database says so, and ends', async () => {
  await runPostern(['migrate'], deployment.environment);
  const lock = await hold('lock table signing_keys');
  const ended = runPostern(['keys', 'rotate'], deployment.environment);
  await lock.untilWaiting(1);
  await deployment.sql(`select pg_terminate_backend(pid) from pg_stat_activity
                        where datname = current_database() and application_name = 'postern'`);
  expectRefusal(await ended, /^The database became unavailable \(terminating connection/);
  await lock.release();
});

test('a job that a killed process held runs again', async () => {
  const calls: ServerResponse[] = [];
  const receiver = createServer((_request, response) => calls.push(response)).listen(0, '127.0.0.1');
  await once(receiver, 'listening');
  afterTest(() => receiver.close().closeAllConnections());
  const first = await deployment.start();
  const shop = await deployment.createShop(first.apiUrl);
  await shop.addWebhook(`http://127.0.0.1:${(receiver.address() as AddressInfo).port}/`, 'user.login');
  await shop.login(first);
  await eventually(() => expect(calls).toHaveLength(1));
  await first.stop('SIGKILL');

  await deployment.sql(`update background_jobs set locked_at = locked_at - interval '2 minutes'`);
  await deployment.start();
  await eventually(() => expect(calls).toHaveLength(2));
  calls[1].end();
  expect(calls[1].req.headers['webhook-id']).toBe(calls[0].req.headers['webhook-id']);
  await eventually(async () =>
    expect(await deployment.sql('select status from webhook_deliveries')).toEqual([{ status: 'delivered' }]),
  );
});

test('overload is refused in the format of each route, and those let in are served', async () => {
  const postern = await deployment.start(undefined, { POSTERN_MAX_REQUESTS_IN_FLIGHT: '3' });
  const { apiUrl, gateUrl } = postern;
  const shop = await deployment.createShop(apiUrl);
  const { refresh_token } = await shop.login(postern);
  const lock = await hold('lock table applications');
  // Equal reads would share one statement, so these are writes.
  const admitted = [1, 2, 3].flatMap((number) => [
    shop.admin.rest('POST', '/applications', { name: `Shop ${number}` }),
    send(gateUrl + shop.authorizePath),
  ]);
  await lock.untilWaiting(6);

  const [grant, rest, page] = [
    await refresh(apiUrl, refresh_token),
    await shop.admin.rest('GET', '/user'),
    await send(gateUrl + shop.authorizePath),
  ];
  for (const { status, headers } of [grant, rest, page])
    expect([status, headers.get('retry-after')]).toEqual([503, '1']);
  expect(grant.body.error).toBe('temporarily_unavailable');
  expect(rest.body.error.message).toBe('More than 3 requests are in flight.');
  expect(page.text).toMatch(/<h1>Sign-in is unavailable[^]*Too many users/);
  expect(await statusOf(`${apiUrl}/healthz`)).toBe(200);

  await lock.release();
  expect((await Promise.all(admitted)).map(({ status }) => status)).toEqual([201, 302, 201, 302, 201, 302]);
  expect((await refresh(apiUrl, refresh_token)).status).toBe(200);
});
