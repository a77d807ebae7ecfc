import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import {
  clientIdOf,
  findClient,
  type Client,
  type ClientReference,
} from '../../model/applications/client.js';
import type { Change } from '../../model/change.js';
import {
  AUTHORIZATION_CODES,
  AuthorizationCode,
  type CodeTerms,
  type PendingLink,
} from '../../model/users/authorization-code.js';
import { addSeconds, MINUTE } from '../../platform/clock.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { hashesForAnyClient, hashFor } from './client-hash.js';
import { authenticateClient, type ClientCredentials } from './client.js';
import { invalidGrant } from './errors.js';
import { optional, required } from './parameters.js';

const CODE_TTL = 5 * MINUTE;

export const codeRequestSchema = z.object({
  code: required,
  redirect_uri: required,
  code_verifier: optional,
});
export type CodeRequest = z.infer<typeof codeRequestSchema>;

export function issueCode(
  { runtime, em, now }: Change,
  client: ClientReference,
  terms: CodeTerms,
  purpose: { userId: string; connectionId: string; providerConfigId: string } | { link: PendingLink },
): { id: string; code: string } {
  const code = randomSecret();
  const row = em.create(AuthorizationCode, {
    applicationId: client.applicationId,
    addedClientId: client.addedClientId,
    codeHash: hashFor(client, code),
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

/** The code, if this request may present it. It changes nothing, so a wrong request spoils no code. */
export async function findPresentedCode(
  em: EntityManager,
  request: CodeRequest,
  credentials: ClientCredentials,
  now: Date,
): Promise<{ code: AuthorizationCode; client: Client }> {
  const code = await em.findOne(AuthorizationCode, { codeHash: hashesForAnyClient(request.code) });
  const client = code && (await findClient(em, clientIdOf(code)));
  if (!code || !client) throw invalidGrant('code', 'code_unknown');
  // RFC 6749 §4.1.3
  if (!authenticateClient(client, credentials, now)) throw invalidGrant('code', 'other_client');
  if (request.redirect_uri !== code.terms.redirectUri) throw invalidGrant('code', 'redirect_uri_differs');
  checkVerifier(code.terms.codeChallenge, request.code_verifier);
  if (!code.usedAt && code.expiresAt <= now) throw invalidGrant('code', 'code_expired');
  return { code, client };
}
