import { FORMER_CLIENTS, FormerClient } from '../../model/applications/former-client.js';
import { PROVIDER_CONFIGS, type ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { invalid } from '../../platform/errors/problem.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { secretsEqual } from '../../platform/secrets.js';
import type { Settings } from '../../platform/settings/settings.js';
import type { ProviderClient, ProviderSettings, ProviderCredentials } from '../../upstream/contract.js';
import {
  clientFor,
  clientIdsOf,
  hostsNamedBy,
  parseCredentials,
  speaksForApps,
} from '../../upstream/credentials.js';
import { providerOf } from './marketplace.js';

export interface CredentialsInput {
  clientId?: string | null;
  clientSecret?: string | null;
  settings?: Record<string, unknown> | null;
}

export function callbackUrl(settings: Settings, config: { applicationId: string; slug: string }): string {
  return `${settings.gateUrl}/oauth/${config.slug}/callback/${config.applicationId}`;
}

export function sealSecrets(
  { sealer }: Runtime,
  id: string,
  { secrets }: ProviderCredentials,
): Sealed<typeof secrets> {
  return sealer.seal({ table: PROVIDER_CONFIGS, id }, secrets);
}

function openCredentials({ sealer }: Runtime, config: ProviderConfig): ProviderCredentials {
  const { id, providerId, clientId, settings, sealed } = config;
  const secrets = sealer.open({ table: PROVIDER_CONFIGS, id }, sealed);
  return { providerId, clientId, settings, secrets };
}

/** `clientId` is another than the configuration's own only for a phone app's. */
export function clientOf(
  runtime: Runtime,
  config: ProviderConfig,
  clientId = config.clientId,
): Promise<ProviderClient> {
  return clientFor({ ...openCredentials(runtime, config), clientId }, runtime.clock.now());
}

function findFormer({ db }: Runtime, config: ProviderConfig, clientId: string): Promise<FormerClient | null> {
  return db.fork().findOne(FormerClient, { providerConfigId: config.id, clientId });
}

/** Whether the configuration's credentials of now are for this id. An app that is no longer listed keeps its grants. */
export async function speaksAs(runtime: Runtime, config: ProviderConfig, clientId: string): Promise<boolean> {
  if (clientIdsOf(config).includes(clientId)) return true;
  return speaksForApps(config.providerId) && !(await findFormer(runtime, config, clientId));
}

/** The configuration's client of now, or one that it had before. Null if it never had this one. */
export async function clientWithId(
  runtime: Runtime,
  config: ProviderConfig,
  clientId: string,
): Promise<ProviderClient | null> {
  if (await speaksAs(runtime, config, clientId)) return clientOf(runtime, config, clientId);
  const former = await findFormer(runtime, config, clientId);
  if (!former) return null;
  return clientFor(
    runtime.sealer.open({ table: FORMER_CLIENTS, id: former.id }, former.sealed),
    runtime.clock.now(),
  );
}

/** Call it before the configuration takes `nextClientId`. */
export async function retireClient(
  { runtime, em, now }: OrmChange,
  config: ProviderConfig,
  nextClientId: string,
): Promise<void> {
  const { id: providerConfigId, clientId } = config;
  await em.nativeDelete(FormerClient, { providerConfigId, clientId: { $in: [clientId, nextClientId] } });
  const id = newId();
  const sealed = runtime.sealer.seal({ table: FORMER_CLIENTS, id }, openCredentials(runtime, config));
  em.create(FormerClient, { id, providerConfigId, clientId, sealed, createdAt: now });
}

/** The settings that decide where this configuration's credentials go, as one comparable value. */
export function hostSettings(
  settings: Settings,
  config: { providerId: string; settings: ProviderSettings },
): string {
  const fields = providerOf(settings, config.providerId).configFields.filter(({ namesHost }) => namesHost);
  const values = fields.map(({ name }) => config.settings[name] ?? null);
  // Attempts and codes store this, so an optional setting that a later version appends must not change it.
  while (values.at(-1) === null) values.pop();
  return JSON.stringify(values);
}

export function readCredentials(
  runtime: Runtime,
  providerId: string,
  input: CredentialsInput,
): ProviderCredentials {
  const parsed = parseCredentials(providerId, input);
  if (!parsed.ok) throw invalid(...parsed.mistakes);
  const { credentials } = parsed;
  const mistakes = hostsNamedBy(credentials).flatMap((url) => {
    const message = runtime.outbound.refusal(url);
    if (!message) return [];
    const source = Object.entries(credentials.settings).find(
      ([, value]) => typeof value === 'string' && url.includes(value),
    );
    return { field: source ? `settings.${source[0]}` : 'settings', message };
  });
  if (mistakes.length > 0) throw invalid(...mistakes);
  return credentials;
}

/** The stored registration with `input` laid over it. */
export function mergeCredentials(
  runtime: Runtime,
  config: ProviderConfig,
  input: CredentialsInput,
): ProviderCredentials {
  const stored = openCredentials(runtime, config);
  const { client_secret: clientSecret, ...secretSettings } = stored.secrets;
  const merged = readCredentials(runtime, config.providerId, {
    clientId: input.clientId ?? stored.clientId,
    clientSecret: input.clientSecret ?? clientSecret,
    settings: { ...stored.settings, ...secretSettings, ...input.settings },
  });
  const movesHost = hostSettings(runtime.settings, merged) !== hostSettings(runtime.settings, stored);
  if (movesHost && input.clientSecret == null) {
    // Otherwise whoever may edit could have the write-only secret sent to a host of their own.
    throw invalid({
      field: 'clientSecret',
      message: 'Enter the client secret again when you change the provider’s host.',
    });
  }
  return merged;
}

/** The names of the secrets in which `next` differs from what is stored. */
export function changedSecrets(
  runtime: Runtime,
  config: ProviderConfig,
  next: ProviderCredentials,
): string[] {
  const { secrets } = openCredentials(runtime, config);
  return Object.keys({ ...secrets, ...next.secrets }).filter(
    (name) => !secretsEqual(secrets[name] ?? '', next.secrets[name] ?? ''),
  );
}
