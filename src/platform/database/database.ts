import { Migrator, type Migration } from '@mikro-orm/migrations';
import { PostgreSqlDriver, type EntityManager } from '@mikro-orm/postgresql';
import { MikroORM, type Constructor } from '@mikro-orm/core';
import pg from 'pg';
import type { Logger } from '../logger.js';
import { isLostRace } from './errors.js';

const STATEMENT_TIMEOUT_MS = 15_000;
const ACQUIRE_TIMEOUT_MS = 5000;
const PING_TIMEOUT_MS = 2000;
const DIRECT_POOL_SIZE = 4;
const TRANSACTION_TRIES = 4;

export interface DatabaseLayout {
  entities: Constructor[];
  migrations: Constructor<Migration>[];
}

export class Database {
  readonly orm: MikroORM<PostgreSqlDriver>;
  /** Beside the ORM's pool, for prepared statements and the job queue. */
  readonly direct: pg.Pool;

  constructor(
    readonly connection: pg.ClientConfig,
    layout: DatabaseLayout,
    options: { poolSize: number; log: Logger },
  ) {
    const bounded = {
      ...connection,
      statement_timeout: STATEMENT_TIMEOUT_MS,
      idle_in_transaction_session_timeout: 2 * STATEMENT_TIMEOUT_MS,
    };
    const ignore = (): void => undefined;

    // MikroORM.init would let MIKRO_ORM_* variables and a stray .env override these options.
    this.orm = new MikroORM({
      driver: PostgreSqlDriver,
      dbName: new pg.Client(connection).database,
      entities: layout.entities,
      discovery: { disableDynamicFileAccess: true },
      ensureDatabase: false,
      schemaGenerator: { ignoreSchema: ['graphile_worker'] },
      pool: { min: 0, max: options.poolSize },
      driverOptions: {
        connection: bounded,
        acquireConnectionTimeout: ACQUIRE_TIMEOUT_MS,
        // Failures reach the caller, who logs them without their SQL.
        log: { warn: ignore, error: ignore },
      },
      migrations: {
        migrationsList: layout.migrations,
        tableName: 'migrations',
        snapshot: false,
        silent: true,
        disableForeignKeys: false,
      },
    });
    this.orm.config.set('allowGlobalContext', true);
    this.orm.discoverEntitiesSync();
    this.orm.config.getPlatform().init(this.orm);
    Migrator.register(this.orm);

    this.direct = new pg.Pool({ ...bounded, max: DIRECT_POOL_SIZE });
    const reportLoss = (err: Error): void => options.log.debug({ err }, 'A database connection was lost');
    this.direct.on('error', reportLoss);
    this.direct.on('connect', (client) => client.on('error', reportLoss));
  }

  /** A unit of work of its own: nothing is shared between two calls. */
  fork(): EntityManager {
    return this.orm.em.fork({ disableContextResolution: true });
  }

  /** Runs `work` again when it loses a race, so it must have no effect outside the database. */
  async transaction<Result>(work: (em: EntityManager) => Promise<Result>): Promise<Result> {
    for (let tries = 1; ; tries++) {
      const em = this.fork();
      try {
        await em.begin();
        const result = await work(em);
        await em.commit();
        return result;
      } catch (error) {
        // A failed rollback means a lost connection, and would hide the first error.
        if (em.isInTransaction()) await em.rollback().catch(() => undefined);
        if (!isLostRace(error) || tries === TRANSACTION_TRIES) throw error;
      }
    }
  }

  async ping(): Promise<void> {
    const query = { text: 'select 1', query_timeout: PING_TIMEOUT_MS };
    await this.direct.query(query);
  }

  async close(): Promise<void> {
    await Promise.all([this.orm.close(), this.direct.end()]);
  }
}

/** Makes transactions that take the same name wait for each other, across replicas. */
export async function lockName(em: EntityManager, name: string): Promise<void> {
  await em.execute('select pg_advisory_xact_lock(hashtextextended(?, 0))', [`postern ${name}`]);
}
