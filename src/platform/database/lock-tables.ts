// A migration that locked each table as it came to it would deadlock with the replicas that go on serving.
import type { EntityManager } from '@mikro-orm/postgresql';
import { errorCode } from '../errors/error-code.js';

/** Far below the second after which PostgreSQL looks for a deadlock, and ends a transaction for it. */
const PATIENCE = '100ms';
const LOCK_NOT_AVAILABLE = '55P03';

/** Returns the first table that it could not get in time. */
async function tryToLock(em: EntityManager, tables: string[]): Promise<string | undefined> {
  await em.execute(`set local lock_timeout = '${PATIENCE}'`);
  for (const table of tables) {
    try {
      await em.execute(`lock table ${table}`);
    } catch (error) {
      if (errorCode(error) === LOCK_NOT_AVAILABLE) return table;
      throw error;
    }
  }
  await em.execute('set local lock_timeout to default');
  return undefined;
}

/** Locks all of them until the transaction of `em` ends. It waits long only while it holds none. */
export async function lockTables(em: EntityManager, tables: string[]): Promise<void> {
  await em.execute('savepoint unlocked');
  for (let busy = await tryToLock(em, tables); busy; busy = await tryToLock(em, tables)) {
    await em.execute('rollback to unlocked');
    await em.execute(`lock table ${busy}`);
    await em.execute('rollback to unlocked');
  }
  await em.execute('release unlocked');
}
