// Finds the users whom an allowlist leaves out although they are signed in, and signs them out.
import { findApplication } from '../../model/applications/application.js';
import type { OrmChange } from '../../model/change.js';
import { SYSTEM } from '../../model/events/event.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection } from '../../model/users/connection.js';
import { lockUsers } from '../../model/users/locks.js';
import { execute } from '../../platform/database/orm/orm-statements.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { sql, type Sql } from '../../platform/sql.js';
import { commitChange } from '../events/commit.js';
import { entriesByKind } from './allowlist.js';
import { reevaluateAccess } from './reevaluate.js';

const USERS_PER_RUN = 20_000;
const BATCH_SIZE = 100;
/** What is left after this goes to a new job, so that this one never looks abandoned. */
const TIME_BUDGET_MS = 45_000;

/** Which of the things that the connection `held` says still count. `own.value` is one of its groups. */
export interface Counting {
  email: Sql;
  group: Sql;
}

const EVERYTHING: Counting = { email: sql`true`, group: sql`true` };

/** `admits`, as a condition in SQL. */
export function isAdmitted(userId: Sql, allowlist: string[], counting = EVERYTHING): Sql {
  if (allowlist.length === 0) return sql`true`;
  const { addresses, groups } = entriesByKind(allowlist);
  const listed = (entries: string[]): Sql =>
    sql`(select jsonb_array_elements_text(${JSON.stringify(entries)}::jsonb))`;
  return sql`exists (
    select from connections as held
    where held.user_id = ${userId} and (
      held.email_verified and held.email_status <> 'released' and (${counting.email})
        and (held.email in ${listed(addresses)} or substr(held.email, strpos(held.email, '@')) in ${listed(addresses)})
      or held.groups <> '[]'
        and exists (select from jsonb_array_elements_text(held.groups) as own (value)
                    where own.value in ${listed(groups)} and (${counting.group}))))`;
}

/** The users with a session, or a code for one, whom `admits` would refuse. */
export function lockedOut(applicationId: Sql, allowlist: string[], now: Date): Sql {
  if (allowlist.length === 0) return sql`false`;
  return sql`application_id = ${applicationId} and id = any(select user_id from (
      select user_id from sessions where application_id = ${applicationId} and expires_at > ${now}
      union all
      select user_id from authorization_codes
      where application_id = ${applicationId} and used_at is null and expires_at > ${now}
    ) as present
    where not ${isAdmitted(sql`present.user_id`, allowlist)})`;
}

/** Judges each again under their lock, since a login may have changed what admits them. */
export async function settleUsers(change: OrmChange, ids: string[]): Promise<void> {
  const users = await lockUsers(change.em, { id: { $in: ids } });
  const connections = await change.em.find(Connection, { userId: { $in: ids } });
  for (const user of users) {
    await reevaluateAccess(
      change,
      user,
      connections.filter(({ userId }) => userId === user.id),
    );
  }
}

export async function enforceAllowlist(runtime: Runtime, applicationId: string): Promise<void> {
  const em = runtime.db.fork();
  const application = await findApplication(em, applicationId);
  if (!application) return;
  const deadline = performance.now() + TIME_BUDGET_MS;
  const condition = lockedOut(sql`${applicationId}`, application.allowlist, runtime.clock.now());
  const found = await execute<{ id: string }>(
    em,
    sql`select id from users where ${condition} limit ${USERS_PER_RUN}`,
  );
  const waiting = found.map(({ id }) => id);
  while (waiting.length > 0 && performance.now() < deadline) {
    const batch = waiting.splice(0, BATCH_SIZE);
    await commitChange(runtime, SYSTEM, (change) => settleUsers(change, batch));
  }
  if (waiting.length > 0 || found.length === USERS_PER_RUN)
    await enqueue(em, JOBS.enforceAllowlist, [applicationId]);
}

/** A safety net for users whom no change has seen, as after a job that was given up. */
export async function queueAllowlistSweeps({ db }: Runtime): Promise<void> {
  const em = db.fork();
  const guarded = await em.execute<{ id: string }[]>(
    `select id from applications where allowlist <> '[]' and deleted_at is null`,
  );
  await enqueue(
    em,
    JOBS.enforceAllowlist,
    guarded.map(({ id }) => id),
  );
}
