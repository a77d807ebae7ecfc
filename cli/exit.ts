import type { Logger } from '../src/platform/logging/logger.js';

/** Does not wait for timers or sockets, which a database that has gone silent could hold for long. */
export function exit(log: Logger, code: number): void {
  log.flush(() => process.exit(code));
}

/** Node's own report would print the error's properties, which may hold tokens or SQL values. */
export function logCrashes(log: Logger): void {
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'Postern crashed');
    exit(log, 1);
  });
}
