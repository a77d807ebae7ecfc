import { randomUUID, sign as signBytes } from 'node:crypto';
import { promisify } from 'node:util';
import { errors, jwtVerify, type JWK, type JWTPayload } from 'jose';
import type { LogoutNotice } from '../../../model/users/logout-notice.js';
import { epochSeconds, MINUTE } from '../../../platform/clock.js';
import type { LiveSession } from '../../sessions/sessions.js';
import { accessClaims, identityClaims } from './claims.js';
import type { Grant } from './grant.js';
import type { TokenRuntime } from '../runtime.js';
import { hasScope } from '../requests/scopes.js';
import { ALGORITHM, type Signer } from '../../signing-keys/signing-keys.js';

export const ACCESS_TOKEN_TYPE = 'at+jwt';
export const ID_TOKEN_TYPE = 'JWT';
const LOGOUT_TOKEN_TTL = 2 * MINUTE;

export interface AccessClaims extends JWTPayload {
  aud: string;
  client_id: string;
  /** A machine's token has none. */
  sid?: string;
  scope: string;
}

const signOnThreadPool = promisify(signBytes);

function encode(part: object): string {
  return Buffer.from(JSON.stringify(part)).toString('base64url');
}

/** RFC 7515 §5.1. Through jose and WebCrypto, each token would cost the main thread as much again. */
export async function sign(
  { settings, clock }: TokenRuntime,
  signer: Signer,
  { typ, ttl }: { typ: string; ttl: number },
  { userId, sessionId }: Partial<Pick<Grant, 'userId' | 'sessionId'>>,
  more: JWTPayload,
): Promise<string> {
  const iat = epochSeconds(clock.now());
  const claims = { iss: settings.apiUrl, sub: userId, sid: sessionId, iat, exp: iat + ttl, ...more };
  const signed = `${encode({ alg: ALGORITHM, typ, kid: signer.kid })}.${encode(claims)}`;
  const signature = await signOnThreadPool('sha256', Buffer.from(signed), signer.key);
  return `${signed}.${signature.toString('base64url')}`;
}

/** RFC 9068. It is for one resource, or else for the application's API, whichever client got it. */
export function signAccessToken(runtime: TokenRuntime, signer: Signer, grant: Grant): Promise<string> {
  const { applicationId, resourceUrl, scope } = grant;
  return sign(runtime, signer, { typ: ACCESS_TOKEN_TYPE, ttl: grant.accessTokenTtl }, grant, {
    aud: resourceUrl ?? applicationId,
    // Some APIs check this instead of the audience.
    app: resourceUrl ? undefined : applicationId,
    client_id: grant.clientId,
    scope,
    jti: randomUUID(),
    // Before the custom claims, since applications may have one of this name.
    idp: grant.providerSlug ?? undefined,
    ...accessClaims(grant),
  });
}

/** OpenID Connect Core §2. There is none without the scope `openid`. */
export async function signIdToken(
  runtime: TokenRuntime,
  signer: Signer,
  grant: Grant,
  nonce?: string,
): Promise<string | undefined> {
  if (!hasScope(grant.scope, 'openid')) return undefined;
  return sign(runtime, signer, { typ: ID_TOKEN_TYPE, ttl: grant.accessTokenTtl }, grant, {
    aud: grant.clientId,
    nonce,
    auth_time: grant.authTime ?? undefined,
    idp: grant.providerSlug ?? undefined,
    ...identityClaims(grant),
  });
}

/** Back-Channel Logout §2.4 */
export function signLogoutToken(
  runtime: TokenRuntime,
  signer: Signer,
  notice: LogoutNotice,
): Promise<string> {
  return sign(runtime, signer, { typ: 'logout+jwt', ttl: LOGOUT_TOKEN_TTL }, notice, {
    aud: notice.clientId,
    jti: randomUUID(),
    events: { 'http://schemas.openid.net/event/backchannel-logout': {} },
  });
}

/** Null unless it is an unexpired access token of ours. */
export async function verifiedClaims(runtime: TokenRuntime, token: string): Promise<AccessClaims | null> {
  const published = await runtime.signingKeys.published();
  // jose imports each of these objects only once.
  const keyOf = ({ kid }: { kid?: string }): JWK => {
    const key = published.find((candidate) => candidate.kid === kid);
    if (!key) throw new errors.JWKSNoMatchingKey();
    return key;
  };
  try {
    const { payload } = await jwtVerify<AccessClaims>(token, keyOf, {
      algorithms: [ALGORITHM],
      typ: ACCESS_TOKEN_TYPE,
      issuer: runtime.settings.apiUrl,
      requiredClaims: ['exp', 'aud', 'sub', 'scope'],
      currentDate: runtime.clock.now(),
    });
    return payload;
  } catch (error) {
    if (error instanceof errors.JOSEError) return null;
    throw error;
  }
}

/** Null unless the token is a user's, and its session is still live. */
export async function findSessionOfClaims(
  runtime: TokenRuntime,
  claims: AccessClaims,
): Promise<(LiveSession & { claims: AccessClaims }) | null> {
  if (claims.sid === undefined) return null;
  const live = await runtime.sessions.findById(claims.sid);
  return live && claims.aud === (live.resource?.url ?? live.application.id) && claims.sub === live.user.id
    ? { ...live, claims }
    : null;
}

/** Null unless it is a user's unexpired access token whose session is still live. */
export async function readAccessToken(
  runtime: TokenRuntime,
  token: string,
): Promise<(LiveSession & { claims: AccessClaims }) | null> {
  const claims = await verifiedClaims(runtime, token);
  return claims && findSessionOfClaims(runtime, claims);
}
