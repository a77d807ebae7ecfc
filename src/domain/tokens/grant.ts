import type { CustomClaims } from '../../model/applications/application.js';
import type { Profile } from '../../model/users/user.js';
import type { LiveSession } from '../sessions/sessions.js';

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
}

export function grantOf({ session, user, application, client }: LiveSession, scope = session.scope): Grant {
  return {
    sessionId: session.id,
    applicationId: application.id,
    clientId: client.id,
    userId: user.id,
    scope,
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
    externalId: user.externalId,
    groups: user.groups,
    applicationClaims: application.claims,
    userClaims: user.claims,
  };
}
