// Statements of different requests, in one round trip and one commit.
import pg from 'pg';
import { isDatabaseAway } from '../errors/database.js';
import { sql } from '../sql.js';
import { Groups } from './groups.js';
import type { Statement, TextRow } from './pipeline.js';
import type { Rows } from './rows.js';

/** A statement that waits for a lock would hold up those of every application. */
const WAIT_BRIEFLY = sql`select set_config('lock_timeout', '50ms', true)`;
/** After this, the next group takes another connection: this one may have gone silent. */
const PATIENCE_MS = 250;

type OneTrip = <Result>(work: (rows: Rows) => Promise<Result>) => Promise<Result>;

async function send(
  inOneTrip: OneTrip,
  statements: Statement[],
): Promise<(TextRow[] | Promise<TextRow[]>)[]> {
  try {
    return (await inOneTrip((rows) => Promise.all([WAIT_BRIEFLY, ...statements].map(rows.query)))).slice(1);
  } catch (error) {
    const isRolledBack = error instanceof pg.DatabaseError && !isDatabaseAway(error);
    if (!isRolledBack) throw error;
    // Sent alone, only the one at fault fails or waits.
    return statements.map((statement) => inOneTrip((rows) => rows.query(statement)));
  }
}

function endedOrOverdue(trip: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    const end = (): void => resolve(clearTimeout(timer));
    trip.then(end, end);
  });
}

/** A trip that fails or hangs takes no later one with it. */
export function sharedTrips(inOneTrip: OneTrip): Groups<Statement, TextRow[]> {
  return new Groups<Statement, TextRow[]>(async (statements) => {
    const trip = send(inOneTrip, statements);
    await endedOrOverdue(trip);
    return statements.map((_, place) => trip.then((results) => results[place] ?? []));
  });
}
