// Providers skip their own consent for returning users, and know only us. So without this page, any link could sign a
// stranger's client in unseen. Until Allow nothing is stored, and there is no attempt to go on with.
import { z } from 'zod';
import { namesDocument } from '../../../model/applications/client-registration.js';
import { userActor } from '../../../model/events/event.js';
import { digest } from '../../../platform/secrets.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { arrayOf, sql } from '../../../platform/sql.js';
import { hasNativeScheme, isLoopback } from '../../applications/redirect-uris.js';
import { commitRows } from '../../events/commit.js';
import { buttonName } from '../../provider-settings/marketplace.js';
import { storeOutsideClient } from '../../resources/outside-clients.js';
import { readHeld } from '../../sessions/browser-sessions.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import { hasScope, SCOPES } from '../../tokens/requests/scopes.js';
import { PARAMETER_NAMES } from '../requests/authorize-request.js';
import type { ConsentTerms, LoginCallInput, NextStep, Visitor } from '../contract.js';
import { recordFailure } from '../rules/outcomes.js';
import { cannotSignIn, readOutsideRequest, type OutsideRequest } from '../requests/outside-request.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { DeadEnd, refusal, returnRefusal } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';
import { decodeRequest, encodeRequest } from '../answers/carried-requests.js';
import { startLogin } from './single-sign-on.js';

/** What the page's form carries. */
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
    request: encodeRequest(form),
    trail: trailOf(outside.client),
  };
}

/**
 * Anyone can register a client, so a redirect with no page would make us an open redirector (RFC 9700 §4.11.2). It goes
 * only to the user's own device, or to a client that this browser's user has signed in to.
 */
async function refuseSilentLogin(
  { db, settings }: TokenRuntime,
  { client, request }: OutsideRequest,
  { sessionCookies }: Visitor,
): Promise<NextStep> {
  const refused = new OAuthError(
    'consent_required',
    'A third-party client requires the consent of the user at every login.',
  );
  const applicationId = client.application.id;
  const isKnown = await db.read(async (rows) => {
    const userIds = (await readHeld(rows, sessionCookies, applicationId)).map(({ userId }) => userId);
    return rows.exists(sql`sessions where user_id = any(${arrayOf(userIds, 'uuid')}) and client_id =
      (select id from clients where application_id = ${applicationId} and outside_id = ${client.id})`);
  });
  if (isKnown || isLoopback(request.redirectUri)) return returnRefusal(settings, request, refused);
  throw cannotSignIn(`${refused.message} (${refused.code})`);
}

export async function askForConsent(runtime: TokenRuntime, call: LoginCallInput<'begin'>): Promise<NextStep> {
  const outside = await readOutsideRequest(runtime, call.parameters);
  if (outside.request.prompt === 'none') return refuseSilentLogin(runtime, outside, call);
  return consentPage(runtime.settings, outside, call.parameters);
}

export async function consent(runtime: TokenRuntime, call: LoginCallInput<'consent'>): Promise<NextStep> {
  const { settings } = runtime;
  const { decision } = call;
  const { data: form } = formSchema.safeParse(decodeRequest(call.request));
  if (!form) throw new DeadEnd(pageText('formNotAccepted', ['startAgain']));
  const outside = await readOutsideRequest(runtime, form.parameters);
  const { client, request, choices } = outside;
  // The user allowed what they read, and no more.
  if (decision === 'allow' && form.shown !== fingerprintOf(settings, outside))
    return consentPage(settings, outside, form.parameters);

  if (decision === 'deny') {
    const denied = refusal('CONSENT_DENIED');
    await commitRows(runtime, userActor(null), (change) =>
      recordFailure(change, { client, grant: 'authorization_code' }, null, denied),
    );
    return returnRefusal(settings, request, denied);
  }
  const [stored, held] = await commitRows(runtime, userActor(null), (change) =>
    Promise.all([
      storeOutsideClient(change, client),
      readHeld(change.rows, call.sessionCookies, client.application.id),
    ]),
  );
  return startLogin(runtime, { client: stored, request, readChoices: () => choices }, { ...call, held });
}
