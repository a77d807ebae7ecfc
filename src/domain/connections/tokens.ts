import type { Runtime } from '../../model/runtime.js';
import { CONNECTIONS, type Connection, type TokenSet } from '../../model/users/connection.js';
import { addSeconds, DAY, MINUTE } from '../../platform/clock.js';
import type { HeldGrant, ProviderTokens } from '../../upstream/contract.js';

/** Beyond this, a lifetime is a provider's way of saying "never". */
const LONGEST_LIFETIME = 100 * 365 * DAY;

/** A token this close to its end might expire on the way to the provider. */
export const EXPIRY_MARGIN = MINUTE;

export function expiresWithin(
  { expiresAt }: { expiresAt: Date | string | null },
  now: Date,
  seconds: number,
): boolean {
  return expiresAt !== null && new Date(expiresAt) <= addSeconds(now, seconds);
}

/** If no refresh token came with them, the earlier one keeps its place. */
export function toTokenSet(tokens: ProviderTokens, now: Date, earlier?: TokenSet): TokenSet {
  const { accessToken, refreshToken, tokenType, scopes, expiresIn } = tokens;
  const neverExpires = expiresIn === null || expiresIn > LONGEST_LIFETIME;
  return {
    accessToken,
    refresh: refreshToken ? { token: refreshToken, scopes } : (earlier?.refresh ?? null),
    tokenType,
    scopes,
    expiresAt: neverExpires ? null : addSeconds(now, Math.max(expiresIn, 0)).toISOString(),
  };
}

/** The tokens on the connection's own row, and the client that got them. */
export function tokensInUse(
  { sealer }: Runtime,
  { id, sealed, tokenType, scopes, expiresAt }: Connection,
): { clientId: string; tokens: TokenSet; superseded: TokenSet[] } | null {
  if (!sealed) return null;
  const { clientId, superseded = [], ...secret } = sealer.open({ table: CONNECTIONS, id }, sealed);
  const tokens = { tokenType, scopes, expiresAt: expiresAt?.toISOString() ?? null, ...secret };
  return { clientId, tokens, superseded };
}

export function shareToken(first: TokenSet, second: TokenSet): boolean {
  const tokensOf = ({ accessToken, refresh }: TokenSet): unknown[] => [accessToken, refresh?.token];
  return tokensOf(first).some((token) => token && tokensOf(second).includes(token));
}

export function heldGrant(
  { providerUserId }: Connection,
  { accessToken, refresh, scopes }: TokenSet,
): HeldGrant {
  return {
    subject: providerUserId,
    accessToken,
    refreshToken: refresh?.token ?? null,
    scopes: refresh?.scopes ?? scopes,
  };
}
