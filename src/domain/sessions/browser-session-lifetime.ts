// For how long a browser session signs its user in. It goes by the application's settings as they are now.
import type { Application } from '../../model/applications/application.js';
import type { BrowserSession } from '../../model/users/browser-session.js';
import { addSeconds, MINUTE, subtractSeconds } from '../../platform/clock.js';
import { sql, type Sql } from '../../platform/sql.js';

/** Short, because an application without single sign-on may sign its user out without telling the gate. */
export const ACCOUNT_PAGE_TTL = 15 * MINUTE;

/** `sessionMaxAge` counts too, or a session that it ends would begin again unseen. */
function lifetimeAt({ singleSignOn, singleSignOnMaxAge, sessionMaxAge }: Application): number {
  return singleSignOn ? Math.min(singleSignOnMaxAge, sessionMaxAge) : 0;
}

export function browserSessionExpiry(application: Application, { lastLoginAt }: BrowserSession): Date {
  return addSeconds(lastLoginAt, lifetimeAt(application));
}

function earliestLogin(application: Application, now: Date): Date {
  const byLifetime = subtractSeconds(now, lifetimeAt(application));
  const endedAt = application.browserSessionsEndedAt;
  return endedAt && endedAt > byLifetime ? endedAt : byLifetime;
}

export function isReusable(application: Application, session: BrowserSession, now: Date): boolean {
  return (
    application.singleSignOn && !session.isEnded && session.lastLoginAt > earliestLogin(application, now)
  );
}

export function opensAccountPage(
  { isEnded, opensAccountPageUntil: until }: BrowserSession,
  now: Date,
): boolean {
  return !isEnded && until !== null && until > now;
}

/** `opensAccountPage`, as a table and a condition in SQL. */
export function stillOpeningAccountPage(id: string | null, now: Date): Sql {
  return sql`browser_sessions where id = ${id} and not is_ended and opens_account_page_until > ${now}`;
}

/** `isReusable`, as a condition in SQL. */
export function stillReusable(applicationId: Sql, now: Date): Sql {
  return sql`not is_ended and last_login_at > (
    select greatest(browser_sessions_ended_at,
                    ${now}::timestamptz - make_interval(secs => least(single_sign_on_max_age, session_max_age)))
    from applications where id = ${applicationId} and single_sign_on)`;
}

/** Before `changes` are applied: a longer lifetime, or switching on again, must not bring back what has ended. */
export function keepBrowserSessionsEnded(
  application: Application,
  changes: Partial<Application>,
  now: Date,
): void {
  if (lifetimeAt({ ...application, ...changes }) > lifetimeAt(application))
    application.browserSessionsEndedAt = earliestLogin(application, now);
}
