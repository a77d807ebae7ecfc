import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Runtime } from '../../model/runtime.js';
import type { RevocationStatus } from '../../model/users/connection.js';
import { lockConnection } from '../../model/users/locks.js';
import { ProviderRevocation } from '../../model/users/provider-revocation.js';
import { DAY, MINUTE, subtractSeconds } from '../../platform/clock.js';
import { RetryLater, type JobRun } from '../../platform/jobs/queue.js';
import type { RevocationResult } from '../../upstream/contract.js';
import { clientWithId } from '../provider-settings/credentials.js';
import { grantsIn } from './revocation-queue.js';

/** A day, less the time between two clean-ups. */
const LONGEST_HOLD = DAY - 10 * MINUTE;

function settle(
  runtime: Runtime,
  { id, identityKey }: ProviderRevocation,
  status: RevocationStatus,
): Promise<void> {
  return runtime.db.transaction(async (em) => {
    const connection = (await lockConnection(em, { identityKey }))?.connection;
    // Gone already if a new login cancelled it.
    if (!(await em.nativeDelete(ProviderRevocation, { id }))) return;
    if (connection && connection.status !== 'revoked' && status === 'failed')
      connection.hasUnrevokedTokens = true;
    if (connection?.revocationStatus !== 'pending') return;
    if (status === 'confirmed' && (await em.count(ProviderRevocation, { identityKey }))) return;
    connection.revocationStatus = status;
    connection.updatedAt = runtime.clock.now();
  });
}

const OTHER_CLIENT: RevocationResult = {
  outcome: 'refused',
  reason: 'The tokens were issued to a previous client ID, whose secret is no longer known.',
};

async function revokeAll(
  runtime: Runtime,
  config: ProviderConfig,
  revocation: ProviderRevocation,
): Promise<RevocationResult> {
  // RFC 7009 §2.1: only the client that got a token can revoke it, and some providers tell the others 200.
  const client = await clientWithId(runtime, config, revocation.clientId ?? config.clientId);
  if (!client) return OTHER_CLIENT;
  const results: RevocationResult[] = [];
  for (const grant of grantsIn(runtime, revocation)) {
    const result = await runtime.upstream.revoke(client, grant);
    if (result.outcome === 'unavailable') return result;
    results.push(result);
  }
  // Once the provider has taken one grant from this client, an unknown token is one that has ended, often with it.
  const isClientAccepted = results.some(({ outcome }) => outcome === 'confirmed');
  return (
    results.find((result) => result.outcome === 'refused' && !(isClientAccepted && result.isTokenUnknown)) ??
    results.find(({ outcome }) => outcome === 'unsupported') ?? { outcome: 'confirmed' }
  );
}

export async function revokeAtProvider(runtime: Runtime, { id, isLastAttempt }: JobRun): Promise<void> {
  const em = runtime.db.fork();
  const revocation = await em.findOne(ProviderRevocation, { id });
  if (!revocation) return;
  const config = await em.findOneOrFail(ProviderConfig, revocation.providerConfigId);
  const result = await revokeAll(runtime, config, revocation);
  if (!('reason' in result)) return settle(runtime, revocation, result.outcome);
  if (result.outcome === 'unavailable' && !isLastAttempt) throw new RetryLater(result.reason);
  runtime.log.warn(
    { providerConfigId: config.id, reason: result.reason },
    'A provider did not revoke a token',
  );
  return settle(runtime, revocation, 'failed');
}

/** Erases tokens whose job has not finished in time, for instance because nothing ran for a day. */
export async function failOverdueRevocations({ db, clock }: Runtime): Promise<void> {
  const now = clock.now();
  await db.fork().execute(
    `with overdue as (delete from provider_revocations where created_at < ? returning identity_key)
     update connections
     set revocation_status = case when status = 'revoked' then 'failed' end,
         has_unrevoked_tokens = status <> 'revoked', updated_at = ?
     where identity_key in (select identity_key from overdue) and coalesce(revocation_status, 'pending') = 'pending'`,
    [subtractSeconds(now, LONGEST_HOLD), now],
  );
}
