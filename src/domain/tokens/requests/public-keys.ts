// The keys that verify a client's assertions (RFC 7517).
import { createPublicKey, type JsonWebKey } from 'node:crypto';
import { createLocalJWKSet, type JWK } from 'jose';
import { isStorable } from '../../../platform/input.js';
import type { KeySet } from '../../../platform/signatures.js';
import { isObject, type JsonObject } from '../../../upstream/kit/json.js';

/** By a key's curve, or else its type. */
const ALGORITHMS = new Map([
  ['RSA', ['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512']],
  ['P-256', ['ES256']],
  ['P-384', ['ES384']],
  ['P-521', ['ES512']],
  ['Ed25519', ['Ed25519', 'EdDSA']],
]);
export const ASSERTION_ALGORITHMS = [...ALGORITHMS.values()].flat();

/** An assertion with no `kid` is tried with each. */
export const MAX_CLIENT_KEYS = 20;
const MIN_RSA_BITS = 2048;
const PRIVATE_MEMBERS = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv'];

function isPlainMember(value: unknown): boolean {
  if (typeof value === 'boolean') return true;
  return [value].flat().every((text) => typeof text === 'string' && isStorable(text));
}

function materialMistake(key: JsonObject): string | null {
  try {
    const bits = createPublicKey({ key: key as JsonWebKey, format: 'jwk' }).asymmetricKeyDetails
      ?.modulusLength;
    return bits !== undefined && bits < MIN_RSA_BITS ? `must have at least ${MIN_RSA_BITS} bits` : null;
  } catch {
    return 'is not a valid public key';
  }
}

/** Why it cannot verify an assertion. It never quotes the key. */
export function keyMistake(key: unknown): string | null {
  if (!isObject(key)) return 'must be a JSON object';
  if (PRIVATE_MEMBERS.some((name) => name in key))
    return 'contains private key material. Provide only the public key';
  if (!Object.entries(key).flat().every(isPlainMember))
    return 'must contain only strings, lists of strings and booleans, with no NUL characters or invalid Unicode';
  const { kty, crv, alg, kid = '', use = 'sig', key_ops: operations = ['verify'] } = key;
  const algorithms = ALGORITHMS.get(String(kty === 'RSA' ? kty : crv));
  if (!algorithms) return 'must be an RSA, P-256, P-384, P-521 or Ed25519 key';
  if (alg !== undefined && !algorithms.some((name) => name === alg))
    return `must have no alg, or one of ${algorithms.join(', ')}`;
  if (use !== 'sig' || !Array.isArray(operations) || operations.join() !== 'verify')
    return 'must allow only signature verification in its use and key_ops';
  return typeof kid === 'string' ? materialMistake(key) : 'must have a string as its kid';
}

/** A published set may also hold keys for other purposes. Null if none is left. */
export function usableKeys(published: unknown): KeySet | null {
  const listed: unknown[] = isObject(published) && Array.isArray(published.keys) ? published.keys : [];
  const keys = listed.slice(0, MAX_CLIENT_KEYS).filter((key): key is JWK => !keyMistake(key));
  return keys.length > 0 ? createLocalJWKSet({ keys }) : null;
}
