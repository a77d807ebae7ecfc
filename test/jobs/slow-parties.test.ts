// A party that hangs is held until its test ends, with more jobs than Postern could time out on meanwhile.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LANE_WIDTH } from '../../src/platform/jobs/lanes.js';
import { afterTest } from '../platform/fixtures.js';
import { person, type TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { makeDue } from '../support/jobs.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { startReplica } from '../support/replica.js';

const BACKLOG = 60;
const postern = usePostern();

afterEach(async () => {
  await postern.sql('update provider_configs set keep_tokens_fresh = false');
  await postern.runJobs();
});

const schedule = (task: string) => postern.sql(`${makeDue(task)}; notify postern_jobs`);
const jobsOf = (task: string) =>
  postern.sql(`select from background_jobs where kind = '${task}' and run_at <= now()`);

/** Holds every request that matches, and tells how many have come. */
function hangProvider(match: string) {
  const provider = { calls: 0, release: () => {} };
  const released = new Promise<void>((resolve) => (provider.release = resolve));
  const restore = postern.emulator.intercept(match, () => (provider.calls++, released));
  afterTest(() => (restore(), provider.release()));
  return provider;
}

async function hangReceiver() {
  const held: ServerResponse[] = [];
  let isReleased = false;
  const server = createServer((_, response) => (isReleased ? response.end() : held.push(response)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const release = () => {
    isReleased = true;
    for (const response of held) response.end();
  };
  afterTest(async () => {
    release();
    await postern.runJobs();
    server.close().closeAllConnections();
  });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, held, release };
}

async function withConnections(provider: string, count: number) {
  const application = await postern.createApplication({}, []);
  await application.configure(provider, { keep_tokens_fresh: true });
  const approval = { expiresIn: 3600, refreshToken: true };
  for (let done = 0; done < count; done += 5) {
    await Promise.all(
      Array.from({ length: 5 }, () => application.authorize(person(), { provider, approval })),
    );
  }
  return application;
}

function subscribe(application: TestApplication, url: string) {
  const input = `{ url: "${url}", events: ["application.updated"] }`;
  return postern.admin.mutate(`createWebhook(applicationId: "${application.id}", input: ${input})`);
}

async function makeEvents(application: TestApplication, count: number) {
  for (let done = 0; done < count; done++) {
    await postern.admin.data('PUT', application.path, { description: String(Math.random()) });
  }
}

async function expectWebhookServed(application: TestApplication) {
  const receiver = await startReceiver();
  afterTest(receiver.close);
  await subscribe(application, receiver.url);
  await makeEvents(application, 5);
  await eventually(() => expect(receiver.received).toHaveLength(5));
}

test('a provider that hangs on refreshes, and then on revocations, delays nobody else’s', async () => {
  const [slow, other] = [await withConnections('google', BACKLOG), await withConnections('github', 5)];
  await other.reconfigure('github', { keep_tokens_fresh: false });
  await postern.advance(3400);
  const refreshes = hangProvider('oauth2.googleapis.com/token');
  await schedule('keep_tokens_fresh');
  await eventually(() => expect(refreshes.calls).toBeGreaterThanOrEqual(8));
  await slow.reconfigure('google', { keep_tokens_fresh: false });
  await other.reconfigure('github', { keep_tokens_fresh: true });
  await schedule('keep_tokens_fresh');
  await eventually(async () => expect(await other.events('connection.refreshed')).toHaveLength(5));
  expect(refreshes.calls).toBeLessThan(BACKLOG);
  refreshes.release();
  await eventually(async () => expect(await slow.events('connection.refreshed')).toHaveLength(BACKLOG));

  const revocations = hangProvider('oauth2.googleapis.com/revoke');
  await postern.admin.mutate(`deleteApplication(id: "${slow.id}")`);
  await eventually(() => expect(revocations.calls).toBeGreaterThanOrEqual(8));
  await postern.admin.mutate(`deleteApplication(id: "${other.id}")`);
  const left = `select from users where application_id = '${other.id}'
                union all select from provider_revocations join provider_configs as config on config.id = provider_config_id
                where config.application_id = '${other.id}'`;
  await eventually(async () => expect(await postern.sql(left)).toEqual([]));
  expect(revocations.calls).toBeLessThan(BACKLOG);
}, 120_000);

test('many webhooks that hang delay neither another on their application nor the schedules', async () => {
  const [application, slow] = [await postern.createApplication({}, []), await hangReceiver()];
  for (let count = 0; count < 12; count++) await subscribe(application, `${slow.url}/${count}`);
  await makeEvents(application, 20);
  await eventually(() => expect(slow.held.length).toBeGreaterThanOrEqual(12 * LANE_WIDTH.calling));
  await schedule('clean_up');
  await expectWebhookServed(application);
  await eventually(async () => expect(await jobsOf('clean_up')).toEqual([]));
  expect(slow.held.length).toBeLessThan(12 * 25);
});

test('each replica works on a slow webhook in parallel, sends nothing twice, and serves the others', async () => {
  const replica = await startReplica(postern);
  afterTest(replica.stop);
  const [application, slow] = [await postern.createApplication({}, []), await hangReceiver()];
  await subscribe(application, slow.url);
  await makeEvents(application, 2 * BACKLOG);
  await eventually(() => expect(slow.held.length).toBeGreaterThanOrEqual(2 * LANE_WIDTH.calling));
  await expectWebhookServed(await postern.createApplication({}, []));
  expect(slow.held.length).toBeLessThan(2 * BACKLOG);

  slow.release();
  await postern.runJobs();
  const deliveries = await postern.sql(
    `select attempts from webhook_deliveries where application_id = '${application.id}' and status = 'delivered'`,
  );
  expect(deliveries).toHaveLength(2 * BACKLOG);
  const holders = slow.held.slice(0, 2 * LANE_WIDTH.calling).map(({ req }) => req.headers['webhook-id']);
  expect(new Set(holders).size).toBe(holders.length);
}, 120_000);
