// A login is refused in two ways: an `OAuthError` goes to the application, and a `DeadEnd` must never redirect.
import type { ReturnAddress } from '../../../model/logins/attempt.js';
import { givenFields } from '../../../platform/input.js';
import { ENGLISH, type MessageKey } from '../../../platform/languages/language.js';
import type { Settings } from '../../../platform/settings/settings.js';
import type { Failure } from '../../../upstream/contract.js';
import { withParameters } from '../../applications/redirect-uris.js';
import { OAuthError, type OAuthErrorCode } from '../../tokens/requests/errors.js';
import type { Answer, NextStep, PageText, WayBack } from '../contract.js';

/** Shown to the user on our own page, because no redirect can be trusted. Its link back carries `errorCode`. */
export class DeadEnd extends Error {
  constructor(
    readonly pageText: PageText,
    readonly errorCode: 'ATTEMPT_INVALID' | 'ATTEMPT_USED' = 'ATTEMPT_INVALID',
  ) {
    super(pageText.message);
  }
}

/** Those with a key can also be shown on a page of ours. */
const REFUSALS = {
  ACCOUNT_EXISTS: ['access_denied', { key: 'accountExists' }],
  SIGNUP_DISABLED: ['access_denied', { key: 'signUpDisabled' }],
  USER_DISABLED: ['access_denied', { key: 'userDisabled' }],
  NO_ACCOUNT: ['access_denied', { key: 'noAccount' }],
  ALREADY_LINKED: ['access_denied', { key: 'alreadyLinked' }],
  USER_CANCELLED: ['access_denied', { key: 'userCancelled' }],
  DEVICE_DENIED: ['access_denied', 'The user denied the request.'],
  CONSENT_DENIED: ['access_denied', 'The user denied the request.'],
  ACCOUNT_NOT_ALLOWED: ['access_denied', { key: 'accountNotAllowed' }],
  PROVIDER_REQUIRED: ['access_denied', { key: 'providerRequired' }],
  DENIED_BY_HOOK: ['access_denied', { key: 'deniedByHook' }],
  HOOK_FAILED: ['temporarily_unavailable', { key: 'hookFailed' }],
  ATTEMPT_EXPIRED: ['access_denied', { key: 'attemptExpired' }],
  ATTEMPT_USED: [
    'access_denied',
    'This sign-in attempt was already used. Sign in again if you are not signed in.',
  ],
  ATTEMPT_INVALID: ['access_denied', 'The sign-in could not continue. Please start again.'],
  PROVIDER_NOT_CONFIGURED: ['invalid_request', 'The application has no enabled provider.'],
  PROVIDER_DISABLED: ['access_denied', { key: 'providerDisabled' }],
  PROVIDER_CHANGED: ['temporarily_unavailable', { key: 'providerChanged' }],
  RESOURCE_WITHDRAWN: ['invalid_target', 'The resource is no longer available to this client.'],
  AUTHENTICATION_TOO_OLD: [
    'login_required',
    'The provider did not confirm that the user signed in within max_age.',
  ],
  OTHER_USER: ['login_required', 'The user who signed in does not match the id_token_hint.'],
  PROVIDER_UNAVAILABLE: ['temporarily_unavailable', { key: 'providerUnavailable' }],
  PROVIDER_ERROR: ['server_error', { key: 'providerError' }],
} as const satisfies Record<string, [OAuthErrorCode, string | { key: MessageKey }]>;

export function refusal(errorCode: keyof typeof REFUSALS, more: OAuthError['more'] = {}): OAuthError {
  const [error, words] = REFUSALS[errorCode];
  return typeof words === 'string'
    ? new OAuthError(error, words, { ...more, errorCode })
    : new OAuthError(error, ENGLISH.say(words.key), { ...more, errorCode, messageKey: words.key });
}

export function messageKeyOf(errorCode: string): MessageKey | undefined {
  const [, [, words] = []] = Object.entries(REFUSALS).find(([code]) => code === errorCode) ?? [];
  return typeof words === 'object' ? words.key : undefined;
}

export function loginRequired(
  description = 'The user must sign in at a provider.',
  more: OAuthError['more'] = {},
): OAuthError {
  return new OAuthError('login_required', description, more);
}

/** The diagnosis goes to the admins' audit log. The end user gets only its reference. */
export function refusalOfFailure({ step, cause, message, providerError, advice }: Failure): OAuthError {
  const details = { step, cause, message, provider_error: providerError, advice };
  if (cause === 'cancelled') return refusal('USER_CANCELLED', { details });
  if (cause === 'restricted') return refusal('ACCOUNT_NOT_ALLOWED', { details });
  return refusal(cause === 'provider_unreachable' ? 'PROVIDER_UNAVAILABLE' : 'PROVIDER_ERROR', { details });
}

/** Every answer carries `iss` (RFC 9207). */
export function answerAt(
  settings: Settings,
  to: ReturnAddress,
  outcome: Record<string, string | undefined>,
): Answer {
  const { code, ...refused } = outcome;
  const parameters = { code, ...refused, state: to.state, iss: settings.apiUrl };
  return to.responseMode === 'form_post'
    ? { url: to.redirectUri, form: givenFields(parameters) }
    : { url: withParameters(to.redirectUri, parameters) };
}

function refusalAt(settings: Settings, to: ReturnAddress, refused: OAuthError, suffix = ''): Answer {
  return answerAt(settings, to, {
    error: refused.code,
    error_description: refused.message + suffix,
    error_code: refused.more.errorCode,
    required_provider: refused.more.requiredProvider,
  });
}

/** For a page of ours, from which the user may take the refusal back. */
export function wayBackWith(
  settings: Settings,
  to: ReturnAddress,
  refused: OAuthError,
  suffix = '',
): WayBack {
  const { url, form } = refusalAt(settings, to, refused, suffix);
  return { returnUrl: url, returnForm: form };
}

/** For the chooser's link back. The attempt stays open, so the browser's Back button still leads to a login. */
export function leftChooser(): OAuthError {
  return new OAuthError('access_denied', 'The user went back without choosing a provider.', {
    errorCode: 'USER_CANCELLED',
  });
}

export function returnRefusal(
  settings: Settings,
  to: ReturnAddress,
  refused: OAuthError,
  suffix = '',
): NextStep {
  return { step: 'return_to_application', ...refusalAt(settings, to, refused, suffix) };
}
