// Providers skip their own consent for returning users, and know only us. So without this page, any link could sign a
// stranger's client in unseen. Until Allow nothing is stored, and there is no attempt to go on with.
import { z } from 'zod';
import { namesDocument } from '../../../model/applications/client-registration.js';
import { userActor } from '../../../model/events/event.js';
import { digest } from '../../../platform/secrets.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { parseJson } from '../../../upstream/kit/json.js';
import { hasNativeScheme, isLoopback } from '../../applications/redirect-uris.js';
import { commitRows } from '../../events/commit.js';
import { storeOutsideClient } from '../../resources/outside-clients.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { hasScope, SCOPES } from '../../tokens/requests/scopes.js';
import { startAttempt } from '../requests/attempts.js';
import { PARAMETER_NAMES } from '../requests/authorize-request.js';
import type { ConsentTerms, LoginCallInput, NextStep } from '../contract.js';
import { recordFailure } from '../rules/outcomes.js';
import { readOutsideRequest, type OutsideRequest } from '../requests/outside-request.js';
import { brandingOf, buttonName, trailOf } from '../answers/presentation.js';
import { DeadEnd, refusal, returnRefusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

/** What the page's form carries. It needs no signature: it is checked again, like a new request. */
const formSchema = z.object({ parameters: z.record(z.string(), z.unknown()), shown: z.string() });

function termsOf(settings: Settings, { client, target, request }: OutsideRequest): ConsentTerms {
  const { resource, vaultConfigs } = target;
  const { redirectUri, scope } = request;
  const { host, protocol } = new URL(redirectUri);
  const isApp = hasNativeScheme(redirectUri);
  return {
    clientName: client.name,
    documentHost: namesDocument(client.id) ? new URL(client.id).host : null,
    // Under an app's own scheme, the host is whatever the client likes.
    returnsTo: isApp ? protocol : host,
    returnsToDevice: isApp || isLoopback(redirectUri),
    resource: { name: resource.name, url: resource.url },
    standardScopes: SCOPES.filter((name) => hasScope(scope, name)),
    resourceScopes: resource.scopes.filter(({ name }) => hasScope(scope, name)),
    providers: vaultConfigs.map((config) => buttonName(settings, config)),
  };
}

function fingerprintOf(settings: Settings, outside: OutsideRequest): string {
  return digest(JSON.stringify([termsOf(settings, outside), outside.request.resource]));
}

function consentPage(settings: Settings, outside: OutsideRequest, fields: Record<string, unknown>): NextStep {
  const parameters = Object.fromEntries(PARAMETER_NAMES.map((name) => [name, fields[name]]));
  const form = { parameters, shown: fingerprintOf(settings, outside) };
  return {
    step: 'ask_for_consent',
    application: brandingOf(outside.client.application),
    terms: termsOf(settings, outside),
    // Encoded, since a browser rewrites the line ends in a form's values.
    request: Buffer.from(JSON.stringify(form)).toString('base64url'),
    trail: trailOf(outside.client),
  };
}

export async function askForConsent(
  runtime: TokenRuntime,
  fields: Record<string, unknown>,
): Promise<NextStep> {
  return consentPage(runtime.settings, await readOutsideRequest(runtime, fields), fields);
}

export async function consent(
  runtime: TokenRuntime,
  { request: encoded, decision, browser }: LoginCallInput<'consent'>,
): Promise<NextStep> {
  const { settings } = runtime;
  const { data: form } = formSchema.safeParse(parseJson(Buffer.from(encoded, 'base64url').toString()));
  if (!form) throw new DeadEnd(pageText('formNotAccepted', ['startAgain']));
  const outside = await readOutsideRequest(runtime, form.parameters);
  const { client, request, choices } = outside;
  // The user allowed what they read, and no more.
  if (decision === 'allow' && form.shown !== fingerprintOf(settings, outside))
    return consentPage(settings, outside, form.parameters);

  return commitRows(runtime, userActor(null), async (change) => {
    if (decision === 'allow')
      return startAttempt(
        change,
        { client: await storeOutsideClient(change, client), request, choices },
        browser,
      );
    const denied = refusal('CONSENT_DENIED');
    recordFailure(change, { client, grant: 'authorization_code' }, null, denied);
    return returnRefusal(settings, request, denied);
  });
}
