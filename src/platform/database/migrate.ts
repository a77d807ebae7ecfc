import { runMigrations } from 'graphile-worker';
import pg from 'pg';
import { jobLogger } from '../jobs.js';
import type { Logger } from '../logger.js';
import { OperatorError } from '../operator-error.js';
import type { Database } from './database.js';

async function applyPending(database: Database): Promise<string[]> {
  const { migrator, config } = database.orm;
  const known = (config.get('migrations').migrationsList ?? []).map(({ name }) => name);
  const executed = await migrator.getExecutedMigrations();
  const unknown = executed.find(({ name }) => !known.includes(name));
  if (unknown) {
    throw new OperatorError(
      `The database is newer than this version of Postern: it has migration ${unknown.name}. ` +
        'Upgrade Postern, or restore a backup made before the upgrade.',
    );
  }
  if (executed.length === known.length) return [];
  const applied = await database.transaction(async (em) => {
    await em.execute('set local statement_timeout = 0');
    return migrator.up({ transaction: em.getTransactionContext() });
  });
  return applied.map(({ name }) => name);
}

/** Brings the tables up to date and returns the migrations applied. Replicas take turns. */
export async function migrate(database: Database, log: Logger): Promise<string[]> {
  const turn = new pg.Client(database.connection);
  turn.on('error', (err) => log.warn({ err }, 'The connection that holds the migration lock was lost'));
  await turn.connect();
  try {
    await turn.query(`select pg_advisory_lock(hashtextextended('postern migrations', 0))`);
    const applied = await applyPending(database);
    await runMigrations({ pgPool: database.direct, logger: jobLogger(log) });
    return applied;
  } finally {
    await turn.end();
  }
}
