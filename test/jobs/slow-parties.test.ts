// A party that hangs is held until its test ends, with more jobs than Postern could time out on meanwhile.
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LANE_WIDTH } from '../../src/platform/job-runner/lanes.js';
import { afterTest } from '../platform/fixtures.js';
import { person, type TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { startReplica } from '../support/replica.js';

const BACKLOG = 60;
const postern = usePostern();

afterEach(async () => {
  await postern.sql('update provider_configs set keep_tokens_fresh = false');
  await postern.runJobs();
});

const schedule = (task: string) => postern.sql(`select graphile_worker.add_job('${task}')`);
const jobsOf = (task: string) =>
  postern.sql(`select from graphile_worker.jobs where task_identifier = '${task}'`);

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

test('jobs that were left waiting with no lane, as 0.1.0 and a restore leave them, are kept apart too', async () => {
  const [application, slow] = [await postern.createApplication({}, []), await hangReceiver()];
  const receiver = await startReceiver();
  afterTest(receiver.close);
  await makeEvents(application, 1);
  for (const url of [slow.url, receiver.url]) await subscribe(application, url);
  await postern.sql(`
    with added as (
      insert into webhook_deliveries (id, created_at, application_id, webhook_id, event_id)
      select gen_random_uuid(), now(), application_id, id, (select id from events order by id desc limit 1)
      from webhooks, generate_series(1, case url when '${receiver.url}' then 5 else 1200 end)
      where application_id = '${application.id}' returning id, webhook_id)
    select graphile_worker.add_job('deliver_webhook', json_build_object('id', added.id), priority => 1,
      run_at => now() - case url when '${receiver.url}' then interval '0' else interval '1 hour' end)
    from added join webhooks on webhooks.id = webhook_id`);
  await eventually(() => expect(receiver.received).toHaveLength(5));
  expect(slow.held.length).toBeLessThan(BACKLOG);
  await postern.sql('delete from graphile_worker._private_jobs where locked_at is null');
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

test('a job runs although no notification tells of it, and one of an unknown kind is left alone', async () => {
  await postern.sql(`
    select graphile_worker.add_job('from_a_newer_version', job_key => 'newer');
    insert into graphile_worker._private_tasks (identifier) values ('clean_up') on conflict do nothing`);
  await postern.sql(`insert into graphile_worker._private_jobs (task_id)
                     select id from graphile_worker._private_tasks where identifier = 'clean_up'`);
  await eventually(async () => expect(await jobsOf('clean_up')).toEqual([]));
  expect(await postern.sql(`select attempts from graphile_worker.remove_job('newer')`)).toEqual([
    { attempts: 0 },
  ]);
});

test('a job that has used up its attempts is deleted', async () => {
  const payload = `'{"id": "not an id"}'`;
  await postern.sql(`select graphile_worker.add_job('deliver_webhook', ${payload}, max_attempts => 1)`);
  await eventually(() => expect(postern.logLines.join()).toContain('A job failed'));
  postern.logLines.length = 0;
  await eventually(async () => expect(await jobsOf('deliver_webhook')).toEqual([]));
});
