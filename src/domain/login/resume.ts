// The two moments at which a browser comes back to an attempt: from the chooser, and from the provider.
import { LockMode } from '@mikro-orm/core';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Change } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import { authorizeRequestOf, LoginAttempt } from '../../model/logins/attempt.js';
import type { Runtime } from '../../model/runtime.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { commitChange } from '../events/commit.js';
import { hashFor } from '../tokens/client-hash.js';
import { abandon } from './abandon.js';
import { findChoices } from './begin.js';
import type { LoginCallInput, NextStep } from './contract.js';
import { DeadEnd, refusal, Refusal } from './refusals.js';
import { sendToProvider, upstreamLogin } from './upstream-login.js';
import { isUsable, lockUsableConfig } from './usable-config.js';

const START_AGAIN = 'Go back to the application and sign in again.';

function unknownLink(): DeadEnd {
  return new DeadEnd('This sign-in link is not valid', `It is incomplete or too old. ${START_AGAIN}`);
}

async function lockOpenAttempt(
  { em }: Change,
  where: { handleHash: string } | { stateHash: string },
  browser: string[],
): Promise<LoginAttempt> {
  const attempt = await em.findOne(LoginAttempt, where, { lockMode: LockMode.PESSIMISTIC_WRITE });
  if (!attempt) throw unknownLink();
  attempt.browserHash ??= hashFor(attempt, browser[0] ?? randomSecret());
  // RFC 9700 §4.7: otherwise someone could have a victim finish a login of theirs.
  if (!browser.some((mark) => hashFor(attempt, mark) === attempt.browserHash)) {
    throw new DeadEnd(
      'This sign-in began in another browser',
      `Or this browser blocks cookies. ${START_AGAIN}`,
    );
  }
  if (attempt.stage === 'claimed' || attempt.stage === 'finished') {
    throw new DeadEnd(
      'This sign-in link was already used',
      'Each one works once. Go back to the application: you may be signed in already.',
      'ATTEMPT_USED',
    );
  }
  return attempt;
}

async function choicesOf({ runtime, em }: Change, attempt: LoginAttempt): Promise<ProviderConfig[]> {
  const { applicationId, request, providerConfigId } = attempt;
  if (request.intent === 'test') {
    const configs = await em.find(ProviderConfig, { id: providerConfigId });
    return configs.filter((config) => isUsable(runtime.settings, config, true));
  }
  try {
    return await findChoices(runtime.settings, em, applicationId, authorizeRequestOf(attempt));
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** It can be repeated: a user may come back from one provider and pick another. */
export function choose(
  runtime: Runtime,
  { slug, handle, browser }: LoginCallInput<'choose'>,
): Promise<NextStep> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const attempt = await lockOpenAttempt(change, { handleHash: digest(handle) }, browser);
    const config = (await choicesOf(change, attempt)).find((choice) => choice.slug === slug) ?? null;
    if (attempt.expiresAt <= change.now) return abandon(change, attempt, config, refusal('ATTEMPT_EXPIRED'));
    if (!config) return abandon(change, attempt, null, refusal('PROVIDER_DISABLED'));
    return sendToProvider(runtime, attempt, config);
  });
}

export function claim(runtime: Runtime, call: LoginCallInput<'claim'>): Promise<NextStep> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const attempt = await lockOpenAttempt(change, { stateHash: digest(call.state) }, call.browser);
    const usable = await lockUsableConfig(change, attempt, attempt.request.intent === 'test');
    const config = usable ?? (await change.em.findOne(ProviderConfig, { id: attempt.providerConfigId }));
    // RFC 9700 §4.4.2.2: a code that arrives at another configuration's address must not go to this one's issuer.
    if (attempt.applicationId !== call.applicationId || (config && config.slug !== call.slug))
      throw unknownLink();
    if (attempt.expiresAt <= change.now) return abandon(change, attempt, config, refusal('ATTEMPT_EXPIRED'));
    if (!usable) return abandon(change, attempt, config, refusal('PROVIDER_DISABLED'));
    attempt.stage = 'claimed';
    attempt.clientId = usable.clientId;
    const login = await upstreamLogin(runtime, attempt, usable, call.state);
    return { step: 'exchange_code', attemptId: attempt.id, login };
  });
}
