import { setTimeout as sleep } from 'node:timers/promises';
import { mayBeStarting } from '../../errors/database.js';
import { OperatorError } from '../../errors/operator-error.js';
import type { Logger } from '../../logging/logger.js';
import { resolveConnection } from './connection.js';

const PATIENCE_MS = 60_000;
const PAUSE_MS = 500;

/** For a process that is started together with its database. A wrong password or database name fails at once. */
export async function waitForDatabase(url: string, log: Logger, patienceMs = PATIENCE_MS): Promise<void> {
  const deadline = performance.now() + patienceMs;
  let lastReason: string | undefined;
  for (;;) {
    try {
      return void (await resolveConnection(url));
    } catch (error) {
      const mayPass = error instanceof OperatorError && mayBeStarting(error.cause);
      if (!mayPass || performance.now() >= deadline) throw error;
      if (error.message !== lastReason)
        log.warn({ reason: error.message }, `Waiting up to ${patienceMs / 1000} s for PostgreSQL`);
      lastReason = error.message;
      await sleep(PAUSE_MS);
    }
  }
}
