import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Logger } from '../../logging/logger.js';
import type { Connection } from '../connection/connection.js';
import { StatementNames } from './prepared.js';
import { Transaction, type TransactionOptions } from './transaction.js';

export const ACQUIRE_TIMEOUT_MS = 5000;

/** A pooler in session mode lends a connection until we close it, and another replica may be waiting for it. */
export function idleTimeoutOf({ isPooled }: Connection): number {
  return isPooled ? 2000 : 30_000;
}

/** Connections in pg's pipeline mode, which sends several statements without waiting for each answer. */
export class Pool {
  private readonly pool: pg.Pool;
  private readonly options: Omit<TransactionOptions, 'isAtomic'>;

  constructor(
    connection: Connection,
    { size, prepares, log }: { size: number; prepares: boolean; log: Logger },
  ) {
    // A prepared statement would stay behind on a connection that the pooler lends to others.
    const names = prepares && !connection.isPooled ? new StatementNames() : undefined;
    this.options = { localSettings: connection.localSettings, names };
    const reportLoss = (err: Error): void => log.debug({ err }, 'A database connection was lost');
    this.pool = new pg.Pool({
      ...connection.config,
      pipeline: true,
      max: size,
      idleTimeoutMillis: idleTimeoutOf(connection),
    })
      .on('error', reportLoss)
      .on('connect', (client) => client.on('error', reportLoss));
  }

  get isCrowded(): boolean {
    return this.pool.waitingCount > 0;
  }

  /** The caller releases it. */
  connect(): Promise<pg.PoolClient> {
    return this.pool.connect();
  }

  async use<Result>(
    isAtomic: boolean,
    work: (transaction: Transaction) => Result | Promise<Result>,
  ): Promise<Result> {
    const transaction = new Transaction(await this.pool.connect(), { isAtomic, ...this.options });
    try {
      return await work(transaction);
    } finally {
      await transaction.release();
    }
  }

  /** One statement, as a transaction by itself. */
  query<Row extends pg.QueryResultRow>(text: string, values: unknown[] = []): Promise<pg.QueryResult<Row>> {
    return this.use(false, (transaction) => transaction.send<Row>({ text, values }));
  }

  /** A pool that is ending never serves its queue, where the outcome of a job may still be waiting. */
  async close(): Promise<void> {
    const deadline = performance.now() + ACQUIRE_TIMEOUT_MS;
    while (this.isCrowded && performance.now() < deadline) await sleep(10);
    await this.pool.end();
  }
}
