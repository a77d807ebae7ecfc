// Adding jobs. They commit or roll back with the change that adds them.
import type { EntityManager } from '@mikro-orm/postgresql';
import { execute } from '../database/orm/orm-statements.js';
import { sql, type Sql } from '../sql.js';

/** Tells every replica of a new job. Behind a pooler nobody listens, and the next poll finds it. */
export const JOB_CHANNEL = 'postern_jobs';

/** A kind of background work on one row. Retries back off by e^attempts seconds, six hours at most. */
export interface JobKind {
  name: string;
  maxAttempts: number;
  callsOutside?: true;
}

/** The id of a row. Work that calls outside also names the webhook, client or configuration that it calls. */
type JobTarget<Kind extends JobKind> = Kind extends { callsOutside: true }
  ? { id: string; callee: string | null }
  : string;

export interface JobRun {
  id: string;
  isLastAttempt: boolean;
}

export type JobHandler = (job: JobRun) => Promise<void>;

export interface JobPlan {
  handlers: [JobKind, JobHandler][];
  /** By name: the seconds between two runs, and the work, which one replica does each time. */
  schedules: Record<string, [interval: number, work: () => Promise<void>]>;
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

/** A job that is waiting for the same row starts over, and one that is running runs once more. */
export function addJobs<Kind extends JobKind>({ name }: Kind, targets: JobTarget<Kind>[]): Sql {
  const rows = targets.map((target) => (typeof target === 'string' ? { id: target } : target));
  return sql`
    with added as (
      insert into background_jobs (kind, row_id, lane, run_at)
      select distinct on (id) ${name}::text, id, concat(${name}::text, ':', callee), now()
      from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as target (id uuid, callee text) order by id
      on conflict (kind, row_id) do update set lane = excluded.lane, run_at = excluded.run_at, attempts = 0)
    select pg_notify(${JOB_CHANNEL}, '')`;
}

export async function enqueue<Kind extends JobKind>(
  em: EntityManager,
  kind: Kind,
  targets: JobTarget<Kind>[],
): Promise<void> {
  if (targets.length > 0) await execute(em, addJobs(kind, targets));
}
