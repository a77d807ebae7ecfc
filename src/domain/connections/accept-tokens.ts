// Which tokens a connection uses after a login.
import { hasFailedByRefusals, type TokenSet } from '../../model/users/connection.js';
import type { ProviderTokens } from '../../upstream/contract.js';
import { EXPIRY_MARGIN, expiresWithin, shareToken, toTokenSet } from './tokens.js';
import type { Holding, Vault } from './vault.js';

function isWider(held: string[], offered: string[]): boolean {
  return offered.every((scope) => held.includes(scope)) && held.some((scope) => !offered.includes(scope));
}

function isWorthKeeping(earlier: TokenSet, offered: ProviderTokens, now: Date): boolean {
  const lasts = earlier.refresh !== null || !expiresWithin(earlier, now, EXPIRY_MARGIN);
  return lasts && isWider(earlier.refresh?.scopes ?? earlier.scopes, offered.scopes);
}

/** `unrevoked` are the tokens of the revocations that this login has cancelled. */
export function acceptTokens(
  vault: Vault,
  issuedTo: Pick<Holding, 'providerConfigId' | 'clientId'>,
  { offered, unrevoked, now }: { offered: ProviderTokens; unrevoked: TokenSet[]; now: Date },
): void {
  const { connection } = vault;
  const failed = connection.status === 'failed' ? vault.inUse : undefined;
  if (!hasFailedByRefusals(connection)) vault.discard(failed);

  const own = vault.bringForward(issuedTo.providerConfigId, issuedTo.clientId);
  const replaced = own.tokenSets;
  // Two configurations with one client id are one grant to the provider.
  const earlier =
    vault.holdings.find(({ clientId, tokenSets }) => clientId === own.clientId && tokenSets.length > 0)
      ?.tokenSets ?? [];
  const [best, fallback] = earlier;
  // A plain login must not cost the application a wider grant that it asked for earlier.
  const next =
    best && best !== failed && isWorthKeeping(best, offered, now)
      ? [{ ...best, isInDoubt: true }, toTokenSet(offered, now, fallback)]
      : [toTokenSet(offered, now, best?.refresh ? best : fallback)];

  for (const tokens of earlier) if (next.some((kept) => shareToken(kept, tokens))) vault.discard(tokens);
  own.tokenSets = next;
  vault.supersede(own, [...replaced, ...unrevoked]);
  vault.save();
}
