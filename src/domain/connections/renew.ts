// Gets a connection's tokens ready to be given out.
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { SYSTEM } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection, type TokenSet } from '../../model/users/connection.js';
import { lockConnection } from '../../model/users/locks.js';
import { commitChange } from '../events/commit.js';
import { clientOf } from '../provider-settings/credentials.js';
import { refreshConnection } from './refresh.js';
import { EXPIRY_MARGIN, expiresWithin, heldGrant, tokensInUse } from './tokens.js';
import { Vault } from './vault.js';

/** Does nothing if the tokens have changed since `seen` was read. Returns the connection as it then is. */
function editVault(
  runtime: Runtime,
  seen: Connection,
  edit: (vault: Vault, inUse: TokenSet) => void,
): Promise<Connection> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const connection = (await lockConnection(change.em, { id: seen.id }))?.connection;
    if (connection?.tokenVersion !== seen.tokenVersion) return connection ?? seen;
    const vault = await Vault.open(change, connection);
    if (vault.inUse) edit(vault, vault.inUse);
    vault.save();
    return connection;
  });
}

/** A token that the provider rejects counts as expired, so it is refreshed or replaced like any other. */
async function settleDoubt(
  runtime: Runtime,
  connection: Connection,
  config: ProviderConfig,
): Promise<Connection> {
  const { clock, upstream } = runtime;
  const tokens = tokensInUse(runtime, connection)?.tokens;
  if (!tokens?.isInDoubt || expiresWithin(tokens, clock.now(), EXPIRY_MARGIN)) return connection;
  const verdict = await upstream.probe(await clientOf(runtime, config), heldGrant(connection, tokens));
  if (verdict === 'unavailable') return connection;
  // Where the provider cannot be asked, a refresh tells.
  const isDue = verdict === 'rejected' || (verdict === 'unknown' && tokens.refresh !== null);
  const expiresAt = isDue ? clock.now().toISOString() : tokens.expiresAt;
  return editVault(runtime, connection, (vault, inUse) =>
    vault.replace(inUse, { ...inUse, expiresAt, isInDoubt: false }),
  );
}

async function renewOnce(runtime: Runtime, connection: Connection, config: ProviderConfig): Promise<void> {
  if (connection.hasRefreshToken) await refreshConnection(runtime, connection, config);
  else await editVault(runtime, connection, (vault, inUse) => vault.fallback && vault.discard(inUse));
}

export async function renewIfDue(runtime: Runtime, found: Connection, config: ProviderConfig): Promise<void> {
  const { db, clock } = runtime;
  const isDue = (connection: Connection): boolean => expiresWithin(connection, clock.now(), EXPIRY_MARGIN);
  const connection = await settleDoubt(runtime, found, config);
  if (!isDue(connection)) return;
  await renewOnce(runtime, connection, config);

  // A fallback that has just taken over may have expired while it waited.
  const next = await db
    .fork()
    .findOne(Connection, { id: found.id, providerConfigId: config.id, status: 'active' });
  const hasChanged = next && next.tokenVersion !== connection.tokenVersion;
  if (hasChanged && expiresWithin(next, clock.now(), 0)) await renewOnce(runtime, next, config);
}
