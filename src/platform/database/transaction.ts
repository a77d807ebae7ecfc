// One transaction, with two ways in: `rows` for what must be quick, and the ORM for the rest.
import type { EntityManager, Knex } from '@mikro-orm/postgresql';
import type pg from 'pg';
import { isDatabaseAway } from '../errors/database.js';
import { rolledBack, sendTogether, type Statement, type TextRow } from './pipeline.js';
import { Rows, type Layout } from './rows.js';

const plain = (text: string): Statement => ({ text, values: [] });
const [BEGIN, COMMIT] = [plain('BEGIN'), plain('COMMIT')];

export interface Lender {
  knex: Knex.Client;
  isPooled: boolean;
  layout: Layout;
  fork: () => EntityManager;
}

export class Transaction {
  readonly rows: Rows;
  private orm: EntityManager | undefined;
  private state: 'new' | 'open' | 'over' = 'new';
  private nextTrip: { statements: Statement[]; results: Promise<TextRow[][]> } | undefined;
  private lastTrip: Promise<unknown> = Promise.resolve();

  /** Without `isAtomic`, each round trip is a transaction by itself, which saves the one for the commit. */
  constructor(
    private readonly lender: Lender,
    private readonly client: pg.Client,
    private isAtomic: boolean,
  ) {
    this.rows = new Rows(lender.layout, (statement) => this.query(statement));
  }

  /** It sees what `rows` has changed. `rows` sees its changes after `flushOrm`. No row may be changed by both. */
  get em(): EntityManager {
    if (this.orm) return this.orm;
    // All that knex asks of a transaction: a client that always lends the same connection.
    const client: unknown = Object.assign(Object.create(this.lender.knex), {
      transacting: true,
      acquireConnection: () => this.send(this.rows.takeWrites()).then(() => this.client),
      releaseConnection: () => Promise.resolve(),
    });
    this.orm = this.lender.fork();
    this.orm.setTransactionContext({ client });
    return this.orm;
  }

  async flushOrm(): Promise<void> {
    await this.orm?.flush();
  }

  async commit(): Promise<void> {
    await this.flushOrm();
    const writes = this.rows.takeWrites();
    // One round trip is a transaction by itself.
    if (this.state === 'new') this.isAtomic = false;
    if (this.lender.isPooled) {
      await this.send(writes);
      if ((await this.client.query(COMMIT.text)).command === 'ROLLBACK') throw rolledBack();
    } else {
      await this.send(this.isAtomic ? [...writes, COMMIT] : writes);
    }
    this.state = 'over';
  }

  /** Rolls back unless it has committed, and gives the connection back. */
  async release(failure?: unknown): Promise<void> {
    const wasOpen = this.state === 'open';
    this.state = 'over';
    // A failed rollback means a lost connection, which the pool notices too. It would hide the first error.
    if (wasOpen) await this.client.query('rollback').catch(() => this.client.end());
    // The server says why it ends a connection before it does so, and the pool would lend it again in between.
    else if (failure && isDatabaseAway(failure)) await this.client.end();
    await this.lender.knex.releaseConnection(this.client);
  }

  private async query(statement: Statement): Promise<TextRow[]> {
    if (!this.nextTrip) {
      const statements: Statement[] = [];
      const results = Promise.resolve().then(() => {
        this.nextTrip = undefined;
        return this.send(statements);
      });
      this.nextTrip = { statements, results };
    }
    const { statements, results } = this.nextTrip;
    const place = statements.push(statement) - 1;
    return (await results)[place] ?? [];
  }

  /** Round trips take turns, and after a failed one all fail. */
  private send(statements: Statement[]): Promise<TextRow[][]> {
    const trip = this.lastTrip.then(() => this.makeTrip(statements));
    this.lastTrip = trip;
    return trip;
  }

  private async makeTrip(statements: Statement[]): Promise<TextRow[][]> {
    if (this.state === 'over') throw new Error('A statement came after the end of its transaction.');
    const { isPooled } = this.lender;
    const begins = this.state === 'new' && (this.isAtomic || isPooled);
    if (begins) this.state = 'open';
    // The pooled client must see it, to add its settings.
    if (begins && isPooled) await this.client.query(BEGIN.text);
    const all = begins && !isPooled ? [BEGIN, ...statements] : statements;
    if (all.length === 0) return [];
    return (await sendTogether(this.client, all, { mayPrepare: !isPooled })).slice(
      all.length - statements.length,
    );
  }
}
