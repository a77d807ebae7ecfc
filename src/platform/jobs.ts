import type { EntityManager } from '@mikro-orm/postgresql';
import { Logger as JobLogger } from 'graphile-worker';
import type pg from 'pg';
import type { Logger } from './logging/logger.js';
import { rawSql, sql, type Sql } from './sql.js';

/** A job's lane in SQL: its kind, a colon, and whom it calls. It is null until a replica has sorted the job. */
export const LANE = `((flags ->> 'lane') collate "C")`;

/** A kind of background work on one row. Retries back off by e^attempts seconds, six hours at most. */
export interface JobKind {
  name: string;
  maxAttempts: number;
  /** For work that calls somebody outside: the table of its row, and the column that says whom. */
  calls?: { table: string; column: string };
}

export interface JobRun {
  id: string;
  isLastAttempt: boolean;
}

export type JobHandler = (job: JobRun) => Promise<void>;

export interface JobPlan {
  handlers: [JobKind, JobHandler][];
  /** By name: a cron pattern in UTC and the work, run by one replica each time. */
  schedules: Record<string, [pattern: string, work: () => Promise<void>]>;
}

/** Thrown by a job to be run again later. It is an outcome, not a fault, so it is not logged as one. */
export class RetryLater extends Error {
  /** The job waits at least `minDelay` seconds, and longer if its back-off says so. */
  constructor(
    message: string,
    readonly minDelay = 0,
  ) {
    super(message);
  }
}

/** By the ORM's configuration, which every fork of an entity manager shares. */
const queueSchemas = new WeakMap<object, string>();

export function registerQueue(em: EntityManager, schema: string): void {
  queueSchemas.set(em.config, schema);
}

/** A job still waiting for the same row is replaced. */
export function addJobs(queueSchema: string, kind: JobKind, ids: string[]): Sql {
  const queue = rawSql(`"${queueSchema}"`);
  return sql`
    select count(*) from ${queue}.add_jobs(array(
      select (${kind.name}::text, json_build_object('id', id), null, null, ${kind.maxAttempts}::int,
              ${`${kind.name}:`}::text || id, null, null)::${queue}.job_spec
      from jsonb_array_elements_text(${JSON.stringify(ids)}::jsonb) as id))`;
}

/** Commits or rolls back with the transaction of `em`. */
export async function enqueue(em: EntityManager, kind: JobKind, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  const { shape, values } = addJobs(queueSchemas.get(em.config) ?? '', kind, ids);
  await em.execute(shape.parts.join('?'), values);
}

/** The queue's own messages quote errors whole, so they stay out of the log unless asked for. */
export function jobLogger(log: Logger): JobLogger {
  return new JobLogger(() => (_level, message) => log.trace(message.split('\n')[0]));
}

/** Jobs that are due and that no worker has taken. */
export async function countDueJobs(pool: pg.Pool, schema: string): Promise<number> {
  const due = `select count(*)::int from "${schema}"._private_jobs where is_available and run_at <= now()`;
  return (await pool.query<{ count: number }>(due)).rows[0]?.count ?? 0;
}
