// What users do to their own account, on the account page and through the account API. An id that is not theirs is not found.
import type { AccountFeature } from '../../model/applications/application.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { userActor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { BrowserSession } from '../../model/users/browser-session.js';
import { connectionsOf, lockUsers } from '../../model/users/locks.js';
import type { User } from '../../model/users/user.js';
import { notFound, Problem, unauthenticated } from '../../platform/errors/problem.js';
import { parseId } from '../../platform/input.js';
import { sql, type Sql } from '../../platform/sql.js';
import { unlinkLocked } from '../connections/service.js';
import { commitChange } from '../events/commit.js';
import { stillOpeningAccountPage } from '../sessions/browser-session-lifetime.js';
import { endBrowserSession } from '../sessions/browser-sessions.js';
import { endSession, endSessions } from '../sessions/end-sessions.js';
import { isRecent } from '../sessions/recent-login.js';
import { deleteLocked } from '../users/service.js';
import { requireFeature, type AccountHolder } from './holder.js';
import { describeConnections } from './linked-accounts.js';
import { OF_OWN_CLIENT, outsideSessionsOf, ownSessionsOf } from './sessions.js';

const OBSTACLES = {
  last: 'This connection cannot be unlinked, because you could not sign in without it.',
  required: 'This connection cannot be unlinked, because your organization requires its provider.',
};

/** Under the user's lock, so that a session that was just ended cannot still act. */
function changeAccount(
  runtime: Runtime,
  holder: AccountHolder,
  feature: AccountFeature,
  work: (change: OrmChange, user: User) => Promise<void>,
): Promise<void> {
  requireFeature(holder, feature);
  const { sessionId, browserSessionId } = holder;
  const proof = sessionId
    ? sql`sessions where id = ${sessionId}`
    : stillOpeningAccountPage(browserSessionId, runtime.clock.now());
  return commitChange(runtime, userActor(holder.user.id), async (change) => {
    const [user] = await lockUsers(change.em, { id: holder.user.id });
    const found = await change.statements.run(sql`select from ${proof}`);
    if (!user || found.length === 0) throw unauthenticated('The session has ended.');
    await work(change, user);
  });
}

export function requireRecentLogin({ providerLoginAt }: AccountHolder, now: Date): void {
  if (isRecent(providerLoginAt, now)) return;
  throw new Problem(
    'RECENT_LOGIN_REQUIRED',
    'This action requires a login at a provider within the last 10 minutes. Sign in again with prompt=login.',
  );
}

async function findConfigs({ em, statements }: OrmChange, condition: Sql): Promise<ProviderConfig[]> {
  const found = await statements.run<{ id: string }>(sql`select id from provider_configs where ${condition}`);
  return em.find(ProviderConfig, { id: { $in: found.map(({ id }) => id) } });
}

export function unlinkOwnConnection(runtime: Runtime, holder: AccountHolder, id: string): Promise<void> {
  return changeAccount(runtime, holder, 'connections', async (change, user) => {
    const connections = await connectionsOf(change.em, user.id);
    const linked = await describeConnections(
      runtime.settings,
      { ...holder, user },
      connections,
      (condition) => findConfigs(change, condition),
    );
    const { connection, obstacle } = linked.find((each) => each.connection.id === parseId(id)) ?? {};
    if (!connection) throw notFound('Connection');
    if (obstacle) throw new Problem('CONFLICT', OBSTACLES[obstacle]);
    requireRecentLogin(holder, change.now);
    const others = connections.filter((other) => other !== connection);
    await unlinkLocked(change, user, connection, others);
  });
}

/** With single sign-on, a browser whose session was ended would sign in again unseen. */
async function signOutOtherBrowsers(
  change: OrmChange,
  { user, browserSessionId }: AccountHolder,
  among: { id?: string } = {},
): Promise<void> {
  for (const browser of await change.em.find(BrowserSession, { userId: user.id, ...among })) {
    if (browser.id !== browserSessionId) await endBrowserSession(change, browser, 'ended_by_user');
  }
}

export function endOwnSession(runtime: Runtime, holder: AccountHolder, id: string): Promise<void> {
  return changeAccount(runtime, holder, 'sessions', async (change) => {
    const [session] = await change.statements.run<{ id: string; browser: string | null }>(
      sql`select id, browser_session_id as browser from sessions
          where id = ${parseId(id)} and ${ownSessionsOf(holder, change.now)}`,
    );
    if (!session) throw notFound('Session');
    await endSession(change, session.id, 'ended_by_user');
    if (session.browser) await signOutOtherBrowsers(change, holder, { id: session.browser });
  });
}

export function endOtherSessions(runtime: Runtime, holder: AccountHolder): Promise<void> {
  const { user, sessionId, browserSessionId } = holder;
  const isOther = sessionId
    ? sql`id <> ${sessionId}`
    : sql`browser_session_id is distinct from ${browserSessionId}`;
  const ofOwnClients = sql`user_id = ${user.id} and ${OF_OWN_CLIENT}`;
  return changeAccount(runtime, holder, 'sessions', async (change) => {
    await change.statements.run(
      sql`delete from authorization_codes where ${ofOwnClients} and used_at is null`,
    );
    await endSessions(change, sql`${ofOwnClients} and ${isOther}`, 'ended_by_user');
    await signOutOtherBrowsers(change, holder);
  });
}

/** Nothing else is stored of a consent, since an outside client must ask for it at every login. */
export function revokeAuthorizedApp(runtime: Runtime, holder: AccountHolder, id: string): Promise<void> {
  const ofApp = sql`user_id = ${holder.user.id} and client_id = ${parseId(id)}`;
  return changeAccount(runtime, holder, 'sessions', async (change) => {
    const { statements, now } = change;
    const live = await statements.run(
      sql`select from sessions where ${ofApp} and ${outsideSessionsOf(holder, now)} limit 1`,
    );
    if (live.length === 0) throw notFound('AuthorizedApp');
    await statements.run(sql`delete from authorization_codes where ${ofApp}`);
    await endSessions(change, ofApp, 'ended_by_user');
  });
}

export function deleteAccount(runtime: Runtime, holder: AccountHolder): Promise<void> {
  return changeAccount(runtime, holder, 'deletion', (change, user) => {
    requireRecentLogin(holder, change.now);
    return deleteLocked(change, user);
  });
}
