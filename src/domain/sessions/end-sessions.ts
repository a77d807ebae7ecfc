// Sessions end at once, however many they are. Their events, which each cost a delivery for every webhook, and their
// logout tokens go in batches.
import type { Change } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import type { EndedSession, EndReason } from '../../model/logins/ended-session.js';
import { addJobs } from '../../platform/jobs/queue.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { queueLogoutNotices, type SessionReference } from './logout-notices.js';

const EVENTS_PER_CHANGE = 50;

/** `publicClientId` is the OAuth `client_id`, which for an outside client is not the id of its row. */
type Ended = SessionReference & { publicClientId: string };

const ENDED_COLUMNS = sql`
  id, application_id as "applicationId", client_id as "clientId", user_id as "userId",
  coalesce((select outside_id from clients where clients.id = client_id), client_id::text) as "publicClientId"`;

async function announce(
  change: Change,
  ended: (Ended & Pick<EndedSession, 'reason' | 'actor'>)[],
): Promise<void> {
  for (const { id, applicationId, userId, publicClientId, reason, actor } of ended) {
    const isReuse = reason === 'code_replayed' || reason === 'refresh_token_reused';
    change.record(applicationId, isReuse ? 'session.reuse_detected' : 'session.revoked', {
      actor,
      userId,
      data: { session_id: id, client_id: publicClientId, reason },
    });
  }
  await queueLogoutNotices(change, ended);
}

/** Ends the sessions, all of one application, that meet `condition`. If they are many, none passes through this process. */
export async function endSessions(change: Change, condition: Sql, reason: EndReason): Promise<void> {
  const { statements, actor, events, now } = change;
  const room = Math.max(EVENTS_PER_CHANGE - events.length, 0);
  const storedActor = JSON.stringify({ type: actor.type, id: actor.id, name: actor.name });
  const ended = await statements.run<Ended>(sql`
    with deleted as (
      delete from sessions where id = any(array(select id from sessions where ${condition} order by id for update))
      returning id, application_id, client_id, user_id
    ), left_to_job as (
      insert into ended_sessions (id, application_id, client_id, user_id, created_at, reason, actor)
      select *, ${now}::timestamptz, ${reason}::text, ${storedActor}::jsonb from deleted
      where (select count(*) from deleted) > ${room}::int)
    select ${ENDED_COLUMNS} from deleted order by id limit ${room + 1}::int`);
  const beyondRoom = ended[room];
  if (beyondRoom) statements.defer(addJobs(JOBS.announceEndedSessions, [beyondRoom.applicationId]));
  else
    await announce(
      change,
      ended.map((session) => ({ ...session, reason, actor })),
    );
}

export function endSession(change: Change, id: string, reason: EndReason): Promise<void> {
  return endSessions(change, sql`id = ${id}`, reason);
}

type Holder =
  { userId: string } | { connectionIds: string[] } | { connectionId: string; providerConfigId: string };

function heldBy(holder: Holder): Sql {
  if ('userId' in holder) return sql`user_id = ${holder.userId}`;
  if ('connectionIds' in holder) return sql`connection_id = any(${arrayOf(holder.connectionIds, 'uuid')})`;
  return sql`connection_id = ${holder.connectionId} and provider_config_id = ${holder.providerConfigId}`;
}

/** Also ends the browser sessions and spends the codes that would start new ones. The users concerned must be locked. */
export async function signOutEverywhere(change: Change, holder: Holder, reason: EndReason): Promise<void> {
  // Sessions through the user's other connections may have come from it, and a logout must still find those.
  const ending =
    'userId' in holder ? sql`delete from browser_sessions` : sql`update browser_sessions set is_ended = true`;
  await change.statements.run(sql`${ending} where ${heldBy(holder)}`);
  await change.statements.run(sql`delete from authorization_codes where ${heldBy(holder)}`);
  await endSessions(change, heldBy(holder), reason);
}

/** Takes one batch of an application's ended sessions. A job takes the next. */
export async function announceEndedSessions(change: Change, applicationId: string): Promise<void> {
  const { statements } = change;
  const batch = await statements.run<Ended & Pick<EndedSession, 'reason' | 'actor'>>(sql`
    delete from ended_sessions where id = any(array(
      select id from ended_sessions where application_id = ${applicationId} limit ${EVENTS_PER_CHANGE}::int))
    returning ${ENDED_COLUMNS}, reason, actor`);
  await announce(change, batch);
  if (batch.length === EVENTS_PER_CHANGE)
    statements.defer(addJobs(JOBS.announceEndedSessions, [applicationId]));
}
