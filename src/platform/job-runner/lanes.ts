// Takes jobs from graphile-worker's table, by lane. Its own workers take the oldest job whoever it is for, and
// its named queues run one job at a time and read past a blocked queue's whole backlog for each job they take.
// Every step here is one plain statement, so none depends on the state of a session.
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { LANE, type JobKind, type RetryLater } from '../jobs.js';

/** How many jobs of one lane a process runs at a time. Work that calls nobody holds a database connection. */
export const LANE_WIDTH = { calling: 16, local: 2 };
const SORTING_BATCH_SIZE = 1000;
/** Every job is written to finish well within this, so a longer lock belongs to a process that died. */
const ABANDONED_AFTER = '2 minutes';

/** Null for a payload that a cast would refuse, which must not stop the sorting of all others. */
const ROW_ID = `substring(jobs.payload ->> 'id' from '^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$')::uuid`;

export interface TakenJob {
  id: string;
  kind: string;
  lane: string;
  rowId: string;
  isLastAttempt: boolean;
}

/** It steps through the index from lane to lane, so a long backlog costs no more than a short one. */
const takingStatement = (table: string): string => `
  with recursive heads (lane, run_at) as (
    select '' collate "C", null::timestamptz
    union all
    select next.* from heads, lateral (
      select ${LANE}, run_at from ${table} where is_available and ${LANE} > heads.lane order by 1, 2 limit 1) as next
  ), lanes as (
    select lane, coalesce(($3::jsonb ->> lane)::int, 0) as running,
           ($4::jsonb ->> split_part(lane, ':', 1))::int as width
    from heads where run_at <= now()
  ), chosen as (
    select due.id
    from (select * from lanes where running < width order by running, random() limit $2) as lanes, lateral (
      select id, running + row_number() over (order by run_at) as place from (
        select id, run_at from ${table} where is_available and ${LANE} = lanes.lane and run_at <= now()
        order by run_at limit $2 for update skip locked) as oldest) as due
    where place <= width order by place, random() limit $2
  )
  update ${table} set attempts = attempts + 1, locked_at = now(), locked_by = $1
  where id = any(array(select id from chosen))
  returning id, ${LANE} as lane, split_part(${LANE}, ':', 1) as kind, payload ->> 'id' as "rowId",
            attempts >= max_attempts as "isLastAttempt"`;

function sortingStatement(table: string, tasks: string, kinds: JobKind[]): string {
  const callees = kinds.map(({ name, calls }) => {
    const callee = calls ? `(select ${calls.column}::text from ${calls.table} where id = ${ROW_ID})` : 'null';
    return `when ${pg.escapeLiteral(name)} then ${callee}`;
  });
  return `
    update ${table} as jobs
    set flags = jsonb_build_object('lane', (
      select concat(identifier, ':', case identifier ${callees.join(' ')} end) from ${tasks} where id = jobs.task_id))
    where id = any(array(
      select id from ${table}
      where is_available and ${LANE} is null
        and task_id = any(array(select id from ${tasks} where identifier = any($1)))
      order by ${LANE}, run_at limit ${SORTING_BATCH_SIZE} for update skip locked))`;
}

/** The waiting jobs as one process sees them. It leaves alone the kinds that it does not know. */
export class Lanes {
  private readonly holder = `postern-${randomUUID()}`;
  private readonly table: string;
  private readonly tasks: string;
  private readonly sorting: string;
  private readonly taking: string;
  private readonly widths: Record<string, number>;

  constructor(
    private readonly pool: pg.Pool,
    schema: string,
    kinds: JobKind[],
  ) {
    this.table = `"${schema}"._private_jobs`;
    this.tasks = `"${schema}"._private_tasks`;
    this.sorting = sortingStatement(this.table, this.tasks, kinds);
    this.taking = takingStatement(this.table);
    this.widths = Object.fromEntries(
      kinds.map(({ name, calls }) => [name, LANE_WIDTH[calls ? 'calling' : 'local']]),
    );
  }

  /** Gives new jobs their lanes, whether this version, an older one or a restore added them. */
  async sort(): Promise<{ isMoreLeft: boolean }> {
    const { rowCount } = await this.pool.query(this.sorting, [Object.keys(this.widths)]);
    return { isMoreLeft: rowCount === SORTING_BATCH_SIZE };
  }

  /** Up to `count` due jobs, first from the lanes of which the fewest are running. */
  async take(count: number, running: Iterable<TakenJob>): Promise<TakenJob[]> {
    const byLane: Record<string, number> = {};
    for (const { lane } of running) byLane[lane] = (byLane[lane] ?? 0) + 1;
    return (await this.pool.query<TakenJob>(this.taking, [this.holder, count, byLane, this.widths])).rows;
  }

  async complete({ id }: TakenJob): Promise<void> {
    await this.pool.query(`delete from ${this.table} where id = $1`, [id]);
  }

  async postpone({ id }: TakenJob, { message, minDelay }: RetryLater): Promise<void> {
    await this.pool.query(
      `update ${this.table}
       set locked_at = null, locked_by = null, last_error = $3,
           run_at = now() + greatest(exp(least(attempts, 10)), $4) * interval '1 second'
       where id = $1 and locked_by = $2`,
      [id, this.holder, message, minDelay],
    );
  }

  /** Also deletes the jobs that an earlier version left behind after their last attempt. */
  async rescueAbandoned(): Promise<void> {
    await this.pool.query(`delete from ${this.table} where attempts >= max_attempts and locked_at is null`);
    await this.pool.query(
      `update ${this.table} set locked_at = null, locked_by = null, attempts = least(attempts, max_attempts - 1)
       where locked_at < now() - $1::interval
         and task_id in (select id from ${this.tasks} where identifier = any($2))`,
      [ABANDONED_AFTER, Object.keys(this.widths)],
    );
  }
}
