import { epochSeconds, MINUTE } from '../../platform/clock.js';
import { isObject, parseJson, pickText, type JsonObject } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { sendsNonce } from './authorization.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import type { Conversation } from './conversation.js';
import { isIssuerOf, type Server } from './server.js';
import type { KeySet } from '../../platform/signatures.js';
import { signedPayload } from './signature.js';

export const EXPIRY_TOLERANCE = MINUTE;
const FUTURE_TOLERANCE = 5 * MINUTE;

function invalid(message: string, said?: string): ProviderFailure {
  return new ProviderFailure('invalid_answer', message, { said });
}

function checkAudience({ aud, azp }: JsonObject, clientId: string): void {
  const audiences = [aud].flat();
  const party = azp ?? (audiences.length === 1 ? clientId : undefined);
  if (!audiences.includes(clientId) || party !== clientId) {
    throw invalid('The ID token was issued to another client.', JSON.stringify({ aud, azp }));
  }
}

export function checkTimes({ exp, iat, nbf }: JsonObject, now: number): void {
  if (typeof exp !== 'number' || typeof iat !== 'number') throw invalid('The ID token lacks exp or iat.');
  if (exp <= now - EXPIRY_TOLERANCE) {
    throw new ProviderFailure(
      'clock_skew',
      `By this server's clock the ID token expired ${Math.round(now - exp)} s ago.`,
    );
  }
  const lead = Math.round(Math.max(iat, typeof nbf === 'number' ? nbf : iat) - now);
  if (lead > FUTURE_TOLERANCE) {
    throw new ProviderFailure(
      'clock_skew',
      `By this server's clock the ID token is dated ${lead} s in the future.`,
    );
  }
}

export async function signedClaims(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  signed: { token: string; isFromStranger?: boolean },
): Promise<JsonObject> {
  const claims = parseJson(await signedPayload(conversation, server, keys, { name: 'ID token', ...signed }));
  if (!isObject(claims)) throw invalid('The ID token has no claims.');
  return claims;
}

export function checkIssuer(conversation: Conversation, server: Server, claims: JsonObject): void {
  if (typeof claims.iss !== 'string' || !isIssuerOf(conversation, server, claims.iss)) {
    throw invalid('The ID token comes from another issuer.', `iss: ${pickText(claims, 'iss') ?? 'none'}`);
  }
}

/**
 * OpenID Connect Core §3.1.3.7, in order. Gives the claims. For a phone's code, the app chose the nonce, and `azp`
 * may name the app. A refreshed token need have no nonce (§12.2).
 */
export async function verifyIdToken(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  expected: { token: unknown } & ({ nonce: string } | { isNative: true } | { isRefreshed: true }),
): Promise<JsonObject> {
  const { token } = expected;
  const { provider, client, options } = conversation;
  if (typeof token !== 'string' || token === '') {
    throw new ProviderFailure('missing_scope', `${provider.name} sent no ID token.`, {
      advice: 'Enable OpenID Connect, or the openid scope, for this app at the provider.',
    });
  }
  const claims = await signedClaims(conversation, server, keys, { token });
  checkIssuer(conversation, server, claims);
  checkAudience('isNative' in expected ? { aud: claims.aud } : claims, client.clientId);
  checkTimes(claims, epochSeconds(options.clock.now()));
  if ('nonce' in expected && sendsNonce(provider) && claims.nonce !== expected.nonce) {
    throw invalid("The ID token's nonce does not match the nonce that Postern sent.");
  }
  if (pickText(claims, 'sub') === undefined) throw invalid('The ID token has no subject.');
  provider.admit?.(claims, client.settings);
  return claims;
}
