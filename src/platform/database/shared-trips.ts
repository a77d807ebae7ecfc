// Statements of different requests, in one round trip and one commit.
import { isDatabaseAway } from '../errors/database.js';
import { sql } from '../sql.js';
import { Groups } from './groups.js';
import type { Statement, TextRow } from './pipeline.js';
import type { Rows } from './rows.js';

/** A statement that waits for a lock would hold up those of every application. */
const WAIT_BRIEFLY = sql`select set_config('lock_timeout', '50ms', true)`;

type OneTrip = <Result>(work: (rows: Rows) => Promise<Result>) => Promise<Result>;

export function sharedTrips(inOneTrip: OneTrip): Groups<Statement, TextRow[]> {
  return new Groups<Statement, TextRow[]>(async (statements) => {
    try {
      return (await inOneTrip((rows) => Promise.all([WAIT_BRIEFLY, ...statements].map(rows.query)))).slice(1);
    } catch (error) {
      if (isDatabaseAway(error)) throw error;
      // All were rolled back. Sent alone, only the one at fault fails or waits, and the next group need not.
      return statements.map((statement) => inOneTrip((rows) => rows.query(statement)));
    }
  });
}
