// Every check on an authorize request, in order.
import { z } from 'zod';
import type { Client } from '../../../model/applications/client.js';
import type { AuthorizeRequest, ReturnAddress } from '../../../model/logins/attempt.js';
import { isolate } from '../../../platform/languages/isolate.js';
import { isPattern } from '../../applications/preview-patterns.js';
import {
  hasNativeScheme,
  isLoopback,
  isRegistered,
  MAX_REDIRECT_URI_LENGTH,
  mayReturnTo,
  responseModeAt,
} from '../../applications/redirect-uris.js';
import { subjectOfHint } from '../../tokens/formats/hints.js';
import {
  bounded,
  boundedTo,
  describeMistakes,
  opaque,
  optional,
  required,
} from '../../tokens/requests/parameters.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { splitScope } from '../../tokens/requests/scopes.js';
import { accessTo, type Target } from '../../tokens/requests/target.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { DeadEnd, loginRequired } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

const PROMPTS = ['none', 'login', 'consent', 'select_account'];

/** Anyone can have these stored. A `login_hint` may be Microsoft's opaque one, which is longer than an email address. */
export const MAX_BYTES = { login_hint: 512, acr_values: 512, ui_locales: 256, provider_scope: 2048 };

const clientSchema = z.object({
  client_id: required,
  redirect_uri: required.max(
    MAX_REDIRECT_URI_LENGTH,
    `must be at most ${MAX_REDIRECT_URI_LENGTH} characters long`,
  ),
});

const parametersSchema = z.object({
  response_type: bounded,
  response_mode: bounded,
  request: optional,
  request_uri: optional,
  scope: bounded,
  state: opaque,
  nonce: opaque,
  code_challenge: bounded,
  code_challenge_method: bounded,
  provider: bounded,
  provider_scope: boundedTo(MAX_BYTES.provider_scope),
  login_hint: boundedTo(MAX_BYTES.login_hint),
  id_token_hint: optional,
  prompt: bounded,
  acr_values: boundedTo(MAX_BYTES.acr_values),
  ui_locales: boundedTo(MAX_BYTES.ui_locales),
  max_age: optional.refine((age) => !age || /^\d{1,9}$/.test(age), 'must be a whole number of seconds'),
  intent: optional.pipe(z.enum(['login', 'link'], 'must be login or link').optional()),
});
type Parameters = z.infer<typeof parametersSchema>;

export const PARAMETER_NAMES = [
  ...Object.keys(clientSchema.shape),
  ...Object.keys(parametersSchema.shape),
  'resource',
];

function invalidRequest(description: string): OAuthError {
  return new OAuthError('invalid_request', description);
}

export function readClientFields(fields: Record<string, unknown>): z.infer<typeof clientSchema> {
  const parsed = clientSchema.safeParse(fields);
  if (parsed.success) return parsed.data;
  throw new DeadEnd(pageText('linkIncomplete', ['notSetUp'], { detail: describeMistakes(parsed.error) }));
}

/** RFC 6749 §4.1.2.1: until this holds, an error must not redirect. */
export function returnAddressOf(
  client: Client,
  redirectUri: string,
  fields: Record<string, unknown>,
): ReturnAddress {
  if (!mayReturnTo(client, redirectUri)) {
    // An outside client's name would be a stranger's words on our page.
    const owner = client.isOutside ? 'this app' : isolate(client.name);
    const detail = `The redirect_uri ${isolate(redirectUri)} is not a registered redirect URI of ${owner}. It must match a registered URI exactly.`;
    throw new DeadEnd(pageText('addressNotRegistered', ['notSetUp'], { detail }));
  }
  const state = opaque.safeParse(fields.state).data;
  const responseMode = responseModeAt(redirectUri, optional.safeParse(fields.response_mode).data);
  return { redirectUri, state, responseMode };
}

function checkResponse(
  { response_type = 'code', response_mode = 'query', request, request_uri }: Parameters,
  to: ReturnAddress,
): void {
  if (response_type !== 'code')
    throw new OAuthError('unsupported_response_type', 'The response_type must be code.');
  if (response_mode !== (to.responseMode ?? 'query'))
    throw invalidRequest('The response_mode must be query, or form_post for an http or https redirect URI.');
  // OpenID Connect Core §6: ignoring them would drop parameters that the application counts on.
  if (request) throw new OAuthError('request_not_supported', 'Request objects are not supported.');
  if (request_uri) throw new OAuthError('request_uri_not_supported', 'Request objects are not supported.');
}

/** Completes "PKCE is required…". RFC 8252 §8.1: another program on the device could catch such a redirect. */
function whyPkceIsRequired(client: Client, redirectUri: string, { intent }: Parameters): string | null {
  if (client.requirePkce) return client.isDefault ? 'by this application' : 'by this client';
  const exactUris = client.redirectUris.filter((uri) => !isPattern(uri));
  if (!isRegistered(exactUris, redirectUri)) return 'for a redirect URI that matches a wildcard pattern';
  if (intent === 'link') return 'for intent=link';
  if (hasNativeScheme(redirectUri)) return 'for a redirect URI with a custom scheme';
  return client.application.environment === 'production' && isLoopback(redirectUri)
    ? 'for a loopback redirect URI in production'
    : null;
}

/** RFC 7636 §4.4.1 */
function checkPkce(
  { code_challenge: challenge, code_challenge_method: method }: Parameters,
  why: string | null,
): void {
  if (!challenge && why) throw invalidRequest(`PKCE is required ${why}: send a code_challenge.`);
  if (!challenge && method) throw invalidRequest('The parameter code_challenge is missing.');
  if (challenge && method !== 'S256') throw invalidRequest('The code_challenge_method must be S256.');
  if (challenge && !/^[\w-]{43}$/.test(challenge)) {
    throw invalidRequest(
      'The code_challenge must be a SHA-256 hash in base64url: 43 characters, with no padding.',
    );
  }
}

/** OpenID Connect Core §3.1.2.1. */
function readPrompt({ isOutside, application }: Client, prompt = ''): string | undefined {
  const values = splitScope(prompt);
  if (values.includes('none') && values.length > 1)
    throw invalidRequest('prompt=none cannot be combined with other prompt values.');
  if (values.includes('none') && !application.singleSignOn) throw loginRequired();
  // An outside client means our consent page, which it always gets.
  return (
    values.filter((value) => PROMPTS.includes(value) && !(isOutside && value === 'consent')).join(' ') ||
    undefined
  );
}

/** OpenID Connect Core §3.1.2.2 */
async function readExpectedUser(
  runtime: TokenRuntime,
  { id }: Client,
  hint: string | undefined,
): Promise<string | undefined> {
  const userId = hint && (await subjectOfHint(runtime, hint, id));
  if (hint && !userId)
    throw invalidRequest('The id_token_hint is not an ID token that was issued to this client.');
  return userId;
}

function checkOutsideLimits({ intent, provider_scope: providerScope }: Parameters, to: ReturnAddress): void {
  // Our page would post to any address that it names, with the cookies of sites that are same-site with the gate.
  if (to.responseMode) throw invalidRequest('A third-party client cannot use response_mode=form_post.');
  if (intent === 'link') throw invalidRequest('A third-party client cannot use intent=link.');
  if (providerScope) throw invalidRequest('A third-party client cannot use provider_scope.');
}

export async function readAuthorizeRequest(
  runtime: TokenRuntime,
  { client, target, to }: { client: Client; target: Target | null; to: ReturnAddress },
  fields: Record<string, unknown>,
): Promise<AuthorizeRequest> {
  const parsed = parametersSchema.safeParse(fields);
  if (!parsed.success) throw invalidRequest(describeMistakes(parsed.error));
  const parameters = parsed.data;
  checkResponse(parameters, to);
  if (client.isOutside) checkOutsideLimits(parameters, to);
  checkPkce(parameters, whyPkceIsRequired(client, to.redirectUri, parameters));
  return {
    intent: parameters.intent ?? 'login',
    nonce: parameters.nonce,
    codeChallenge: parameters.code_challenge,
    provider: parameters.provider?.toLowerCase(),
    providerScopes: splitScope(parameters.provider_scope ?? ''),
    loginHint: parameters.login_hint,
    prompt: readPrompt(client, parameters.prompt),
    maxAge: parameters.max_age === undefined ? undefined : Number(parameters.max_age),
    acrValues: parameters.acr_values,
    uiLocales: parameters.ui_locales,
    expectedUserId: await readExpectedUser(runtime, client, parameters.id_token_hint),
    ...accessTo(target, client, parameters.scope),
    ...to,
  };
}
