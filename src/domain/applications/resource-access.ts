// A client's `resourceAccess` names only what exists. The application's lock guards both sides.
import { isDeepStrictEqual } from 'node:util';
import { ClientRow } from '../../model/applications/client-row.js';
import { Client } from '../../model/applications/client.js';
import { Application } from '../../model/applications/application.js';
import type { ResourceAccess } from '../../model/applications/resource-access.js';
import { Resource } from '../../model/applications/resource.js';
import type { OrmChange } from '../../model/change.js';
import { invalid } from '../../platform/errors/problem.js';

function mistakeIn({ scopes }: ResourceAccess, resource: Resource | undefined): string | null {
  if (!resource) return 'This application has no resource with this ID.';
  const unknown = scopes.find((scope) => !resource.scopes.some(({ name }) => name === scope));
  return unknown ? `${resource.name} has no scope ${JSON.stringify(unknown)}.` : null;
}

export async function requireExistingAccess(
  { em }: OrmChange,
  applicationId: string,
  access: ResourceAccess[] = [],
): Promise<void> {
  if (access.length === 0) return;
  const resources = await em.find(Resource, { applicationId, deletedAt: null });
  access.forEach((entry, index) => {
    const resource = resources.find(({ id }) => id === entry.resourceId);
    const isRepeat = access.findIndex(({ resourceId }) => resourceId === entry.resourceId) < index;
    const message = isRepeat ? 'This resource is listed twice.' : mistakeIn(entry, resource);
    if (message) throw invalid({ field: 'resourceAccess', path: `resourceAccess.${index}`, message });
  });
}

function whatRemains(entry: ResourceAccess, { id, scopes, deletedAt }: Resource): ResourceAccess[] {
  if (entry.resourceId !== id) return [entry];
  if (deletedAt) return [];
  return [
    { resourceId: id, scopes: entry.scopes.filter((scope) => scopes.some(({ name }) => name === scope)) },
  ];
}

/** Takes from clients what the resource has lost, so that a scope which comes back is not theirs unasked. */
export async function trimAccessTo(change: OrmChange, resource: Resource): Promise<void> {
  const { applicationId } = resource;
  const application = await change.em.findOneOrFail(Application, applicationId);
  for (const row of await change.em.find(ClientRow, { applicationId, outsideId: null, deletedAt: null })) {
    const resourceAccess = row.resourceAccess.flatMap((entry) => whatRemains(entry, resource));
    if (isDeepStrictEqual(resourceAccess, row.resourceAccess)) continue;
    const changed = change.assign(row, { resourceAccess });
    change.record(applicationId, 'client.updated', {
      data: { client_id: row.id, name: new Client(application, row).name, changed },
    });
  }
}
