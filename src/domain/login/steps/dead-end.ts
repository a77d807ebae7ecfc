// The way on from a dead end: a link to one of the client's redirect URIs, with an error for it to act on.
import { authorizeRequestOf, LoginAttempt, type ReturnAddress } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { Database } from '../../../platform/database/database.js';
import { digest } from '../../../platform/secrets.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { isRegistered, responseModeAt, urisInForce } from '../../applications/redirect-uris.js';
import { verificationUri } from '../../tokens/grants/device-grant.js';
import { optional } from '../../tokens/requests/parameters.js';
import type { LoginCall, LoginCallInput, NextStep } from '../contract.js';
import { nearestRegistered } from '../requests/nearest-registered.js';
import { brandingOf } from '../answers/presentation.js';
import { refusal, wayBackWith, type DeadEnd } from '../answers/refusals.js';

/** What a call shows of where its user came from. None of it is trusted yet. */
interface Trail {
  clientId?: string;
  isOfDevice?: boolean;
  uiLocales?: string;
  askedUri?: string;
  responseMode?: ReturnAddress['responseMode'];
  /** Only for the browser that began the attempt: `state` is its secret. */
  ownAddress?: ReturnAddress;
}

async function trailOf(db: Database, which: Sql, browser: string[] | 'proven'): Promise<Trail | undefined> {
  const [attempt] = await db.read((rows) => rows.read(LoginAttempt, which));
  if (!attempt) return undefined;
  const { browserHash } = attempt;
  const [clientId, request] = [attempt.clientId, authorizeRequestOf(attempt)];
  if (attempt.request.intent === 'device')
    return { clientId, isOfDevice: true, uiLocales: attempt.request.uiLocales };
  if (!request) return { clientId };
  const isOwn = browser === 'proven' || browser.some((mark) => digest(mark) === browserHash);
  const { redirectUri: askedUri, responseMode, uiLocales } = request;
  return { clientId, uiLocales, askedUri, responseMode, ownAddress: isOwn ? request : undefined };
}

const TRAILS: {
  [Call in LoginCall]: (db: Database, input: LoginCallInput<Call>) => Promise<Trail | undefined>;
} = {
  begin: (_db, { parameters }) =>
    Promise.resolve({
      clientId: optional.safeParse(parameters.client_id).data,
      askedUri: optional.safeParse(parameters.redirect_uri).data,
      responseMode: parameters.response_mode === 'form_post' ? 'form_post' : undefined,
    }),
  choose: (db, { handle, browser }) => trailOf(db, sql`handle_hash = ${digest(handle)}`, browser),
  claim: async (db, { state, browser, applicationId }) =>
    (await trailOf(db, sql`state_hash = ${digest(state)}`, browser)) ?? { clientId: applicationId },
  complete: (db, { attemptId }) => trailOf(db, sql`id = ${attemptId}`, 'proven'),
  consent: () => Promise.resolve(undefined),
  device: () => Promise.resolve(undefined),
  logout: () => Promise.resolve(undefined),
};

function wayBack(
  registered: string[],
  { askedUri, responseMode, ownAddress }: Trail,
): ReturnAddress | undefined {
  if (ownAddress && isRegistered(registered, ownAddress.redirectUri)) return ownAddress;
  const redirectUri = nearestRegistered(registered, askedUri);
  if (!redirectUri) return undefined;
  return { redirectUri, responseMode: responseModeAt(redirectUri, responseMode) };
}

export async function showDeadEnd<Call extends LoginCall>(
  { db, settings, findClient }: Runtime,
  { pageText, errorCode }: DeadEnd,
  call: Call,
  input: LoginCallInput<Call>,
): Promise<NextStep> {
  const trail = (await TRAILS[call](db, input)) ?? {};
  const client = await findClient(trail.clientId);
  const page = { step: 'show_error', ...pageText, uiLocales: trail.uiLocales } as const;
  if (!client) return page;
  const to = trail.isOfDevice ? undefined : wayBack(urisInForce(client), trail);
  return {
    ...page,
    application: brandingOf(client.application),
    retryUrl: trail.isOfDevice ? verificationUri(settings) : undefined,
    ...(to && wayBackWith(settings, to, refusal(errorCode))),
  };
}
