// How an attempt starts, whoever asked for it.
import { referenceTo, type Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { ATTEMPT_TTL, LoginAttempt, type AuthorizeRequest } from '../../../model/logins/attempt.js';
import { addSeconds } from '../../../platform/clock.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { inButtonOrder } from '../answers/buttons.js';
import type { NextStep, WayBack } from '../contract.js';
import { brandingOf, buttonName, continueUrl, trailOf } from '../answers/presentation.js';
import { leftChooser, refusal, wayBackWith } from '../answers/refusals.js';
import { sendToProvider } from './upstream-login.js';
import { isUsable } from '../rules/usable-config.js';
import { OAuthError } from '../../tokens/requests/errors.js';

/** The configurations with which this request may go on. */
export function choicesAmong(
  settings: Settings,
  configs: ProviderConfig[],
  { provider, providerScopes = [] }: Partial<AuthorizeRequest> = {},
): ProviderConfig[] {
  const named = configs.filter(
    (config) => isUsable(settings, config) && config.slug === (provider ?? config.slug),
  );
  if (provider && named.length === 0) {
    throw new OAuthError('invalid_request', 'The application has no enabled provider with this slug.', {
      errorCode: 'PROVIDER_NOT_CONFIGURED',
    });
  }
  const choices = named.filter(({ scopes, optionalScopes }) =>
    providerScopes.every((scope) => scopes.includes(scope) || optionalScopes.includes(scope)),
  );
  if (named.length > 0 && choices.length === 0) {
    throw new OAuthError(
      'invalid_scope',
      'The provider_scope is not among the optional_scopes of the provider.',
    );
  }
  return choices;
}

/** Tied to the browser that begins it. */
export function newAttempt(
  { rows, now }: Pick<RowsChange, 'rows' | 'now'>,
  client: Client,
  request: LoginAttempt['request'],
  browser: string[],
): LoginAttempt {
  return rows.create(LoginAttempt, {
    request,
    browserHash: digest(browser[0] ?? randomSecret()),
    createdAt: now,
    expiresAt: addSeconds(now, ATTEMPT_TTL),
    ...referenceTo(client),
  });
}

function wayBackFromChooser(
  settings: Settings,
  request: AuthorizeRequest,
  { isOutside }: Client,
  hasChoices: boolean,
): WayBack {
  const wayBack = wayBackWith(
    settings,
    request,
    hasChoices ? leftChooser() : refusal('PROVIDER_NOT_CONFIGURED'),
  );
  if (isOutside) wayBack.returnsTo = 'outside_client';
  return wayBack;
}

export function offerChoices(
  settings: Settings,
  attempt: LoginAttempt,
  client: Client,
  choices: ProviderConfig[],
  wayBack: WayBack,
): NextStep {
  const { application } = client;
  const { request } = attempt;
  const handle = randomSecret();
  attempt.handleHash = digest(handle);
  const trail = trailOf(client, request.intent === 'device' ? 'device' : 'login');
  // The chooser may stay open for longer than its attempt is kept.
  const reminder = new URLSearchParams(trail);
  if ('uiLocales' in request && request.uiLocales) reminder.set('ui_locales', request.uiLocales);
  return {
    step: 'show_chooser',
    applicationId: application.id,
    application: brandingOf(application),
    providers: inButtonOrder(application.providerOrder, choices).map((config) => ({
      slug: config.slug,
      providerId: config.providerId,
      name: buttonName(settings, config),
      url: `${continueUrl(settings, config, handle)}&${reminder.toString()}`,
    })),
    isLinking: request.intent === 'link',
    trail,
    ...wayBack,
  };
}

/** To the provider that the request names, or else to the chooser. */
export function startAttempt(
  change: Pick<RowsChange, 'runtime' | 'rows' | 'now'>,
  { client, request, choices }: { client: Client; request: AuthorizeRequest; choices: ProviderConfig[] },
  browser: string[],
): NextStep | Promise<NextStep> {
  const { runtime } = change;
  const attempt = newAttempt(change, client, request, browser);
  if (request.provider && choices[0]) return sendToProvider(runtime, attempt, choices[0]);
  const wayBack = wayBackFromChooser(runtime.settings, request, client, choices.length > 0);
  return offerChoices(runtime.settings, attempt, client, choices, wayBack);
}
