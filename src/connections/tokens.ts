import type { Change } from '../events/change.js';
import { addSeconds, DAY } from '../platform/clock.js';
import type { Runtime } from '../runtime.js';
import type { HeldGrant, ProviderTokens } from '../upstream/contract.js';
import { CONNECTIONS, type Connection, type StoredTokens } from './connection.js';

/** Beyond this, a lifetime is a provider's way of saying "never". */
const LONGEST_LIFETIME = 100 * 365 * DAY;

export function openTokens({ sealer }: Runtime, { id, sealed }: Connection): StoredTokens | null {
  return sealed ? sealer.open({ table: CONNECTIONS, id }, sealed) : null;
}

export function heldGrant(runtime: Runtime, connection: Connection): HeldGrant | null {
  const tokens = openTokens(runtime, connection);
  return (
    tokens && {
      subject: connection.providerUserId,
      accessToken: tokens.accessToken,
      refreshToken: tokens.refresh?.token ?? null,
      scopes: tokens.refresh?.scopes ?? connection.scopes,
    }
  );
}

export function expiresWithin({ expiresAt }: Connection, now: Date, seconds: number): boolean {
  return expiresAt !== null && expiresAt <= addSeconds(now, seconds);
}

/** Stores new tokens. If no refresh token came with them, the earlier one keeps its place. */
export function storeTokens(
  change: Change,
  connection: Connection,
  tokens: ProviderTokens,
  earlier: Pick<StoredTokens, 'clientId' | 'refresh'>,
): void {
  const { accessToken, refreshToken, tokenType, scopes, expiresIn } = tokens;
  const refresh = refreshToken ? { token: refreshToken, scopes } : earlier.refresh;
  const stored: StoredTokens = { clientId: earlier.clientId, accessToken, refresh };
  change.assign(connection, {
    sealed: change.runtime.sealer.seal({ table: CONNECTIONS, id: connection.id }, stored),
    tokenVersion: connection.tokenVersion + 1,
    tokenType,
    scopes,
    expiresAt:
      expiresIn === null || expiresIn > LONGEST_LIFETIME
        ? null
        : addSeconds(change.now, Math.max(expiresIn, 0)),
    hasRefreshToken: refresh !== null,
    failedRefreshCount: 0,
  });
}
