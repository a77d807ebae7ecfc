// The statements of one caller on one connection. Whatever is sent before the next `await` shares a round trip. Each
// statement still takes its own snapshot, so one that follows a lock sees what the lock waited for.
import type pg from 'pg';
import { isDatabaseAway } from '../../errors/database.js';
import { errorCode } from '../../errors/error-code.js';
import { arePlansDue, type StatementNames } from './prepared.js';

const IN_FAILED_TRANSACTION = '25P02';
const BEGIN = 'begin isolation level read committed';

export interface TransactionOptions {
  /** Without it, each statement commits by itself, which saves the round trip of a commit. */
  isAtomic: boolean;
  /** Without them, nothing is prepared. */
  names: StatementNames | undefined;
  /** See `Connection.localSettings`. */
  localSettings: string | undefined;
}

export type Query = pg.QueryConfig<unknown[]> & { rowMode?: 'array' };

const asText = (text: string): string => text;
const NO_PARSING = { getTypeParser: () => asText };

/** Its rows come as arrays of text. */
export function textQuery({ text, values }: { text: string; values: unknown[] }): Query {
  return { text, values, rowMode: 'array', types: NO_PARSING };
}

export class Transaction {
  private state: 'new' | 'open' | 'over' = 'new';
  private isConnectionLost = false;
  private lastFailure: unknown;
  private lastAnswer: Promise<unknown> | undefined;

  constructor(
    private readonly client: pg.PoolClient,
    private readonly options: TransactionOptions,
  ) {}

  send<Row extends pg.QueryResultRow>(query: Query, mayPrepare = true): Promise<pg.QueryResult<Row>> {
    const { isAtomic, names, localSettings } = this.options;
    if (this.state === 'over')
      return Promise.reject(new Error('A statement was sent after its transaction had ended.'));
    if (names && arePlansDue(this.client)) this.sendAhead('discard plans');
    if (names && mayPrepare) query.name = names.of(query.text);
    if (isAtomic) this.begin();
    if (isAtomic || !localSettings) return this.submit(query);
    this.begin();
    return Promise.all([this.submit<Row>(query), this.end()]).then(([result]) => result);
  }

  /** Sends the last writes and the commit in one round trip. */
  async commit(writes: Query[]): Promise<void> {
    // A single statement is a transaction by itself.
    if (this.state === 'new' && writes.length <= 1) this.options.isAtomic = false;
    await Promise.all([...writes.map((write) => this.send(write)), this.state === 'open' && this.end()]);
  }

  /** Rolls back unless it has committed, and gives the connection back. */
  async release(): Promise<void> {
    const wasOpen = this.state === 'open';
    this.state = 'over';
    if (wasOpen) this.sendAhead('rollback');
    await this.lastAnswer?.catch(() => undefined);
    // The server says why it ends a connection before it does so, and the pool would lend it again in between.
    this.client.release(this.isConnectionLost);
  }

  private begin(): void {
    if (this.state !== 'new') return;
    this.state = 'open';
    const { localSettings } = this.options;
    this.sendAhead(localSettings ? `${BEGIN}; ${localSettings}` : BEGIN);
  }

  private async end(): Promise<void> {
    this.state = 'new';
    // After a failed statement, PostgreSQL answers a commit with no error, but rolls back.
    if ((await this.submit({ text: 'commit' })).command === 'ROLLBACK')
      throw new Error('The transaction was rolled back, since one of its statements had failed.');
  }

  /** For a statement whose failure shows in the next one, or means that the connection is lost. */
  private sendAhead(text: string): void {
    this.submit({ text }).catch(() => undefined);
  }

  private submit<Row extends pg.QueryResultRow>(query: Query): Promise<pg.QueryResult<Row>> {
    const answer = this.client.query<Row>(query).catch((error: unknown) => {
      this.isConnectionLost ||= isDatabaseAway(error);
      // The statements behind a failed one say only that, and their callers may be the first to hear.
      if (errorCode(error) !== IN_FAILED_TRANSACTION || !this.lastFailure) this.lastFailure = error;
      throw this.lastFailure;
    });
    this.lastAnswer = answer;
    return answer;
  }
}
