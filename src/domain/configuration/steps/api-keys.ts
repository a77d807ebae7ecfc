import type { ApiKey } from '../../../model/admins/api-key.js';
import { matchesDigest } from '../../../platform/secrets.js';
import { createApiKey, deleteApiKey, updateApiKey } from '../../access/api-keys.js';
import type { ApiKeyEntry } from '../file/document.js';
import type { Stored } from '../stored/state.js';
import type { Job, Step } from './job.js';
import { changedFields, match } from './matching.js';

const hasName = (entry: ApiKeyEntry, { name }: ApiKey): boolean => entry.name.trim() === name;

/** Several keys can have one name. */
const TESTS: (typeof hasName)[] = [
  (entry, key) => hasName(entry, key) && matchesDigest(entry.secret ?? '', key.keyHash),
  (entry, key) => hasName(entry, key) && !changedFields({ scopes: entry.scopes }, key),
  hasName,
];

export async function apiKeyStep(job: Job, stored: Stored): Promise<Step> {
  const {
    change,
    authority,
    entry: { id: applicationId, apiKeys },
  } = job;
  // Also if nothing would change: the plan would tell which keys there are, and whether a guess at one is right.
  if (apiKeys) await job.check('apiKeys', () => authority.require('own', applicationId));
  const { listed, unlisted } = match('apiKeys', apiKeys, stored.apiKeys, ...TESTS);

  async function create(place: string, entry: ApiKeyEntry): Promise<void> {
    job.requireForNew(place, entry, 'scopes');
    const { apiKey, key } = await job.at(place, () => createApiKey(change, applicationId, entry, entry));
    job.keepSecret({ kind: 'api_key', objectId: apiKey.id, label: apiKey.name }, key, entry.secret);
  }

  return {
    async prune() {
      for (const apiKey of unlisted) await deleteApiKey(change, apiKey);
    },

    async save() {
      for (const { place, entry, row } of listed)
        await (row ? job.at(place, () => updateApiKey(change, row.id, entry)) : create(place, entry));
    },
  };
}
