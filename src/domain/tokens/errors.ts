export type OAuthErrorCode =
  | 'invalid_request'
  | 'invalid_grant'
  | 'invalid_scope'
  | 'invalid_target'
  | 'invalid_redirect_uri'
  | 'invalid_client_metadata'
  | 'unsupported_grant_type'
  | 'authorization_pending'
  | 'slow_down'
  | 'access_denied'
  | 'expired_token'
  | 'invalid_client'
  | 'invalid_token'
  | 'insufficient_user_authentication'
  | 'insufficient_scope'
  | 'already_linked'
  | 'server_error'
  | 'temporarily_unavailable';

/** A refusal in layers: the standard code, a hint for the integrator, and a reason for the log alone. */
export class OAuthError extends Error {
  override readonly name = 'OAuthError';

  constructor(
    readonly code: OAuthErrorCode,
    description: string,
    /** `needs` says what an access token would have to have, such as a scope. `errorCode` is a login's. */
    readonly details: { reason?: string; errorCode?: string; needs?: Record<string, string | number> } = {},
  ) {
    super(description);
  }
}

const GRANT_HINTS = {
  code: 'The code is invalid, expired or used, or does not go with this client_id, redirect_uri or code_verifier.',
  refresh: 'The refresh token is invalid, expired or revoked.',
  device: 'The device code is invalid or used, or does not go with this client_id.',
};

/** Every bad grant of a kind looks the same, so that a thief learns nothing from trying. */
export function invalidGrant(kind: keyof typeof GRANT_HINTS, reason: string): OAuthError {
  return new OAuthError('invalid_grant', GRANT_HINTS[kind], { reason });
}

export function invalidClient(description = 'The client credentials are wrong or missing.'): OAuthError {
  return new OAuthError('invalid_client', description);
}

export function unsupportedGrant(): OAuthError {
  return new OAuthError(
    'unsupported_grant_type',
    'The grant_type must be authorization_code or refresh_token, or a grant that was given to this client.',
  );
}
