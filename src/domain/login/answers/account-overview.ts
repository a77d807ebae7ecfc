// What the account page shows.
import type { Loaders } from '../../../model/loaders.js';
import { Session } from '../../../model/users/session.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { sql } from '../../../platform/sql.js';
import { isCurrent, offers, type AccountHolder } from '../../account/holder.js';
import { readLinkedAccounts } from '../../account/linked-accounts.js';
import { clientNameOf, ownSessionsOf, readAuthorizedApps } from '../../account/sessions.js';
import type { Account } from '../account-contract.js';

/** The button that ends all others also ends those that are not shown. */
const MAX_SESSIONS = 50;

function secondsSince(time: Date, { now }: Loaders): number {
  return Math.max(now.getTime() - time.getTime(), 0) / 1000;
}

async function connectionsOf(
  settings: Settings,
  loaders: Loaders,
  holder: AccountHolder,
): Promise<Account['connections']> {
  const linked = await readLinkedAccounts(settings, loaders, holder);
  return linked.map(({ connection: { id, providerId, email, name }, providerName, obstacle }) => ({
    id,
    providerId,
    providerName,
    label: email ?? name,
    obstacle,
  }));
}

async function sessionsOf(loaders: Loaders, holder: AccountHolder): Promise<Account['sessions']> {
  const order = sql`browser_session_id is not distinct from ${holder.browserSessionId} desc, last_used_at desc`;
  const sessions = await loaders.reader.read(
    Session,
    sql`${ownSessionsOf(holder, loaders.now)} order by ${order} limit ${MAX_SESSIONS}`,
  );
  return Promise.all(
    sessions.map(async (session) => ({
      id: session.id,
      isCurrent: isCurrent(holder, session),
      clientName: await clientNameOf(loaders, holder, session),
      userAgent: session.userAgent,
      ipAddress: session.ipAddress,
      idleSeconds: secondsSince(session.lastUsedAt, loaders),
    })),
  );
}

async function appsOf(loaders: Loaders, holder: AccountHolder): Promise<Account['authorizedApps']> {
  const apps = await readAuthorizedApps(loaders, holder);
  return apps.map(({ lastUsedAt, ...app }) => ({ ...app, idleSeconds: secondsSince(lastUsedAt, loaders) }));
}

export async function readOverview(
  settings: Settings,
  loaders: Loaders,
  holder: AccountHolder,
): Promise<Omit<Account, 'urls'>> {
  const { id, name, email, avatarUrl, username } = holder.user;
  const [connections, sessions, authorizedApps] = await Promise.all([
    offers(holder, 'connections') ? connectionsOf(settings, loaders, holder) : undefined,
    offers(holder, 'sessions') ? sessionsOf(loaders, holder) : undefined,
    offers(holder, 'sessions') ? appsOf(loaders, holder) : undefined,
  ]);
  const user = { id, name: name ?? username, email, avatarUrl };
  return {
    user,
    connections,
    sessions,
    authorizedApps,
    hasSingleSignOn: holder.application.singleSignOn,
    mayDelete: offers(holder, 'deletion'),
  };
}
