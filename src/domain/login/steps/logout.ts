// OpenID Connect RP-Initiated Logout 1.0. A hint names one session, and the cookie of single sign-on names the browser's.
import { z } from 'zod';
import { Application } from '../../../model/applications/application.js';
import type { Client } from '../../../model/applications/client.js';
import { userActor } from '../../../model/events/event.js';
import type { BrowserSession } from '../../../model/users/browser-session.js';
import { parseId } from '../../../platform/input.js';
import { arrayOf, sql } from '../../../platform/sql.js';
import { isRegistered, urisInForce, withParameters } from '../../applications/redirect-uris.js';
import { commitRows } from '../../events/commit.js';
import { opensAccountPage } from '../../sessions/browser-session-lifetime.js';
import { endBrowserSession, readBegunIn } from '../../sessions/browser-sessions.js';
import { endSession } from '../../sessions/end-sessions.js';
import { readSignedHint, type SignedHint } from '../../tokens/formats/hints.js';
import { bounded, describeMistakes, opaque, optional } from '../../tokens/requests/parameters.js';
import type { TokenRuntime } from '../../tokens/runtime.js';
import type { Branding, LoginCallInput, NextStep, Trail, Visitor } from '../contract.js';
import { decodeRequest, encodeRequest, repeatRequest } from '../answers/carried-requests.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { DeadEnd } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';

const parametersSchema = z.object({
  id_token_hint: optional,
  client_id: optional.transform((id) => id && (parseId(id) ?? id)),
  post_logout_redirect_uri: bounded,
  state: opaque,
});

const NOT_REGISTERED =
  'You were not redirected back to the app, because the post_logout_redirect_uri is not registered for this client.';

/** §4: after a bad hint or client, nothing is ended and nobody is redirected. */
function invalidLink(cause: string): DeadEnd {
  return new DeadEnd(pageText('signOutLinkNotValid', ['nobodySignedOut'], { detail: cause }));
}

async function requireHint(runtime: TokenRuntime, token: string, clientId?: string): Promise<SignedHint> {
  const hint = await readSignedHint(runtime, token);
  if (!hint)
    throw invalidLink('The id_token_hint is not an ID token that this server issued, or it is too old.');
  // §2
  if (clientId && clientId !== hint.clientId)
    throw invalidLink('The id_token_hint was issued to another client.');
  return hint;
}

interface Logout {
  parameters: z.infer<typeof parametersSchema>;
  hint: SignedHint | undefined;
  client: Client | null;
  /** This browser's, newest first. They are of every application if the request names none. */
  held: HeldSession[];
}

interface HeldSession {
  session: BrowserSession;
  application: Application;
}

function readSignedIn(
  { db, clock }: TokenRuntime,
  { sessionCookies }: Visitor,
  applicationId?: string,
): Promise<HeldSession[]> {
  return db.read(async (rows) => {
    const sessions = await readBegunIn(rows, sessionCookies, applicationId);
    const ids = arrayOf(
      sessions.map((session) => session.applicationId),
      'uuid',
    );
    const applications = await rows.readSettings(Application, sql`id = any(${ids}) and deleted_at is null`);
    return sessions.flatMap((session) => {
      const application = applications.find(({ id }) => id === session.applicationId);
      const isSignedIn = application?.singleSignOn || opensAccountPage(session, clock.now());
      return application && isSignedIn ? { session, application } : [];
    });
  });
}

/** The hint of an outside or a deleted client ends only its own session. */
function concernsBrowser(client: Client | null, hint: SignedHint | undefined): boolean {
  if (!client) return !hint;
  return client.application.singleSignOn || client.application.accountFeatures.length > 0;
}

async function readLogout(runtime: TokenRuntime, fields: unknown, visitor: Visitor): Promise<Logout> {
  const { data: parameters, error } = parametersSchema.safeParse(fields);
  if (error) throw invalidLink(describeMistakes(error));
  const { id_token_hint: token, client_id: clientId } = parameters;
  const hint = token ? await requireHint(runtime, token, clientId) : undefined;
  const client = await runtime.findClient(hint?.clientId ?? clientId);
  if (clientId && !client && !hint) throw invalidLink('No client has this client_id.');
  const mayHold = visitor.sessionCookies?.length && concernsBrowser(client, hint);
  return {
    parameters,
    hint,
    client,
    held: mayHold ? await readSignedIn(runtime, visitor, client?.application.id) : [],
  };
}

/** Left out where the request names no client, and the browser is signed in to several applications. */
function pageFields({ client, held }: Logout): { application?: Branding; trail?: Trail } {
  if (client) return { application: brandingOf(client.application), trail: trailOf(client, 'other') };
  const [only, second] = new Set(held.map(({ application }) => application));
  return only && !second
    ? { application: brandingOf(only), trail: { client_id: only.id, flow: 'other' } }
    : {};
}

async function signOut(runtime: TokenRuntime, request: Logout, ending: HeldSession[]): Promise<NextStep> {
  const { hint, client, parameters } = request;
  for (const { session } of ending)
    await commitRows(runtime, userActor(session.userId), (change) =>
      endBrowserSession(change, session, 'signed_out'),
    );
  if (hint && (await runtime.sessions.findById(hint.sessionId)))
    await commitRows(runtime, userActor(hint.userId), (change) =>
      endSession(change, hint.sessionId, 'signed_out'),
    );

  // §3
  const { post_logout_redirect_uri: uri, state } = parameters;
  if (client && uri && isRegistered(urisInForce(client, client.postLogoutRedirectUris), uri))
    return { step: 'return_to_application', url: withParameters(uri, { state }) };
  const isSuccess = hint !== undefined || ending.length > 0;
  return {
    step: 'show_notice',
    ...(isSuccess ? pageText('signedOut', ['closePage']) : pageText('nothingToSignOut', ['namesNoSession'])),
    isSuccess,
    note: client && uri ? NOT_REGISTERED : undefined,
    ...pageFields(request),
  };
}

export async function logout(runtime: TokenRuntime, call: LoginCallInput<'logout'>): Promise<NextStep> {
  const request = await readLogout(runtime, call.parameters, call);
  const { parameters, hint, client, held } = request;
  if (call.mayLackCookies && concernsBrowser(client, hint))
    return repeatRequest('/logout', [...Object.keys(parametersSchema.shape), 'ui_locales'], call.parameters);
  // §2: any site can send a browser here, so only a hint of its own user spares the question.
  if (held[0] && held[0].session.userId !== hint?.userId)
    return { step: 'confirm_logout', request: encodeRequest(parameters), ...pageFields(request) };
  return signOut(
    runtime,
    request,
    held.filter(({ session }) => session.userId === hint?.userId),
  );
}

export async function confirmLogout(
  runtime: TokenRuntime,
  call: LoginCallInput<'confirmLogout'>,
): Promise<NextStep> {
  const request = await readLogout(runtime, decodeRequest(call.request), call);
  if (call.decision === 'allow') return signOut(runtime, request, request.held);
  // No redirect to the client, whose page would say that the user is signed out.
  return {
    step: 'show_notice',
    ...pageText('stillSignedIn', ['closePage']),
    isSuccess: false,
    ...pageFields(request),
  };
}
