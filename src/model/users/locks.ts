// Whatever changes a user's connections, codes or sessions locks that user first. So a login cannot slip
// past a revocation, and there is one lock order.
import type { EntityManager } from '@mikro-orm/postgresql';
import { LockMode, type FilterQuery } from '@mikro-orm/core';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { notFound } from '../../platform/errors/problem.js';
import { sql } from '../../platform/sql.js';
import { Connection } from './connection.js';
import { User } from './user.js';

export function lockUsers(em: EntityManager, where: FilterQuery<User>): Promise<User[]> {
  return em.find(User, where, {
    lockMode: LockMode.PESSIMISTIC_WRITE,
    orderBy: { id: 'asc' },
    refresh: true,
  });
}

export async function lockUser(em: EntityManager, id: string): Promise<User> {
  const [user] = await lockUsers(em, { id });
  if (!user) throw notFound('User');
  return user;
}

/** A connection as it is once its user is locked, or null if there is none. */
export async function lockConnection(
  em: EntityManager,
  where: { id: string } | { identityKey: string },
): Promise<{ connection: Connection; user: User } | null> {
  let user: User | undefined;
  for (;;) {
    const connection = await em.findOne(Connection, where, { refresh: true });
    if (!connection) return null;
    if (connection.userId === user?.id) return { connection, user };
    // While we wait for the lock, a merge may move the connection to another user.
    [user] = await lockUsers(em, { id: connection.userId });
  }
}

/** As `lockConnection`, for a transaction that changes neither. */
export async function readLockedConnection(
  rows: Rows,
  id: string,
): Promise<{ connection: Connection; user: User } | null> {
  for (;;) {
    const [[user], [connection]] = await Promise.all([
      rows.read(User, sql`id = (select user_id from connections where id = ${id}) for update`),
      rows.read(Connection, sql`id = ${id}`),
    ]);
    if (!connection) return null;
    if (connection.userId === user?.id) return { connection, user };
  }
}

/** Of a user who is locked, oldest first. */
export function connectionsOf(em: EntityManager, userId: string): Promise<Connection[]> {
  return em.find(Connection, { userId }, { orderBy: { id: 'asc' } });
}
