import { Entity, Index, PrimaryKey, type Opt } from '@mikro-orm/core';
import { Column, NullableColumn } from '../database/orm/columns.js';

/** The `rowId` of a schedule, which works on no row. Its job is never deleted, but moves on to its next time. */
export const NO_ROW = '00000000-0000-0000-0000-000000000000';

/** Work that waits or is running. There is one job at most for each kind and row, so none runs twice at once. */
@Entity({ tableName: 'background_jobs' })
@Index({
  name: 'background_jobs_waiting_index',
  expression:
    'create index background_jobs_waiting_index on background_jobs (lane, run_at) where locked_at is null',
})
export class BackgroundJob {
  @PrimaryKey({ type: 'text' })
  kind!: string;

  @PrimaryKey({ type: 'uuid' })
  rowId!: string;

  /** Its kind, a colon, and whom it calls, if anyone. A slow job holds up only its own lane. */
  @Column('text')
  lane!: string;

  @Column('datetime')
  runAt!: Date;

  /** Those begun since it was last enqueued. So a running job with none was enqueued again meanwhile. */
  @Column('integer')
  attempts: Opt<number> = 0;

  @NullableColumn('datetime')
  lockedAt: Date | null = null;

  @NullableColumn('uuid')
  lockedBy: string | null = null;

  @NullableColumn('text')
  lastError: string | null = null;
}
