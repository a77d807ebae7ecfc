// What tokens and userinfo say about the user. A claim with no value is left out.
import type { JWTPayload } from 'jose';
import type { Grant } from './grant.js';
import { hasScope } from '../requests/scopes.js';

/** For an access token. */
export function accessClaims(grant: Grant): JWTPayload {
  const { scope, email } = grant;
  const claims: JWTPayload = Object.assign({}, grant.applicationClaims, grant.userClaims, grant.hookClaims);
  if (grant.externalId !== null) claims.external_id = grant.externalId;
  // Never the address without its flag.
  if (email !== null && hasScope(scope, 'email'))
    Object.assign(claims, { email, email_verified: grant.emailVerified });
  if (hasScope(scope, 'groups')) claims.groups = grant.groups;
  return claims;
}

/** For an ID token and userinfo (OpenID Connect Core §5.4). */
export function identityClaims(grant: Grant): JWTPayload {
  const profile = hasScope(grant.scope, 'profile') && {
    name: grant.name ?? undefined,
    given_name: grant.givenName ?? undefined,
    family_name: grant.familyName ?? undefined,
    preferred_username: grant.username,
    picture: grant.avatarUrl ?? undefined,
  };
  return Object.assign(accessClaims(grant), profile);
}
