import type { z } from 'zod';
import { ClientRow } from '../../model/applications/client-row.js';
import { Client } from '../../model/applications/client.js';
import { lockAgainstNewSessions, lockApplication } from '../../model/applications/locks.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { invalid, notFound, Problem } from '../../platform/errors/problem.js';
import { givenFields, parseInput, type Unchecked } from '../../platform/input.js';
import { endClientSessions } from '../sessions/batches.js';
import { matchSecretToType, newSecret, parseOldSecretTtl, retireSecret } from './client-secrets.js';
import { requireFittingCredentials } from './confidential-rule.js';
import { refusePatternsInProduction } from './pattern-rule.js';
import { requireExistingAccess } from './resource-access.js';
import { createClientSchema, updateClientSchema } from './schemas.js';

export const MAX_ADDED_CLIENTS = 50;

interface SavedClient {
  client: Client;
  /** Set when a secret was just made: this is the only time it is known. */
  clientSecret: string | null;
}

function columnsOf(
  { outbound }: Runtime,
  { name, type, ...others }: z.output<typeof updateClientSchema>,
): Partial<ClientRow> {
  for (const field of ['backchannelLogoutUri', 'jwksUri'] as const) {
    const message = others[field] && outbound.refusal(others[field]);
    if (message) throw invalid({ field, message });
  }
  return givenFields({ clientName: name, clientType: type, ...others });
}

/** The application's lock covers all its clients. */
async function lockClient({ em, now }: OrmChange, { id, isDefault, application }: Client): Promise<Client> {
  const locked = await lockApplication(em, application.id);
  // The application's own fields show its default client.
  if (isDefault) locked.updatedAt = now;
  const row = await em.findOne(ClientRow, { id, deletedAt: null });
  if (!row) throw notFound('Client');
  return new Client(locked, row);
}

export async function createClient(
  change: OrmChange,
  applicationId: string,
  input: Unchecked<typeof createClientSchema>,
  { id = newId(), secret }: Chosen = {},
): Promise<SavedClient> {
  const columns = columnsOf(change.runtime, parseInput(createClientSchema, input));
  const { em, now, record } = change;
  const application = await lockApplication(em, applicationId);
  if ((await em.count(ClientRow, { applicationId, outsideId: null, deletedAt: null })) > MAX_ADDED_CLIENTS) {
    throw new Problem(
      'CONFLICT',
      `An application can have at most ${MAX_ADDED_CLIENTS} clients in addition to its default client.`,
    );
  }
  refusePatternsInProduction(application, columns);
  await requireExistingAccess(change, applicationId, columns.resourceAccess);
  const row = Object.assign(
    em.create(ClientRow, { id, applicationId, createdAt: now, updatedAt: now }),
    columns,
  );
  requireFittingCredentials(row);
  record(applicationId, 'client.created', { data: { client_id: row.id, name: row.clientName } });
  return { clientSecret: matchSecretToType(row, secret), client: new Client(application, row) };
}

export async function updateClient(
  change: OrmChange,
  client: Client,
  input: Unchecked<typeof updateClientSchema>,
  { secret }: Pick<Chosen, 'secret'> = {},
): Promise<SavedClient> {
  const columns = columnsOf(change.runtime, parseInput(updateClientSchema, input));
  const { application, row } = await lockClient(change, client);
  refusePatternsInProduction(application, columns);
  await requireExistingAccess(change, application.id, columns.resourceAccess);
  const changed = change.assign(row, columns).map((column) => column.replace(/^client_/, ''));
  requireFittingCredentials(row, changed.includes('type') ? 'type' : undefined);
  const clientSecret = matchSecretToType(row, secret);
  const saved = new Client(application, row);
  if (changed.length > 0)
    change.record(application.id, 'client.updated', {
      data: { client_id: row.id, name: saved.name, changed },
    });
  return { clientSecret, client: saved };
}

export async function rotateClientSecret(
  change: OrmChange,
  client: Client,
  options: { oldSecretTtl?: number | null; secret?: string },
): Promise<SavedClient> {
  const oldSecretTtl = parseOldSecretTtl(options);
  const { application, row, name, type, isDefault } = await lockClient(change, client);
  if (type !== 'confidential')
    throw new Problem('CONFLICT', 'A public client has no secret. Make it confidential first.');
  change.assign(row, retireSecret(row.clientSecretHash, oldSecretTtl, change.now));
  // Webhooks that were written for 0.1.0 know the default client as the application.
  change.record(application.id, isDefault ? 'application.secret_rotated' : 'client.secret_rotated', {
    data: { client_id: row.id, name, old_secret_ttl: oldSecretTtl },
  });
  return { clientSecret: newSecret(row, options.secret), client: new Client(application, row) };
}

export async function deleteClient(change: OrmChange, client: Client): Promise<void> {
  if (client.isDefault)
    throw new Problem(
      'CONFLICT',
      'The default client cannot be deleted. It is deleted only when its application is deleted.',
    );
  const { id, name, application, row } = await lockClient(change, client);
  await lockAgainstNewSessions(change.em, id);
  row.deletedAt = change.now;
  change.record(application.id, 'client.deleted', { data: { client_id: id, name } });
  change.followUp(() => endClientSessions(change, id));
}
