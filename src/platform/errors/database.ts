import { errorCode } from './error-code.js';

const NETWORK_CODE = /^E(CONN[A-Z]+|TIMEDOUT|PIPE|NOTFOUND|AI_AGAIN|HOSTUNREACH|NETUNREACH)$/;
// Connection exceptions, refused logins, exhausted resources, operator intervention, a database that is gone
// or closed, and a primary that became a standby.
const OUTAGE_STATE = /^(08...|28...|53...|57...|3D000|55000|25006|25P03)$/;
// The driver and its pools give these no code.
const OUTAGE_WORDS =
  /Connection (terminated|ended)|timeout expired|timeout exceeded when|Query read timeout|Timeout acquiring a connection|is not queryable|Transaction query already complete/i;
// A request whose client has left can outlive the pools, when the process stops.
const CLOSED_POOL_WORDS =
  /^(aborted|Unable to acquire a connection|Cannot use a pool after calling end on the pool)$/;
// PgBouncer sends these under the same code as a server that it cannot reach.
const POOLER_REFUSAL =
  /authentication failed|no such (user|database)|unsupported startup parameter|not allowed/i;
const MISSING_SOCKET_FILE = /^connect ENOENT .*\.s\.PGSQL\./;

function codeOf(error: unknown): string {
  return errorCode(error) ?? '';
}

/** The query builder puts the statement, values included, before the driver's words, and the ORM a detail after them. */
export function driverWords(error: unknown): string {
  const message =
    typeof error === 'object' && error !== null && 'message' in error ? String(error.message) : '';
  return (
    message
      .replace(/\n - (detail|hint): [^]*/, '')
      .split(' - ')
      .at(-1) ?? ''
  );
}

export function isDatabaseAway(error: unknown): boolean {
  const code = codeOf(error);
  if (NETWORK_CODE.test(code) || OUTAGE_STATE.test(code)) return true;
  const words = driverWords(error);
  return code ? MISSING_SOCKET_FILE.test(words) : OUTAGE_WORDS.test(words) || CLOSED_POOL_WORDS.test(words);
}

/** An outage that can end without anyone changing a setting. */
export function mayBeStarting(error: unknown): boolean {
  return (
    isDatabaseAway(error) &&
    !/^(28...|3D000)$/.test(codeOf(error)) &&
    !POOLER_REFUSAL.test(driverWords(error))
  );
}

/** A concurrent transaction got there first: a deadlock, a taken key, or a row that has just gone. */
export function isLostRace(error: unknown): boolean {
  return ['40001', '40P01', '23505', '23503'].includes(codeOf(error));
}

/** A failed statement's message without the statement and its values; undefined for other errors. */
export function describeDatabaseError(error: Error): string | undefined {
  if (!/^\s*(select|insert|update|delete|with)\b/i.test(error.message)) return undefined;
  return driverWords(error).split('\n')[0];
}
