import type { Constructor } from '@mikro-orm/core';
import { sql, type Sql } from '../../sql.js';
import type { Pool } from './pool.js';
import type { TableLookup, TextRow } from './table.js';
import { textQuery } from './transaction.js';

const MAX_CONNECTIONS = 2;
/** After this many statements, the connection goes to whoever has waited for it meanwhile. */
const MAX_BATCH_SIZE = 8;

interface Waiting {
  key: string;
  statement: Sql;
  mayPrepare: boolean;
  callers: { resolve: (rows: TextRow[]) => void; reject: (error: unknown) => void }[];
}

/**
 * The reads of one caller, outside any transaction. Those that wait together share a round trip, and equal ones run
 * once. Nothing joins a statement that has been sent, so no result is older than its question. Its equals wait for it
 * to end, and gather meanwhile.
 */
export class Reader {
  private readonly waiting = new Map<string, Waiting>();
  private readonly running = new Set<string>();
  private connections = 0;
  private nextDispatch: NodeJS.Immediate | undefined;

  constructor(
    private readonly pool: Pool,
    readonly tableOf: TableLookup,
  ) {}

  /** Leave a statement unprepared if its best plan depends on its values. */
  query(statement: Sql, { mayPrepare } = { mayPrepare: true }): Promise<TextRow[]> {
    const { key } = statement;
    const waiting = this.waiting.get(key) ?? { key, statement, mayPrepare, callers: [] };
    this.waiting.set(key, waiting);
    this.dispatchSoon();
    return new Promise((resolve, reject) => waiting.callers.push({ resolve, reject }));
  }

  async read<Entity extends { id: string }>(type: Constructor<Entity>, condition: Sql): Promise<Entity[]> {
    const table = this.tableOf(type);
    return (await this.query(sql`${table.select} ${condition}`)).map((row) => table.toEntity(row));
  }

  private dispatchSoon(): void {
    this.nextDispatch ??= setImmediate(() => {
      this.nextDispatch = undefined;
      while (this.connections < MAX_CONNECTIONS) {
        const batch = this.take(MAX_BATCH_SIZE);
        if (batch.length === 0) return;
        void this.send(batch);
      }
    });
  }

  private take(count: number): Waiting[] {
    const taken: Waiting[] = [];
    for (const [key, waiting] of this.waiting) {
      if (this.running.has(key)) continue;
      this.waiting.delete(key);
      if (taken.push(waiting) === count) break;
    }
    return taken;
  }

  private async send(batch: Waiting[]): Promise<void> {
    const fail = ({ callers }: Waiting, error: unknown): void =>
      callers.forEach(({ reject }) => reject(error));
    this.connections++;
    for (const { key } of batch) this.running.add(key);
    try {
      await this.pool.use(false, (transaction) =>
        Promise.all(
          batch.map((waiting) =>
            transaction.send<TextRow>(textQuery(waiting.statement), waiting.mayPrepare).then(
              ({ rows }) => waiting.callers.forEach(({ resolve }) => resolve(rows)),
              (error: unknown) => fail(waiting, error),
            ),
          ),
        ),
      );
    } catch (error) {
      // There was no connection. The rest would each wait as long to learn that.
      for (const waiting of [...batch, ...this.take(Infinity)]) fail(waiting, error);
    }
    for (const { key } of batch) this.running.delete(key);
    this.connections--;
    this.dispatchSoon();
  }
}
