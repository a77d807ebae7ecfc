import { LockMode } from '@mikro-orm/core';
import { Application } from '../../model/applications/application.js';
import { referenceTo, type Client } from '../../model/applications/client.js';
import type { Change } from '../../model/change.js';
import { userActor } from '../../model/events/event.js';
import { LoginAttempt } from '../../model/logins/attempt.js';
import type { Runtime } from '../../model/runtime.js';
import type { CodeTerms } from '../../model/users/authorization-code.js';
import { aboutConnection } from '../../model/users/connection.js';
import { epochSeconds } from '../../platform/clock.js';
import { normalizeEmail } from '../../platform/input.js';
import type { Identity } from '../../upstream/contract.js';
import type { Arrival } from '../connections/connect.js';
import { commitChange } from '../events/commit.js';
import { countLogin } from '../figures/count-login.js';
import { hostSettings } from '../registrations/credentials.js';
import { issueCode } from '../tokens/codes.js';
import { abandon, clientStillAt } from './abandon.js';
import { signIn } from './account-linking.js';
import type { LoginCallInput, NextStep } from './contract.js';
import { answerAt, DeadEnd, refusal, Refusal, refusalOfFailure } from './refusals.js';
import { reportTestLogin } from './test-login.js';
import { lockUsableConfig } from './usable-config.js';

const CLOCK_SKEW = 10;

function normalize(identity: Identity): Identity {
  const email = (identity.email && normalizeEmail(identity.email)) || null;
  return { ...identity, email, emailVerified: email !== null && identity.emailVerified };
}

/** OpenID Connect Core §3.1.2.1. Measured from the request, so that `max_age=0` can be met. */
function isRecentEnough({ authTime }: Identity, maxAge: number | undefined, requestedAt: Date): boolean {
  return (
    maxAge === undefined || (authTime !== null && authTime >= epochSeconds(requestedAt) - maxAge - CLOCK_SKEW)
  );
}

async function issueLoginCode(
  change: Change,
  client: Client,
  arrival: Arrival,
  terms: CodeTerms,
  expectedUserId: string | undefined,
): Promise<string | Refusal> {
  const { application } = client;
  const signedIn = await signIn(change, application, arrival, expectedUserId);
  if (signedIn instanceof Refusal) return signedIn;
  const { user, connection, isNewUser } = signedIn;
  change.record(application.id, 'user.login', {
    actor: userActor(user.id),
    userId: user.id,
    data: { ...aboutConnection(connection), client_id: client.id },
    personal: { email: user.email, ip_address: terms.ipAddress ?? null, user_agent: terms.userAgent ?? null },
  });
  const outcome = isNewUser ? 'signed_up' : 'signed_in';
  await countLogin(change, { applicationId: application.id, providerId: connection.providerId, outcome });
  return issueCode(change, referenceTo(client), terms, {
    userId: user.id,
    connectionId: connection.id,
    providerConfigId: arrival.config.id,
  });
}

/** Nothing is linked yet, so a link URL that is sent to a victim does nothing. */
function issueLinkCode(
  change: Change,
  client: Client,
  { config, identity, tokens }: Arrival,
  terms: CodeTerms,
): string {
  const sent = {
    providerConfigId: config.id,
    clientId: config.clientId,
    hostSettings: hostSettings(change.runtime.settings, config),
  };
  return issueCode(change, referenceTo(client), terms, { link: { ...sent, identity, tokens } });
}

async function finish(change: Change, call: LoginCallInput<'complete'>): Promise<NextStep> {
  const { runtime, em } = change;
  const { attemptId, result, ipAddress, userAgent } = call;
  // A provider can also fail before the browser has left for it.
  const stage = result.ok ? ('claimed' as const) : { $in: ['sent' as const, 'claimed' as const] };
  const attempt = await em.findOne(
    LoginAttempt,
    { id: attemptId, stage },
    { lockMode: LockMode.PESSIMISTIC_WRITE },
  );
  if (!attempt)
    throw new DeadEnd('This sign-in is already over', 'Go back to the application and sign in again.');
  attempt.stage = 'finished';

  const { request } = attempt;
  // The row stays for a day, and the hint is often an address.
  if (request.intent !== 'test') request.loginHint = undefined;
  const config = await lockUsableConfig(change, attempt, request.intent === 'test');
  if (!config) return abandon(change, attempt, null, refusal('PROVIDER_DISABLED'));
  if (request.intent === 'test') {
    const application = await em.findOneOrFail(Application, attempt.applicationId);
    return reportTestLogin(change, { application, config, request }, result);
  }
  const client = await clientStillAt(change, attempt, request);
  if (!result.ok) return abandon(change, attempt, config, refusalOfFailure(result.failure));
  if (!isRecentEnough(result.identity, request.maxAge, attempt.createdAt)) {
    return abandon(change, attempt, config, refusal('AUTHENTICATION_TOO_OLD'));
  }

  const arrival = { config, identity: normalize(result.identity), tokens: result.tokens };
  const { redirectUri, scope, nonce, codeChallenge } = request;
  const authTime = result.identity.authTime ?? undefined;
  const terms = { redirectUri, scope, nonce, codeChallenge, authTime, ipAddress, userAgent };
  const code =
    request.intent === 'link'
      ? issueLinkCode(change, client, arrival, terms)
      : await issueLoginCode(change, client, arrival, terms, request.expectedUserId);
  if (code instanceof Refusal) return abandon(change, attempt, config, code);
  return {
    step: 'return_to_application',
    ...answerAt(runtime.settings, request, { code }),
    used: { applicationId: attempt.applicationId, slug: config.slug },
  };
}

export function complete(runtime: Runtime, call: LoginCallInput<'complete'>): Promise<NextStep> {
  return commitChange(runtime, userActor(null), (change) => finish(change, call));
}
