// A browser holds its sessions of all applications by one cookie, so that its requests stay small.
import type { Change, RowsChange } from '../../model/change.js';
import { BrowserSession } from '../../model/users/browser-session.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { digest, randomSecret } from '../../platform/secrets.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { endSessions } from './end-sessions.js';

type Login = Pick<
  BrowserSession,
  | 'applicationId'
  | 'userId'
  | 'connectionId'
  | 'providerConfigId'
  | 'configSnapshot'
  | 'authTime'
  | 'acrValues'
  | 'ipAddress'
  | 'userAgent'
>;

function heldBy(cookies: string[]): Sql {
  return sql`cookie_hash = any(${arrayOf(cookies.map((cookie) => digest(cookie)))})`;
}

/** Newest first, with those that have expired. Without `applicationId`, those of every application. */
export async function readHeld(
  rows: Rows,
  cookies: string[] = [],
  applicationId?: string | Sql,
): Promise<BrowserSession[]> {
  if (cookies.length === 0) return [];
  const where = applicationId
    ? sql`${heldBy(cookies)} and application_id = ${applicationId}`
    : heldBy(cookies);
  return rows.read(BrowserSession, sql`${where} order by last_login_at desc`);
}

/**
 * After a login at a provider. The browser gets a new cookie, so one that was planted or stolen earlier is now worthless.
 * The same user keeps their row, so that one logout still ends all that began here.
 */
export async function startBrowserSession(
  { rows, now }: RowsChange,
  cookies: string[] = [],
  login: Login,
): Promise<{ id: string; cookie: string }> {
  const cookie = randomSecret();
  const fields = {
    ...login,
    cookieHash: digest(cookie),
    isReplaced: false,
    lastLoginAt: now,
    lastUsedAt: now,
  };
  const earlier = sql`${heldBy(cookies)} and application_id = ${login.applicationId} order by id for update`;
  const held = cookies.length > 0 ? await rows.hold(BrowserSession, earlier) : [];
  if (cookies.length > 0)
    rows.defer(sql`update browser_sessions set cookie_hash = ${fields.cookieHash} where ${heldBy(cookies)}`);
  for (const session of held) session.isReplaced = true;
  const own = held.find(({ userId }) => userId === login.userId);
  const { id } = own
    ? Object.assign(own, fields)
    : rows.create(BrowserSession, { ...fields, createdAt: now });
  return { id, cookie };
}

/** Also ends the sessions that came from it, and spends the codes that would start more. */
export async function endBrowserSession(
  change: Change,
  { id, applicationId, userId }: BrowserSession,
  reason: 'signed_out' | 'ended_by_admin',
): Promise<void> {
  const { statements } = change;
  // The user's row guards their codes and sessions.
  await statements.run(sql`select from users where id = ${userId} for update`);
  const ended = await statements.run(sql`delete from browser_sessions where id = ${id} returning id`);
  if (ended.length === 0) return;
  await statements.run(
    sql`delete from authorization_codes where user_id = ${userId} and terms ->> 'browserSessionId' = ${id}::text`,
  );
  change.record(applicationId, 'browser_session.ended', { userId, data: { browser_session_id: id, reason } });
  await endSessions(change, sql`user_id = ${userId} and browser_session_id = ${id}`, reason);
}
