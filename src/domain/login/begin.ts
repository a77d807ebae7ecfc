import type { EntityManager } from '@mikro-orm/postgresql';
import { referenceTo, type Client } from '../../model/applications/client.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import {
  ATTEMPT_TTL,
  authorizeRequestOf,
  LoginAttempt,
  type AuthorizeRequest,
} from '../../model/logins/attempt.js';
import { addSeconds } from '../../platform/clock.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import type { Settings } from '../../platform/settings/settings.js';
import { hashFor } from '../tokens/client-hash.js';
import type { TokenRuntime } from '../tokens/runtime.js';
import { identifyClient, readAuthorizeRequest } from './authorize-request.js';
import type { LoginCallInput, NextStep } from './contract.js';
import { brandingOf, buttonName, continueUrl } from './presentation.js';
import { refusal, Refusal, returnRefusal, wayBackWith } from './refusals.js';
import { sendToProvider } from './upstream-login.js';
import { isUsable } from './usable-config.js';

/** The configurations with which this request may go on. */
export async function findChoices(
  settings: Settings,
  em: EntityManager,
  applicationId: string,
  { provider, providerScopes = [] }: Partial<AuthorizeRequest> = {},
): Promise<ProviderConfig[]> {
  const configs = await em.find(
    ProviderConfig,
    { applicationId, deletedAt: null },
    { orderBy: { id: 'asc' } },
  );
  const named = configs.filter(
    (config) => isUsable(settings, config) && config.slug === (provider ?? config.slug),
  );
  if (provider && named.length === 0) {
    throw new Refusal('invalid_request', 'The application has no enabled provider with this slug.', {
      errorCode: 'PROVIDER_NOT_CONFIGURED',
    });
  }
  const choices = named.filter(({ scopes, optionalScopes }) =>
    providerScopes.every((scope) => scopes.includes(scope) || optionalScopes.includes(scope)),
  );
  if (named.length > 0 && choices.length === 0) {
    throw new Refusal(
      'invalid_scope',
      'The provider_scope is not among the optional_scopes of the provider.',
    );
  }
  return choices;
}

/** Tied to the browser that begins it. The caller saves it. */
export function newAttempt(
  em: EntityManager,
  client: Client,
  request: LoginAttempt['request'],
  browser: string[],
  now: Date,
): LoginAttempt {
  return em.create(LoginAttempt, {
    ...referenceTo(client),
    request,
    browserHash: hashFor(referenceTo(client), browser[0] ?? randomSecret()),
    createdAt: now,
    expiresAt: addSeconds(now, ATTEMPT_TTL),
  });
}

export function offerChoices(
  settings: Settings,
  attempt: LoginAttempt,
  { application }: Client,
  choices: ProviderConfig[],
): NextStep {
  const handle = randomSecret();
  attempt.handleHash = digest(handle);
  const request = authorizeRequestOf(attempt);
  return {
    step: 'show_chooser',
    applicationId: application.id,
    application: brandingOf(application),
    providers: choices.map((config) => ({
      slug: config.slug,
      providerId: config.providerId,
      name: buttonName(settings, config),
      url: continueUrl(settings, config, handle),
    })),
    ...(request &&
      choices.length === 0 &&
      wayBackWith(settings, request, refusal('PROVIDER_NOT_CONFIGURED'))),
  };
}

async function prepareAttempt(
  runtime: TokenRuntime,
  client: Client,
  request: AuthorizeRequest,
  browser: string[],
): Promise<NextStep> {
  const { db, settings, clock } = runtime;
  const em = db.fork();
  const choices = await findChoices(settings, em, client.application.id, request);
  const attempt = newAttempt(em, client, request, browser, clock.now());
  const next =
    request.provider && choices[0]
      ? await sendToProvider(runtime, attempt, choices[0])
      : offerChoices(settings, attempt, client, choices);
  await em.flush();
  return next;
}

export async function begin(
  runtime: TokenRuntime,
  { parameters, browser }: LoginCallInput<'begin'>,
): Promise<NextStep> {
  const { client, returnAddress } = await identifyClient(runtime.db.fork(), parameters);
  try {
    const request = await readAuthorizeRequest(runtime, client, returnAddress, parameters);
    return await prepareAttempt(runtime, client, request, browser);
  } catch (error) {
    if (error instanceof Refusal) return returnRefusal(runtime.settings, returnAddress, error);
    throw error;
  }
}
