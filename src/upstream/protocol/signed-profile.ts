import { epochSeconds } from '../../platform/clock.js';
import { isObject, parseJson, type JsonObject } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import type { Conversation } from './conversation.js';
import { EXPIRY_TOLERANCE } from './id-token.js';
import { isIssuerOf, type Server } from './server.js';
import type { KeySet } from '../../platform/signatures.js';
import { signedPayload } from './signature.js';

/** Userinfo as a JWT (OpenID Connect Core §5.3.2). Gives the claims. */
export async function verifySignedProfile(
  conversation: Conversation,
  server: Server,
  keys: DocumentCache<KeySet>,
  token: string,
): Promise<JsonObject> {
  const claims = parseJson(
    await signedPayload(conversation, server, keys, { token, name: 'signed profile' }),
  );
  if (!isObject(claims)) throw new ProviderFailure('invalid_answer', 'The signed profile has no claims.');

  // Each may be absent, as it is from unsigned userinfo: the subject ties the answer to the ID token.
  const { iss, aud, exp } = claims;
  const said = JSON.stringify({ iss, aud });
  if (iss !== undefined && (typeof iss !== 'string' || !isIssuerOf(conversation, server, iss))) {
    throw new ProviderFailure('invalid_answer', 'The signed profile comes from another issuer.', { said });
  }
  if (aud !== undefined && ![aud].flat().includes(conversation.client.clientId)) {
    throw new ProviderFailure('invalid_answer', 'The signed profile was issued to another client.', { said });
  }
  if (typeof exp === 'number' && exp <= epochSeconds(conversation.options.clock.now()) - EXPIRY_TOLERANCE) {
    throw new ProviderFailure('clock_skew', "By this server's clock the signed profile has expired.");
  }
  return claims;
}
