import type pg from 'pg';
import { driverWords } from '../../errors/database.js';
import { errorCode } from '../../errors/error-code.js';
import { OperatorError } from '../../errors/operator-error.js';
import type { Logger } from '../../logging/logger.js';
import { begin, NO_TIME_LIMIT, withClient } from '../connection/connection.js';
import type { Database } from '../database.js';
import { applyMigrations, SHARED_DATABASE } from './migrations.js';
import { withMigrationLock, noticingWaits } from './migration-lock.js';

function adviceOn(code: string | undefined, { connection: { schemas } }: Database): string {
  const noRights = `The user in DATABASE_URL must own the database, or the schema ${schemas.own}.`;
  const advice: Record<string, string> = {
    '42501': noRights,
    '3F000': noRights,
    '42P07': SHARED_DATABASE,
    '42703': SHARED_DATABASE,
    '25006': 'DATABASE_URL must point to the primary, not a standby.',
  };
  return advice[code ?? ''] ?? '';
}

/** Replicas take turns at `work`. What the database refuses becomes advice for the operator. */
export async function changingTables<Result>(
  database: Database,
  log: Logger,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await withMigrationLock(database.connection, 'alone', log, work);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const advice = adviceOn(errorCode(error), database);
    throw new OperatorError(`The database could not be set up: ${driverWords(error)}. ${advice}`.trim());
  }
}

/** A transaction that may take long, and wait long. */
export function longTransaction<Result>(
  { connection, jobs }: Database,
  log: Logger,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  // After a failure, the end of the connection rolls it back.
  return withClient(connection, async (client) => {
    await begin(client, connection);
    await client.query(NO_TIME_LIMIT);
    const { rows } = await client.query<{ pid: number }>('select pg_backend_pid() as pid');
    const result = await noticingWaits({ pool: jobs, pid: rows[0]?.pid, log }, () => work(client));
    await client.query('commit');
    return result;
  });
}

/** Brings the tables up to date, wholly or not at all, and returns the migrations applied. */
export function migrate(database: Database, log: Logger): Promise<string[]> {
  return changingTables(database, log, () =>
    longTransaction(database, log, (client) => applyMigrations(database, client)),
  );
}
