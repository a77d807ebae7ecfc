import type { LiveSession } from '../../sessions/sessions.js';
import { identityClaims } from '../formats/claims.js';
import { OAuthError } from '../requests/errors.js';
import { grantOf } from '../formats/grant.js';
import { type AccessClaims, readAccessToken } from '../formats/jwt.js';
import type { TokenRuntime } from '../runtime.js';
import { hasScope } from '../requests/scopes.js';

export async function requireAccessToken(
  runtime: TokenRuntime,
  token: string,
): Promise<LiveSession & { claims: AccessClaims }> {
  const live = await readAccessToken(runtime, token);
  if (live) return live;
  throw new OAuthError('invalid_token', 'The access token is invalid or expired, or its session has ended.');
}

/** OpenID Connect Core §5.3 */
export async function userinfoOf(runtime: TokenRuntime, token: string): Promise<object> {
  const { claims, ...live } = await requireAccessToken(runtime, token);
  if (!hasScope(claims.scope, 'openid')) {
    throw new OAuthError('insufficient_scope', 'The access token does not have the openid scope.', {
      needs: { scope: 'openid' },
    });
  }
  return { sub: live.user.id, ...identityClaims(grantOf(live, claims.scope)) };
}
