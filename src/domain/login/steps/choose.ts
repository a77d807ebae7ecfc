// A browser comes back from the chooser. It can do so again: a user may come back from one provider and pick another.
import { isLiveClient, readClient } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { RowsChange } from '../../../model/change.js';
import { SYSTEM } from '../../../model/events/event.js';
import { authorizeRequestOf, hasExpired, type LoginAttempt } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { isStorable } from '../../../platform/input.js';
import { digest } from '../../../platform/secrets.js';
import { sql } from '../../../platform/sql.js';
import { commitRows } from '../../events/commit.js';
import { isUsable } from '../../provider-settings/marketplace.js';
import { refusal } from '../answers/refusals.js';
import type { LoginCallInput, NextStep } from '../contract.js';
import { fits, readByEmail, readBySlug, readChoices } from '../requests/choices.js';
import { chooserStep } from '../requests/chooser.js';
import { sendToProvider } from '../requests/upstream-login.js';
import { lostClient } from '../rules/lost-client.js';
import { abandon } from './abandon.js';
import { inLanguageOf, lockOpenAttempt, unknownLink } from './resume.js';

const MAX_EMAIL_LENGTH = 254;

function mayUse({ settings }: Runtime, attempt: LoginAttempt, config: ProviderConfig): boolean {
  return attempt.request.intent === 'test'
    ? config.id === attempt.providerConfigId && isUsable(settings, config, true)
    : fits(settings, config, authorizeRequestOf(attempt));
}

async function pickBySlug(change: RowsChange, attempt: LoginAttempt, slug: string): Promise<NextStep> {
  const { runtime, rows, now } = change;
  const named = isStorable(slug) ? await readBySlug(rows, attempt.applicationId, slug) : [];
  const config = named.find((candidate) => mayUse(runtime, attempt, candidate)) ?? null;
  if (hasExpired(attempt, now)) return abandon(change, attempt, config, refusal('ATTEMPT_EXPIRED'));
  if (!config) return abandon(change, attempt, null, refusal('PROVIDER_DISABLED'));
  return sendToProvider(runtime, attempt, config);
}

async function pickByEmail(
  change: RowsChange,
  attempt: LoginAttempt,
  handle: string,
  typed: string,
): Promise<NextStep> {
  const { runtime, rows, now } = change;
  if (attempt.request.intent === 'test') throw unknownLink();
  if (hasExpired(attempt, now)) return abandon(change, attempt, null, refusal('ATTEMPT_EXPIRED'));
  const email = typed.trim().slice(0, MAX_EMAIL_LENGTH).toWellFormed();
  const isUsableHere = (config: ProviderConfig): boolean => mayUse(runtime, attempt, config);
  const owner = (await readByEmail(rows, attempt.applicationId, email)).find(isUsableHere);
  if (owner) return sendToProvider(runtime, attempt, owner, email);

  const [client, choices] = await Promise.all([
    readClient(rows, attempt.clientId),
    readChoices(rows, attempt.applicationId),
  ]);
  if (!isLiveClient(client)) throw await lostClient(rows, attempt);
  choices.configs = choices.configs.filter(isUsableHere);
  return { ...chooserStep(runtime.settings, { attempt, handle, client }, choices), unknownEmail: email };
}

export function choose(
  runtime: Runtime,
  { picked, handle, browser }: LoginCallInput<'choose'>,
): Promise<NextStep> {
  return commitRows(runtime, SYSTEM, async (change) => {
    const attempt = await lockOpenAttempt(change, sql`handle_hash = ${digest(handle)}`, browser);
    const next = await ('slug' in picked
      ? pickBySlug(change, attempt, picked.slug)
      : pickByEmail(change, attempt, handle, picked.email));
    return inLanguageOf(attempt, next);
  });
}
