import type { Constructor, MikroORM } from '@mikro-orm/core';
import type { Migration } from '@mikro-orm/migrations';
import type { EntityManager, PostgreSqlDriver } from '@mikro-orm/postgresql';
import { isLostRace } from '../errors/database.js';
import type { Logger } from '../logging/logger.js';
import type { Connection } from './connection/connection.js';
import { createOrm } from './orm/orm.js';
import { Pool } from './prepared/pool.js';
import { Reader } from './prepared/reader.js';
import { Rows } from './prepared/rows.js';
import { tableLookup, type TableLookup } from './prepared/table.js';
import { Watchdog } from './connection/watchdog.js';

const PING_TIMEOUT_MS = 2000;
const JOBS_POOL_SIZE = 4;
const TRANSACTION_TRIES = 4;

export interface DatabaseLayout {
  entities: Constructor[];
  migrations: Constructor<Migration>[];
  /** The busy tables, in the order in which most requests come to them. A migration locks these first. */
  lockOrder: string[];
}

/** Runs `transact` again when it loses a race, so its work must have no effect outside the database. */
async function withRetries<Result>(transact: () => Promise<Result>): Promise<Result> {
  for (let tries = 1; ; tries++) {
    try {
      return await transact();
    } catch (error) {
      if (!isLostRace(error) || tries === TRANSACTION_TRIES) throw error;
    }
  }
}

/**
 * Logins and tokens use `Rows`, admins read through a `Reader`, and all else uses the ORM. Each has a pool, so none can
 * starve another.
 */
export class Database {
  readonly orm: MikroORM<PostgreSqlDriver>;
  readonly logins: Pool;
  /** For taking jobs, and for health checks. */
  readonly jobs: Pool;
  /** For API keys and cookies, which are read before their caller is known. */
  readonly credentialReader: Reader;
  readonly maxConnections: number;
  private readonly reads: Pool;
  /** Callers' slow queries must not keep others from being recognised. */
  private readonly credentials: Pool;
  private readonly watchdog: Watchdog;
  private readonly tableOf: TableLookup;

  constructor(
    readonly connection: Connection,
    readonly layout: DatabaseLayout,
    { poolSize, log }: { poolSize: number; log: Logger },
  ) {
    this.watchdog = new Watchdog(connection, log);
    const watched = { ...connection, config: { ...connection.config, stream: this.watchdog.createSocket } };
    const adminPoolSize = Math.max(Math.ceil(poolSize / 2), 2);
    this.orm = createOrm(watched, layout.entities, adminPoolSize);
    this.logins = new Pool(watched, { size: poolSize, prepares: true, log });
    this.reads = new Pool(watched, { size: adminPoolSize, prepares: true, log });
    this.credentials = new Pool(watched, { size: 1, prepares: true, log });
    this.jobs = new Pool(watched, { size: JOBS_POOL_SIZE, prepares: false, log });
    this.maxConnections = poolSize + 2 * adminPoolSize + JOBS_POOL_SIZE + 2;
    this.tableOf = tableLookup(this.orm.getMetadata());
    this.credentialReader = new Reader(this.credentials, this.tableOf);
  }

  /** A unit of work of its own: nothing is shared between two calls. */
  fork(): EntityManager {
    return this.orm.em.fork({ disableContextResolution: true });
  }

  /** A transaction of the ORM's. It runs again after a lost race. */
  transaction<Result>(work: (em: EntityManager) => Promise<Result>): Promise<Result> {
    return this.ormTransaction(work, 'commit');
  }

  /** The same, but rolled back at its end. */
  rehearsal<Result>(work: (em: EntityManager) => Promise<Result>): Promise<Result> {
    return this.ormTransaction(work, 'rollback');
  }

  private ormTransaction<Result>(
    work: (em: EntityManager) => Promise<Result>,
    ending: 'commit' | 'rollback',
  ): Promise<Result> {
    return withRetries(async () => {
      const em = this.fork();
      await em.begin();
      try {
        const result = await work(em);
        await em[ending]();
        return result;
      } catch (error) {
        // A failed rollback means a lost connection. It would hide the first error.
        await em.rollback().catch(() => undefined);
        throw error;
      }
    });
  }

  /** A transaction of prepared statements. It runs again after a lost race. */
  transact<Result>(work: (rows: Rows) => Result | Promise<Result>): Promise<Result> {
    return withRetries(() =>
      this.logins.use(true, async (transaction) => {
        const rows = new Rows(this.tableOf, transaction);
        const result = await work(rows);
        await rows.commit();
        return result;
      }),
    );
  }

  /** With no transaction around it: each statement commits by itself, and entities are not written. */
  read<Result>(work: (rows: Rows) => Promise<Result>): Promise<Result> {
    return this.logins.use(false, (transaction) => work(new Rows(this.tableOf, transaction)));
  }

  /** For one caller of the admin APIs. */
  createReader(): Reader {
    return new Reader(this.reads, this.tableOf);
  }

  async ping(): Promise<void> {
    const query = { text: 'select 1', query_timeout: PING_TIMEOUT_MS };
    await this.jobs.use(false, (transaction) => transaction.send(query));
  }

  async close(): Promise<void> {
    await Promise.all(
      [this.orm, this.logins, this.reads, this.credentials, this.jobs].map((pool) => pool.close()),
    );
    this.watchdog.close();
  }
}
