// What a client's assertion must say (RFC 7523 §3, OpenID Connect Core §9), and its single use.
import { decodeJwt, decodeProtectedHeader } from 'jose';
import { z } from 'zod';
import { newId } from '../../../model/kit/row.js';
import type { Runtime } from '../../../model/runtime.js';
import { epochSeconds, MINUTE } from '../../../platform/clock.js';
import { digest } from '../../../platform/secrets.js';
import { sql } from '../../../platform/sql.js';
import { invalidClient } from './errors.js';
import { ASSERTION_ALGORITHMS } from './public-keys.js';

export const ASSERTION_TYPE = 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer';
const MAX_LIFETIME = 5 * MINUTE;
const CLOCK_SKEW = 10;

const name = z.string('must be a string').min(1, 'must not be empty');
const time = z.number('must be a time in seconds');
const claimsSchema = z.object({
  iss: name,
  sub: name,
  aud: z.unknown().optional(),
  jti: name,
  exp: time,
  iat: time.optional(),
  nbf: time.optional(),
});
export type AssertionClaims = z.infer<typeof claimsSchema>;

function decode(assertion: string): { alg?: string; payload: unknown } {
  try {
    return { alg: decodeProtectedHeader(assertion).alg, payload: decodeJwt(assertion) };
  } catch {
    throw invalidClient('The client_assertion is not a signed JWT.');
  }
}

/** What it says of itself. The signature is not verified yet. */
export function readAssertion(assertion: string): AssertionClaims {
  const { alg = '', payload } = decode(assertion);
  if (!ASSERTION_ALGORITHMS.includes(alg))
    throw invalidClient(`The alg of the client_assertion must be one of ${ASSERTION_ALGORITHMS.join(', ')}.`);
  const { data, error } = claimsSchema.safeParse(payload);
  if (error) {
    const mistakes = error.issues.map(
      ({ path, message }) => `The ${path.join()} of the client_assertion ${message}.`,
    );
    throw invalidClient(mistakes.join(' '));
  }
  if (data.iss !== data.sub)
    throw invalidClient('The iss and sub of the client_assertion must both be the client_id.');
  return data;
}

/** With one audience, compared as text, another server cannot pass on what it was sent (CVE-2025-27370). */
export function isAddressedTo({ aud }: AssertionClaims, audience: string): boolean {
  return Array.isArray(aud) ? aud.length === 1 && aud[0] === audience : aud === audience;
}

export function requireCurrent({ exp, iat = exp, nbf = 0 }: AssertionClaims, at: Date): void {
  const now = epochSeconds(at);
  if (exp <= now - CLOCK_SKEW) throw invalidClient('The client_assertion has expired.');
  if (exp - iat > MAX_LIFETIME || exp - now > MAX_LIFETIME + CLOCK_SKEW)
    throw invalidClient(`The client_assertion must expire within ${MAX_LIFETIME} seconds.`);
  if (nbf > now + CLOCK_SKEW)
    throw invalidClient('The client_assertion is not valid yet. Check the clock of the client.');
}

/** Only after the signature is verified. The unique index decides between replicas. */
export async function spendAssertion(
  { db, clock }: Runtime,
  { sub, jti, exp }: AssertionClaims,
): Promise<void> {
  const fingerprint = digest(JSON.stringify([ASSERTION_TYPE, sub, jti]));
  const spent = await db.read((rows) =>
    rows.query(sql`
      insert into spent_tokens (id, created_at, fingerprint, expires_at)
      values (${newId()}, ${clock.now()}, ${fingerprint}, ${new Date((exp + CLOCK_SKEW) * 1000)})
      on conflict (fingerprint) do nothing returning id`),
  );
  if (spent.length === 0)
    throw invalidClient(
      'The client_assertion was already used. Sign a new assertion with a new jti for each request.',
    );
}
