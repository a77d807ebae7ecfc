// Refreshes a provider's tokens once, however many callers and replicas ask. A rotating refresh token
// that is sent twice loses the grant.
import { setTimeout as sleep } from 'node:timers/promises';
import { commitChange, type Change } from '../events/change.js';
import { SYSTEM } from '../events/event.js';
import { addSeconds } from '../platform/clock.js';
import { clientOf } from '../providers/credentials.js';
import type { ProviderConfig } from '../providers/provider-config.js';
import type { Runtime } from '../runtime.js';
import type { HeldGrant, RefreshResult } from '../upstream/contract.js';
import { lockConnection } from '../users/locks.js';
import { aboutConnection, Connection, MAX_REFUSALS } from './connection.js';
import { queueRevocations } from './revocation-queue.js';
import { heldGrant, openTokens, storeTokens } from './tokens.js';

/** Longer than discovery, keys and the refresh itself can take. It ends a lease whose holder died. */
const LEASE_SECONDS = 45;
const POLL_MS = 100;
const MAX_POLLS = 120;

export function failConnection(change: Change, connection: Connection, reason: string): void {
  change.assign(connection, { status: 'failed' });
  change.record(connection.applicationId, 'connection.failed', {
    userId: connection.userId,
    data: { ...aboutConnection(connection), reason },
  });
}

async function applyResult(
  change: Change,
  before: Connection,
  sent: HeldGrant,
  result: RefreshResult,
): Promise<void> {
  const connection = (await lockConnection(change.em, { identityKey: before.identityKey }))?.connection;
  if (!connection || connection.status === 'revoked') {
    if (result.outcome !== 'refreshed') return;
    // Revoked while the provider was answering: these newest tokens must end there too.
    const { accessToken, refreshToken } = result.tokens;
    await queueRevocations(change, [before], () => ({ ...sent, accessToken, refreshToken }));
    if (connection?.revocationStatus === 'confirmed') connection.revocationStatus = 'pending';
    return;
  }
  const stored = openTokens(change.runtime, connection);
  // A login in the meantime brought a newer grant.
  if (stored?.refresh?.token !== sent.refreshToken) return;

  if (result.outcome === 'refreshed') {
    storeTokens(change, connection, result.tokens, stored);
    change.record(connection.applicationId, 'connection.refreshed', {
      userId: connection.userId,
      data: aboutConnection(connection),
    });
  } else if (result.outcome !== 'unavailable') {
    change.assign(connection, { failedRefreshCount: connection.failedRefreshCount + 1 });
    if (result.outcome === 'dead' || connection.failedRefreshCount >= MAX_REFUSALS) {
      failConnection(change, connection, result.reason);
    }
  }
}

async function awaitLeaseEnd({ db, clock }: Runtime, id: string): Promise<void> {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    if (!(await db.fork().count(Connection, { id, refreshLeaseUntil: { $gt: clock.now() } }))) return;
    await sleep(POLL_MS);
  }
}

async function refreshUnderLease(
  runtime: Runtime,
  connection: Connection,
  config: ProviderConfig,
): Promise<void> {
  const { db, clock, upstream, log } = runtime;
  const { id, tokenVersion } = connection;
  const grant = heldGrant(runtime, connection);
  if (!grant?.refreshToken) return;
  const now = clock.now();
  const refreshLeaseUntil = addSeconds(now, LEASE_SECONDS);
  const isFree = { $or: [{ refreshLeaseUntil: null }, { refreshLeaseUntil: { $lte: now } }] };
  const leased = await db
    .fork()
    .nativeUpdate(Connection, { id, tokenVersion, status: 'active', ...isFree }, { refreshLeaseUntil });
  if (!leased) return awaitLeaseEnd(runtime, id);

  try {
    const result = await upstream.refresh(await clientOf(runtime, config), grant);
    if ('reason' in result)
      log.warn({ connectionId: id, reason: result.reason }, 'A provider token was not refreshed');
    await commitChange(runtime, SYSTEM, (change) => applyResult(change, connection, grant, result));
  } finally {
    await db.fork().nativeUpdate(Connection, { id, refreshLeaseUntil }, { refreshLeaseUntil: null });
  }
}

/** Resolves when a refresh, ours or another caller's, has ended. The connection's row says how. */
export function refreshConnection(
  runtime: Runtime,
  connection: Connection,
  config: ProviderConfig,
): Promise<void> {
  const { providerRefreshes } = runtime;
  const refresh =
    providerRefreshes.get(connection.id) ??
    refreshUnderLease(runtime, connection, config).finally(() => providerRefreshes.delete(connection.id));
  providerRefreshes.set(connection.id, refresh);
  return refresh;
}
