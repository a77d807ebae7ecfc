import type { Application } from '../../../model/applications/application.js';
import { groupsAt, type ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import type { Actor } from '../../../model/events/event.js';
import { ATTEMPT_TTL, LoginAttempt, type TestRequest } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { addSeconds } from '../../../platform/clock.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { LoginResult } from '../../../upstream/contract.js';
import { buttonName } from '../../provider-settings/marketplace.js';
import { findingsOfLogin, keepReport } from '../../providers/testing.js';
import { callbackUrl } from '../../provider-settings/credentials.js';
import type { NextStep } from '../contract.js';
import { brandingOf, continueUrl } from '../answers/presentation.js';

export async function createTestLoginUrl(
  { db, clock, settings }: Runtime,
  { type, id, name }: Actor,
  config: ProviderConfig,
): Promise<{ url: string; expiresAt: Date }> {
  const handle = randomSecret();
  const createdAt = clock.now();
  const { expiresAt } = await db.transact((rows) =>
    rows.create(LoginAttempt, {
      applicationId: config.applicationId,
      clientId: config.applicationId,
      request: { intent: 'test', requestedBy: { type, id, name } },
      providerConfigId: config.id,
      handleHash: digest(handle),
      createdAt,
      expiresAt: addSeconds(createdAt, ATTEMPT_TTL),
    }),
  );
  return { url: continueUrl(settings, config, handle), expiresAt };
}

/** Shows the groups as the allowlist and tokens write them. */
function withSlugs(result: LoginResult, config: ProviderConfig): LoginResult {
  if (!result.ok || !result.identity.groups) return result;
  return { ...result, identity: { ...result.identity, groups: groupsAt(config, result.identity.groups) } };
}

export async function reportTestLogin(
  change: RowsChange,
  {
    application,
    config,
    request,
  }: { application: Application; config: ProviderConfig; request: TestRequest },
  verdict: LoginResult,
): Promise<NextStep> {
  const { settings } = change.runtime;
  const result = withSlugs(verdict, config);
  const findings = findingsOfLogin(result);
  await keepReport(change, request.requestedBy, config, findings);
  return {
    step: 'show_report',
    application: brandingOf(application),
    providerId: config.providerId,
    providerName: buttonName(settings, config),
    callbackUrl: callbackUrl(settings, config),
    report: {
      ...findings,
      status: result.ok ? 'passed' : 'failed',
      identity: result.ok ? result.identity : null,
    },
  };
}
