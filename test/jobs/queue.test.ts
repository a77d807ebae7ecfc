import { randomUUID } from 'node:crypto';
import { Lanes } from '../../src/platform/jobs/lanes.js';
import { enqueue, RetryLater } from '../../src/platform/jobs/queue.js';
import { startJobs } from '../../src/platform/jobs/start.js';
import { connect } from '../operations/databases.js';
import { afterTest, recordingLog } from '../platform/fixtures.js';
import { eventually } from '../support/eventually.js';
import { makeDue } from '../support/jobs.js';
import { createDatabase, MIGRATED, queryOnce } from '../support/postgres.js';

const KIND = { name: 'count', maxAttempts: 2 };

async function queue() {
  const { url, drop } = await createDatabase(MIGRATED);
  afterTest(drop);
  const db = await connect(url);
  const sql = (statement: string) => queryOnce(url, statement);
  return {
    db,
    sql,
    add: (...ids: string[]) => enqueue(db.fork(), KIND, ids),
    jobs: () => sql('select kind, attempts, last_error from background_jobs'),
    async start(plan: object) {
      const runner = await startJobs({ handlers: [], schedules: {}, ...plan }, db, recordingLog().log);
      afterTest(runner.stop);
    },
  };
}

test('a row has one job, which runs once more if it is enqueued while it runs', async () => {
  const { db, add, jobs } = await queue();
  const [lanes, id] = [new Lanes(db.jobs, [KIND]), randomUUID()];
  await add(id, id);
  await add(id);
  const [job, another] = await lanes.take(2, []);
  expect([job.rowId, another]).toEqual([id, undefined]);
  await add(id);
  expect(await lanes.take(2, [])).toEqual([]);
  await lanes.finish(job);
  await lanes.finish((await lanes.take(2, []))[0]);
  expect(await jobs()).toEqual([]);
});

test('a process whose job was rescued cannot end it under the next one', async () => {
  const { db, add, sql, jobs } = await queue();
  const [stalled, next] = [new Lanes(db.jobs, [KIND]), new Lanes(db.jobs, [KIND])];
  await add(randomUUID());
  const [job] = await stalled.take(1, []);
  await sql(`update background_jobs set locked_at = locked_at - interval '2 minutes'`);
  await next.rescueAbandoned();
  expect(await next.take(1, [])).toMatchObject([{ rowId: job.rowId, isLastAttempt: true }]);
  await stalled.finish(job);
  expect(await jobs()).toHaveLength(1);
});

test('a job is retried, also with no notification, and deleted after its last attempt', async () => {
  const { add, sql, jobs, start } = await queue();
  const runs: boolean[] = [];
  const fail = async ({ isLastAttempt }) => {
    runs.push(isLastAttempt);
    throw new RetryLater('Not yet.', 3600);
  };
  await start({ handlers: [[KIND, fail]] });
  await add(randomUUID());
  await eventually(async () => expect(await jobs()).toMatchObject([{ attempts: 1, last_error: 'Not yet.' }]));
  await sql('update background_jobs set run_at = now()');
  await eventually(async () => expect(await jobs()).toEqual([]));
  expect(runs).toEqual([false, true]);
});

test('two replicas run a schedule once, move it to its next time, and leave unknown kinds alone', async () => {
  const { add, sql, start } = await queue();
  const YEAR = 365 * 86_400;
  let runs = 0;
  const schedules = { yearly: [YEAR, async () => void runs++] };
  await Promise.all([start({ schedules }), start({ schedules }), add(randomUUID())]);
  const waiting = () =>
    sql('select kind, run_at, attempts from background_jobs where locked_at is null order by 1');
  const before = await waiting();
  expect(before).toMatchObject([{ kind: 'count' }, { kind: 'yearly' }]);
  expect(before[1].run_at.getTime() % (YEAR * 1000)).toBe(0);
  await sql(`${makeDue('yearly')}; notify postern_jobs`);
  await eventually(async () => expect(await waiting()).toEqual(before));
  expect(runs).toBe(1);
});

test('the connection that hears of new jobs is replaced when it is lost', async () => {
  const { sql, start } = await queue();
  await start({});
  const listeners = `from pg_stat_activity where datname = current_database() and query = 'listen postern_jobs'`;
  const listenerOtherThan = (pid = 0) =>
    eventually(async () => {
      const found = await sql(`select pid ${listeners} and pid <> ${pid}`);
      expect(found).toHaveLength(1);
      return found[0].pid;
    });
  const first = await listenerOtherThan();
  await sql(`select pg_terminate_backend(${first})`);
  await listenerOtherThan(first);
});
