// Several statements in one round trip. Each still takes its own snapshot, so one that follows a lock sees what
// the lock waited for. The driver would send them one by one.
import type pg from 'pg';
import { serialize } from 'pg-protocol';
import { errorCode } from '../errors/error-code.js';
import type { SqlValue } from '../sql.js';
import { preparedOn, type Prepared } from './prepared.js';

const RESULT_TYPE_CHANGED = '0A000';

export interface Statement {
  text: string;
  values: SqlValue[];
}

/** As PostgreSQL writes it. */
export type TextRow = (string | null)[];

/** After a failed statement, PostgreSQL answers a commit with no error, but rolls back. */
export function rolledBack(): Error {
  return new Error('The transaction was rolled back, since one of its statements had failed.');
}

function toText(value: SqlValue): string | null {
  return value === null ? null : value instanceof Date ? value.toISOString() : String(value);
}

/** The driver calls these methods, as it does those of pg-cursor. */
class Pipeline implements pg.Submittable {
  private readonly results: TextRow[][] = [];
  private rows: TextRow[] = [];
  private readonly parsed = new Set<string>();

  constructor(
    private readonly statements: Statement[],
    private readonly prepared: Prepared | undefined,
    private readonly resolve: (results: TextRow[][]) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  submit({ stream }: pg.Connection): void {
    const messages: Buffer[] = [];
    for (const { text, values } of this.statements) {
      // The empty name is the protocol's for a statement that is not kept.
      const name = this.prepared?.nameOf(text) ?? '';
      if (!this.prepared?.names.has(name) && !this.parsed.has(name)) {
        // A pipeline that failed may have left it behind.
        if (name) messages.push(serialize.close({ type: 'S', name }));
        messages.push(serialize.parse({ name, text }));
        if (name) this.parsed.add(name);
      }
      messages.push(serialize.bind({ statement: name, values: values.map(toText) }), serialize.execute());
    }
    stream.write(Buffer.concat([...messages, serialize.sync()]));
  }

  handleDataRow({ fields }: { fields: TextRow }): void {
    this.rows.push(fields);
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (text === 'ROLLBACK') this.reject(rolledBack());
    this.results.push(this.rows);
    this.rows = [];
  }

  handleError(error: unknown): void {
    // A migration has changed a column.
    if (errorCode(error) === RESULT_TYPE_CHANGED) this.prepared?.names.clear();
    this.reject(error);
  }

  handleReadyForQuery(): void {
    for (const name of this.parsed) this.prepared?.names.add(name);
    this.resolve(this.results);
  }
}

/** The rows of each statement. After an error, the rest do not run. */
export async function sendTogether(
  client: pg.Client,
  statements: Statement[],
  { mayPrepare }: { mayPrepare: boolean },
): Promise<TextRow[][]> {
  const prepared = mayPrepare ? preparedOn(client) : undefined;
  if (prepared?.arePlansDue()) await client.query('discard plans');
  return new Promise((resolve, reject) => client.query(new Pipeline(statements, prepared, resolve, reject)));
}
