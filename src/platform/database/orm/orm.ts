import { MikroORM, type Configuration, type Constructor, type Transaction } from '@mikro-orm/core';
import {
  AbstractSqlDriver,
  PostgreSqlConnection,
  PostgreSqlDriver,
  PostgreSqlPlatform,
  type Knex,
} from '@mikro-orm/postgresql';
import pg from 'pg';
import type { Connection } from '../connection/connection.js';
import { ACQUIRE_TIMEOUT_MS, idleTimeoutOf } from '../prepared/pool.js';

/** Behind a pooler our settings last for one transaction only, so every statement runs in one that makes them. */
function pooledDriver(localSettings: string): typeof PostgreSqlDriver {
  class PooledConnection extends PostgreSqlConnection {
    override async begin(
      options: Parameters<PostgreSqlConnection['begin']>[0] = {},
    ): Promise<Knex.Transaction> {
      const transaction = await super.begin(options);
      if (options.ctx) return transaction;
      try {
        await this.execute(
          `set transaction isolation level read committed; ${localSettings}`,
          [],
          'run',
          transaction,
        );
        return transaction;
      } catch (error) {
        await this.rollback(transaction).catch(() => undefined);
        throw error;
      }
    }

    override execute: PostgreSqlConnection['execute'] = (
      query,
      values,
      method,
      transaction?: Transaction,
      logging?,
    ) =>
      transaction
        ? super.execute(query, values, method, transaction, logging)
        : this.transactional((own) => super.execute(query, values, method, own, logging));
  }

  return class PooledDriver extends AbstractSqlDriver<PostgreSqlConnection> {
    constructor(config: Configuration) {
      super(config, new PostgreSqlPlatform(), PooledConnection, ['knex', 'pg']);
    }
  };
}

export function createOrm(
  connection: Connection,
  entities: Constructor[],
  poolSize: number,
): MikroORM<PostgreSqlDriver> {
  const { config, localSettings } = connection;
  const ignore = (): void => undefined;
  // MikroORM.init would let MIKRO_ORM_* variables and a stray .env override these options.
  const orm = new MikroORM({
    driver: localSettings ? pooledDriver(localSettings) : PostgreSqlDriver,
    dbName: new pg.Client(config).database,
    entities,
    discovery: { disableDynamicFileAccess: true },
    ensureDatabase: false,
    // No relation has two sides to keep in step.
    propagationOnPrototype: false,
    // Each failed try to connect releases one waiting caller, so the pause between tries is short.
    pool: {
      min: 0,
      max: poolSize,
      createRetryIntervalMillis: 10,
      idleTimeoutMillis: idleTimeoutOf(connection),
      reapIntervalMillis: 250,
    },
    driverOptions: {
      connection: config,
      acquireConnectionTimeout: ACQUIRE_TIMEOUT_MS,
      // Failures reach the caller, who logs them without their SQL.
      log: { warn: ignore, error: ignore },
    },
    migrations: { tableName: 'migrations' },
  });
  orm.config.set('allowGlobalContext', true);
  orm.discoverEntitiesSync();
  return orm;
}
