import type { EntityManager } from '@mikro-orm/postgresql';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { TestReport } from '../../model/applications/test-report.js';
import type { Change } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { sql } from '../../platform/sql.js';
import type { LoginResult } from '../../upstream/contract.js';
import { commitChange } from '../events/commit.js';
import { callbackUrl, clientOf } from '../provider-settings/credentials.js';
import { aboutConfig } from './service.js';

type Findings = Omit<TestReport, 'testedAt'>;

const NO_LOGIN = { profile: null, scopes: [], hasRefreshToken: false };

export function findingsOfLogin(result: LoginResult): Findings {
  const { steps } = result;
  if (!result.ok) return { kind: 'login', status: 'failed', steps, failure: result.failure, ...NO_LOGIN };
  return {
    kind: 'login',
    status: 'passed',
    steps,
    failure: null,
    profile: result.identity,
    scopes: result.tokens.scopes,
    hasRefreshToken: result.tokens.refreshToken !== null,
  };
}

export async function keepReport(
  change: Change,
  actor: Actor,
  config: ProviderConfig,
  findings: Findings,
): Promise<TestReport> {
  const report = { ...findings, testedAt: change.now.toISOString() };
  // An admin may have saved the configuration while the provider was being asked.
  const [stored] = await change.statements.run<{ isOutdated: boolean }>(sql`
    update provider_configs
    set last_test = ${JSON.stringify(report)}::jsonb || jsonb_build_object('isOutdated', updated_at > ${config.updatedAt})
    where id = ${config.id} returning last_test -> 'isOutdated' as "isOutdated"`);
  change.record(config.applicationId, 'provider.tested', {
    actor,
    data: {
      ...aboutConfig(config),
      kind: report.kind,
      status: report.status,
      cause: report.failure?.cause ?? null,
    },
  });
  return { ...report, ...stored };
}

/** A user who is deleted may also have been the one who ran a test login. */
export async function forgetTestProfiles(
  em: EntityManager,
  applicationId: string,
  subjects: string[],
): Promise<void> {
  for (const config of await em.find(ProviderConfig, { applicationId })) {
    const { lastTest } = config;
    if (!lastTest?.profile || !subjects.includes(lastTest.profile.subject)) continue;
    const steps = lastTest.steps.filter(({ name }) => name !== 'groups');
    config.lastTest = { ...lastTest, steps, profile: null };
  }
}

export async function checkProvider(
  runtime: Runtime,
  actor: Actor,
  config: ProviderConfig,
): Promise<TestReport> {
  const result = await runtime.upstream.check(
    await clientOf(runtime, config),
    callbackUrl(runtime.settings, config),
    config.displayName ?? undefined,
  );
  return commitChange(runtime, actor, (change) =>
    keepReport(change, actor, config, { kind: 'check', ...result, ...NO_LOGIN }),
  );
}
