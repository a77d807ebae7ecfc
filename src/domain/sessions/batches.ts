// Ends the sessions of a client or a resource. Each call takes one batch, and a job takes the next.
import { raw, type ObjectQuery } from '@mikro-orm/core';
import { ClientRow } from '../../model/applications/client-row.js';
import { Resource } from '../../model/applications/resource.js';
import type { OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import type { EndReason } from '../../model/logins/ended-session.js';
import { Session } from '../../model/users/session.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { arrayOf, sql } from '../../platform/sql.js';
import { endSessions } from './end-sessions.js';

const BATCH_SIZE = 200;

/** Whether more may be left. */
async function endBatch(change: OrmChange, where: ObjectQuery<Session>, reason: EndReason): Promise<boolean> {
  const batch = await change.em.find(Session, where, { orderBy: { id: 'asc' }, limit: BATCH_SIZE });
  await endSessions(
    change,
    sql`id = any(${arrayOf(
      batch.map(({ id }) => id),
      'uuid',
    )})`,
    reason,
  );
  return batch.length === BATCH_SIZE;
}

export async function endClientSessions(change: OrmChange, clientId: string): Promise<void> {
  const { em } = change;
  const row = await em.findOne(ClientRow, { id: clientId });
  const reason = row?.blockedAt ? 'client_blocked' : row?.outsideId ? 'ended_by_admin' : 'client_deleted';
  const begun = row?.signedOutAt && !row.blockedAt ? { createdAt: { $lte: row.signedOutAt } } : {};
  if (await endBatch(change, { clientId, ...begun }, reason))
    await enqueue(em, JOBS.endClientSessions, [clientId]);
}

/** Those that it no longer serves. */
export async function endResourceSessions(change: OrmChange, resourceId: string): Promise<void> {
  const { em } = change;
  const resource = await em.findOne(Resource, { id: resourceId });
  if (!resource) return;
  const begun = resource.allowOutsideClients ? { createdAt: { $lte: resource.closedAt ?? new Date(0) } } : {};
  const outsideClients = (): string =>
    raw('any(select id from clients where application_id = ? and outside_id is not null)', [
      resource.applicationId,
    ]);
  const hasMore = resource.deletedAt
    ? await endBatch(change, { resourceId }, 'resource_deleted')
    : await endBatch(change, { resourceId, clientId: outsideClients(), ...begun }, 'outside_clients_refused');
  if (hasMore) await enqueue(em, JOBS.endResourceSessions, [resourceId]);
}
