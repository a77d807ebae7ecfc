import { isDeepStrictEqual } from 'node:util';
import { lockConfigsOf } from '../../../model/applications/locks.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { Runtime } from '../../../model/runtime.js';
import {
  changedSecrets,
  mergeCredentials,
  type CredentialsInput,
} from '../../provider-settings/credentials.js';
import { domainList, releaseDomains } from '../../providers/domains.js';
import { configureProvider, deleteProvider, updateProvider } from '../../providers/service.js';
import type { ProviderEntry } from '../file/document.js';
import type { Stored } from '../stored/state.js';
import type { Job, Step } from './job.js';
import { changedFields, match, refuseRepeats } from './matching.js';

const cleaned = (name: string): string => name.trim().toLowerCase();

function slugOf({ slug = '', providerId }: ProviderEntry): string {
  return cleaned(slug) || cleaned(providerId);
}

function changesCredentials(runtime: Runtime, config: ProviderConfig, input: CredentialsInput): boolean {
  const { clientId, clientSecret, settings = {} } = input;
  if (
    !clientSecret &&
    !changedFields({ clientId }, config) &&
    !changedFields(settings ?? {}, config.settings)
  )
    return false;
  const next = mergeCredentials(runtime, config, input);
  return (
    changedFields({ clientId: next.clientId, settings: next.settings }, config) !== null ||
    changedSecrets(runtime, config, next).length > 0
  );
}

function changesTo(
  runtime: Runtime,
  config: ProviderConfig,
  entry: ProviderEntry,
): Partial<ProviderEntry> | null {
  const { clientId, clientSecret, settings } = entry;
  const credentials = { clientId, clientSecret, settings };
  const ignored = { providerId: undefined, slug: undefined, configurationMode: undefined };
  const options = changedFields(
    { ...entry, ...ignored, clientId: undefined, clientSecret: undefined, settings: undefined },
    config,
  );
  // They go together, since a new host needs the secret again.
  return changesCredentials(runtime, config, credentials) ? { ...options, ...credentials } : options;
}

function changesDomains(config: ProviderConfig, typed: string[] | undefined): boolean {
  return typed !== undefined && !isDeepStrictEqual(domainList.safeParse(typed).data, config.emailDomains);
}

export function providerStep(job: Job, stored: Stored): Step {
  const {
    change,
    entry: { id: applicationId, providers },
  } = job;
  const matches = match('providers', providers, stored.providers, (entry) => {
    const slug = slugOf(entry);
    return (config) => config.slug === slug;
  });
  refuseRepeats(job, matches, 'slug', slugOf);

  async function findUpdates(): Promise<
    { place: string; config: ProviderConfig; changes: Partial<ProviderEntry> }[]
  > {
    const updates = [];
    for (const { place, entry, row: config } of matches.listed) {
      if (!config) continue;
      if (cleaned(entry.providerId) !== config.providerId)
        throw job.refusal(
          `${place}.providerId`,
          `This slug belongs to a provider of the type "${config.providerId}". Choose another slug.`,
          'CONFLICT',
        );
      const changes = await job.check(place, () => changesTo(change.runtime, config, entry));
      if (changes) updates.push({ place, config, changes });
    }
    return updates;
  }

  return {
    async prune() {
      // All at once, so that the locks are taken in the order of the ids.
      if (matches.unlisted.length > 0) await lockConfigsOf(change.em, applicationId);
      for (const { id } of matches.unlisted) await job.at('providers', () => deleteProvider(change, id));
    },

    async save() {
      const updates = await findUpdates();
      if (updates.length > 0) await lockConfigsOf(change.em, applicationId);
      // First, so that a domain can move from one provider to another.
      for (const { config, changes } of updates)
        if (changesDomains(config, changes.emailDomains)) await releaseDomains(change, config.id);
      for (const { place, config, changes } of updates)
        await job.at(place, () => updateProvider(change, config.id, changes));
      for (const { place, entry, row } of matches.listed)
        if (!row) await job.at(place, () => configureProvider(change, applicationId, entry));
    },
  };
}
