import type { ClientRow } from '../../../model/applications/client-row.js';
import { Client } from '../../../model/applications/client.js';
import type { ResourceAccess } from '../../../model/applications/resource-access.js';
import type { Resource } from '../../../model/applications/resource.js';
import { invalid } from '../../../platform/errors/problem.js';
import { matchesDigest } from '../../../platform/secrets.js';
import { createClient, deleteClient, rotateClientSecret, updateClient } from '../../applications/clients.js';
import type { ClientEntry } from '../file/document.js';
import { joinPath } from '../file/mistakes.js';
import { readStored, type Stored } from '../stored/state.js';
import { claimId } from './chosen-id.js';
import type { Job, Place, Step } from './job.js';
import { changedFields, match, refuseRepeats } from './matching.js';
import { hasUrl } from './resources.js';

/** The default client's fields that the application's entry has too, with their names there. */
const ON_APPLICATION = [
  ['type', 'clientType'],
  ['secret', 'clientSecret'],
  ['redirectUris', 'redirectUris'],
  ['requirePkce', 'requirePkce'],
] as const;

/** The default client's settings from both entries, which are only valid together. */
function defaultClientOf(job: Job): { entry: ClientEntry; place: Place } {
  const { id, clients = [] } = job.entry;
  const index = clients.findIndex((client) => client.id === id);
  const own: ClientEntry = clients[index] ?? { id };
  const shared = ON_APPLICATION.filter(([, name]) => job.entry[name] !== undefined);
  for (const [field, name] of shared)
    if (field in own)
      throw job.refusal(
        `clients.${index}.${field}`,
        `The application's "${name}" field also sets this for the default client. Remove one of the two fields.`,
      );
  return {
    entry: { ...own, ...Object.fromEntries(shared.map(([field, name]) => [field, job.entry[name]])) },
    place(path) {
      const [first, ...rest] = path.split('.');
      const [, name] = (index < 0 ? ON_APPLICATION : shared).find(([field]) => field === first) ?? [];
      if (name) return joinPath(name, ...rest);
      return index < 0 ? '' : joinPath('clients', index, path);
    },
  };
}

function resolveAccess(
  entries: ClientEntry['resourceAccess'],
  resources: Resource[],
): ResourceAccess[] | undefined {
  return entries?.map(({ resource: url, resourceId, scopes }, index) => {
    const refuse = (message: string): never => {
      throw invalid({ field: `resourceAccess.${index}`, message });
    };
    if (url === undefined)
      return { resourceId: resourceId ?? refuse('The field "resource" is required.'), scopes };
    if (resourceId) refuse('Set either "resource" or "resourceId", but not both.');
    const found = resources.find((resource) => hasUrl(resource, url));
    return { resourceId: found?.id ?? refuse('This application has no resource with this URL.'), scopes };
  });
}

function refuseSecretOfPublic({ type }: Client, secret: string | undefined): void {
  if (secret && type === 'public')
    throw invalid({
      field: 'secret',
      message: 'A public client has no secret. Make the client CONFIDENTIAL, or remove the secret.',
    });
}

export function clientStep(job: Job, stored: Stored): Step {
  const {
    change,
    entry: { id: applicationId, clients },
  } = job;
  const matches = match(
    'clients',
    clients,
    stored.clients,
    (entry) =>
      ({ id }) =>
        entry.id === id,
  );
  refuseRepeats(job, matches, 'id', ({ id }) => id);

  async function create(place: Place, entry: ClientEntry, { resources }: Stored): Promise<void> {
    job.requireForNew(place, entry, 'name');
    await job.at(place, async () => {
      const { id, secret } = entry;
      await claimId(change, applicationId, id);
      const input = { ...entry, resourceAccess: resolveAccess(entry.resourceAccess, resources) };
      const { client, clientSecret } = await createClient(change, applicationId, input, { id, secret });
      refuseSecretOfPublic(client, secret);
      job.keepSecret({ kind: 'client', objectId: id, label: id }, clientSecret, secret);
    });
  }

  function update(
    place: Place,
    entry: ClientEntry,
    row: ClientRow,
    { application, resources }: Stored,
  ): Promise<void> {
    return job.at(place, async () => {
      const { id, secret, resourceAccess, ...settings } = entry;
      const wanted = { ...settings, resourceAccess: resolveAccess(resourceAccess, resources) };
      const changes = changedFields(wanted, { ...row, name: row.clientName, type: row.clientType });
      const current = new Client(application, row);
      const { client, clientSecret } = changes
        ? await updateClient(change, current, changes, { secret })
        : { client: current, clientSecret: null };
      refuseSecretOfPublic(client, secret);
      job.keepSecret({ kind: 'client', objectId: id, label: id }, clientSecret, secret);
      if (secret && !matchesDigest(secret, client.row.clientSecretHash)) {
        await change.em.flush();
        await rotateClientSecret(change, client, { secret });
      }
    });
  }

  return {
    async prune() {
      for (const row of matches.unlisted.filter(({ id }) => id !== applicationId))
        await job.at('clients', () => deleteClient(change, new Client(stored.application, row)));
    },

    async save() {
      // Saving the resources may have taken scopes from clients.
      const current = await readStored(change.em, applicationId);
      const others = matches.listed.filter(({ entry }) => entry.id !== applicationId);
      for (const { place, entry } of [defaultClientOf(job), ...others]) {
        const row = current.clients.find(({ id }) => id === entry.id);
        await (row ? update(place, entry, row, current) : create(place, entry, current));
      }
    },
  };
}
