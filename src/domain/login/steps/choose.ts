// A browser comes back from the chooser.
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { SYSTEM } from '../../../model/events/event.js';
import { authorizeRequestOf, hasExpired, type LoginAttempt } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { digest } from '../../../platform/secrets.js';
import { sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { readConfigs } from '../../providers/queries.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { abandon } from './abandon.js';
import { choicesAmong } from '../requests/attempts.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { refusal } from '../answers/refusals.js';
import { inLanguageOf, lockOpenAttempt } from './resume.js';
import { sendToProvider } from '../requests/upstream-login.js';
import { isUsable } from '../rules/usable-config.js';

async function choicesOf({ runtime, rows }: RowsChange, attempt: LoginAttempt): Promise<ProviderConfig[]> {
  const { applicationId, request, providerConfigId } = attempt;
  const configs = await readConfigs(rows, applicationId);
  if (request.intent === 'test')
    return configs.filter(
      (config) => config.id === providerConfigId && isUsable(runtime.settings, config, true),
    );
  try {
    return choicesAmong(runtime.settings, configs, authorizeRequestOf(attempt));
  } catch (error) {
    if (error instanceof OAuthError) return [];
    throw error;
  }
}

async function pick(change: RowsChange, attempt: LoginAttempt, slug: string): Promise<NextStep> {
  const config = (await choicesOf(change, attempt)).find((choice) => choice.slug === slug) ?? null;
  if (hasExpired(attempt, change.now)) return abandon(change, attempt, config, refusal('ATTEMPT_EXPIRED'));
  if (!config) return abandon(change, attempt, null, refusal('PROVIDER_DISABLED'));
  return sendToProvider(change.runtime, attempt, config);
}

/** It can be repeated: a user may come back from one provider and pick another. */
export function choose(
  runtime: Runtime,
  { slug, handle, browser }: LoginCallInput<'choose'>,
): Promise<NextStep> {
  return commitRows(runtime, SYSTEM, async (change) => {
    const attempt = await lockOpenAttempt(change, sql`handle_hash = ${digest(handle)}`, browser);
    return inLanguageOf(attempt, await pick(change, attempt, slug));
  });
}
