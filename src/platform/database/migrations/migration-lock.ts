// Keeps migrations, restores and backups from running into each other. The lock belongs to a transaction, so no pooler can leak it.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../../logging/logger.js';
import { begin, NO_TIME_LIMIT, withClient, type Connection } from '../connection/connection.js';
import type { Pool } from '../prepared/pool.js';

const LOCK = `hashtextextended('postern migrations', 0)`;
const TRY_LOCK = { alone: 'pg_try_advisory_xact_lock', shared: 'pg_try_advisory_xact_lock_shared' };
const RETRY_MS = 100;
const FIRST_NOTICE_MS = 1000;
const NOTICE_INTERVAL_MS = 30_000;

const HOLDERS = `
  select pid from pg_locks
  where locktype = 'advisory' and granted and (classid::bigint << 32 | objid::bigint) = ${LOCK}
    and database = (select oid from pg_database where datname = current_database())`;

/** Says whom it waits for once a wait is long, and again now and then. */
function waitNotices(log: Logger, message: string): (holders: { pid: number }[]) => void {
  let due = performance.now() + FIRST_NOTICE_MS;
  return (holders) => {
    if (holders.length === 0 || performance.now() < due) return;
    due = performance.now() + NOTICE_INTERVAL_MS;
    const pids = holders.map(({ pid }) => pid);
    log.warn({ pids }, `${message} If it is stuck, end it with: select pg_terminate_backend(${pids[0]})`);
  };
}

export function withMigrationLock<Result>(
  connection: Connection,
  kind: keyof typeof TRY_LOCK,
  log: Logger,
  work: () => Promise<Result>,
): Promise<Result> {
  const notice = waitNotices(log, 'Waiting for a lock that a migration, restore or backup holds.');
  return withClient(connection, async (client) => {
    // Waiting in the server would hold one of a pooler's connections, which the lock's holder may need.
    for (;;) {
      await begin(client, connection);
      if ((await client.query(`select where ${TRY_LOCK[kind]}(${LOCK})`)).rowCount) break;
      const holders = await client.query<{ pid: number }>(HOLDERS);
      await client.query('rollback');
      notice(holders.rows);
      await sleep(RETRY_MS);
    }
    await client.query(NO_TIME_LIMIT);
    try {
      return await work();
    } finally {
      await client.query('rollback').catch(() => undefined);
    }
  });
}

/** Runs `work`, and says so if the server's process `pid` has to wait for a table meanwhile. */
export async function noticingWaits<Result>(
  { pool, pid, log }: { pool: Pool; pid: number | undefined; log: Logger },
  work: () => Promise<Result>,
): Promise<Result> {
  const notice = waitNotices(log, 'A migration is waiting for a lock that another transaction holds.');
  const timer = setInterval(() => {
    pool.query<{ pid: number }>('select unnest(pg_blocking_pids($1)) as pid', [pid]).then(
      ({ rows }) => notice(rows),
      // The migration meets the same fault, and reports it.
      () => undefined,
    );
  }, FIRST_NOTICE_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
  }
}
