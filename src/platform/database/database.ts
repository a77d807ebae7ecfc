import { setTimeout as sleep } from 'node:timers/promises';
import type { Migration } from '@mikro-orm/migrations';
import { PostgreSqlDriver, type EntityManager, type Knex } from '@mikro-orm/postgresql';
import { MikroORM, type Constructor } from '@mikro-orm/core';
import pg from 'pg';
import { isLostRace } from '../errors/database.js';
import type { Logger } from '../logging/logger.js';
import type { Connection } from './connection.js';
import { skipFlushContext } from './flush-context.js';
import { Rows } from './rows.js';
import { sharedTrips } from './shared-trips.js';
import { tableLookup } from './table.js';
import { Transaction, type Lender } from './transaction.js';
import { Watchdog } from './watchdog.js';

const ACQUIRE_TIMEOUT_MS = 5000;
const PING_TIMEOUT_MS = 2000;
const DIRECT_POOL_SIZE = 2;
const JOBS_POOL_SIZE = 4;
/** A pooler in session mode lends a connection until we close it, and another replica may be waiting for it. */
const POOLED_IDLE = { idleTimeoutMillis: 2000, reapIntervalMillis: 250 };
const TRANSACTION_TRIES = 4;

export interface DatabaseLayout {
  entities: Constructor[];
  migrations: Constructor<Migration>[];
  /** The busy tables, in the order in which most requests come to them. A migration locks these first. */
  lockOrder: string[];
}

/** A pool that is ending never serves its queue, where the outcome of a job may still be waiting. */
async function endPool(pool: pg.Pool): Promise<void> {
  const deadline = performance.now() + ACQUIRE_TIMEOUT_MS;
  while (pool.waitingCount > 0 && performance.now() < deadline) await sleep(10);
  await pool.end();
}

/** PostgreSQL would plan some prepared statements anew each time, which costs more than running them. */
const PLAN_ONCE = 'set plan_cache_mode = force_generic_plan';

function planOnce(client: pg.ClientBase): unknown {
  // The pool awaits this, although its types say that it does not.
  return client.query(PLAN_ONCE);
}

/** The same for the ORM's pool. Its own statements have no parameters, and so do not notice. */
function afterCreate(client: pg.ClientBase, done: (error: unknown) => void): void {
  client.query(PLAN_ONCE, done);
}

export class Database {
  readonly orm: MikroORM<PostgreSqlDriver>;
  /** Beside the ORM's pool, for prepared statements. */
  readonly direct: pg.Pool;
  /** The job queue's own, so that a backlog of jobs never holds up a refresh. */
  readonly jobs: pg.Pool;
  readonly maxConnections: number;
  private readonly watchdog: Watchdog;
  private readonly lender: Lender;
  private readonly shared = sharedTrips((work) => this.read(work));

  constructor(
    readonly connection: Connection,
    readonly layout: DatabaseLayout,
    options: { poolSize: number; log: Logger },
  ) {
    const { config, Client, isPooled } = connection;
    this.watchdog = new Watchdog(connection, options.log);
    this.maxConnections = options.poolSize + DIRECT_POOL_SIZE + JOBS_POOL_SIZE + 1;
    const idle = isPooled && POOLED_IDLE;
    const watched = { ...config, stream: this.watchdog.createSocket };
    const ignore = (): void => undefined;

    // MikroORM.init would let MIKRO_ORM_* variables and a stray .env override these options.
    this.orm = new MikroORM({
      driver: PostgreSqlDriver,
      dbName: new pg.Client(config).database,
      entities: layout.entities,
      discovery: { disableDynamicFileAccess: true },
      ensureDatabase: false,
      // No relation has two sides to keep in step.
      propagationOnPrototype: false,
      // Each failed try to connect releases one waiting caller, so the pause between tries is short.
      pool: { min: 0, max: options.poolSize, createRetryIntervalMillis: 10, ...(idle || { afterCreate }) },
      driverOptions: {
        connection: watched,
        acquireConnectionTimeout: ACQUIRE_TIMEOUT_MS,
        // Failures reach the caller, who logs them without their SQL.
        log: { warn: ignore, error: ignore },
      },
      migrations: { tableName: 'migrations' },
    });
    this.orm.config.set('allowGlobalContext', true);
    this.orm.discoverEntitiesSync();
    this.orm.config.getPlatform().init(this.orm);
    const knex = this.orm.em.getKnex().client as Knex.Client;
    knex.driver = { ...pg, Client };
    skipFlushContext(this.fork());
    const tables = { tableOf: tableLookup(this.orm.getMetadata()) };
    this.lender = { knex, isPooled, layout: tables, fork: () => this.fork() };

    const reportLoss = (err: Error): void => options.log.debug({ err }, 'A database connection was lost');
    const createPool = (sizing: pg.PoolConfig): pg.Pool =>
      new pg.Pool({ ...watched, Client, ...idle, ...sizing })
        .on('error', reportLoss)
        .on('connect', (client) => client.on('error', reportLoss));
    this.direct = createPool({ max: DIRECT_POOL_SIZE, onConnect: isPooled ? undefined : planOnce });
    this.jobs = createPool({ max: JOBS_POOL_SIZE });
  }

  /** A unit of work of its own: nothing is shared between two calls. */
  fork(): EntityManager {
    return this.orm.em.fork({ disableContextResolution: true });
  }

  /** Runs `work` again when it loses a race, so it must have no effect outside the database. */
  async transact<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.onOneConnection(true, work);
      } catch (error) {
        if (!isLostRace(error) || tries === TRANSACTION_TRIES) throw error;
      }
    }
  }

  /** `transact`, for work that needs only the ORM. */
  transaction<Result>(work: (em: EntityManager) => Promise<Result>): Promise<Result> {
    return this.transact(({ em }) => work(em));
  }

  /** For reads that need no lock. */
  read<Result>(work: (rows: Rows) => Promise<Result>): Promise<Result> {
    return this.onOneConnection(false, ({ rows }) => work(rows));
  }

  /** For work that holds no lock and makes one write at most. Its statements travel with those of other requests. */
  async share<Result>(work: (rows: Rows) => Result | Promise<Result>): Promise<Result> {
    const rows = new Rows(this.lender.layout, (statement) => this.shared.add(statement));
    const result = await work(rows);
    const [write, another] = rows.takeWrites();
    if (another) throw new Error('Two writes need a transaction of their own.');
    if (write) await rows.query(write);
    return result;
  }

  private async onOneConnection<Result>(
    isAtomic: boolean,
    work: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const client = (await this.lender.knex.acquireConnection()) as pg.Client;
    const transaction = new Transaction(this.lender, client, isAtomic);
    let failure: unknown;
    try {
      const result = await work(transaction);
      await transaction.commit();
      return result;
    } catch (error) {
      failure = error;
      throw error;
    } finally {
      await transaction.release(failure);
    }
  }

  async ping(): Promise<void> {
    const query = { text: 'select 1', query_timeout: PING_TIMEOUT_MS };
    await this.direct.query(query);
  }

  async close(): Promise<void> {
    await Promise.all([this.orm.close(), endPool(this.direct), endPool(this.jobs)]);
    this.watchdog.close();
  }
}
