// Refreshes a provider's tokens once, however many callers and replicas ask. A rotating refresh token
// that is sent twice loses the grant.
import { setTimeout as sleep } from 'node:timers/promises';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { aboutConnection, Connection, MAX_REFUSALS, type TokenSet } from '../../model/users/connection.js';
import { lockConnection } from '../../model/users/locks.js';
import { addSeconds } from '../../platform/clock.js';
import type { RefreshResult } from '../../upstream/contract.js';
import { commitChange } from '../events/commit.js';
import { clientOf, speaksAs } from '../provider-settings/credentials.js';
import { dropGroups } from './groups.js';
import { queueRevocations } from './revocation-queue.js';
import { expiresWithin, heldGrant, tokensInUse, shareToken, toTokenSet } from './tokens.js';
import { Vault } from './vault.js';

/** Longer than discovery, keys and the refresh itself can take. It ends a lease whose holder died. */
const LEASE_SECONDS = 45;
const POLL_MS = 100;
const MAX_POLLS = 120;

export async function failConnection(
  change: OrmChange,
  connection: Connection,
  reason: string,
): Promise<void> {
  change.assign(connection, { status: 'failed' });
  change.record(connection.applicationId, 'connection.failed', {
    userId: connection.userId,
    data: { ...aboutConnection(connection), reason },
  });
  await dropGroups(change, connection);
}

/** A refresh that has ended: what was sent, through which configuration, and the answer. */
interface Exchange {
  before: Connection;
  config: ProviderConfig;
  clientId: string;
  sent: TokenSet;
  result: RefreshResult;
}

async function countFailure(
  change: OrmChange,
  vault: Vault,
  result: RefreshResult & { reason: string },
): Promise<void> {
  const { connection, inUse, fallback } = vault;
  change.assign(connection, { failedRefreshCount: connection.failedRefreshCount + 1 });
  if (result.outcome === 'dead' && fallback) {
    vault.discard(inUse);
    vault.save();
    return;
  }
  // Refusals may be our own fault, so the wider grant stays while the narrower one serves.
  const isServed = fallback && !expiresWithin(fallback, change.now, 0);
  if (result.outcome === 'dead' || (connection.failedRefreshCount >= MAX_REFUSALS && !isServed)) {
    await failConnection(change, connection, result.reason);
  }
}

/** A login, a revocation or a deletion has taken the refreshed tokens' place. They must still end somewhere. */
async function keepForRevocation(
  change: OrmChange,
  vault: Vault | undefined,
  { before, config, clientId, sent }: Exchange,
  tokens: TokenSet,
): Promise<void> {
  const place = { providerConfigId: config.id, clientId };
  const holding = vault?.find(place.providerConfigId, place.clientId);
  if (vault && holding) {
    holding.superseded = holding.superseded.filter((old) => !shareToken(old, sent));
    vault.supersede(holding, [tokens]);
    vault.save();
    return;
  }
  await queueRevocations(change, [
    { connection: before, holdings: [{ ...place, tokenSets: [tokens], superseded: [] }] },
  ]);
  if (vault?.connection.revocationStatus === 'confirmed') vault.connection.revocationStatus = 'pending';
}

async function applyResult(change: OrmChange, exchange: Exchange): Promise<void> {
  const { before, sent, result } = exchange;
  const connection = (await lockConnection(change.em, { identityKey: before.identityKey }))?.connection;
  const vault = connection && (await Vault.open(change, connection));
  const held = vault?.holdings
    .flatMap(({ tokenSets }) => tokenSets)
    .find(({ refresh }) => refresh?.token === sent.refresh?.token);

  if (result.outcome !== 'refreshed') {
    // A login in the meantime may have brought a good access token beside the same refresh token.
    const isUnchanged = vault && held && held === vault.inUse && held.accessToken === sent.accessToken;
    if (isUnchanged && result.outcome !== 'unavailable') await countFailure(change, vault, result);
  } else if (vault && held) {
    vault.replace(held, toTokenSet(result.tokens, change.now, held));
    vault.save();
    change.record(before.applicationId, 'connection.refreshed', {
      userId: vault.connection.userId,
      data: aboutConnection(vault.connection),
    });
  } else {
    await keepForRevocation(change, vault, exchange, toTokenSet(result.tokens, change.now, sent));
  }
}

/** Counted as refusals, so that saving the earlier client id again revives the connection. */
function failForOtherClient(runtime: Runtime, { id, tokenVersion }: Connection): Promise<void> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const connection = (await lockConnection(change.em, { id }))?.connection;
    if (connection?.tokenVersion !== tokenVersion || connection.status !== 'active') return;
    connection.failedRefreshCount = MAX_REFUSALS;
    await failConnection(change, connection, 'The tokens were issued to a previous client ID.');
  });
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
): Promise<RefreshResult | undefined> {
  const { db, clock, upstream, log } = runtime;
  const { id, tokenVersion } = connection;
  const used = tokensInUse(runtime, connection);
  if (!used?.tokens.refresh) return undefined;
  if (!(await speaksAs(runtime, config, used.clientId))) {
    await failForOtherClient(runtime, connection);
    return undefined;
  }
  const now = clock.now();
  const refreshLeaseUntil = addSeconds(now, LEASE_SECONDS);
  const isFree = { $or: [{ refreshLeaseUntil: null }, { refreshLeaseUntil: { $lte: now } }] };
  const leased = await db
    .fork()
    .nativeUpdate(Connection, { id, tokenVersion, status: 'active', ...isFree }, { refreshLeaseUntil });
  if (!leased) {
    await awaitLeaseEnd(runtime, id);
    return undefined;
  }

  try {
    const result = await upstream.refresh(
      await clientOf(runtime, config, used.clientId),
      heldGrant(connection, used.tokens),
    );
    if ('reason' in result)
      log.warn({ connectionId: id, reason: result.reason }, 'A provider token could not be refreshed');
    const exchange = { before: connection, config, clientId: used.clientId, sent: used.tokens, result };
    await commitChange(runtime, SYSTEM, (change) => applyResult(change, exchange));
    return result;
  } finally {
    await db.fork().nativeUpdate(Connection, { id, refreshLeaseUntil }, { refreshLeaseUntil: null });
  }
}

/** Resolves when a refresh has ended: to its result, if this process made it. The connection's row says the rest. */
export function refreshConnection(
  runtime: Runtime,
  connection: Connection,
  config: ProviderConfig,
): Promise<RefreshResult | undefined> {
  const { providerRefreshes } = runtime;
  const refresh =
    providerRefreshes.get(connection.id) ??
    refreshUnderLease(runtime, connection, config).finally(() => providerRefreshes.delete(connection.id));
  providerRefreshes.set(connection.id, refresh);
  return refresh;
}
