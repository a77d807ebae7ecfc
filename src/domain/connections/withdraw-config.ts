// Winds up what a deleted configuration began. A connection that another one shares lives on through that.
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { Connection } from '../../model/users/connection.js';
import { lockUsers } from '../../model/users/locks.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { signOutEverywhere } from '../sessions/end-sessions.js';
import { attributeSessions } from '../sessions/sessions.js';
import { continueDistrust } from './distrust.js';
import { dropGroups } from './groups.js';
import { failConnection } from './refresh.js';
import { queueRevocations, REVOCATION_BATCH_SIZE } from './revocation-queue.js';
import { revokeLocked } from './service.js';
import { Vault, type Holding } from './vault.js';

const NEXT_BATCH = `
  select id, user_id from connections where id in (
    (select id from connections where provider_config_id = ? order by id limit ${REVOCATION_BATCH_SIZE})
    union all
    (select connection_id from spare_tokens where provider_config_id = ? limit ${REVOCATION_BATCH_SIZE}))
  limit ${REVOCATION_BATCH_SIZE}`;

/** The holding through which the connection goes on: if possible, one that can still be refreshed. */
function heirOf({ holdings }: Vault, liveConfigs: ProviderConfig[]): Holding | undefined {
  const configOf = (holding: Holding): ProviderConfig | undefined =>
    liveConfigs.find(({ id }) => id === holding.providerConfigId);
  return (
    holdings.find((holding) => configOf(holding)?.clientId === holding.clientId) ?? holdings.find(configOf)
  );
}

async function withdrawShare(
  change: OrmChange,
  vault: Vault,
  providerConfigId: string,
  heir: Holding | undefined,
): Promise<void> {
  const { connection } = vault;
  const isWithdrawn = (holding: Holding): boolean => holding.providerConfigId === providerConfigId;
  await queueRevocations(change, [{ connection, holdings: vault.holdings.filter(isWithdrawn) }]);
  vault.holdings = vault.holdings.filter((holding) => !isWithdrawn(holding));
  if (heir) {
    await attributeSessions(change.statements, connection.id, providerConfigId);
    vault.bringForward(heir.providerConfigId, heir.clientId);
    if (vault.inUse) connection.status = 'active';
    else if (connection.status === 'active')
      await failConnection(
        change,
        connection,
        'The connection’s tokens were removed when their provider was deleted.',
      );
  }
  vault.save();
  await signOutEverywhere(change, { connectionId: connection.id, providerConfigId }, 'provider_deleted');
  if (heir) await dropGroups(change, connection);
}

/** Takes one batch of the configuration's connections. A job takes the next. */
export async function revokeProviderConnections(change: OrmChange, providerConfigId: string): Promise<void> {
  const { em } = change;
  // Emails that it no longer vouches for go first: they are found by the link to it, which is removed below.
  if (await continueDistrust(change, providerConfigId))
    return enqueue(em, JOBS.revokeProviderConnections, [providerConfigId]);
  const batch = await em.execute<{ id: string; user_id: string }[]>(NEXT_BATCH, [
    providerConfigId,
    providerConfigId,
  ]);
  if (batch.length === 0) return;
  const userIds = batch.map(({ user_id }) => user_id);
  await lockUsers(em, { id: { $in: userIds } });
  // Read again under the locks: a login or a merge may have moved some.
  const connections = await em.find(Connection, {
    id: { $in: batch.map(({ id }) => id) },
    userId: { $in: userIds },
  });
  const vaults = await Vault.openAll(change, connections);
  const sharing = new Set(
    vaults.flatMap(({ holdings }) => holdings.map((holding) => holding.providerConfigId)),
  );
  sharing.delete(providerConfigId);
  const liveConfigs = await em.find(ProviderConfig, { id: { $in: [...sharing] }, deletedAt: null });

  const ending: Connection[] = [];
  for (const vault of vaults) {
    const isInUse = vault.connection.providerConfigId === providerConfigId;
    const heir = isInUse && vault.connection.status !== 'revoked' ? heirOf(vault, liveConfigs) : undefined;
    if (isInUse && !heir) ending.push(vault.connection);
    else await withdrawShare(change, vault, providerConfigId, heir);
  }
  await revokeLocked(change, ending, 'provider_deleted');
  for (const connection of ending) connection.providerConfigId = null;

  await em.flush();
  if ((await em.execute(NEXT_BATCH, [providerConfigId, providerConfigId])).length > 0) {
    await enqueue(em, JOBS.revokeProviderConnections, [providerConfigId]);
  }
}
