// openid-client refuses HS256 and holds keys for each client, so signatures are verified with jose.
import type { JWK } from 'jose';
import { decodeProtectedHeader } from 'jose/decode/protected_header';
import { createLocalJWKSet } from 'jose/jwks/local';
import { isObject, pickList } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import type { DocumentCache } from '../../platform/outbound/document-cache.js';
import { payloadIfSigned, type KeySet } from '../../platform/signatures.js';
import type { Conversation } from './conversation.js';
import type { Server } from './server.js';

interface SignedToken {
  token: string;
  /** What messages call it. */
  name: 'ID token' | 'signed profile';
  /** It did not come from the provider's own endpoint. */
  isFromStranger?: boolean;
}

const PUBLIC_KEY_ALGORITHM = /^([RPE]S(256|384|512)|EdDSA|Ed25519)$/;
const SECRET_ALGORITHM = /^HS(256|384|512)$/;
const MAX_KEYS = 100;

export async function downloadKeys(conversation: Conversation, url: string | undefined): Promise<KeySet> {
  if (!url) throw new ProviderFailure('invalid_answer', 'The discovery document has no usable jwks_uri.');
  const document = await conversation.fetchObject('the request for its keys', { url });
  const keys = pickList(document, 'keys').filter((key): key is JWK => isObject(key) && 'kty' in key);
  if (keys.length === 0)
    throw new ProviderFailure('invalid_answer', `${conversation.provider.name} publishes no keys.`);
  return createLocalJWKSet({ keys: keys.slice(0, MAX_KEYS) });
}

export function maySignWithSecret({ provider, client }: Conversation, server: Server): boolean {
  const advertised = server.metadata?.id_token_signing_alg_values_supported ?? [];
  const offered = provider.signsWithSecret ?? advertised.some((name) => SECRET_ALGORITHM.test(name));
  return offered && client.clientSecret !== '';
}

function algorithmOf({ token, name }: SignedToken): string {
  if (token.split('.').length === 5) {
    throw new ProviderFailure('invalid_answer', `The ${name} is encrypted.`, {
      advice: `Turn off ${name} encryption for this app at the provider.`,
    });
  }
  try {
    return String(decodeProtectedHeader(token).alg);
  } catch {
    throw new ProviderFailure('invalid_answer', `The ${name} is not a JWT.`);
  }
}

/** The payload of a token that the provider signed. */
export async function signedPayload(
  conversation: Conversation,
  server: Server,
  cache: DocumentCache<KeySet>,
  { token, name, isFromStranger }: SignedToken,
): Promise<string> {
  const algorithm = algorithmOf({ token, name });
  let payload: Uint8Array | undefined;
  if (SECRET_ALGORITHM.test(algorithm) && maySignWithSecret(conversation, server)) {
    payload = await payloadIfSigned(token, new TextEncoder().encode(conversation.client.clientSecret));
  } else if (PUBLIC_KEY_ALGORITHM.test(algorithm)) {
    const url = server.jwks ?? '';
    const kept = cache.peek(url);
    if (kept) payload = await payloadIfSigned(token, await kept);
    // Keys rotate. But a stranger's forgeries must not each cost the provider a request.
    const download = (): Promise<KeySet> => downloadKeys(conversation, url);
    payload ??= await payloadIfSigned(
      token,
      await (kept && isFromStranger ? cache.renewRarely(url, download) : cache.keep(url, download())),
    );
  } else {
    throw new ProviderFailure('invalid_answer', `The ${name}'s signature algorithm is not allowed.`, {
      said: `alg: ${algorithm}`,
      advice: `Configure the provider to sign ${name}s with RS256 or ES256.`,
    });
  }
  if (!payload)
    throw new ProviderFailure(
      'invalid_answer',
      `The ${name}'s signature does not match the provider's keys.`,
    );
  return new TextDecoder().decode(payload);
}
