// What can be done with either kind of token: asking about it, and ending its session.
import { userActor } from '../../../model/events/event.js';
import { epochSeconds } from '../../../platform/clock.js';
import { commitRows } from '../../events/commit.js';
import { endSession } from '../../sessions/end-sessions.js';
import { expiryOf, type LiveSession } from '../../sessions/sessions.js';
import { type ClientCredentials, authenticateClient } from '../requests/client.js';
import { OAuthError } from '../requests/errors.js';
import { readAccessToken, type AccessClaims } from '../formats/jwt.js';
import { readRefreshToken } from '../formats/refresh-token.js';
import type { TokenRuntime } from '../runtime.js';

/** The two kinds differ in form, so no hint is needed to find the session. */
async function findSessionOfToken(
  runtime: TokenRuntime,
  token: string,
): Promise<(LiveSession & ({ claims: AccessClaims } | { generation: number })) | null> {
  const refreshToken = readRefreshToken(runtime.mac, token);
  if (!refreshToken) return readAccessToken(runtime, token);
  const { tokenHash, generation } = refreshToken;
  const live = await runtime.sessions.findByTokenHash(tokenHash);
  return live ? { ...live, generation } : null;
}

/** Who has proven to speak for an application: one of its clients or resources, or an API key. */
export interface Introspector {
  applicationId: string;
  clientId?: string;
  resourceId?: string;
}

/** RFC 7662 */
export async function introspectToken(
  runtime: TokenRuntime,
  { applicationId, clientId, resourceId }: Introspector,
  token: string,
  hint: string | undefined,
): Promise<object> {
  const live = await findSessionOfToken(runtime, token);
  // §2.2: another application's token looks like any other inactive one.
  if (live?.application.id !== applicationId) return { active: false };
  // Whoever asks may read only `active`, so an access token is active for its own audience alone.
  const isAudience = live.resource?.id === resourceId;
  if ('claims' in live)
    return isAudience ? { active: true, token_type: 'Bearer', ...live.claims } : { active: false };
  // §2.1 would search on. But a gateway reads only `active`, and would take a refresh token as a bearer token.
  if (hint === 'access_token' || resourceId) return { active: false };
  const { session, application, client } = live;
  // An access token is for the whole application, but a refresh token is its client's alone.
  if ((clientId || live.resource) && clientId !== client.id) return { active: false };
  if (live.generation !== session.generation) return { active: false };
  // The application's lifetimes may have been shortened since the last refresh.
  const expiries = [session.expiresAt, expiryOf(application, session.createdAt, session.lastUsedAt)];
  return {
    active: true,
    iss: runtime.settings.apiUrl,
    sub: session.userId,
    client_id: client.id,
    sid: session.id,
    scope: session.scope,
    iat: epochSeconds(session.lastUsedAt),
    exp: Math.min(...expiries.map(epochSeconds)),
  };
}

/** RFC 7009. A token that is dead already is no error (§2.2). */
export async function revokeToken(
  runtime: TokenRuntime,
  credentials: ClientCredentials,
  token: string,
): Promise<void> {
  const live = await findSessionOfToken(runtime, token);
  if (!live) return;
  if (!authenticateClient(live.client, credentials, runtime.clock.now())) {
    throw new OAuthError('invalid_grant', 'The token was issued to another client.');
  }
  await commitRows(runtime, userActor(live.user.id), (change) =>
    endSession(change, live.session.id, 'signed_out'),
  );
}
