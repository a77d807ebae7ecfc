// A browser holds its sessions of all applications by one cookie, so that its requests stay small.
import type { Change, RowsChange } from '../../model/change.js';
import { BrowserSession } from '../../model/users/browser-session.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { allOf, arrayOf, sql, type Sql } from '../../platform/sql.js';
import { endSessions } from './end-sessions.js';
import { nextSessionCookie, readSessionCookies, type SessionCookies } from './session-cookie.js';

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
  | 'opensAccountPageUntil'
>;

function begunIn({ browserHashes }: SessionCookies): Sql {
  return sql`browser_hash = any(${arrayOf(browserHashes)})`;
}

function heldBy(cookies: SessionCookies): Sql {
  return sql`${begunIn(cookies)} and secret_hash = any(${arrayOf(cookies.secretHashes)})`;
}

/** Those that the browser may sign in from, newest first. Some may have expired. */
export async function readHeld(
  rows: Rows,
  cookies: string[] = [],
  applicationId: string | Sql,
): Promise<BrowserSession[]> {
  if (cookies.length === 0) return [];
  const held = heldBy(readSessionCookies(cookies));
  return rows.read(
    BrowserSession,
    sql`${held} and application_id = ${applicationId} order by last_login_at desc`,
  );
}

/** Those that the browser may sign out of, newest first. Without `applicationId`, they are of every application. */
export function readBegunIn(
  rows: Rows,
  cookies: string[] = [],
  applicationId?: string,
): Promise<BrowserSession[]> {
  const where = allOf(
    begunIn(readSessionCookies(cookies)),
    applicationId && sql`application_id = ${applicationId}`,
  );
  return rows.read(BrowserSession, sql`${where} order by last_login_at desc`);
}

/**
 * After a login at a provider. All that the browser holds moves to a new secret, so a copy of the old cookie signs nobody
 * in. The same user keeps their row, so that one logout still ends all that began here.
 */
export async function startBrowserSession(
  { rows, now }: RowsChange,
  cookies: string[] = [],
  login: Login,
): Promise<{ id: string; cookie: string }> {
  const { cookie, ...hashes } = nextSessionCookie(cookies);
  const fields = { ...login, ...hashes, isEnded: false, lastLoginAt: now };
  let earlier: BrowserSession[] = [];
  if (cookies.length > 0) {
    const sent = readSessionCookies(cookies);
    earlier = await rows.hold(
      BrowserSession,
      sql`${begunIn(sent)} and application_id = ${login.applicationId} order by id for update`,
    );
    rows.defer(sql`update browser_sessions set secret_hash = ${hashes.secretHash} where ${heldBy(sent)}`);
  }
  for (const session of earlier) session.isEnded = true;
  const own = earlier.find(({ userId }) => userId === login.userId);
  const { id } = own
    ? Object.assign(own, fields)
    : rows.create(BrowserSession, { ...fields, createdAt: now });
  return { id, cookie };
}

/** After a login that starts no browser session. Whoever used this browser before must not leave their account page open. */
export function endOthersInBrowser(
  { rows }: RowsChange,
  cookies: string[] = [],
  { applicationId, userId }: Pick<Login, 'applicationId' | 'userId'>,
): void {
  if (cookies.length === 0) return;
  rows.defer(sql`update browser_sessions set is_ended = true
                 where ${begunIn(readSessionCookies(cookies))} and application_id = ${applicationId} and user_id <> ${userId}`);
}

/** For a sign-out that does not pass through the gate, and so cannot tell which browser it was in. */
export async function closeAccountPage({ statements, now }: Change, userId: string): Promise<void> {
  await statements.run(sql`select from users where id = ${userId} for update`);
  await statements.run(sql`update browser_sessions set opens_account_page_until = null
                           where user_id = ${userId} and opens_account_page_until > ${now}`);
}

/** With any change of a lifetime, since an admin shortens one to sign everybody out. */
export function closeAccountPagesOf({ statements, now }: Change, applicationId: string): void {
  statements.defer(sql`update browser_sessions set opens_account_page_until = null
                       where application_id = ${applicationId} and opens_account_page_until > ${now}`);
}

/** Also ends the sessions that came from it, and spends the codes that would start more. */
export async function endBrowserSession(
  change: Change,
  { id, applicationId, userId }: BrowserSession,
  reason: 'signed_out' | 'ended_by_admin' | 'ended_by_user',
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
