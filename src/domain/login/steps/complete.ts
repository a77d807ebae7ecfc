import { readClient, referenceTo, type Client } from '../../../model/applications/client.js';
import { shareConfig } from '../../../model/applications/locks.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { userActor } from '../../../model/events/event.js';
import {
  authorizeRequestOf,
  LoginAttempt,
  type AuthorizeRequest,
  type DeviceRequest,
} from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { CodeTerms } from '../../../model/users/authorization-code.js';
import { epochSeconds } from '../../../platform/clock.js';
import { sql } from '../../../platform/sql.js';
import type { Identity, ProviderTokens } from '../../../upstream/contract.js';
import { commitRows } from '../../events/commit.js';
import { issueCode } from '../../tokens/grants/codes.js';
import { resourceOfLogin } from '../../tokens/grants/new-session.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { abandon, requireStillAt } from './abandon.js';
import { finishForAccountPage } from './account-login.js';
import { lockForLogin } from '../rules/account-linking.js';
import { withOpinions, type Opinions, type PendingLogin } from '../rules/second-opinions.js';
import type { Claimed, LoginCallInput, NextStep, Visitor } from '../contract.js';
import { approveDevice, lockWaitingDevice, termsOfDevice } from '../rules/device-outcomes.js';
import { logIn, normalize } from '../rules/outcomes.js';
import { observedAt, rememberBrowser } from '../rules/remember-browser.js';
import { issueLoginCode, termsOfRequest } from '../rules/request-codes.js';
import { answerAt, DeadEnd, refusal, refusalOfFailure } from '../answers/refusals.js';
import { pageText } from '../answers/page-text.js';
import { reportTestLogin } from './test-login.js';
import { snapshotOf, stillInForce, stillUsable } from '../rules/usable-config.js';

type BrowserArrival = PendingLogin & { tokens: ProviderTokens };

const CLOCK_SKEW = 10;

function alreadyOver(): DeadEnd {
  return new DeadEnd(pageText('alreadyOver', ['startAgain']));
}

/** OpenID Connect Core §3.1.2.1. Measured from the request, so that `max_age=0` can be met. */
function isRecentEnough({ authTime }: Identity, maxAge: number | undefined, requestedAt: Date): boolean {
  return (
    maxAge === undefined || (authTime !== null && authTime >= epochSeconds(requestedAt) - maxAge - CLOCK_SKEW)
  );
}

/** Nothing is linked yet, so a link URL that is sent to a victim does nothing. */
function issueLinkCode(
  change: RowsChange,
  client: Client,
  { config, identity, tokens }: BrowserArrival,
  terms: CodeTerms,
): string {
  const link = {
    providerConfigId: config.id,
    identity,
    tokens,
    ...snapshotOf(change.runtime.settings, config),
  };
  return issueCode(change, referenceTo(client), terms, { link }).code;
}

async function codeFor(
  change: RowsChange,
  client: Client,
  { request, createdAt }: { request: AuthorizeRequest; createdAt: Date },
  arrival: BrowserArrival,
  visitor: Visitor,
): Promise<{ code: string; sessionCookie?: string } | OAuthError> {
  if (!isRecentEnough(arrival.identity, request.maxAge, createdAt)) return refusal('AUTHENTICATION_TOO_OLD');
  const terms = { ...termsOfRequest(request), ...observedAt(arrival, visitor) };
  if ((await resourceOfLogin(change, client, terms)) === undefined) return refusal('RESOURCE_WITHDRAWN');
  if (request.intent === 'link') return { code: issueLinkCode(change, client, arrival, terms) };
  const admitted = await logIn(
    change,
    { client, grant: 'authorization_code' },
    arrival,
    terms,
    request.expectedUserId,
  );
  if (admitted instanceof OAuthError) return admitted;
  const session = await rememberBrowser(change, client, arrival, admitted, {
    sessionCookies: visitor.sessionCookies,
    acrValues: request.acrValues,
  });
  return {
    code: issueLoginCode(change, client, request, admitted, session?.id),
    sessionCookie: session?.cookie,
  };
}

async function signDeviceIn(
  change: RowsChange,
  request: DeviceRequest,
  arrival: BrowserArrival,
  visitor: Visitor,
): Promise<NextStep | OAuthError> {
  const waiting = await lockWaitingDevice(change, request);
  const { client } = waiting;
  const terms = { ...termsOfDevice(waiting), ...observedAt(arrival, visitor) };
  const admitted = await logIn(change, { client, grant: 'device_code' }, arrival, terms);
  if (admitted instanceof OAuthError) return admitted;
  const session = await rememberBrowser(change, client, arrival, admitted, visitor);
  return { ...approveDevice(change, waiting, admitted), sessionCookie: session?.cookie };
}

/** Locks and reads all that the rules will ask for: in one round trip, unless the login failed before it was claimed. */
async function lockAttempt(
  change: RowsChange,
  { attemptId, claimed, result }: LoginCallInput<'complete'>,
): Promise<{ attempt: LoginAttempt; shared: ProviderConfig | null; client: Client | null }> {
  const { rows } = change;
  const holding = rows.hold(LoginAttempt, sql`id = ${attemptId} for update`);
  const about: Claimed | undefined = claimed ?? (await holding)[0];
  if (!about) throw alreadyOver();
  const { applicationId, providerId } = about;
  // The client comes after the configuration's lock, which saving an allowlist takes too.
  const [[attempt], shared, client] = await Promise.all([
    holding,
    shareConfig(rows, about.providerConfigId),
    readClient(rows, about.clientId),
    result.ok &&
      providerId &&
      lockForLogin(change, { applicationId, providerId }, normalize(result.identity)),
  ]);
  // A provider can also fail before the browser has left for it.
  const isOpen = attempt?.stage === 'claimed' || (attempt?.stage === 'sent' && !result.ok);
  if (!attempt || !isOpen || attempt.providerConfigId !== about.providerConfigId) throw alreadyOver();
  return { attempt, shared, client };
}

async function finish(
  change: RowsChange,
  call: LoginCallInput<'complete'>,
  opinions: Opinions,
): Promise<NextStep> {
  const { runtime } = change;
  const { result } = call;
  const { attempt, shared, client } = await lockAttempt(change, call);
  attempt.stage = 'finished';

  const { request } = attempt;
  const asked = authorizeRequestOf(attempt);
  // The hint is often an email address, and need not wait for the clean-up.
  if (asked) asked.loginHint = undefined;
  // A failed login brings no identity, and its own cause says more.
  const check = result.ok ? stillInForce : stillUsable;
  const config = check(runtime.settings, shared, attempt, request.intent === 'test');
  if (config instanceof OAuthError) return abandon(change, attempt, shared, config);
  if (request.intent === 'test') {
    if (!client) throw alreadyOver();
    return reportTestLogin(change, { application: client.application, config, request }, result);
  }
  if (!result.ok) return abandon(change, attempt, config, refusalOfFailure(result.failure));

  const arrival = { config, identity: normalize(result.identity), tokens: result.tokens, opinions };
  if (request.intent === 'device') {
    const approved = await signDeviceIn(change, request, arrival, call);
    return approved instanceof OAuthError ? abandon(change, attempt, config, approved) : approved;
  }
  const stillThere = await requireStillAt(change, attempt, client, request);
  if (request.accountPage) {
    const back = await finishForAccountPage(change, stillThere, request, arrival, call);
    return back instanceof OAuthError ? abandon(change, attempt, config, back) : back;
  }
  const issued = await codeFor(change, stillThere, { request, createdAt: attempt.createdAt }, arrival, call);
  if (issued instanceof OAuthError) return abandon(change, attempt, config, issued);
  return {
    step: 'return_to_application',
    ...answerAt(runtime.settings, request, { code: issued.code }),
    sessionCookie: issued.sessionCookie,
    used: { applicationId: attempt.applicationId, slug: config.slug },
  };
}

export function complete(runtime: Runtime, call: LoginCallInput<'complete'>): Promise<NextStep> {
  return withOpinions(runtime, (opinions) =>
    commitRows(runtime, userActor(null), (change) => finish(change, call, opinions)),
  );
}
