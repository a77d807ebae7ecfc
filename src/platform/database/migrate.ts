import type { EntityManager } from '@mikro-orm/postgresql';
import { driverWords } from '../errors/database.js';
import { errorCode } from '../errors/error-code.js';
import { OperatorError } from '../errors/operator-error.js';
import type { Logger } from '../logging/logger.js';
import { NO_TIME_LIMIT } from './connection.js';
import type { Database } from './database.js';
import { applyMigrations, SHARED_DATABASE } from './migrations.js';
import { inTurn, noticingWaits } from './turns.js';

function adviceOn(code: string | undefined, { connection: { schemas } }: Database): string {
  const noRights = `The user in DATABASE_URL must own the database, or the schema ${schemas.own}.`;
  const advice: Record<string, string> = {
    '42501': noRights,
    '3F000': noRights,
    '42P07': SHARED_DATABASE,
    '42703': SHARED_DATABASE,
    '25006': 'DATABASE_URL must name the primary, not a standby.',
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
    return await inTurn(database.connection, 'alone', log, work);
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const advice = adviceOn(errorCode(error), database);
    throw new OperatorError(`The database could not be set up: ${driverWords(error)}. ${advice}`.trim());
  }
}

/** A transaction that may take long, and wait long. */
export function longTransaction<Result>(
  database: Database,
  log: Logger,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result> {
  return database.transaction(async (em) => {
    await em.execute(NO_TIME_LIMIT);
    const [own] = await em.execute<{ pid: number }[]>('select pg_backend_pid() as pid');
    return noticingWaits({ pool: database.direct, pid: own?.pid, log }, () => work(em));
  });
}

/** Brings the tables up to date, wholly or not at all, and returns the migrations applied. */
export function migrate(database: Database, log: Logger): Promise<string[]> {
  return changingTables(database, log, () =>
    longTransaction(database, log, (em) => applyMigrations(database, em)),
  );
}
