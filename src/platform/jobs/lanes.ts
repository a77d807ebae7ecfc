// Taking jobs, and recording how they ended. No step depends on the state of a database session.
import { randomUUID } from 'node:crypto';
import type { Pool } from '../database/prepared/pool.js';
import { NO_ROW } from './job.js';
import type { JobKind, RetryLater } from './queue.js';

/** How many jobs of one lane a process runs at a time. Work that calls nobody holds a database connection. */
export const LANE_WIDTH = { calling: 16, local: 2 };
/** Every job is written to finish well within this, so a longer lock belongs to a process that died. */
const ABANDONED_AFTER = '2 minutes';

/** A schedule also has the seconds between its runs. */
export type KnownKind = JobKind & { interval?: number };

export interface TakenJob {
  kind: string;
  rowId: string;
  lane: string;
  isLastAttempt: boolean;
}

/** It steps through the index from lane to lane, so a long backlog costs no more than a short one. */
const TAKE = `
  with recursive heads (lane, kind, run_at) as (
    select '', '', null::timestamptz
    union all
    select next.* from heads, lateral (
      select lane, kind, run_at from background_jobs
      where locked_at is null and lane > heads.lane order by lane, run_at limit 1) as next
  ), lanes as (
    select lane, coalesce(($3::jsonb ->> lane)::int, 0) as running, ($4::jsonb ->> kind)::int as width
    from heads where run_at <= now()
  ), chosen as (
    select due.kind, due.row_id
    from (select * from lanes where running < width order by running, random() limit $2) as lanes, lateral (
      select kind, row_id, running + row_number() over (order by run_at) as place from (
        select kind, row_id, run_at from background_jobs
        where locked_at is null and lane = lanes.lane and run_at <= now()
        order by run_at limit $2 for update skip locked) as oldest) as due
    where place <= width order by place, random() limit $2
  )
  update background_jobs as job set attempts = attempts + 1, locked_at = now(), locked_by = $1
  from chosen where (job.kind, job.row_id) = (chosen.kind, chosen.row_id)
  returning job.kind, job.row_id as "rowId", lane, attempts`;

const OWN_JOB = 'kind = $1 and row_id = $2 and locked_by = $3';
const UNLOCKED = 'locked_at = null, locked_by = null';

/** Counted from 1970, so that a restart does not put a schedule off. */
function nextTime(interval: string): string {
  return `to_timestamp((floor(extract(epoch from now()) / ${interval}) + 1) * ${interval})`;
}

/** The jobs as one process sees them. It leaves alone the kinds that it does not know. */
export class Lanes {
  private readonly holder = randomUUID();
  private readonly kinds: Map<string, KnownKind>;
  private readonly widths: Record<string, number>;

  constructor(
    private readonly pool: Pool,
    kinds: KnownKind[],
  ) {
    this.kinds = new Map(kinds.map((kind) => [kind.name, kind]));
    this.widths = Object.fromEntries(
      kinds.map(({ name, callsOutside }) => [name, LANE_WIDTH[callsOutside ? 'calling' : 'local']]),
    );
  }

  /** Adds the schedules that no replica has added yet. */
  async addSchedules(): Promise<void> {
    const schedules = [...this.kinds.values()].filter(({ interval }) => interval);
    await this.pool.query(
      `insert into background_jobs (kind, row_id, lane, run_at)
       select name, $1, name || ':', ${nextTime('seconds')} from unnest($2::text[], $3::int[]) as schedule (name, seconds)
       on conflict do nothing`,
      [NO_ROW, schedules.map(({ name }) => name), schedules.map(({ interval }) => interval)],
    );
  }

  /** Up to `count` due jobs, first from the lanes of which the fewest are running. */
  async take(count: number, running: Iterable<TakenJob>): Promise<TakenJob[]> {
    const byLane: Record<string, number> = {};
    for (const { lane } of running) byLane[lane] = (byLane[lane] ?? 0) + 1;
    const { rows } = await this.pool.query<Omit<TakenJob, 'isLastAttempt'> & { attempts: number }>(TAKE, [
      this.holder,
      count,
      byLane,
      this.widths,
    ]);
    return rows.map(({ attempts, ...job }) => ({
      ...job,
      isLastAttempt: attempts >= (this.kinds.get(job.kind)?.maxAttempts ?? 1),
    }));
  }

  /** For a job that has succeeded, or has had its last attempt. If it was enqueued again meanwhile, it stays due. */
  async finish({ kind, rowId }: TakenJob): Promise<void> {
    const own = [kind, rowId, this.holder];
    const interval = this.kinds.get(kind)?.interval;
    const { rowCount } = await (interval
      ? this.pool.query(
          `update background_jobs set ${UNLOCKED}, attempts = 0, run_at = ${nextTime('$4::int')}
           where ${OWN_JOB} and attempts > 0`,
          [...own, interval],
        )
      : this.pool.query(`delete from background_jobs where ${OWN_JOB} and attempts > 0`, own));
    if (!rowCount) await this.pool.query(`update background_jobs set ${UNLOCKED} where ${OWN_JOB}`, own);
  }

  async postpone({ kind, rowId }: TakenJob, { message, minDelay }: RetryLater): Promise<void> {
    await this.pool.query(
      `update background_jobs
       set ${UNLOCKED}, last_error = $4, run_at = now() + greatest(exp(least(attempts, 10)), $5) * interval '1 second'
       where ${OWN_JOB}`,
      [kind, rowId, this.holder, message, minDelay],
    );
  }

  async rescueAbandoned(): Promise<void> {
    await this.pool.query(`update background_jobs set ${UNLOCKED} where locked_at < now() - $1::interval`, [
      ABANDONED_AFTER,
    ]);
  }
}

/** Jobs that are due and that no process has taken. */
export async function countDueJobs(pool: Pool): Promise<number> {
  const due = 'select count(*)::int from background_jobs where locked_at is null and run_at <= now()';
  return (await pool.query<{ count: number }>(due)).rows[0]?.count ?? 0;
}
