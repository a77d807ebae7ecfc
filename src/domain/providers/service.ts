import type { EntityManager } from '@mikro-orm/postgresql';
import { lockConfig, lockApplication } from '../../model/applications/locks.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { EventData } from '../../model/events/event.js';
import type { OrmChange } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import { Connection } from '../../model/users/connection.js';
import { ProviderRevocation } from '../../model/users/provider-revocation.js';
import { SpareTokens } from '../../model/users/spare-tokens.js';
import { conflict, invalid, notFound } from '../../platform/errors/problem.js';
import { givenFields, parseInput } from '../../platform/input.js';
import type { ProviderCredentials } from '../../upstream/contract.js';
import { parseGroups } from '../../upstream/group-names.js';
import { confineEmails, distrustAddresses, losesDomains, losesTrust } from '../connections/distrust.js';
import { narrowGroups } from '../connections/groups.js';
import { retryRefusedConnections } from '../connections/service.js';
import { revokeProviderConnections } from '../connections/withdraw-config.js';
import {
  changedSecrets,
  hostSettings,
  mergeCredentials,
  readCredentials,
  retireClient,
  sealSecrets,
} from '../provider-settings/credentials.js';
import { findOffered, providerOf, type ListedProvider } from '../provider-settings/marketplace.js';
import { checkDomainSettings, claimDomains, releaseDomains } from './domains.js';
import { optionsSchema, slugSchema, type ProviderInput } from './schemas.js';

/** A change to any other field could change the result of a test. */
const UNTESTED_FIELDS = [
  'display_name',
  'optional_scopes',
  'auto_provision',
  'is_enabled',
  'is_listed',
  'is_required_for_domains',
];

export function aboutConfig({ id, providerId, slug }: ProviderConfig): EventData {
  return { provider_config_id: id, provider: providerId, slug };
}

export function chooseSlug(provider: ListedProvider, typed: string | null | undefined): string {
  const slug = parseInput(slugSchema, { slug: typed }).slug || provider.id;
  if (slug !== provider.id && !provider.allowsSeveral) {
    throw invalid({ field: 'slug', message: `The slug of ${provider.name} is always "${provider.id}".` });
  }
  return slug;
}

export function readGroups(
  credentials: Pick<ProviderCredentials, 'providerId' | 'settings'>,
  typed: string[],
): string[] {
  const { groups, mistakes } = parseGroups(credentials, typed);
  if (mistakes.length === 0) return groups;
  throw invalid(...mistakes.map((message) => ({ field: 'groups', message })));
}

async function lockExisting(em: EntityManager, id: string): Promise<ProviderConfig> {
  const config = await lockConfig(em, id);
  if (!config || config.deletedAt) throw notFound('ProviderConfig');
  return config;
}

export async function configureProvider(
  change: OrmChange,
  applicationId: string,
  input: ProviderInput & { providerId: string },
): Promise<ProviderConfig> {
  const provider = findOffered(change.runtime.settings, input.providerId);
  if (!provider)
    throw invalid({ field: 'providerId', message: 'The provider catalog has no provider with this ID.' });
  const slug = chooseSlug(provider, input.slug);
  const credentials = readCredentials(change.runtime, provider.id, input);
  const { scopes, ...options } = parseInput(optionsSchema, input);
  options.groups &&= readGroups(credentials, options.groups);

  const { em, now } = change;
  await lockApplication(change.em, applicationId);
  if (await em.count(ProviderConfig, { applicationId, slug, deletedAt: null })) {
    const advice = provider.allowsSeveral ? 'Choose another slug.' : 'Update the existing provider instead.';
    throw conflict('slug', `A provider with the slug "${slug}" already exists. ${advice}`);
  }
  const id = newId();
  const config = em.create(ProviderConfig, {
    id,
    applicationId,
    providerId: provider.id,
    slug,
    clientId: credentials.clientId,
    settings: credentials.settings,
    sealed: sealSecrets(change.runtime, id, credentials),
    scopes: scopes?.length ? scopes : provider.scopes,
    createdAt: now,
    updatedAt: now,
  });
  Object.assign(config, givenFields(options));
  checkDomainSettings(config);
  if (config.emailDomains.length > 0) await claimDomains(change, config);
  change.record(applicationId, 'provider.configured', { data: aboutConfig(config) });
  return config;
}

/** Stored tokens would be sent to the new host, and its subjects taken for the old one's. */
async function refuseHostChangeInUse(em: EntityManager, providerConfigId: string): Promise<void> {
  const inUse =
    (await em.findOne(Connection, { providerConfigId })) ??
    (await em.findOne(SpareTokens, { providerConfigId })) ??
    (await em.findOne(ProviderRevocation, { providerConfigId }));
  if (inUse) {
    throw invalid({
      field: 'settings',
      message:
        'The host cannot be changed while this provider has connections. Add another provider with a different slug.',
    });
  }
}

export async function updateProvider(
  change: OrmChange,
  id: string,
  input: ProviderInput,
): Promise<ProviderConfig> {
  const { settings } = change.runtime;
  const { scopes, groups, ...options } = parseInput(optionsSchema, input);
  const { slug } = parseInput(slugSchema, input);

  const config = await lockExisting(change.em, id);
  if (slug && slug !== config.slug) {
    throw invalid({
      field: 'slug',
      message: 'The slug cannot be changed, because it is part of the callback URL.',
    });
  }
  const { trustEmail: trustBefore, emailDomains: domainsBefore } = config;
  const changed = change.assign(config, givenFields(options));
  if (changed.includes('email_domains')) await claimDomains(change, config);
  if (scopes !== undefined) {
    const wanted = scopes?.length ? scopes : providerOf(settings, config.providerId).scopes;
    changed.push(...change.assign(config, { scopes: wanted }));
  }
  // Left alone otherwise, so that a configuration can be switched off even if its host is no longer allowed.
  if ((input.clientId ?? input.clientSecret ?? input.settings) != null) {
    const credentials = mergeCredentials(change.runtime, config, input);
    if (hostSettings(settings, credentials) !== hostSettings(settings, config)) {
      await refuseHostChangeInUse(change.em, id);
    }
    const newSecrets = changedSecrets(change.runtime, config, credentials);
    if (credentials.clientId !== config.clientId) await retireClient(change, config, credentials.clientId);
    changed.push(
      ...change.assign(config, { clientId: credentials.clientId, settings: credentials.settings }),
    );
    config.sealed = sealSecrets(change.runtime, id, credentials);
    changed.push(...newSecrets);
    change.followUp(() => retryRefusedConnections(change, config.applicationId, id));
  }
  checkDomainSettings(config);
  const groupsBefore = config.groups;
  // Also when they are left out, since the settings decide whether they can be believed.
  changed.push(...change.assign(config, { groups: readGroups(config, groups ?? groupsBefore) }));
  if (groupsBefore.some((name) => !config.groups.includes(name)))
    change.followUp(() => narrowGroups(change, id));
  if (losesTrust(trustBefore, config.trustEmail)) change.followUp(() => distrustAddresses(change, id));
  if (losesDomains(domainsBefore, config.emailDomains)) change.followUp(() => confineEmails(change, id));
  if (config.lastTest && changed.some((name) => !UNTESTED_FIELDS.includes(name)))
    config.lastTest = { ...config.lastTest, isOutdated: true };
  if (changed.length > 0)
    change.record(config.applicationId, 'provider.updated', { data: { ...aboutConfig(config), changed } });
  return config;
}

export async function deleteProvider(change: OrmChange, id: string): Promise<void> {
  const config = await lockExisting(change.em, id);
  config.deletedAt = change.now;
  change.record(config.applicationId, 'provider.deleted', { data: aboutConfig(config) });
  await releaseDomains(change, id);
  change.followUp(() => revokeProviderConnections(change, id));
}
