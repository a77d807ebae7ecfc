// Several statements in one round trip. Each still takes its own snapshot, so one that follows a lock sees what
// the lock waited for. The driver would send them one by one.
import type pg from 'pg';
import { serialize } from 'pg-protocol';
import type { SqlValue } from '../sql.js';

/** An update's text depends on which columns changed. Beyond this many texts, new ones are not prepared. */
const MAX_PREPARED = 300;

export interface Statement {
  text: string;
  values: SqlValue[];
}

/** As PostgreSQL writes it. */
export type TextRow = (string | null)[];

const names = new Map<string, string>();
const preparedOn = new WeakMap<pg.Connection, Set<string>>();

/** The empty name is the protocol's for a statement that is not kept. */
function nameOf(text: string): string {
  if (!names.has(text) && names.size < MAX_PREPARED) names.set(text, `postern_${names.size}`);
  return names.get(text) ?? '';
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
    private readonly mayPrepare: boolean,
    private readonly resolve: (results: TextRow[][]) => void,
    readonly handleError: (error: unknown) => void,
  ) {}

  submit(connection: pg.Connection): void {
    const prepared = preparedOn.get(connection);
    const messages: Buffer[] = [];
    for (const { text, values } of this.statements) {
      const name = this.mayPrepare ? nameOf(text) : '';
      if (!prepared?.has(name) && !this.parsed.has(name)) {
        // A pipeline that failed may have left it behind.
        if (name) messages.push(serialize.close({ type: 'S', name }));
        messages.push(serialize.parse({ name, text }));
        if (name) this.parsed.add(name);
      }
      messages.push(serialize.bind({ statement: name, values: values.map(toText) }), serialize.execute());
    }
    connection.stream.write(Buffer.concat([...messages, serialize.sync()]));
  }

  handleDataRow({ fields }: { fields: TextRow }): void {
    this.rows.push(fields);
  }

  handleCommandComplete(): void {
    this.results.push(this.rows);
    this.rows = [];
  }

  handleReadyForQuery(connection: pg.Connection): void {
    if (this.parsed.size > 0)
      preparedOn.set(connection, new Set([...(preparedOn.get(connection) ?? []), ...this.parsed]));
    this.resolve(this.results);
  }
}

/** The rows of each statement. After an error, the rest do not run. */
export function sendTogether(
  client: pg.Client,
  statements: Statement[],
  { mayPrepare }: { mayPrepare: boolean },
): Promise<TextRow[][]> {
  return new Promise((resolve, reject) =>
    client.query(new Pipeline(statements, mayPrepare, resolve, reject)),
  );
}
