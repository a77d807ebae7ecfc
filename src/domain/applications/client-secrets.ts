import type { ClientRow } from '../../model/applications/client-row.js';
import { digest, randomSecret } from '../../platform/secrets.js';

export function newSecret(row: ClientRow): string {
  const secret = randomSecret('pcs_');
  row.clientSecretHash = digest(secret);
  return secret;
}

/** A confidential client has a secret and a public one has none. Returns a secret that it had to make. */
export function matchSecretToType(row: ClientRow): string | null {
  if (row.clientType === 'confidential') return row.clientSecretHash ? null : newSecret(row);
  row.clientSecretHash = row.previousSecretHash = row.previousSecretExpiresAt = null;
  return null;
}
