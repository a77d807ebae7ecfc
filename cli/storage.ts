import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { devSecret, findDataDir, resolveDataDir } from '../src/platform/data-dir.js';
import type { Database } from '../src/platform/database/database.js';
import { startEmbeddedPostgres } from '../src/platform/embedded-postgres/launcher.js';
import { isOnVolume } from '../src/platform/embedded-postgres/volume.js';
import { OperatorError } from '../src/platform/errors/operator-error.js';
import { hasAccount } from '../src/platform/home.js';
import type { Logger } from '../src/platform/logging/logger.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { openDatabase } from '../src/server/runtime.js';
import type { Teardown } from './teardown.js';

/** The data folder, if an embedded database can be made there and would last. */
function folderForDatabase(settings: Settings): string {
  const dataDir = resolveDataDir(settings.dataDir);
  const cluster = join(dataDir, 'postgres');
  if (settings.requireVolume && !isOnVolume(cluster)) {
    throw new OperatorError(
      `DATABASE_URL is not set, and an embedded database in ${dataDir} would be lost with this container. ` +
        'Set DATABASE_URL, or mount a volume and set POSTERN_DATA_DIR to its path.',
    );
  }
  if (!existsSync(cluster) && !hasAccount()) {
    throw new OperatorError(
      `The embedded PostgreSQL cannot create a database as user ID ${process.getuid?.()}, which has no account ` +
        'on this system. Set DATABASE_URL, or run Postern as a user in /etc/passwd.',
    );
  }
  return dataDir;
}

/** DATABASE_URL, or that of the embedded database, which then runs until the teardown. */
export async function databaseUrlOf(settings: Settings, log: Logger, teardown: Teardown): Promise<string> {
  if (settings.databaseUrl) return settings.databaseUrl;
  const embedded = await startEmbeddedPostgres(folderForDatabase(settings), log, settings.postgresBin);
  teardown.add(() => embedded.stop());
  return embedded.url;
}

/** The database, migrated. */
export async function openStorage(settings: Settings, log: Logger, teardown: Teardown): Promise<Database> {
  return teardown.closing(await openDatabase(await databaseUrlOf(settings, log, teardown), settings, log));
}

/** A command run in the wrong directory would otherwise make a new database, and report success on that. */
export function requireStorage(settings: Settings): void {
  if (settings.databaseUrl) return;
  const dataDir = resolveDataDir(settings.dataDir);
  if (existsSync(join(dataDir, 'postgres'))) return;
  throw new OperatorError(
    `There is no database in ${dataDir}. ` +
      'Run this command in Postern’s working directory, or set DATABASE_URL or POSTERN_DATA_DIR.',
  );
}

/** POSTERN_SECRET, or else the one that `postern dev` keeps in the data folder. */
export async function secretsOf(settings: Settings): Promise<string[]> {
  if (settings.secrets.length > 0) return settings.secrets;
  const dataDir = settings.isDev ? resolveDataDir(settings.dataDir) : findDataDir(settings.dataDir);
  const secret = dataDir && (await devSecret(dataDir, { create: settings.isDev }));
  return secret ? [secret] : [];
}
