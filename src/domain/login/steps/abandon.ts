import { readClient, type Client, type ClientReference } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import {
  authorizeRequestOf,
  type AuthorizeRequest,
  type DeviceRequest,
  type LoginAttempt,
  type ReturnAddress,
} from '../../../model/logins/attempt.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { mayReturnTo } from '../../applications/redirect-uris.js';
import type { OAuthError } from '../../tokens/requests/errors.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import type { NextStep } from '../contract.js';
import { requireAccountPage } from '../requests/account-request.js';
import { newAttempt } from '../requests/attempts.js';
import { readRequired } from '../requests/choices.js';
import { chooserStep, newHandle } from '../requests/chooser.js';
import { failDeviceLogin, lockWaitingDevice } from '../rules/device-outcomes.js';
import { lostClient } from '../rules/lost-client.js';
import { grantAt, recordFailure } from '../rules/outcomes.js';
import { DeadEnd, returnRefusal, wayBackWith } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

/** An admin who removes a redirect URI may have lost control of it. */
export async function requireStillAt(
  { rows }: RowsChange,
  login: ClientReference,
  client: Client | null,
  { redirectUri, accountPage }: ReturnAddress,
): Promise<Client> {
  if (!client) throw await lostClient(rows, login);
  if (accountPage) return requireAccountPage(client);
  if (mayReturnTo(client, redirectUri)) return client;
  throw new DeadEnd(pageText('addressRemoved', ['removedMeanwhile']));
}

/** Unless the request names another provider: a new attempt, whose chooser has only the provider that they must use. */
async function offerRequiredProvider(
  change: RowsChange,
  refusedAttempt: LoginAttempt,
  client: Client,
  refused: OAuthError,
): Promise<NextStep | undefined> {
  const { settings } = change.runtime;
  const { applicationId, request, browserHash } = refusedAttempt;
  const asked = authorizeRequestOf(refusedAttempt);
  const configs = await readRequired(settings, change.rows, applicationId, refused, asked);
  if (configs.length === 0 || !browserHash) return undefined;
  const attempt = newAttempt(change, client, request, browserHash);
  const choices = { configs, isDecided: false, asksForEmail: false };
  return {
    ...chooserStep(settings, { attempt, handle: newHandle(attempt), client }, choices, refused),
    isRequired: true,
  };
}

async function abandonDevice(
  change: RowsChange,
  attempt: LoginAttempt,
  request: DeviceRequest,
  config: ProviderConfig | null,
  refused: OAuthError,
): Promise<NextStep> {
  const waiting = await lockWaitingDevice(change, request);
  const chooser = await offerRequiredProvider(change, attempt, waiting.client, refused);
  if (!chooser) return failDeviceLogin(change, waiting, config, refused);
  recordFailure(change, { client: waiting.client, grant: 'device_code' }, config, refused);
  return chooser;
}

/** Sends the user back to the client, by way of a page if the login hook has words for them. */
export function tellOfRefusal(
  settings: Settings,
  client: Client,
  request: AuthorizeRequest,
  refused: OAuthError,
  reference: string,
): NextStep {
  const suffix = ` Reference: ${reference}`;
  const { hookMessage } = refused.more;
  if (!hookMessage || request.prompt === 'none') return returnRefusal(settings, request, refused, suffix);
  // An error_description can hold only ASCII, and an application need not show it.
  return {
    step: 'show_error',
    ...pageText('notSignedIn', ['deniedByHook']),
    hookMessage,
    reference,
    application: brandingOf(client.application),
    trail: trailOf(client, request.accountPage ? 'account' : 'login'),
    returnsTo: client.isOutside ? 'outside_client' : request.accountPage && 'account_page',
    ...wayBackWith(settings, request, refused, suffix),
  };
}

/** Records a failed login, and sends the user back with a reference under which admins find it. */
export async function abandon(
  change: RowsChange,
  attempt: LoginAttempt,
  config: ProviderConfig | null,
  refused: OAuthError,
): Promise<NextStep> {
  const { settings } = change.runtime;
  const { request } = attempt;
  // A test login has no application to go back to.
  if (request.intent === 'test') throw new DeadEnd({ title: 'Test login failed', message: refused.message });
  attempt.stage = 'finished';
  if (request.intent === 'device') return abandonDevice(change, attempt, request, config, refused);
  // Also of a deleted application, whose users are sent back with an error.
  const client = await requireStillAt(
    change,
    attempt,
    await readClient(change.rows, attempt.clientId),
    request,
  );
  const reference = recordFailure(change, { client, grant: grantAt(request) }, config, refused);
  return (
    (await offerRequiredProvider(change, attempt, client, refused)) ??
    tellOfRefusal(settings, client, request, refused, reference)
  );
}
