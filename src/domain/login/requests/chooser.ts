// The page on which a user picks a provider, or types an email.
import type { Client } from '../../../model/applications/client.js';
import type { LoginAttempt } from '../../../model/logins/attempt.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { inButtonOrder } from '../../provider-settings/buttons.js';
import { buttonName } from '../../provider-settings/marketplace.js';
import { verificationUri } from '../../tokens/grants/device-grant.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import { brandingOf, continueUrl, flowOf, trailOf } from '../answers/presentation.js';
import { leftChooser, refusal, wayBackWith } from '../answers/refusals.js';
import type { ChooserStep, WayBack } from '../contract.js';
import { isEmpty, type Choices } from './choices.js';

/** Its links work for as long as the attempt does. */
export function newHandle(attempt: LoginAttempt): string {
  const handle = randomSecret();
  attempt.handleHash = digest(handle);
  return handle;
}

function wayBackFrom(
  settings: Settings,
  { request }: LoginAttempt,
  { isOutside }: Client,
  refused: OAuthError,
): WayBack {
  if (request.intent === 'device' || request.intent === 'test')
    return { returnUrl: verificationUri(settings), returnsTo: 'device_page' };
  if (request.accountPage) {
    const { backUrl, browserSessionId } = request.accountPage;
    return { returnUrl: backUrl, returnsTo: browserSessionId ? 'account_page' : undefined };
  }
  const wayBack = wayBackWith(settings, request, refused);
  if (isOutside) wayBack.returnsTo = 'outside_client';
  return wayBack;
}

/** Its link back to the application carries `refused`. */
export function chooserStep(
  settings: Settings,
  { attempt, handle, client }: { attempt: LoginAttempt; handle: string; client: Client },
  choices: Choices,
  refused = isEmpty(choices) ? refusal('PROVIDER_NOT_CONFIGURED') : leftChooser(),
): ChooserStep {
  const { application } = client;
  const { request } = attempt;
  const trail = trailOf(client, flowOf(attempt));
  // The chooser may stay open for longer than its attempt is kept.
  const reminder = new URLSearchParams(trail);
  if ('uiLocales' in request && request.uiLocales) reminder.set('ui_locales', request.uiLocales);
  return {
    step: 'show_chooser',
    applicationId: application.id,
    application: brandingOf(application),
    providers: inButtonOrder(application.providerOrder, choices.configs).map((config) => ({
      slug: config.slug,
      providerId: config.providerId,
      name: buttonName(settings, config),
      url: `${continueUrl(settings, config, handle)}&${reminder.toString()}`,
    })),
    emailForm: choices.asksForEmail
      ? { fields: { state: handle, ...Object.fromEntries(reminder) } }
      : undefined,
    isLinking: request.intent === 'link',
    trail,
    ...wayBackFrom(settings, attempt, client, refused),
  };
}
