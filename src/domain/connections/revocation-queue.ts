import type { Change, OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import type { Connection, TokenSet } from '../../model/users/connection.js';
import { PROVIDER_REVOCATIONS, ProviderRevocation } from '../../model/users/provider-revocation.js';
import { enqueue } from '../../platform/jobs/queue.js';
import type { HeldGrant } from '../../upstream/contract.js';
import { providerOf } from '../provider-settings/marketplace.js';
import { heldGrant } from './tokens.js';
import type { Vault } from './vault.js';
import { sql } from '../../platform/sql.js';

/** How many connections or users one transaction winds up. */
export const REVOCATION_BATCH_SIZE = 200;

/** Queues a job to revoke each holding at its provider, and returns the connections for which there is one. */
export async function queueRevocations(
  { runtime, em, now }: OrmChange,
  vaults: Pick<Vault, 'connection' | 'holdings'>[],
): Promise<Connection[]> {
  const queued = vaults.flatMap(({ connection, holdings }) => {
    const { providerId, identityKey } = connection;
    if (!providerOf(runtime.settings, providerId).supportsRevocation) return [];
    return holdings.flatMap(({ providerConfigId, clientId, tokenSets, superseded }) => {
      const [first, ...others] = [...tokenSets, ...superseded]
        .map((tokens) => heldGrant(connection, tokens))
        .filter(({ accessToken, refreshToken }) => accessToken ?? refreshToken);
      if (!first) return [];
      const id = newId();
      const sealed = runtime.sealer.seal({ table: PROVIDER_REVOCATIONS, id }, { ...first, others });
      return { connection, row: { id, providerConfigId, clientId, identityKey, sealed, createdAt: now } };
    });
  });
  if (queued.length === 0) return [];
  const rows = queued.map(({ row }) => row);
  await em.insertMany(ProviderRevocation, rows);
  await enqueue(
    em,
    JOBS.revokeAtProvider,
    rows.map(({ id, providerConfigId }) => ({ id, callee: providerConfigId })),
  );
  return queued.map(({ connection }) => connection);
}

/** For a new login: many providers revoke a client's whole grant, which would now include its tokens. */
export async function cancelRevocations(
  { runtime, statements }: Change,
  identityKey: string,
  clientId: string,
): Promise<TokenSet[]> {
  const cancelled = await statements.run<Pick<ProviderRevocation, 'id' | 'sealed'>>(sql`
    delete from provider_revocations as revocation using provider_configs as config
    where identity_key = ${identityKey} and config.id = provider_config_id
      and coalesce(revocation.client_id, config.client_id) = ${clientId}
    returning revocation.id, revocation.sealed`);
  return cancelled
    .flatMap((revocation) => grantsIn(runtime, revocation))
    .map(({ accessToken, refreshToken, scopes }) => ({
      accessToken,
      refresh: refreshToken ? { token: refreshToken, scopes } : null,
      tokenType: null,
      scopes,
      expiresAt: null,
    }));
}

export function grantsIn(
  { sealer }: Runtime,
  { id, sealed }: Pick<ProviderRevocation, 'id' | 'sealed'>,
): HeldGrant[] {
  const { others = [], ...first } = sealer.open({ table: PROVIDER_REVOCATIONS, id }, sealed);
  return [first, ...others];
}
