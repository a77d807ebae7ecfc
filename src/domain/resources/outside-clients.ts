// An outside client gets a row in an application when a user first allows it there.
import { ClientRow } from '../../model/applications/client-row.js';
import type { Application } from '../../model/applications/application.js';
import type { ClientMetadata } from '../../model/applications/client-registration.js';
import { Client } from '../../model/applications/client.js';
import { lockAgainstNewSessions } from '../../model/applications/locks.js';
import type { OrmChange, RowsChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { AuthorizationCode } from '../../model/users/authorization-code.js';
import { lockForChange } from '../../platform/database/locks.js';
import { notFound } from '../../platform/errors/problem.js';
import { sql } from '../../platform/sql.js';
import { commitChange } from '../events/commit.js';
import { endClientSessions } from '../sessions/batches.js';

/** As it describes itself now. Nothing is stored. */
export function describeOutsideClient(
  application: Application,
  outsideId: string,
  { name, redirectUris, requiresAssertion = false }: ClientMetadata,
): Client {
  const fields = { applicationId: application.id, outsideId, clientName: name, redirectUris };
  return new Client(application, Object.assign(new ClientRow(), fields, { requiresAssertion }));
}

/** If another consent makes its row at this moment, the unique index fails us and the change runs again. */
export async function storeOutsideClient({ rows, now }: RowsChange, described: Client): Promise<Client> {
  const { id: outsideId, name: clientName, redirectUris, application } = described;
  const { requiresAssertion } = described.row;
  const [stored] = await rows.hold(
    ClientRow,
    sql`application_id = ${application.id} and outside_id = ${outsideId}`,
  );
  const row =
    stored ??
    rows.create(ClientRow, { applicationId: application.id, outsideId, createdAt: now, updatedAt: now });
  return new Client(
    application,
    Object.assign(row, { clientName, redirectUris, requiresAssertion, updatedAt: now }),
  );
}

async function lockOutsideClient({ em }: OrmChange, { id }: ClientRow): Promise<ClientRow> {
  await lockAgainstNewSessions(em, id);
  const row = await lockForChange(em, ClientRow, id);
  if (!row) throw notFound('OutsideClient');
  return row;
}

async function signOut(change: OrmChange, row: ClientRow): Promise<void> {
  const { id } = row;
  row.signedOutAt = change.now;
  await change.em.nativeDelete(AuthorizationCode, {
    clientId: id,
    usedAt: null,
    expiresAt: { $gt: change.now },
  });
  await endClientSessions(change, id);
}

export function endOutsideClientSessions(
  runtime: Runtime,
  actor: Actor,
  found: ClientRow,
): Promise<ClientRow> {
  return commitChange(runtime, actor, async (change) => {
    const row = await lockOutsideClient(change, found);
    await signOut(change, row);
    return row;
  });
}

export function setOutsideClientBlocked(
  runtime: Runtime,
  actor: Actor,
  found: ClientRow,
  isBlocked: boolean,
): Promise<ClientRow> {
  return commitChange(runtime, actor, async (change) => {
    const row = await lockOutsideClient(change, found);
    if (isBlocked === (row.blockedAt !== null)) return row;
    change.assign(row, { blockedAt: isBlocked ? change.now : null });
    change.record(row.applicationId, isBlocked ? 'client.blocked' : 'client.unblocked', {
      data: { client_id: row.outsideId, name: row.clientName },
    });
    if (isBlocked) await signOut(change, row);
    return row;
  });
}
