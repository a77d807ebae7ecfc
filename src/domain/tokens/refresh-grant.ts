import { z } from 'zod';
import type { Change } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import { commitChange } from '../events/commit.js';
import { endSessions } from '../sessions/end-sessions.js';
import { expiryOf, findLiveSession, isWithinGrace, type LiveSession } from '../sessions/sessions.js';
import { authenticateClient, type ClientCredentials } from './client.js';
import { invalidGrant, OAuthError } from './errors.js';
import { grantOf, type Grant } from './grant.js';
import { signAccessToken, signIdToken } from './jwt.js';
import { optional, required } from './parameters.js';
import { readRefreshToken, writeRefreshToken, type RefreshToken } from './refresh-token.js';
import type { TokenRuntime } from './runtime.js';
import { hasScope, knownScopes } from './scopes.js';
import { requireSameTarget, resourceParameter } from './target.js';

export const refreshRequestSchema = z.object({
  refresh_token: required,
  scope: optional,
  resource: resourceParameter,
});
type RefreshRequest = z.infer<typeof refreshRequestSchema>;

/** Every session has a refresh token, and a session of 0.1.0 lacks `groups` although its client may have asked. */
const NEVER_REFUSED = ['offline_access', 'groups'];

/** RFC 6749 §6: the access token may be narrower than the session, never wider. The session keeps its scope. */
function narrow({ session: { scope: granted }, resource }: LiveSession, requested = ''): string {
  const scopes = knownScopes(requested, resource);
  if (scopes.join(' ') === 'groups') return granted;
  if (scopes.every((name) => NEVER_REFUSED.includes(name) || hasScope(granted, name))) {
    // As at the login, asking for nothing that counts is asking for the default.
    return scopes.filter((name) => hasScope(granted, name)).join(' ') || granted;
  }
  throw new OAuthError('invalid_scope', `The scope must be part of what the login granted: ${granted}`);
}

/** The whole policy, in order. A refusal is returned, not thrown, so that the end of a session commits. */
async function decide(
  change: Change,
  token: RefreshToken,
  credentials: ClientCredentials,
  request: RefreshRequest,
): Promise<Grant | OAuthError> {
  const { em, now } = change;
  const live = await findLiveSession(em, { tokenHash: token.tokenHash }, now, { lock: true });
  if (!live) return invalidGrant('refresh', 'session_ended');
  const { session, application, client } = live;
  // RFC 6749 §6. Before reuse detection, so that a token alone cannot end a confidential client's session.
  if (!authenticateClient(client, credentials, now)) return invalidGrant('refresh', 'other_client');

  const isCurrent = token.generation === session.generation;
  // Two tabs, or an answer that was lost: the token just replaced gets the same successor.
  const isRepeat =
    token.generation === session.generation - 1 && isWithinGrace(application, session.lastUsedAt, now);
  if (!isCurrent && !isRepeat) {
    // RFC 9700 §4.14.2: two parties hold this chain, and we cannot tell which is the thief.
    await endSessions(change, { id: session.id }, 'refresh_token_reused');
    return invalidGrant('refresh', 'refresh_token_reused');
  }
  await requireSameTarget(change.rows, client, session.resourceId, request.resource);
  const scope = narrow(live, request.scope);
  if (isCurrent) {
    session.generation += 1;
    session.lastUsedAt = now;
    session.expiresAt = expiryOf(application, session.createdAt, now);
  }
  return grantOf(live, scope);
}

export async function refreshGrant(
  runtime: TokenRuntime,
  request: RefreshRequest,
  credentials: ClientCredentials,
): Promise<object> {
  const token = readRefreshToken(runtime.mac, request.refresh_token);
  if (!token) throw invalidGrant('refresh', 'refresh_token_forged');
  const signer = await runtime.signingKeys.signer();

  const isPlain = request.scope === undefined && request.resource === undefined;
  const grant =
    (isPlain ? await runtime.rotations.rotate(token, credentials) : undefined) ??
    (await commitChange(runtime, SYSTEM, (change) => decide(change, token, credentials, request)));
  if (grant instanceof OAuthError) throw grant;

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
