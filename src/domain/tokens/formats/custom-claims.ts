// The claims that an admin adds to tokens.
import { z } from 'zod';
import type { CustomClaims } from '../../../model/applications/application.js';
import { conflict } from '../../../platform/errors/problem.js';
import { isStorable } from '../../../platform/input.js';

export const MAX_CLAIMS_BYTES = 4096;
const MAX_DEPTH = 16;

/** `roles` and `entitlements` are free: RFC 9068 §2.2.3.1 leaves their values to the application. */
const RESERVED = new Set(
  [
    // Ours
    'app external_id groups',
    // RFC 7519, 7662, 7800, 8693, 9068 and 9396, and two that libraries read as a scope and a token's type
    'iss sub aud exp nbf iat jti active token_type username cnf act may_act client_id scope authorization_details scp typ',
    // OpenID Connect
    'auth_time nonce acr amr azp at_hash c_hash s_hash sid sub_jwk events _claim_names _claim_sources',
    'name given_name family_name middle_name nickname preferred_username profile picture website email',
    'email_verified gender birthdate zoneinfo locale phone_number phone_number_verified address updated_at',
  ].flatMap((names) => names.split(' ')),
);

/** In any letter case, since Go's and .NET's decoders read `Sub` as `sub`. */
export function isReserved(name: string): boolean {
  return RESERVED.has(name.normalize('NFKC').toLowerCase());
}

/** What would not come out of a token as it went in. */
function faultIn(value: unknown, depth = 0): string | undefined {
  if (typeof value === 'string')
    return isStorable(value) ? undefined : 'Must not contain NUL characters or invalid Unicode.';
  if (typeof value === 'number')
    return Math.abs(value) <= Number.MAX_SAFE_INTEGER
      ? undefined
      : 'Write a number as a string if its absolute value is 2^53 or more.';
  if (typeof value !== 'object' || value === null) return undefined;
  if (depth === MAX_DEPTH) return `Must be nested at most ${MAX_DEPTH} levels deep.`;
  if (Object.hasOwn(value, '__proto__')) return 'Must not have the key __proto__.';
  return Object.entries(value)
    .flat()
    .map((inner) => faultIn(inner, depth + 1))
    .find(Boolean);
}

function mistakesIn(claims: unknown): string[] {
  if (typeof claims !== 'object' || claims === null || Array.isArray(claims))
    return ['Must be a JSON object.'];
  const fault = faultIn(claims);
  if (fault) return [fault];
  const bytes = Buffer.byteLength(JSON.stringify(claims));
  if (bytes > MAX_CLAIMS_BYTES) return [`Must be at most ${MAX_CLAIMS_BYTES} bytes of JSON, not ${bytes}.`];
  return Object.keys(claims)
    .filter(isReserved)
    .map(
      (name) =>
        `${JSON.stringify(name)} is a claim name that Postern or a standard reserves. Choose another name.`,
    );
}

/** Null is no claims. */
export const customClaims = z
  .custom<CustomClaims | null>()
  .superRefine((claims, context) => mistakesIn(claims ?? {}).forEach((message) => context.addIssue(message)))
  // A GraphQL literal has no prototype, and would never compare equal to what is stored.
  .transform((claims) => JSON.parse(JSON.stringify(claims ?? {})) as CustomClaims);

/** By name, and the target's value wins. */
export function mergeClaims(ofTarget: CustomClaims, ofSource: CustomClaims): CustomClaims {
  const merged = { ...ofSource, ...ofTarget };
  const bytes = Buffer.byteLength(JSON.stringify(merged));
  if (bytes <= MAX_CLAIMS_BYTES) return merged;
  throw conflict(
    'sourceId',
    `The merged user would have ${bytes} bytes of custom claims, and a user can have at most ${MAX_CLAIMS_BYTES}. Remove some claims first.`,
  );
}
