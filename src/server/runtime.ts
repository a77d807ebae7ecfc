import { createAccessLimits } from '../domain/access/limits.js';
import { SessionStore } from '../domain/sessions/session-store.js';
import type { TokenRuntime } from '../domain/tokens/runtime.js';
import { SigningKeys } from '../domain/signing-keys/signing-keys.js';
import { clientFinder } from '../model/applications/client.js';
import { machineFinder } from '../model/applications/machine.js';
import type { Surroundings } from '../model/runtime.js';
import { logStartupWarnings } from '../platform/database/migrations/startup-warnings.js';
import { resolveConnection } from '../platform/database/connection/connection.js';
import { Database } from '../platform/database/database.js';
import { migrate } from '../platform/database/migrations/migrate.js';
import { createFairShares } from '../platform/fair-shares/shares.js';
import type { Logger } from '../platform/logging/logger.js';
import { DocumentCache } from '../platform/outbound/document-cache.js';
import { createBroadcast } from '../platform/redis/broadcast.js';
import { loadMac } from '../platform/sealing/mac.js';
import { assertSecretsOpen } from '../platform/sealing/reseal.js';
import { Sealer } from '../platform/sealing/sealer.js';
import type { Settings } from '../platform/settings/settings.js';
import { databaseLayout } from './layout.js';

/** Connects and migrates. Whoever opens a database closes it. */
export async function openDatabase(url: string, settings: Settings, log: Logger): Promise<Database> {
  const db = new Database(await resolveConnection(url), databaseLayout, {
    poolSize: settings.databasePoolSize,
    log,
  });
  try {
    for (const migration of await migrate(db, log)) log.info({ migration }, 'Applied a migration');
    await logStartupWarnings(db, log);
    return db;
  } catch (error) {
    await db.close();
    throw error;
  }
}

export async function createRuntime(
  around: Surroundings,
  db: Database,
  secrets: string[],
): Promise<TokenRuntime> {
  const { clock, log, redis, settings } = around;
  const sealer = new Sealer(secrets);
  await assertSecretsOpen(db, sealer);
  const signingKeys = new SigningKeys(db, sealer, clock);
  await signingKeys.createFirst();
  return {
    ...around,
    db,
    findClient: clientFinder(db),
    findMachine: machineFinder(db),
    sealer,
    signingKeys,
    mac: await loadMac(db, sealer),
    sessions: new SessionStore(db, clock),
    broadcast: createBroadcast(redis, log),
    limits: createAccessLimits(around),
    shareOf: createFairShares(db, redis, settings.apiCostPerMinute),
    clientDocuments: new DocumentCache(clock),
    clientKeys: { own: new DocumentCache(clock), outside: new DocumentCache(clock) },
    providerRefreshes: new Map(),
  };
}
