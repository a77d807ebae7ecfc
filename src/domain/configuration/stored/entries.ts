// Stored objects as entries of a file. Where an object's fields have the file's names, it serves as its own entry.
import type { ClientRow } from '../../../model/applications/client-row.js';
import type { ApplicationEntry, ClientEntry } from '../file/document.js';
import { ownersOf, type Stored } from './state.js';

export const MASKED_QUERY = '?***';

/** A receiver's stored URL has its username and password masked already. A query often holds a token too. */
export function withMaskedQuery(url: string): string {
  return url.replace(/\?.*/s, MASKED_QUERY);
}

export function clientEntry({ application, resources }: Stored, row: ClientRow): ClientEntry {
  const resourceAccess = row.resourceAccess.map(({ resourceId, scopes }) => ({
    resource: resources.find(({ id }) => id === resourceId)?.url,
    scopes,
  }));
  const entry = { ...row, name: row.clientName ?? undefined, resourceAccess };
  // The application's entry has these three.
  return row.id === application.id
    ? { ...entry, redirectUris: undefined, requirePkce: undefined }
    : { ...entry, type: row.clientType };
}

/** Without the objects that it holds. */
export function settingsEntry({ application, clients }: Stored): ApplicationEntry {
  const { redirectUris, clientType, requirePkce } = clients.find(({ id }) => id === application.id) ?? {};
  return { ...application, redirectUris, clientType, requirePkce };
}

export function applicationEntry(stored: Stored): ApplicationEntry {
  const { application, providers, clients, resources, webhooks, loginHook, apiKeys } = stored;
  const isDefault = ({ id }: ClientRow): number => Number(id === application.id);
  return {
    ...settingsEntry(stored),
    owners: ownersOf(stored),
    providers,
    clients: clients
      .toSorted((first, second) => isDefault(second) - isDefault(first))
      .map((row) => clientEntry(stored, row)),
    resources,
    webhooks: webhooks.map((webhook) => ({ ...webhook, url: withMaskedQuery(webhook.url) })),
    loginHook: loginHook && { ...loginHook, url: withMaskedQuery(loginHook.url) },
    apiKeys,
  };
}
