import type { EventData } from '../../../model/events/event.js';
import type { MessageKey } from '../../../platform/languages/language.js';

export type OAuthErrorCode =
  | 'invalid_request'
  | 'invalid_grant'
  | 'invalid_scope'
  | 'invalid_target'
  | 'invalid_redirect_uri'
  | 'invalid_client_metadata'
  | 'unauthorized_client'
  | 'unsupported_grant_type'
  | 'unsupported_token_type'
  | 'unsupported_response_type'
  | 'request_not_supported'
  | 'request_uri_not_supported'
  | 'login_required'
  | 'consent_required'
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

interface More {
  /** For the log alone. */
  reason?: string;
  /** Says why a login was refused, more exactly than the standard code. */
  errorCode?: string;
  /** What an access token would have to have, such as a scope. */
  needs?: Record<string, string | number>;
  /** For a page of ours. */
  messageKey?: MessageKey;
  /** Of the event, where a page of ours is to show it. */
  reference?: string;
  /** The slug of the provider that the user must sign in with. */
  requiredProvider?: string;
  /** The login hook's own words for the user, in any language. */
  hookMessage?: string;
  // These three go into the event of a failed login.
  userId?: string;
  details?: EventData;
  personal?: EventData;
}

/** RFC 6749 §4.1.2.1 and §5.2. Its description is a hint for the integrator: it is ASCII, and quotes no input. */
export class OAuthError extends Error {
  override readonly name = 'OAuthError';

  constructor(
    readonly code: OAuthErrorCode,
    description: string,
    readonly more: More = {},
  ) {
    super(description);
  }
}

const GRANT_HINTS = {
  code: 'The authorization code is invalid, expired or already used, or does not match this client_id, redirect_uri or code_verifier.',
  refresh: 'The refresh token is invalid, expired or revoked.',
  device: 'The device code is invalid or already used, or was not issued to this client_id.',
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
    'The grant_type must be authorization_code, refresh_token, or a grant type that is enabled for this client.',
  );
}
