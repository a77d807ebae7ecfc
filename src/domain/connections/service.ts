import type { OrmChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { aboutConnection, Connection, MAX_REFUSALS } from '../../model/users/connection.js';
import { connectionsOf, lockConnection } from '../../model/users/locks.js';
import type { User } from '../../model/users/user.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { commitChange } from '../events/commit.js';
import { signOutEverywhere } from '../sessions/end-sessions.js';
import { dropGroups } from './groups.js';
import { queueRevocations } from './revocation-queue.js';
import { updateProfile } from './user-profile.js';
import { Vault } from './vault.js';

type RevocationReason = 'revoked_by_admin' | 'unlinked' | 'provider_deleted' | 'user_deleted';

/** Erases tokens, ends sessions and has the providers told. The connections' users must be locked. */
export async function revokeLocked(
  change: OrmChange,
  connections: Connection[],
  reason: RevocationReason,
): Promise<void> {
  const live = connections.filter(({ status }) => status !== 'revoked');
  if (live.length === 0) return;
  const vaults = await Vault.openAll(change, live);
  const queued = await queueRevocations(change, vaults);
  for (const vault of vaults) {
    const { connection } = vault;
    const expected = queued.includes(connection) ? 'pending' : 'unsupported';
    vault.holdings = [];
    vault.save();
    change.assign(connection, {
      status: 'revoked',
      revokedAt: change.now,
      revocationStatus: connection.hasUnrevokedTokens ? 'failed' : expected,
      hasUnrevokedTokens: false,
    });
    change.record(connection.applicationId, 'connection.revoked', {
      userId: connection.userId,
      data: { ...aboutConnection(connection), reason },
    });
  }
  await signOutEverywhere(change, { connectionIds: live.map(({ id }) => id) }, 'connection_revoked');
  // A deleted user leaves no event that names their groups.
  if (reason !== 'user_deleted') for (const connection of live) await dropGroups(change, connection);
}

async function lockExisting({ em }: OrmChange, id: string): Promise<{ connection: Connection; user: User }> {
  const locked = await lockConnection(em, { id });
  if (!locked) throw notFound('Connection');
  return locked;
}

export function revokeConnection(runtime: Runtime, actor: Actor, id: string): Promise<Connection> {
  return commitChange(runtime, actor, async (change) => {
    const { connection } = await lockExisting(change, id);
    await revokeLocked(change, [connection], 'revoked_by_admin');
    return connection;
  });
}

/** The user must be locked, and keeps their `others`. */
export async function unlinkLocked(
  change: OrmChange,
  user: User,
  connection: Connection,
  others: Connection[],
): Promise<void> {
  const { applicationId, userId } = connection;
  await revokeLocked(change, [connection], 'unlinked');
  await updateProfile(change, user, others);
  change.em.remove(connection);
  change.record(applicationId, 'connection.unlinked', { userId, data: aboutConnection(connection) });
}

export function unlinkConnection(runtime: Runtime, actor: Actor, id: string): Promise<void> {
  return commitChange(runtime, actor, async (change) => {
    const { connection, user } = await lockExisting(change, id);
    const others = (await connectionsOf(change.em, user.id)).filter((other) => other !== connection);
    if (others.length === 0) {
      throw new Problem(
        'CONFLICT',
        'This connection is the user’s only sign-in method. Revoke the connection, or delete the user.',
      );
    }
    await unlinkLocked(change, user, connection, others);
  });
}

/** With new credentials, the connections that failed by refusals get another try. */
export async function retryRefusedConnections(
  { em, now }: OrmChange,
  applicationId: string,
  providerConfigId: string,
): Promise<void> {
  await em.nativeUpdate(
    Connection,
    { applicationId, providerConfigId, status: 'failed', failedRefreshCount: { $gte: MAX_REFUSALS } },
    { status: 'active', failedRefreshCount: 0, updatedAt: now },
  );
}
