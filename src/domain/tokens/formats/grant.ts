import type { CustomClaims } from '../../../model/applications/application.js';
import type { Profile } from '../../../model/users/user.js';
import type { LiveSession } from '../../sessions/sessions.js';
import { knownScopes } from '../requests/scopes.js';

/** Everything that goes into an access token or an ID token. */
export interface Grant extends Profile {
  sessionId: string;
  applicationId: string;
  clientId: string;
  userId: string;
  scope: string;
  authTime: number | null;
  accessTokenTtl: number;
  idTokenOnRefresh: boolean;
  givenName: string | null;
  familyName: string | null;
  username: string;
  externalId: string | null;
  groups: string[];
  applicationClaims: CustomClaims;
  userClaims: CustomClaims;
  hookClaims: CustomClaims | null;
  providerSlug: string | null;
  /** Left out where the access token is for the application's own API. */
  resourceUrl?: string;
}

export function grantOf(live: LiveSession, scope = live.session.scope): Grant {
  const { session, user, application, client, resource } = live;
  // What admins have stored is for their own clients.
  const stored = client.isOutside ? undefined : { user, application };
  return {
    sessionId: session.id,
    applicationId: application.id,
    clientId: client.id,
    userId: user.id,
    // A scope that the resource has lost since is in no new token.
    scope: resource ? knownScopes(scope, resource).join(' ') : scope,
    resourceUrl: resource?.url,
    authTime: session.authTime,
    accessTokenTtl: application.accessTokenTtl,
    idTokenOnRefresh: client.idTokenOnRefresh,
    email: user.email,
    emailVerified: user.emailVerified,
    name: user.name,
    avatarUrl: user.avatarUrl,
    givenName: user.givenName,
    familyName: user.familyName,
    username: user.username,
    externalId: stored?.user.externalId ?? null,
    groups: user.groups,
    applicationClaims: stored?.application.claims ?? {},
    userClaims: stored?.user.claims ?? {},
    hookClaims: stored ? session.hookClaims : null,
    providerSlug: session.providerSlug,
  };
}
