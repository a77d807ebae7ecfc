import { restoreBackup, verifyBackup } from '../../src/platform/backup/restore.js';
import { writeBackup } from '../../src/platform/backup/write.js';
import { resolveConnection } from '../../src/platform/database/connection/connection.js';
import { Database } from '../../src/platform/database/database.js';
import { migrate } from '../../src/platform/database/migrations/migrate.js';
import { databaseLayout } from '../../src/server/layout.js';
import { afterTest, recordingLog } from '../platform/fixtures.js';
import { createDatabase } from '../support/postgres.js';

const { log } = recordingLog();

export async function emptyDatabaseUrl() {
  const database = await createDatabase();
  afterTest(database.drop);
  return database.url;
}

export async function connect(url: string, layout = databaseLayout) {
  const database = new Database(await resolveConnection(url), layout, { poolSize: 4, log });
  afterTest(() => database.close());
  return database;
}

export async function migrated(url: string, layout = databaseLayout) {
  const database = await connect(url, layout);
  await migrate(database, log);
  return database;
}

export async function backUp(url: string, path: string) {
  await writeBackup(await connect(url), path, log);
}

export async function restore(path: string, url: string, layout = databaseLayout) {
  const { migrations } = await verifyBackup(path);
  await restoreBackup(await connect(url, layout), { path, migrations }, log);
}
