// PostgreSQL lets a shared row lock pass a waiting exclusive one, and every insert takes one on the rows that it
// references. So under steady logins FOR UPDATE on such a row can wait for ever. These locks cannot.
import type { EntityClass, FilterQuery } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql, type Sql } from '../sql.js';
import { execute } from './orm/orm-statements.js';

function keyOf(name: string | Sql): Sql {
  return sql`hashtextextended('postern ' || ${name}, 0)`;
}

/** Makes transactions that take the same name wait for each other, across replicas, in order of arrival. */
export function nameLock(name: string | Sql): Sql {
  return sql`select pg_advisory_xact_lock(${keyOf(name)})`;
}

/** Many can hold a name in this way at once. Newcomers queue behind a `nameLock` that waits. Null locks nothing. */
export function sharedNameLock(name: Sql): Sql {
  return sql`select pg_advisory_xact_lock_shared(${keyOf(name)})`;
}

export async function lockName(em: EntityManager, name: string): Promise<void> {
  await execute(em, nameLock(name));
}

/** A row, locked against other changes but not against rows that come to reference it. */
export async function lockForChange<Entity extends { id: string }>(
  em: EntityManager,
  entity: EntityClass<Entity>,
  id: string,
): Promise<Entity | null> {
  const { tableName } = em.getMetadata(entity);
  await em.execute(`select from ${tableName} where id = ? for no key update`, [id]);
  return em.findOne(entity, { id } as FilterQuery<Entity>, { refresh: true });
}
