import { z } from 'zod';
import { SYSTEM } from '../../../model/events/event.js';
import { commitRows } from '../../events/commit.js';
import { endSession } from '../../sessions/end-sessions.js';
import { expiryOf, isWithinGrace, type LiveSession } from '../../sessions/sessions.js';
import { authenticateClient, type ClientCredentials } from '../requests/client.js';
import { invalidGrant, OAuthError } from '../requests/errors.js';
import { grantOf, type Grant } from '../formats/grant.js';
import { signAccessToken, signIdToken } from '../formats/jwt.js';
import { optional, required } from '../requests/parameters.js';
import { readRefreshToken, writeRefreshToken, type RefreshToken } from '../formats/refresh-token.js';
import type { TokenRuntime } from '../runtime.js';
import { ACCOUNT_SCOPE, hasScope, knownScopes } from '../requests/scopes.js';
import { isNamedBy, requireSameTarget, resourceParameter } from '../requests/target.js';

export const refreshRequestSchema = z.object({
  refresh_token: required,
  scope: optional,
  resource: resourceParameter,
});
type RefreshRequest = z.infer<typeof refreshRequestSchema>;

/**
 * After this long a request rotates nothing. Its caller may have left, or been told 503, and then keeps the old
 * token, which would later be taken for a stolen one.
 */
const PATIENCE_MS = 4000;

interface Presented {
  token: RefreshToken;
  credentials: ClientCredentials;
  request: RefreshRequest;
  arrivedAt: Date;
  /** By `performance.now()`. */
  giveUpAt: number;
}

/** Every session has a refresh token, and a session of 0.1.0 lacks `groups` although its client may have asked. */
const NEVER_REFUSED = ['offline_access', 'groups'];

/** RFC 6749 §6: the access token may be narrower than the session, never wider. The session keeps its scope. */
function narrow({ session: { scope: granted }, resource }: LiveSession, requested = ''): string {
  // A login that was not granted `account` dropped it like an unknown scope, and its client may go on asking.
  const scopes = knownScopes(requested, resource).filter(
    (name) => resource || name !== ACCOUNT_SCOPE || hasScope(granted, name),
  );
  if (scopes.join(' ') === 'groups') return granted;
  if (scopes.every((name) => NEVER_REFUSED.includes(name) || hasScope(granted, name))) {
    // As at the login, asking for nothing that counts is asking for the default.
    return scopes.filter((name) => hasScope(granted, name)).join(' ') || granted;
  }
  throw new OAuthError(
    'invalid_scope',
    `The scope must be a subset of the scopes granted at login: ${granted}`,
  );
}

/** The whole policy, in order. Undefined if the session changed before it could be rotated. */
async function decide(
  runtime: TokenRuntime,
  { token, credentials, request, arrivedAt, giveUpAt }: Presented,
): Promise<Grant | undefined> {
  const { sessions, db, clock } = runtime;
  const found = await sessions.findByTokenHash(token.tokenHash);
  if (!found) throw invalidGrant('refresh', 'session_ended');
  const { session, application, client, resource } = found;
  const now = clock.now();
  // RFC 6749 §6. Before reuse detection, so that a token alone cannot end a confidential client's session.
  if (!authenticateClient(client, credentials, now)) throw invalidGrant('refresh', 'other_client');

  const isCurrent = token.generation === session.generation;
  // Two tabs, or an answer that was lost: the token just replaced gets the same successor.
  const isRepeat =
    token.generation === session.generation - 1 && isWithinGrace(application, session.lastUsedAt, arrivedAt);
  if (!isCurrent && !isRepeat) {
    // RFC 9700 §4.14.2: two parties hold this chain, and we cannot tell which is the thief.
    await commitRows(runtime, SYSTEM, (change) => endSession(change, session.id, 'refresh_token_reused'));
    throw invalidGrant('refresh', 'refresh_token_reused');
  }
  if (request.resource !== undefined && !isNamedBy(resource, request.resource))
    await db.read((rows) => requireSameTarget(rows, client, session.resourceId, request.resource));
  const grant = grantOf(found, narrow(found, request.scope));
  if (isRepeat) return grant;

  const timeLeft = giveUpAt - performance.now();
  if (timeLeft <= 0)
    throw new OAuthError(
      'temporarily_unavailable',
      'The request took too long. Try again with the same token.',
    );
  const deadline = new Date(found.readAt.getTime() + timeLeft);
  const expiresAt = expiryOf(application, session.createdAt, now);
  if (await sessions.rotate({ found, now, expiresAt, deadline })) return grant;
  await sessions.untilUnlocked(session.id);
  return undefined;
}

export async function refreshGrant(
  runtime: TokenRuntime,
  request: RefreshRequest,
  credentials: ClientCredentials,
): Promise<object> {
  const token = readRefreshToken(runtime.mac, request.refresh_token);
  if (!token) throw invalidGrant('refresh', 'refresh_token_forged');
  const presented = {
    token,
    credentials,
    request,
    arrivedAt: runtime.clock.now(),
    giveUpAt: performance.now() + PATIENCE_MS,
  };
  const signer = await runtime.signingKeys.signer();
  let grant: Grant | undefined;
  while (!grant) grant = await decide(runtime, presented);

  return {
    access_token: await signAccessToken(runtime, signer, grant),
    token_type: 'Bearer',
    expires_in: grant.accessTokenTtl,
    refresh_token: writeRefreshToken(runtime.mac, token.chain, token.generation + 1),
    scope: request.scope === undefined && !grant.resourceUrl ? undefined : grant.scope,
    // OpenID Connect Core §12.2
    id_token: grant.idTokenOnRefresh ? await signIdToken(runtime, signer, grant) : undefined,
  };
}
