import { z } from 'zod';
import type { ClientRow } from '../../model/applications/client-row.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { duration, parseInput } from '../../platform/input.js';
import { digest, randomSecret } from '../../platform/secrets.js';

export function newSecret(row: ClientRow, secret = randomSecret('pcs_')): string {
  row.clientSecretHash = digest(secret);
  return secret;
}

/** A confidential client has a secret and a public one has none. Returns a secret that it had to make. */
export function matchSecretToType(row: ClientRow, chosen?: string): string | null {
  if (row.clientType === 'confidential') return row.clientSecretHash ? null : newSecret(row, chosen);
  row.clientSecretHash = row.previousSecretHash = row.previousSecretExpiresAt = null;
  return null;
}

const rotationSchema = z.object({ oldSecretTtl: duration(0, 30 * DAY).nullish() });

export function parseOldSecretTtl(options: { oldSecretTtl?: number | null }): number {
  return parseInput(rotationSchema, options).oldSecretTtl ?? DAY;
}

/** The columns that keep a secret working for `ttl` more seconds. */
export function retireSecret(
  hash: string | null,
  ttl: number,
  now: Date,
): Pick<ClientRow, 'previousSecretHash' | 'previousSecretExpiresAt'> {
  return {
    previousSecretHash: ttl > 0 ? hash : null,
    previousSecretExpiresAt: ttl > 0 ? addSeconds(now, ttl) : null,
  };
}
