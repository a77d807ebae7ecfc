import { commitChange, type Change } from '../events/change.js';
import type { Actor } from '../events/event.js';
import { JOBS } from '../job-kinds.js';
import { signOutEverywhere } from '../oauth/sessions.js';
import { enqueue } from '../platform/jobs.js';
import { notFound, Problem } from '../platform/problem.js';
import type { Runtime } from '../runtime.js';
import { lockConnection, lockUsers } from '../users/locks.js';
import { aboutConnection, Connection, MAX_REFUSALS } from './connection.js';
import { queueRevocations, REVOCATION_BATCH_SIZE } from './revocation-queue.js';

type RevocationReason = 'revoked_by_admin' | 'unlinked' | 'provider_deleted' | 'user_deleted';

/** Erases tokens, ends sessions and has the providers told. The connections' users must be locked. */
export async function revokeLocked(
  change: Change,
  connections: Connection[],
  reason: RevocationReason,
): Promise<void> {
  const live = connections.filter(({ status }) => status !== 'revoked');
  if (live.length === 0) return;
  const queued = await queueRevocations(change, live);
  for (const connection of live) {
    change.assign(connection, {
      status: 'revoked',
      revokedAt: change.now,
      revocationStatus: queued.includes(connection) ? 'pending' : 'unsupported',
      sealed: null,
      tokenVersion: connection.tokenVersion + 1,
      hasRefreshToken: false,
      expiresAt: null,
    });
    change.record(connection.applicationId, 'connection.revoked', {
      userId: connection.userId,
      data: { ...aboutConnection(connection), reason },
    });
  }
  await signOutEverywhere(change, { connectionId: { $in: live.map(({ id }) => id) } }, 'connection_revoked');
}

async function lockExisting({ em }: Change, id: string): Promise<Connection> {
  const locked = await lockConnection(em, { id });
  if (!locked) throw notFound('Connection');
  return locked.connection;
}

export function revokeConnection(runtime: Runtime, actor: Actor, id: string): Promise<Connection> {
  return commitChange(runtime, actor, async (change) => {
    const connection = await lockExisting(change, id);
    await revokeLocked(change, [connection], 'revoked_by_admin');
    return connection;
  });
}

export function unlinkConnection(runtime: Runtime, actor: Actor, id: string): Promise<void> {
  return commitChange(runtime, actor, async (change) => {
    const connection = await lockExisting(change, id);
    const { applicationId, userId } = connection;
    if ((await change.em.count(Connection, { userId })) === 1) {
      throw new Problem('CONFLICT', 'This is the user’s only way to sign in. Revoke it, or delete the user.');
    }
    await revokeLocked(change, [connection], 'unlinked');
    change.em.remove(connection);
    change.record(applicationId, 'connection.unlinked', { userId, data: aboutConnection(connection) });
  });
}

/** With new credentials, the connections that failed by refusals get another try. */
export async function retryRefusedConnections(
  { em, now }: Change,
  applicationId: string,
  providerConfigId: string,
): Promise<void> {
  await em.nativeUpdate(
    Connection,
    { applicationId, providerConfigId, status: 'failed', failedRefreshCount: { $gte: MAX_REFUSALS } },
    { status: 'active', failedRefreshCount: 0, updatedAt: now },
  );
}

/** Revokes and detaches one batch of a deleted configuration's connections. A job takes the next. */
export async function revokeProviderConnections(change: Change, providerConfigId: string): Promise<void> {
  const { em } = change;
  const batch = await em.execute<{ id: string; user_id: string }[]>(
    'select id, user_id from connections where provider_config_id = ? order by id limit ?',
    [providerConfigId, REVOCATION_BATCH_SIZE],
  );
  if (batch.length === 0) return;
  const userIds = batch.map(({ user_id }) => user_id);
  await lockUsers(em, { id: { $in: userIds } });
  // Read again under the locks: a login may have moved some to a new configuration.
  const connections = await em.find(Connection, {
    id: { $in: batch.map(({ id }) => id) },
    userId: { $in: userIds },
    providerConfigId,
  });
  await revokeLocked(change, connections, 'provider_deleted');
  for (const connection of connections) connection.providerConfigId = null;
  if (batch.length === REVOCATION_BATCH_SIZE || connections.length < batch.length) {
    await enqueue(em, JOBS.revokeProviderConnections, [providerConfigId]);
  }
}
