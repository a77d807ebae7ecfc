// A browser comes back from the provider. This succeeds once for each attempt.
import { ProviderConfig, type ConfigSnapshot } from '../../model/applications/provider-config.js';
import type { Change } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import { hasExpired, LoginAttempt } from '../../model/logins/attempt.js';
import type { Runtime } from '../../model/runtime.js';
import type { Rows } from '../../platform/database/rows.js';
import { digest } from '../../platform/secrets.js';
import { sql, type Sql } from '../../platform/sql.js';
import { commitChange } from '../events/commit.js';
import { abandon } from './abandon.js';
import type { LoginCallInput, NextStep } from './contract.js';
import { refusal, Refusal } from './refusals.js';
import { inLanguageOf, lockOpenAttempt, requireOpen, unknownLink } from './resume.js';
import { upstreamLogin } from './upstream-login.js';
import { snapshotOf, stillUsable } from './usable-config.js';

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
): ProviderConfig | Refusal {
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

/** False if another request has changed or locked the attempt: whatever changes one also changes its state or stage. */
async function markClaimed(rows: Rows, byState: Sql, used: ConfigSnapshot): Promise<boolean> {
  const marked = await rows.query(sql`
    update login_attempts
    set stage = 'claimed', provider_client_id = ${used.providerClientId}, identity_settings_hash = ${used.identitySettingsHash}
    where id = (select id from login_attempts where ${byState} and stage = 'sent' for update skip locked)
    returning id`);
  return marked.length > 0;
}

/** Undefined for a refusal, which must be recorded, and after a lost race. */
async function claimWithoutLock(
  runtime: Runtime,
  rows: Rows,
  call: Call,
  byState: Sql,
): Promise<NextStep | undefined> {
  const [[found], [config = null]] = await Promise.all([
    rows.read(LoginAttempt, byState),
    readConfigOf(rows, byState),
  ]);
  const attempt = requireOpen(found, call.browser);
  const usable = judge(runtime, call, attempt, config);
  if (usable instanceof Refusal) return undefined;
  const next = await exchangeStep(runtime, call, attempt, usable);
  return (await markClaimed(rows, byState, snapshotOf(runtime.settings, usable))) ? next : undefined;
}

async function claimUnderLock(change: Change, call: Call, byState: Sql): Promise<NextStep> {
  const { runtime, rows } = change;
  const [attempt, [config = null]] = await Promise.all([
    lockOpenAttempt(change, byState, call.browser),
    readConfigOf(rows, byState),
  ]);
  const usable = judge(runtime, call, attempt, config);
  if (usable instanceof Refusal) return inLanguageOf(attempt, await abandon(change, attempt, config, usable));
  attempt.stage = 'claimed';
  Object.assign(attempt, snapshotOf(runtime.settings, usable));
  return exchangeStep(runtime, call, attempt, usable);
}

export async function claim(runtime: Runtime, call: Call): Promise<NextStep> {
  const byState = sql`state_hash = ${digest(call.state)}`;
  return (
    (await runtime.db.share((rows) => claimWithoutLock(runtime, rows, call, byState))) ??
    commitChange(runtime, SYSTEM, (change) => claimUnderLock(change, call, byState))
  );
}
