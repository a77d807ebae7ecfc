import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import { authorizeRequestOf, type LoginAttempt } from '../../../model/logins/attempt.js';
import type { Runtime } from '../../../model/runtime.js';
import { isolate } from '../../../platform/languages/isolate.js';
import { digest, randomSecret } from '../../../platform/secrets.js';
import type { UpstreamLogin } from '../../../upstream/contract.js';
import { callbackUrl, clientOf, hostSettings } from '../../provider-settings/credentials.js';
import { buttonName } from '../../provider-settings/marketplace.js';
import type { NextStep } from '../contract.js';

/** Nonce and verifier are derived from `state` under our key, so they are secret without being stored. */
export async function upstreamLogin(
  runtime: Runtime,
  attempt: LoginAttempt,
  config: ProviderConfig,
  state: string,
): Promise<UpstreamLogin> {
  const asked = authorizeRequestOf(attempt);
  const isTest = attempt.request.intent === 'test';
  return {
    client: await clientOf(runtime, config),
    displayName: isTest ? isolate(buttonName(runtime.settings, config)) : undefined,
    callbackUrl: callbackUrl(runtime.settings, config),
    scopes: [...new Set([...config.scopes, ...(asked?.providerScopes ?? [])])],
    state,
    nonce: runtime.mac.text('upstream nonce', state),
    codeVerifier: runtime.mac.text('upstream verifier', state),
    loginHint: asked?.loginHint,
    prompt: asked?.prompt,
    maxAge: asked?.maxAge,
    acrValues: asked?.acrValues,
    uiLocales: asked?.uiLocales,
    offline: config.keepTokensFresh || config.groups.length > 0,
    groups: config.groups,
    trustEmail: config.trustEmail,
    emailDomains: config.emailDomains,
    isTest,
  };
}

/** Binds the attempt to one configuration. `typedEmail` is from the chooser, and is passed on without being stored. */
export async function sendToProvider(
  runtime: Runtime,
  attempt: LoginAttempt,
  config: ProviderConfig,
  typedEmail?: string,
): Promise<NextStep> {
  const state = randomSecret();
  attempt.stage = 'sent';
  attempt.stateHash = digest(state);
  attempt.providerConfigId = config.id;
  attempt.hostSettings = hostSettings(runtime.settings, config);
  const login = await upstreamLogin(runtime, attempt, config, state);
  if (typedEmail) login.loginHint = typedEmail;
  return { step: 'go_to_provider', attemptId: attempt.id, login };
}
