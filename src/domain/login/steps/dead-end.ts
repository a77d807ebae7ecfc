// The way on from a dead end: a link to one of the client's redirect URIs, with an error for it to act on.
import { readClient, type Client } from '../../../model/applications/client.js';
import { authorizeRequestOf, LoginAttempt, type ReturnAddress } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { digest } from '../../../platform/secrets.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { accountUrl } from '../../account/urls.js';
import { isRegistered, mayReturnTo, responseModeAt, urisInForce } from '../../applications/redirect-uris.js';
import { verificationUri } from '../../tokens/grants/device-grant.js';
import { optional } from '../../tokens/requests/parameters.js';
import type { LoginCall, LoginCallInput, NextStep, Trail, WayBack } from '../contract.js';
import { nearestRegistered } from '../requests/nearest-registered.js';
import { readOpenResource } from '../requests/outside-request.js';
import { pageText } from '../answers/page-text.js';
import { brandingOf, trailOf } from '../answers/presentation.js';
import { DeadEnd, refusal, wayBackWith } from '../answers/refusals.js';

/** What a call shows of where its user came from. None of it is trusted yet. */
interface Origin extends Partial<Trail> {
  uiLocales?: string;
  askedUri?: string;
  responseMode?: ReturnAddress['responseMode'];
  /** Only for the browser that began the attempt: `state` is its secret. */
  ownAddress?: ReturnAddress;
  /** Only for the browser that allowed this outside client: anyone can register one, to be linked from our page. */
  outsideAddress?: ReturnAddress;
  accountPageUrl?: string;
}

function originOfAttempt(
  { db }: Runtime,
  which: Sql,
  browser: string[] | 'proven',
): Promise<Origin | undefined> {
  return db.read(async (rows): Promise<Origin | undefined> => {
    const [attempt] = await rows.read(LoginAttempt, which);
    if (!attempt) return undefined;
    const { applicationId, browserHash, request } = attempt;
    if (request.intent === 'test') return { client_id: applicationId, flow: 'login' };
    const { uiLocales } = request;
    const client = await readClient(rows, attempt.clientId);
    if (!client) return { client_id: applicationId, flow: 'other', uiLocales };
    const asked = authorizeRequestOf(attempt);
    if (!asked) return { ...trailOf(client, 'device'), uiLocales };
    if (asked.accountPage)
      return { ...trailOf(client, 'account'), uiLocales, accountPageUrl: asked.redirectUri };
    const isOwn = browser === 'proven' || browser.some((mark) => digest(mark) === browserHash);
    const { redirectUri: askedUri, responseMode } = asked;
    const origin = { ...trailOf(client), uiLocales, askedUri, responseMode };
    if (!isOwn) return origin;
    if (!client.isOutside) return { ...origin, ownAddress: asked };
    return mayReturnTo(client, askedUri) ? { ...origin, outsideAddress: asked } : origin;
  });
}

async function originOfRequest(runtime: Runtime, { parameters }: LoginCallInput<'begin'>): Promise<Origin> {
  const client = await runtime.findClient(optional.safeParse(parameters.client_id).data);
  if (!client) {
    const resource = await runtime.db.read((rows) => readOpenResource(rows, parameters.resource));
    return { client_id: resource?.applicationId, flow: 'other' };
  }
  return {
    ...trailOf(client),
    askedUri: optional.safeParse(parameters.redirect_uri).data,
    responseMode: parameters.response_mode === 'form_post' ? 'form_post' : undefined,
  };
}

const ORIGINS: {
  [Call in LoginCall]: (runtime: Runtime, input: LoginCallInput<Call>) => Promise<Origin | undefined>;
} = {
  begin: originOfRequest,
  choose: async (runtime, { handle, browser, trail }) =>
    (await originOfAttempt(runtime, sql`handle_hash = ${digest(handle)}`, browser)) ?? trail,
  claim: async (runtime, { state, browser, applicationId }) =>
    (await originOfAttempt(runtime, sql`state_hash = ${digest(state)}`, browser)) ?? {
      client_id: applicationId,
      flow: 'login',
    },
  complete: (runtime, { attemptId }) => originOfAttempt(runtime, sql`id = ${attemptId}`, 'proven'),
  consent: (_runtime, { trail }) => Promise.resolve(trail),
  device: () => Promise.resolve(undefined),
  // No link to the client, whose page would say that the user is signed out.
  logout: (_runtime, { parameters }) =>
    Promise.resolve({ client_id: optional.safeParse(parameters.client_id).data, flow: 'other' }),
  confirmLogout: (_runtime, { trail }) => Promise.resolve(trail),
  account: (_runtime, { applicationId }) => Promise.resolve({ client_id: applicationId, flow: 'other' }),
  lost: (_runtime, { trail }) => Promise.resolve(trail),
};

function wayBack(
  registered: string[],
  { askedUri, responseMode, ownAddress }: Origin,
): ReturnAddress | undefined {
  if (ownAddress && isRegistered(registered, ownAddress.redirectUri)) return ownAddress;
  const redirectUri = nearestRegistered(registered, askedUri);
  if (!redirectUri) return undefined;
  return { redirectUri, responseMode: responseModeAt(redirectUri, responseMode) };
}

function wayBackToAccount(
  { settings }: Runtime,
  { id, application }: Client,
  { accountPageUrl }: Origin,
): WayBack {
  const returnUrl = accountPageUrl ?? `${accountUrl(settings, application.id)}?client_id=${id}`;
  return { returnUrl, returnsTo: 'account_page' };
}

export async function showDeadEnd<Call extends LoginCall>(
  runtime: Runtime,
  { pageText: words, errorCode }: DeadEnd,
  call: Call,
  input: LoginCallInput<Call>,
): Promise<NextStep> {
  const { settings } = runtime;
  const origin = (await ORIGINS[call](runtime, input)) ?? {};
  const { flow, outsideAddress, uiLocales } = origin;
  const client = await runtime.findClient(origin.client_id);
  const page = { step: 'show_error', ...words, uiLocales } as const;
  if (!client) return page;
  const to = flow === 'login' ? wayBack(urisInForce(client), origin) : outsideAddress;
  return {
    ...page,
    application: brandingOf(client.application),
    trail: trailOf(client, flow),
    retryUrl: flow === 'device' ? verificationUri(settings) : undefined,
    ...(to && wayBackWith(settings, to, refusal(errorCode))),
    returnsTo: outsideAddress && 'outside_client',
    ...(flow === 'account' && wayBackToAccount(runtime, client, origin)),
  };
}

export function lost(runtime: Runtime, call: LoginCallInput<'lost'>): Promise<NextStep> {
  const title = call.what === 'form' ? 'formNotAccepted' : 'pageExpired';
  return showDeadEnd(runtime, new DeadEnd(pageText(title, ['staleOrNoCookies'])), 'lost', call);
}
