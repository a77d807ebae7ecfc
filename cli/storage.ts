import { devSecret, resolveDataDir } from '../src/platform/data-dir.js';
import type { Database } from '../src/platform/database/database.js';
import { startEmbeddedPostgres } from '../src/platform/embedded-postgres/launcher.js';
import type { Logger } from '../src/platform/logger.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { openDatabase } from '../src/runtime.js';
import type { Teardown } from './teardown.js';

/** The migrated database: the one in DATABASE_URL, or the embedded one. */
export async function openStorage(settings: Settings, log: Logger, teardown: Teardown): Promise<Database> {
  let url = settings.databaseUrl;
  if (!url) {
    const embedded = await startEmbeddedPostgres(resolveDataDir(settings.dataDir), log);
    teardown.add(() => embedded.stop());
    url = embedded.url;
  }
  return teardown.closing(await openDatabase(url, settings, log));
}

/** POSTERN_SECRET, or else the one that `postern dev` keeps in the data folder. */
export async function secretsOf(settings: Settings): Promise<string[]> {
  if (settings.secrets.length > 0) return settings.secrets;
  const secret = await devSecret(resolveDataDir(settings.dataDir), { create: settings.isDev });
  return secret ? [secret] : [];
}
