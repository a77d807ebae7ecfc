import { z } from 'zod';
import {
  isLiveClient,
  readClient,
  type Client,
  type ClientReference,
} from '../../../model/applications/client.js';
import { shareClient } from '../../../model/applications/locks.js';
import type { RowsChange } from '../../../model/change.js';
import {
  AUTHORIZATION_CODES,
  AuthorizationCode,
  type CodeTerms,
  type PendingLink,
} from '../../../model/users/authorization-code.js';
import { User } from '../../../model/users/user.js';
import { addSeconds, MINUTE } from '../../../platform/clock.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { authenticateClient, type ClientCredentials } from '../requests/client.js';
import { invalidGrant } from '../requests/errors.js';
import { optional, required } from '../requests/parameters.js';
import { resourceParameter } from '../requests/target.js';

const CODE_TTL = 5 * MINUTE;

export const codeRequestSchema = z.object({
  code: required,
  redirect_uri: required,
  code_verifier: optional,
  resource: resourceParameter,
});
export type CodeRequest = z.infer<typeof codeRequestSchema>;

export function issueCode(
  { runtime, rows, now }: RowsChange,
  client: ClientReference,
  terms: CodeTerms,
  purpose: { userId: string; connectionId: string; providerConfigId: string } | { link: PendingLink },
): { id: string; code: string } {
  const code = randomSecret();
  const row = rows.create(AuthorizationCode, {
    applicationId: client.applicationId,
    clientId: client.clientId,
    codeHash: digest(code),
    terms,
    createdAt: now,
    expiresAt: addSeconds(now, CODE_TTL),
  });
  if ('link' in purpose)
    row.sealed = runtime.sealer.seal({ table: AUTHORIZATION_CODES, id: row.id }, purpose.link);
  else Object.assign(row, purpose);
  return { id: row.id, code };
}

function checkVerifier(challenge: string | undefined, verifier: string | undefined): void {
  // RFC 9700 §4.8.2: a verifier with no challenge means that someone stripped the challenge.
  if (!challenge && verifier) throw invalidGrant('code', 'verifier_without_challenge');
  if (!challenge) return;
  if (!verifier) throw invalidGrant('code', 'verifier_missing');
  // RFC 7636 §4.1 and §4.6
  if (!/^[\w.~-]{43,128}$/.test(verifier)) throw invalidGrant('code', 'verifier_malformed');
  if (digest(verifier) !== challenge) throw invalidGrant('code', 'verifier_wrong');
}

export interface LockedCode {
  code: AuthorizationCode;
  client: Client;
  /** A link code has none. */
  user: User | undefined;
}

/** In one round trip. The lock on its user guards a login's code. Undefined if it or its client is gone. */
export async function lockCode({ rows }: RowsChange, where: Sql): Promise<LockedCode | undefined> {
  const ofCode = sql`from authorization_codes where ${where}`;
  const clientId = sql`(select client_id ${ofCode})`;
  const [, [user], [code], client] = await Promise.all([
    shareClient(rows, clientId),
    rows.read(User, sql`id = (select user_id ${ofCode}) for update`),
    rows.hold(AuthorizationCode, where),
    readClient(rows, clientId),
  ]);
  return code && isLiveClient(client) ? { code, client, user } : undefined;
}

/** The code, if this request may present it. It changes nothing, so a wrong request spoils no code. */
export async function lockPresentedCode(
  change: RowsChange,
  request: CodeRequest,
  credentials: ClientCredentials,
): Promise<LockedCode> {
  const { now } = change;
  const locked = await lockCode(change, sql`code_hash = ${digest(request.code)}`);
  if (!locked) throw invalidGrant('code', 'code_unknown');
  const { code, client } = locked;
  // RFC 6749 §4.1.3
  if (!authenticateClient(client, credentials, now)) throw invalidGrant('code', 'other_client');
  if (request.redirect_uri !== code.terms.redirectUri) throw invalidGrant('code', 'redirect_uri_differs');
  checkVerifier(code.terms.codeChallenge, request.code_verifier);
  if (!code.usedAt && code.expiresAt <= now) throw invalidGrant('code', 'code_expired');
  return locked;
}
