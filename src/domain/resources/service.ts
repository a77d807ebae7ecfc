import { Application } from '../../model/applications/application.js';
import { lockApplication } from '../../model/applications/locks.js';
import { Resource } from '../../model/applications/resource.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import type { EventData } from '../../model/events/event.js';
import { newId } from '../../model/kit/row.js';
import { conflict, notFound, Problem } from '../../platform/errors/problem.js';
import { givenFields, parseInput, type Unchecked } from '../../platform/input.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { parseOldSecretTtl, retireSecret } from '../applications/client-secrets.js';
import { trimAccessTo } from '../applications/resource-access.js';
import { requireConfigured } from '../providers/slug-list.js';
import { endResourceSessions } from '../sessions/batches.js';
import { createResourceSchema, updateResourceSchema } from './schemas.js';

export const MAX_RESOURCES = 50;
const SECRET_PREFIX = 'prs_';

interface ResourceWithSecret {
  resource: Resource;
  /** This is the only time it is known. */
  secret: string;
}

/** Throws unless the caller may open the vault of these providers. It is asked under the lock, of the row as it is then. */
type VaultGuard = (slugs: string[]) => Promise<void>;

function aboutResource({ id, name, url }: Resource): EventData {
  return { resource_id: id, name, url };
}

/** The application's lock covers all its resources. */
async function lockResource({ em }: OrmChange, { id, applicationId }: Resource): Promise<Resource> {
  await lockApplication(em, applicationId);
  const resource = await em.findOne(Resource, { id, deletedAt: null });
  if (!resource) throw notFound('Resource');
  return resource;
}

/** Returns its canonical form. If another takes it at this moment, the unique index fails us and the change runs again. */
async function claimUrl({ em, now }: OrmChange, url: string, ownId?: string): Promise<string> {
  const canonicalUrl = new URL(url).href;
  const holder = await em.findOne(Resource, { canonicalUrl, deletedAt: null });
  if (!holder || holder.id === ownId) return canonicalUrl;
  if (await em.count(Application, { id: holder.applicationId, deletedAt: null }))
    throw conflict('url', 'Another resource in this installation has this URL.');
  await em.nativeUpdate(Resource, { id: holder.id }, { deletedAt: now });
  return canonicalUrl;
}

export async function createResource(
  change: OrmChange,
  applicationId: string,
  input: Unchecked<typeof createResourceSchema>,
  { id = newId(), secret = randomSecret(SECRET_PREFIX) }: Chosen = {},
): Promise<ResourceWithSecret> {
  const { url, name, ...settings } = parseInput(createResourceSchema, input);
  const { em, now } = change;
  await lockApplication(em, applicationId);
  if ((await em.count(Resource, { applicationId, deletedAt: null })) >= MAX_RESOURCES)
    throw new Problem('CONFLICT', `An application can have at most ${MAX_RESOURCES} resources.`);
  await requireConfigured(change, applicationId, { field: 'providers', given: settings.providers });
  const resource = em.create(Resource, {
    id,
    applicationId,
    url,
    canonicalUrl: await claimUrl(change, url),
    name,
    secretHash: digest(secret),
    createdAt: now,
    updatedAt: now,
  });
  Object.assign(resource, givenFields(settings));
  change.record(applicationId, 'resource.created', { data: aboutResource(resource) });
  return { resource, secret };
}

export async function updateResource(
  change: OrmChange,
  found: Resource,
  input: Unchecked<typeof updateResourceSchema>,
  requireToShare: VaultGuard,
): Promise<Resource> {
  const changes = givenFields(parseInput(updateResourceSchema, input));
  const resource = await lockResource(change, found);
  const added = changes.providers?.filter((slug) => !resource.providers.includes(slug)) ?? [];
  await requireToShare(added);
  await requireConfigured(change, resource.applicationId, { field: 'providers', given: added });
  if (changes.url) resource.canonicalUrl = await claimUrl(change, changes.url, resource.id);
  const changed = change.assign(resource, changes);
  if (changed.length > 0)
    change.record(resource.applicationId, 'resource.updated', {
      data: { ...aboutResource(resource), changed },
    });
  if (changed.includes('scopes')) await trimAccessTo(change, resource);
  if (changed.includes('allow_outside_clients') && !resource.allowOutsideClients) {
    resource.closedAt = change.now;
    change.followUp(() => endResourceSessions(change, resource.id));
  }
  return resource;
}

export async function rotateResourceSecret(
  change: OrmChange,
  found: Resource,
  options: { oldSecretTtl?: number | null; secret?: string },
  requireToShare: VaultGuard,
): Promise<ResourceWithSecret> {
  const oldSecretTtl = parseOldSecretTtl(options);
  const resource = await lockResource(change, found);
  await requireToShare(resource.providers);
  const secret = options.secret ?? randomSecret(SECRET_PREFIX);
  change.assign(resource, {
    ...retireSecret(resource.secretHash, oldSecretTtl, change.now),
    secretHash: digest(secret),
  });
  change.record(resource.applicationId, 'resource.secret_rotated', {
    data: { ...aboutResource(resource), old_secret_ttl: oldSecretTtl },
  });
  return { resource, secret };
}

export async function deleteResource(change: OrmChange, found: Resource): Promise<void> {
  const resource = await lockResource(change, found);
  resource.deletedAt = change.now;
  change.record(resource.applicationId, 'resource.deleted', { data: aboutResource(resource) });
  await trimAccessTo(change, resource);
  change.followUp(() => endResourceSessions(change, resource.id));
}
