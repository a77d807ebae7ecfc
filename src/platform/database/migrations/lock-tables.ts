// A migration that locked each table as it came to it could deadlock with a replica that was left running.
import type pg from 'pg';
import { errorCode } from '../../errors/error-code.js';

/** Far below the second after which PostgreSQL looks for a deadlock, and ends a transaction for it. */
const PATIENCE = '100ms';
const LOCK_NOT_AVAILABLE = '55P03';

/** Returns the first table that it could not get in time. */
async function tryToLock(client: pg.ClientBase, tables: string[]): Promise<string | undefined> {
  await client.query(`set local lock_timeout = '${PATIENCE}'`);
  for (const table of tables) {
    try {
      await client.query(`lock table ${table}`);
    } catch (error) {
      if (errorCode(error) === LOCK_NOT_AVAILABLE) return table;
      throw error;
    }
  }
  await client.query('set local lock_timeout to default');
  return undefined;
}

/** Locks all of them until the transaction of `client` ends. It waits long only while it holds none. */
export async function lockTables(client: pg.ClientBase, tables: string[]): Promise<void> {
  await client.query('savepoint unlocked');
  for (let busy = await tryToLock(client, tables); busy; busy = await tryToLock(client, tables)) {
    await client.query('rollback to unlocked');
    await client.query(`lock table ${busy}`);
    await client.query('rollback to unlocked');
  }
  await client.query('release unlocked');
}
