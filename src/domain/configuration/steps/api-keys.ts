import type { ApiKey } from '../../../model/admins/api-key.js';
import { digest } from '../../../platform/secrets.js';
import { createApiKey, deleteApiKey, updateApiKey } from '../../access/api-keys.js';
import type { ApiKeyEntry } from '../file/document.js';
import type { Stored } from '../stored/state.js';
import type { Job, Step } from './job.js';
import { match, type Test } from './matching.js';

/** Several keys can have one name. */
const TESTS: Test<ApiKeyEntry, ApiKey>[] = [
  ({ name, secret }) => {
    const keyHash = secret && digest(secret);
    return (key) => key.keyHash === keyHash && key.name === name.trim();
  },
  ({ name, scopes: listed }) => {
    const scopes = listed && [...new Set(listed)];
    return (key) =>
      key.name === name.trim() &&
      key.scopes.length === scopes?.length &&
      scopes.every((scope) => key.scopes.includes(scope));
  },
  ({ name }) =>
    (key) =>
      key.name === name.trim(),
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
