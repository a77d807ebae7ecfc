// What can be done with any kind of token: asking about it, and ending its session.
import type { Resource } from '../../../model/applications/resource.js';
import { userActor } from '../../../model/events/event.js';
import { epochSeconds } from '../../../platform/clock.js';
import { commitRows } from '../../events/commit.js';
import { closeAccountPage } from '../../sessions/browser-sessions.js';
import { endSession } from '../../sessions/end-sessions.js';
import { expiryOf, type LiveSession } from '../../sessions/sessions.js';
import { type ClientCredentials, authenticateClient } from '../requests/client.js';
import { OAuthError } from '../requests/errors.js';
import { findSessionOfClaims, verifiedClaims, type AccessClaims } from '../formats/jwt.js';
import { findResourceOfMachineToken } from '../formats/machine-token.js';
import { readRefreshToken } from '../formats/refresh-token.js';
import type { TokenRuntime } from '../runtime.js';

type LiveToken =
  | (LiveSession & ({ claims: AccessClaims } | { generation: number }))
  | { resource: Resource; claims: AccessClaims };

/** The kinds differ in form, so no hint is needed. Only a machine's token has no session. */
async function findLiveToken(runtime: TokenRuntime, token: string): Promise<LiveToken | null> {
  const refreshToken = readRefreshToken(runtime.mac, token);
  if (refreshToken) {
    const live = await runtime.sessions.findByTokenHash(refreshToken.tokenHash);
    return live ? { ...live, generation: refreshToken.generation } : null;
  }
  const claims = await verifiedClaims(runtime, token);
  if (!claims) return null;
  if (claims.sid !== undefined) return findSessionOfClaims(runtime, claims);
  const resource = await findResourceOfMachineToken(runtime, claims);
  return resource && { resource, claims };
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
  const live = await findLiveToken(runtime, token);
  if (!live) return { active: false };
  // §2.2: another application's token looks like any other inactive one.
  const owner = 'session' in live ? live.application.id : live.resource.applicationId;
  if (owner !== applicationId) return { active: false };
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
  const live = await findLiveToken(runtime, token);
  if (!live) return;
  // §2.2.1. A 200 would say that it no longer works.
  if (!('session' in live))
    throw new OAuthError(
      'unsupported_token_type',
      'A token from the client credentials grant cannot be revoked. It is valid ' +
        'until it expires, or until its client loses access to the resource.',
    );
  if (!authenticateClient(live.client, credentials, runtime.clock.now())) {
    throw new OAuthError('invalid_grant', 'The token was issued to another client.');
  }
  const { application, client, user, session } = live;
  await commitRows(runtime, userActor(user.id), async (change) => {
    if (application.accountFeatures.length > 0 && !client.isOutside) await closeAccountPage(change, user.id);
    await endSession(change, session.id, 'signed_out');
  });
}
