// Sessions end at once, however many they are. Their events, which each cost a delivery for every webhook, and their
// logout tokens go in batches.
import { LockMode, type ObjectQuery } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { ClientRow } from '../../model/applications/client-row.js';
import type { Change } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { AuthorizationCode } from '../../model/users/authorization-code.js';
import { EndedSession, type EndReason } from '../../model/logins/ended-session.js';
import { Session } from '../../model/users/session.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { queueLogoutNotices } from './logout-notices.js';

const EVENTS_PER_CHANGE = 50;

/** By the ids of their rows. */
async function outsideIdsIn(
  em: EntityManager,
  ended: Omit<EndedSession, 'createdAt'>[],
): Promise<Map<string, string | null>> {
  const ids = ended.map(({ clientId }) => clientId);
  const rows = ids.length > 0 ? await em.find(ClientRow, { id: { $in: ids } }) : [];
  return new Map(rows.map(({ id, outsideId }) => [id, outsideId]));
}

async function announce(change: Change, ended: Omit<EndedSession, 'createdAt'>[]): Promise<void> {
  const outsideIds = await outsideIdsIn(change.em, ended);
  for (const session of ended) {
    const { id, applicationId, userId, reason, actor } = session;
    const isReuse = reason === 'code_replayed' || reason === 'refresh_token_reused';
    const rowId = session.clientId;
    change.record(applicationId, isReuse ? 'session.reuse_detected' : 'session.revoked', {
      actor,
      userId,
      data: { session_id: id, client_id: outsideIds.get(rowId) ?? rowId, reason },
    });
  }
  await queueLogoutNotices(change, ended);
}

/** In one statement, so that no row passes through this process. */
async function leaveToJob(
  { em, now, actor }: Change,
  where: ObjectQuery<Session>,
  reason: EndReason,
): Promise<void> {
  const chosen = em
    .createQueryBuilder(Session)
    .select('id')
    .where(where)
    .orderBy({ id: 'asc' })
    .setLockMode(LockMode.PESSIMISTIC_WRITE)
    .getFormattedQuery();
  const { type, id, name } = actor;
  const applications = await em.execute<{ id: string }[]>(
    `with deleted as (delete from sessions where id = any(array(${chosen})) returning *),
          kept as (
            insert into ended_sessions (id, application_id, client_id, user_id, created_at, reason, actor)
            select id, application_id, client_id, user_id, ?, ?, ? from deleted)
     select distinct application_id as id from deleted`,
    [now, reason, JSON.stringify({ type, id, name })],
  );
  await enqueue(
    em,
    JOBS.announceEndedSessions,
    applications.map((application) => application.id),
  );
}

export async function endSessions(
  change: Change,
  where: ObjectQuery<Session>,
  reason: EndReason,
): Promise<void> {
  const { em, actor, events } = change;
  const room = Math.max(EVENTS_PER_CHANGE - events.length, 0);
  const sessions = await em.find(Session, where, {
    lockMode: LockMode.PESSIMISTIC_WRITE,
    orderBy: { id: 'asc' },
    limit: room + 1,
  });
  if (sessions.length === 0) return;
  if (sessions.length > room) return leaveToJob(change, where, reason);
  await em.nativeDelete(Session, { id: { $in: sessions.map(({ id }) => id) } });
  await announce(
    change,
    sessions.map((session) => ({ ...session, reason, actor })),
  );
}

/** Also spends the codes that would start new sessions. The users concerned must be locked. */
export async function signOutEverywhere(
  change: Change,
  where:
    | { userId: string }
    | { connectionId: { $in: string[] } }
    | { connectionId: string; providerConfigId: string },
  reason: EndReason,
): Promise<void> {
  await change.em.nativeDelete(AuthorizationCode, where);
  await endSessions(change, where, reason);
}

/** Takes one batch of an application's ended sessions. A job takes the next. */
export async function announceEndedSessions(change: Change, applicationId: string): Promise<void> {
  const { em } = change;
  const batch = await em.find(
    EndedSession,
    { applicationId },
    { lockMode: LockMode.PESSIMISTIC_PARTIAL_WRITE, limit: EVENTS_PER_CHANGE },
  );
  await em.nativeDelete(EndedSession, { id: { $in: batch.map(({ id }) => id) } });
  await announce(change, batch);
  if (batch.length === EVENTS_PER_CHANGE) await enqueue(em, JOBS.announceEndedSessions, [applicationId]);
}
