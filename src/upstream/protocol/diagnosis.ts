// From a provider's error to its likely cause and mend.
import type { FailureCause, ProviderClient } from '../contract.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { isObject, pick, pickText } from '../kit/json.js';
import { ProviderFailure, type ProviderError } from '../kit/provider-failure.js';
import { PKCE_SETTING } from '../kit/settings.js';

export const ADVICE: Record<FailureCause, string> = {
  cancelled:
    'Try again and approve the request. If nobody cancelled, check in the provider’s console which users are allowed to use the app.',
  restricted:
    "Sign in with an account that this provider's settings allow, or change the settings to allow this account.",
  wrong_credentials:
    "Copy the client ID and secret from the provider's console again, and check that the secret has not expired.",
  secret_id_for_value:
    "The saved secret looks like the secret's ID. Create a new secret and copy its Value, which is shown only once.",
  unregistered_callback: "Register the callback URL in the provider's console. It must match exactly.",
  missing_scope: "Check the spelling of the scopes, and enable each of them in the provider's console.",
  wrong_tenant: 'Check that the settings name the tenant or issuer in which the app is registered.',
  clock_skew: "Synchronise this server's clock, and the provider's if you run it.",
  provider_unreachable:
    "Try again shortly. If it keeps failing, check the provider's status, the URLs in the settings and this server's network.",
  provider_refused:
    "Look up the provider's error in its documentation, and check the app's status in its console.",
  invalid_answer:
    'Check that the settings point at the provider itself, and that no proxy alters its responses.',
};

const OUTAGE =
  /^(server_error|temporarily_unavailable|internal_error|service_unavailable|rate_?limit(ed|_exceeded))$/;

/** In order: the first that fits the code, or else the description, decides. */
const SIGNS: { cause: FailureCause; code: RegExp; description?: RegExp }[] = [
  { cause: 'unregistered_callback', code: /redirect_uri/, description: /redirect[ _-]?ur[il]/i },
  {
    cause: 'wrong_credentials',
    code: /^(invalid_client(_id)?|unauthorized_client)$/,
    description: /client[ _](secret|credentials)|invalid client/i,
  },
  { cause: 'missing_scope', code: /scope/, description: /\bscopes?\b/i },
];

const CODE_PATHS = [
  'error',
  'error.code',
  'error.type',
  'errcode',
  'code',
  'errors.0.resource',
  'errors.0.code',
  'title',
];
const DESCRIPTION_PATHS = [
  'error_description',
  'error.message',
  'error_message',
  'error_summary',
  'errmsg',
  'reason',
  'message',
  'detail',
  'errors.0.message',
];

/** The error in an answer, if it is one. Several providers send theirs with status 200. */
export function readError(status: number, body: unknown): ProviderError | undefined {
  const code = pickText(body, ...CODE_PATHS) ?? '';
  const flagged = Boolean(pick(body, 'error') || pick(body, 'errcode')) && code.toLowerCase() !== 'ok';
  const failed = status >= 300 || (isObject(body) && (flagged || body.ok === false));
  return failed ? { status, code, description: pickText(body, ...DESCRIPTION_PATHS) ?? '' } : undefined;
}

function isOutage({ status, code, description }: ProviderError): boolean {
  const byStatus = status !== null && (status >= 500 || status === 429 || status === 408);
  return byStatus || OUTAGE.test(code) || /rate limit/i.test(description);
}

function commonCause({ status, code, description }: ProviderError, sentCredentials: boolean): FailureCause {
  if (status === null && /^(access_denied|user_denied|user_cancel)/.test(code)) return 'cancelled';
  const sign =
    SIGNS.find((candidate) => candidate.code.test(code)) ??
    SIGNS.find((candidate) => candidate.description?.test(description));
  if (sign) return sign.cause;
  if (status === 401 && sentCredentials && !/^invalid_(grant|token)$/.test(code)) return 'wrong_credentials';
  return 'provider_refused';
}

function pkceAdvice({ settings }: ProviderDefinition, { description }: ProviderError): string | undefined {
  return settings?.some(({ name }) => name === PKCE_SETTING.name) &&
    /pkce|code[ _](challenge|verifier)/i.test(description)
    ? 'Turn on PKCE with S256 at the provider. If the provider does not support PKCE, set PKCE to off in the settings.'
    : undefined;
}

export function refusalProblem(
  { provider, client }: { provider: ProviderDefinition; client: ProviderClient },
  spoken: ProviderError,
  { what, sentCredentials }: { what: string; sentCredentials: boolean },
): ProviderFailure {
  const { status, code, description } = spoken;
  const error = { ...spoken, code: code.toLowerCase() };
  const said = [code, description].filter(Boolean).join(': ') || undefined;
  const http = status === null ? '' : ` (HTTP ${status})`;
  const cause = isOutage(error)
    ? 'provider_unreachable'
    : (provider.diagnose?.(error, client) ?? commonCause(error, sentCredentials));
  if (cause === 'provider_unreachable') {
    return new ProviderFailure(cause, `${provider.name} failed to handle ${what}${http}.`, { said });
  }
  const message =
    cause === 'cancelled'
      ? `The login was cancelled or denied at ${provider.name}.`
      : `${provider.name} refused ${what}${http}.`;
  return new ProviderFailure(cause, message, { said, refusal: error, advice: pkceAdvice(provider, error) });
}
