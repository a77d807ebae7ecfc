// A browser comes back from the provider. This succeeds once for each attempt.
import { ProviderConfig } from '../../../model/applications/provider-config.js';
import { SYSTEM } from '../../../model/events/event.js';
import { hasExpired, type LoginAttempt } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import type { Rows } from '../../../platform/database/prepared/rows.js';
import { digest } from '../../../platform/secrets.js';
import { sql, type Sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { abandon } from './abandon.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { refusal } from '../answers/refusals.js';
import { inLanguageOf, lockOpenAttempt, unknownLink } from './resume.js';
import { upstreamLogin } from '../requests/upstream-login.js';
import { snapshotOf, stillUsable } from '../rules/usable-config.js';

type Call = LoginCallInput<'claim'>;

/** It needs no lock yet: `complete` judges it again under one. */
function readConfigOf(rows: Rows, byState: Sql): Promise<ProviderConfig[]> {
  return rows.readSettings(
    ProviderConfig,
    sql`id = (select provider_config_id from login_attempts where ${byState})`,
  );
}

/** The configuration with which the code may be exchanged. */
function judge(
  { settings, clock }: Runtime,
  call: Call,
  attempt: LoginAttempt,
  config: ProviderConfig | null,
): ProviderConfig | OAuthError {
  // RFC 9700 §4.4.2.2: a code that arrives at another configuration's address must not go to this one's issuer.
  if (attempt.applicationId !== call.applicationId || (config && config.slug !== call.slug))
    throw unknownLink();
  if (hasExpired(attempt, clock.now())) return refusal('ATTEMPT_EXPIRED');
  const isTest = attempt.request.intent === 'test';
  return stillUsable(settings, config, attempt, isTest);
}

async function exchangeStep(
  runtime: Runtime,
  { state }: Call,
  attempt: LoginAttempt,
  config: ProviderConfig,
): Promise<NextStep> {
  const login = await upstreamLogin(runtime, attempt, config, state);
  const { id, applicationId, clientId, providerConfigId, request } = attempt;
  const providerId = request.intent === 'login' ? config.providerId : undefined;
  const claimed = { applicationId, clientId, providerConfigId, providerId };
  return inLanguageOf(attempt, { step: 'exchange_code', attemptId: id, login, claimed });
}

export function claim(runtime: Runtime, call: Call): Promise<NextStep> {
  const byState = sql`state_hash = ${digest(call.state)}`;
  return commitRows(runtime, SYSTEM, async (change) => {
    const [attempt, [config = null]] = await Promise.all([
      lockOpenAttempt(change, byState, call.browser),
      readConfigOf(change.rows, byState),
    ]);
    const usable = judge(runtime, call, attempt, config);
    if (usable instanceof OAuthError)
      return inLanguageOf(attempt, await abandon(change, attempt, config, usable));
    Object.assign(attempt, { stage: 'claimed' }, snapshotOf(runtime.settings, usable));
    return exchangeStep(runtime, call, attempt, usable);
  });
}
