// A client's `jwks`, as an admin gives it.
import type { JSONWebKeySet } from 'jose';
import { z } from 'zod';
import { isObject } from '../../upstream/kit/json.js';
import { keyMistake, MAX_CLIENT_KEYS } from '../tokens/requests/public-keys.js';

const MAX_BYTES = 16 * 1024;

function mistakesIn(jwks: unknown): string[] {
  const keys: unknown = isObject(jwks) && jwks.keys;
  if (!Array.isArray(keys)) return ['Must be a JWK Set, as in { "keys": [{ "kty": "EC", … }] }.'];
  if (keys.length === 0 || keys.length > MAX_CLIENT_KEYS) return [`Must have 1 to ${MAX_CLIENT_KEYS} keys.`];
  const mistakes = keys.flatMap((key, index) => {
    const mistake = keyMistake(key);
    return mistake ? [`Key ${index + 1} ${mistake}.`] : [];
  });
  if (mistakes.length > 0) return mistakes;
  return Buffer.byteLength(JSON.stringify(keys)) > MAX_BYTES
    ? [`Must be at most ${MAX_BYTES / 1024} KiB of JSON.`]
    : [];
}

export const keySet = z
  .custom<JSONWebKeySet>()
  .superRefine((jwks, context) => mistakesIn(jwks).forEach((message) => context.addIssue(message)))
  // Only what was checked is kept. A GraphQL literal has no prototype, and would never compare equal to what is stored.
  .transform(({ keys }) => JSON.parse(JSON.stringify({ keys })) as JSONWebKeySet);
