import type { Resource } from '../../../model/applications/resource.js';
import { matchesDigest } from '../../../platform/secrets.js';
import {
  createResource,
  deleteResource,
  rotateResourceSecret,
  updateResource,
} from '../../resources/service.js';
import { canonicalUrl } from '../../tokens/requests/target.js';
import type { ResourceEntry } from '../file/document.js';
import type { Stored } from '../stored/state.js';
import { claimId } from './chosen-id.js';
import type { Job, Step } from './job.js';
import { changedFields, match, refuseRepeats } from './matching.js';

export function hasUrl(resource: Resource, typed: string): boolean {
  return resource.canonicalUrl === canonicalUrl(typed.trim());
}

export function resourceStep(job: Job, stored: Stored): Step {
  const {
    change,
    authority,
    entry: { id: applicationId, resources },
  } = job;
  const matches = match(
    'resources',
    resources,
    stored.resources,
    (entry) =>
      ({ id }) =>
        entry.id === id,
    (entry) => (resource) => hasUrl(resource, entry.url),
  );
  refuseRepeats(job, matches, 'URL', ({ url }) => canonicalUrl(url.trim()));
  refuseRepeats(job, matches, 'id', ({ id }) => id);
  const requireToShare = (slugs: string[]): Promise<void> =>
    authority.requireToShareVault(applicationId, slugs);

  async function create(place: string, entry: ResourceEntry): Promise<void> {
    job.requireForNew(place, entry, 'name');
    const { resource, secret } = await job.at(place, async () => {
      await requireToShare(entry.providers ?? []);
      if (entry.id) await claimId(change, applicationId, entry.id);
      return createResource(change, applicationId, entry, entry);
    });
    job.keepSecret({ kind: 'resource', objectId: resource.id, label: resource.url }, secret, entry.secret);
  }

  async function update(
    place: string,
    { id, secret, ...settings }: ResourceEntry,
    resource: Resource,
  ): Promise<void> {
    if (id && id !== resource.id)
      throw job.refusal(
        `${place}.id`,
        `The resource with this URL has the ID ${resource.id}, which cannot be changed.`,
        'CONFLICT',
      );
    const changes = changedFields(settings, resource);
    if (changes) await job.at(place, () => updateResource(change, resource, changes, requireToShare));
    if (secret && !matchesDigest(secret, resource.secretHash))
      await job.at(`${place}.secret`, () =>
        rotateResourceSecret(change, resource, { secret }, requireToShare),
      );
  }

  return {
    async prune() {
      for (const resource of matches.unlisted)
        await job.at('resources', () => deleteResource(change, resource));
    },

    async save() {
      // Updates come first, since one may give up a URL that a new resource takes.
      for (const { place, entry, row } of matches.listed) if (row) await update(place, entry, row);
      for (const { place, entry, row } of matches.listed) if (!row) await create(place, entry);
    },
  };
}
