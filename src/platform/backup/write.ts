import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { begin, NO_TIME_LIMIT, withClient } from '../database/connection/connection.js';
import type { Database } from '../database/database.js';
import { executedMigrations, tablesOf } from '../database/migrations/migrations.js';
import { withMigrationLock } from '../database/migrations/migration-lock.js';
import { OperatorError } from '../errors/operator-error.js';
import type { Logger } from '../logging/logger.js';
import { writePrivateFile } from '../private-file.js';
import { describeTables, END_OF_ROWS, FORMAT, withColumns, type Manifest } from './format.js';
import { oldJobsQuery } from './old-jobs.js';

/** All of it from one snapshot, so replicas may go on working. The caller's turn keeps migrations away. */
async function* dump(database: Database, client: pg.Client): AsyncGenerator<string | Buffer> {
  await begin(client, database.connection, 'isolation level repeatable read read only');
  const migrations = await executedMigrations(database, client);
  if (migrations.length === 0) throw new OperatorError('The database has no Postern data to back up.');
  await client.query(NO_TIME_LIMIT);
  const tables = await describeTables(client, await tablesOf(database, migrations));
  const manifest: Manifest = { format: FORMAT, createdAt: new Date().toISOString(), migrations, tables };
  yield `${JSON.stringify(manifest)}\n`;
  for (const source of tables.map(withColumns)) {
    yield* client.query(copyTo(`copy ${source} to stdout`));
    yield `${END_OF_ROWS}\n`;
  }
  const hasJobTable = tables.some(({ name }) => name === 'background_jobs');
  const oldJobs = hasJobTable ? undefined : await oldJobsQuery(client, database.connection.schemas.own);
  if (oldJobs) yield* client.query(copyTo(`copy (${oldJobs}) to stdout`));
  yield `${END_OF_ROWS}\n`;
  await client.query('commit');
}

export function streamBackup(
  database: Database,
  log: Logger,
  write: (bytes: AsyncIterable<Buffer>) => Promise<void>,
): Promise<void> {
  const { connection } = database;
  return withMigrationLock(connection, 'shared', log, () =>
    withClient(connection, (client) => pipeline(dump(database, client), createGzip(), write)),
  );
}

export function writeBackup(database: Database, path: string, log: Logger): Promise<void> {
  return writePrivateFile(path, (append) => streamBackup(database, log, append));
}
