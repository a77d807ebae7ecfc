// Behind a pooler each transaction may run on another connection, which other programs use too. So this client
// leaves nothing there: it makes its settings anew in each transaction, and names no statement.
import pg from 'pg';
import type { SessionSettings } from './startup-options.js';

type Statement = pg.QueryConfig & { query_timeout?: number };
/** The driver gives a list for a text of several statements. */
type Outcome = pg.QueryResult | pg.QueryResult[];
type Callback = (error: unknown, outcome?: Outcome) => void;

const BEGINS = /^\s*begin\b[^;]*;?\s*$/i;
const ENDS = /^\s*(commit|rollback)\s*;?\s*$/i;

function localSettings(settings: SessionSettings): string {
  const calls = Object.entries(settings).map(
    ([name, value]) => `set_config('${name}', ${pg.escapeLiteral(value)}, true)`,
  );
  return `select ${calls.join(', ')}`;
}

export function pooledClient(settings: SessionSettings): typeof pg.Client {
  // The level must be chosen before a transaction's first query, which the other settings are.
  const { default_transaction_isolation: isolation = 'read committed', ...others } = settings;
  const level = `set transaction isolation level ${isolation}`;
  const local = localSettings(others);

  return class PooledClient extends pg.Client {
    private isInTransaction = false;
    private previous: Promise<unknown> = Promise.resolve();
    private rollingBack: Promise<unknown> | undefined;

    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it stands for all of the driver's overloads
    override query(first: string | Statement | pg.Submittable, ...more: unknown[]): any {
      // COPY, which always runs in a transaction.
      if (typeof first === 'object' && 'submit' in first) return super.query(first);
      const given = typeof first === 'string' ? { text: first } : first;
      const values = more.find((argument) => Array.isArray(argument)) ?? given.values;
      const callback = more.find((argument): argument is Callback => typeof argument === 'function');
      const outcome = this.previous.then(() => this.run({ ...given, values, name: undefined }));
      this.previous = outcome.catch(() => undefined);
      if (!callback) return outcome;
      outcome.then((result) => callback(null, result), callback);
    }

    private async run(statement: Statement): Promise<Outcome> {
      const { text, values } = statement;
      await this.rollingBack;
      if (this.isInTransaction) {
        this.isInTransaction = !ENDS.test(text);
        return super.query(statement);
      }
      if (BEGINS.test(text)) {
        this.isInTransaction = true;
        return this.afterPreamble([level], { ...statement, text }, [local]);
      }
      // The statements of one text share a transaction, but a text with parameters holds only one.
      return values?.length
        ? this.inOwnTransaction(statement)
        : this.afterPreamble([level, local], statement);
    }

    private async afterPreamble(
      before: string[],
      statement: Statement,
      after: string[] = [],
    ): Promise<Outcome> {
      const text = [...before, statement.text, ...after].join(';\n');
      const all = (await super.query({ ...statement, text })) as Outcome as pg.QueryResult[];
      const own = all.slice(before.length, all.length - after.length);
      return own.length === 1 && own[0] ? own[0] : own;
    }

    private async inOwnTransaction(statement: Statement): Promise<Outcome> {
      const send = (text: string): Promise<unknown> => super.query({ ...statement, text, values: [] });
      try {
        await send(`begin; ${level}; ${local}`);
        const result = await super.query(statement);
        await send('commit');
        return result;
      } catch (error) {
        // The caller does not wait for it, as the server may be silent.
        this.rollingBack = send('rollback').catch(() => undefined);
        throw error;
      }
    }
  };
}
