import type { Change } from '../events/change.js';
import { newId } from '../graphql/row.js';
import { JOBS } from '../job-kinds.js';
import { enqueue } from '../platform/jobs.js';
import { providerOf } from '../providers/marketplace.js';
import type { HeldGrant } from '../upstream/contract.js';
import type { Connection } from './connection.js';
import { PROVIDER_REVOCATIONS, ProviderRevocation } from './provider-revocation.js';
import { heldGrant } from './tokens.js';

/** How many connections or users one transaction winds up. */
export const REVOCATION_BATCH_SIZE = 200;

/** Queues a job to tell each connection's provider, and returns the connections for which there is one. */
export async function queueRevocations(
  { runtime, em, now }: Change,
  connections: Connection[],
  grantOf: (connection: Connection) => HeldGrant | null = (connection) => heldGrant(runtime, connection),
): Promise<Connection[]> {
  const queued = connections.flatMap((connection) => {
    const { providerConfigId, providerId, identityKey } = connection;
    const grant = grantOf(connection);
    if (!grant || !providerConfigId || !providerOf(runtime.settings, providerId).supportsRevocation)
      return [];
    const id = newId();
    const sealed = runtime.sealer.seal({ table: PROVIDER_REVOCATIONS, id }, grant);
    return { connection, row: { id, providerConfigId, identityKey, sealed, createdAt: now } };
  });
  if (queued.length === 0) return [];
  const rows = queued.map(({ row }) => row);
  await em.insertMany(ProviderRevocation, rows);
  await enqueue(
    em,
    JOBS.revokeAtProvider,
    rows.map(({ id }) => id),
  );
  return queued.map(({ connection }) => connection);
}
