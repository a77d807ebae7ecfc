import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Logger as JobLogger, parseCronItems, run, type Task, type TaskList } from 'graphile-worker';
import type pg from 'pg';
import { isDatabaseAway } from './database/errors.js';
import type { Logger } from './logger.js';

const CONCURRENCY = 8;
/** Every job is written to finish well within this, so a longer lock belongs to a process that died. */
const ABANDONED_AFTER = '2 minutes';
const RESCUE_INTERVAL_MS = 30_000;
const STOP_PATIENCE_MS = 15_000;

/** A kind of background work on one row. Retries back off by e^attempts seconds, six hours at most. */
export interface JobKind {
  name: string;
  maxAttempts: number;
  /** Lower runs first. */
  priority: number;
}

export interface JobRun {
  id: string;
  isLastAttempt: boolean;
}

export interface JobPlan {
  handlers: [JobKind, (job: JobRun) => Promise<void>][];
  /** By name: a cron pattern in UTC and the work, run by one replica each time. */
  schedules: Record<string, [pattern: string, work: () => Promise<void>]>;
}

/** Thrown by a job to be run again later. It is an outcome, not a fault, so it is not logged as one. */
export class RetryLater extends Error {}

/** Commits or rolls back with the transaction of `em`. A job still waiting for the same row is replaced. */
export async function enqueue(em: EntityManager, kind: JobKind, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await em.execute(
    `select count(*) from graphile_worker.add_jobs(array(
       select (?, json_build_object('id', id), null, null, ?, ? || id, ?, null)::graphile_worker.job_spec
       from unnest(array[?]) as id))`,
    [kind.name, kind.maxAttempts, `${kind.name}:`, kind.priority, ids],
  );
}

/** The queue's own messages quote errors whole, so they stay out of the log unless asked for. */
export function jobLogger(log: Logger): JobLogger {
  return new JobLogger(() => (_level, message) => log.trace(message.split('\n')[0]));
}

/** Jobs that are due and that no worker has taken. */
export async function countDueJobs(pool: pg.Pool): Promise<number> {
  const due =
    'select count(*)::int from graphile_worker._private_jobs where is_available and run_at <= now()';
  return (await pool.query<{ count: number }>(due)).rows[0]?.count ?? 0;
}

async function rescueAbandonedJobs(pool: pg.Pool): Promise<void> {
  await pool.query(
    `update graphile_worker._private_jobs
     set locked_at = null, locked_by = null, attempts = least(attempts, max_attempts - 1)
     where locked_at < now() - $1::interval`,
    [ABANDONED_AFTER],
  );
}

export async function startJobs(
  plan: JobPlan,
  pool: pg.Pool,
  log: Logger,
): Promise<{ stop(): Promise<void> }> {
  const task =
    (work: (job: JobRun) => Promise<void>): Task =>
    async (payload, { job }) => {
      try {
        await work({ id: (payload as { id: string }).id, isLastAttempt: job.attempts >= job.max_attempts });
      } catch (err) {
        if (err instanceof RetryLater) throw err;
        log[isDatabaseAway(err) ? 'warn' : 'error']({ err, job: job.task_identifier }, 'A job failed');
        // eslint-disable-next-line preserve-caught-error -- the queue stores what is thrown, and that may quote SQL values
        throw new Error('The job failed; the log says why.');
      }
    };
  const schedules = Object.entries(plan.schedules);
  const taskList: TaskList = Object.fromEntries([
    ...plan.handlers.map(([kind, work]) => [kind.name, task(work)] as const),
    ...schedules.map(([name, [, work]]) => [name, task(work)] as const),
  ]);
  const runner = await run({
    pgPool: pool,
    taskList,
    parsedCronItems: parseCronItems(
      schedules.map(([name, [match]]) => ({ task: name, match, options: { maxAttempts: 1, jobKey: name } })),
    ),
    concurrency: CONCURRENCY,
    noHandleSignals: true,
    logger: jobLogger(log),
  });
  const rescue = (): void => {
    rescueAbandonedJobs(pool).catch((err: unknown) => log.warn({ err }, 'Abandoned jobs could not be freed'));
  };
  const timer = setInterval(rescue, RESCUE_INTERVAL_MS);
  rescue();
  return {
    async stop() {
      clearInterval(timer);
      // Without the database no job can finish. What is left unfinished is rescued later.
      const patience = pool.query('select 1').then(
        () => sleep(STOP_PATIENCE_MS, undefined, { ref: false }),
        () => undefined,
      );
      await Promise.race([runner.stop(), patience]);
    },
  };
}
