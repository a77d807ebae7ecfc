// The copy of their data that a user downloads. It names each field that goes out, so no token or hash can.
import { dataOf, Event } from '../../model/events/event.js';
import type { Loaders } from '../../model/loaders.js';
import { BrowserSession } from '../../model/users/browser-session.js';
import { Session } from '../../model/users/session.js';
import type { Settings } from '../../platform/settings/settings.js';
import { sql } from '../../platform/sql.js';
import { splitScope } from '../tokens/requests/scopes.js';
import type { AccountHolder } from './holder.js';
import { readLinkedAccounts } from './linked-accounts.js';
import { clientNameOf, ownSessionsOf, readAuthorizedApps } from './sessions.js';

/** Of each list, the newest. */
const MAX_ENTRIES = 5000;

export async function readPersonalData(
  settings: Settings,
  loaders: Loaders,
  holder: AccountHolder,
): Promise<object> {
  const { application, user } = holder;
  const { reader, now } = loaders;
  const newest = sql`order by id desc limit ${MAX_ENTRIES}`;
  const [linked, sessions, browsers, authorizedApps, logins] = await Promise.all([
    readLinkedAccounts(settings, loaders, holder),
    reader.read(Session, sql`${ownSessionsOf(holder, now)} ${newest}`),
    reader.read(BrowserSession, sql`user_id = ${user.id} ${newest}`),
    readAuthorizedApps(loaders, holder),
    reader.read(Event, sql`user_id = ${user.id} and type = 'user.login' ${newest}`),
  ]);
  return {
    exportedAt: now,
    application: { id: application.id, name: application.name },
    user: {
      id: user.id,
      email: user.email,
      emailVerified: user.emailVerified,
      name: user.name,
      givenName: user.givenName,
      familyName: user.familyName,
      username: user.username,
      avatarUrl: user.avatarUrl,
      externalId: user.externalId,
      groups: user.groups,
      claims: user.claims,
      createdAt: user.createdAt,
      lastLoginAt: user.lastLoginAt,
    },
    connections: linked.map(({ connection, providerName }) => ({
      providerName,
      providerUserId: connection.providerUserId,
      email: connection.email,
      emailVerified: connection.emailVerified,
      name: connection.name,
      avatarUrl: connection.avatarUrl,
      groups: connection.groups,
      scopes: connection.scopes,
      createdAt: connection.createdAt,
    })),
    sessions: await Promise.all(
      sessions.map(async (session) => ({
        clientName: await clientNameOf(loaders, holder, session),
        scopes: splitScope(session.scope),
        ipAddress: session.ipAddress,
        userAgent: session.userAgent,
        createdAt: session.createdAt,
        lastUsedAt: session.lastUsedAt,
      })),
    ),
    browserSessions: browsers.map(({ ipAddress, userAgent, lastLoginAt }) => ({
      ipAddress,
      userAgent,
      lastLoginAt,
    })),
    authorizedApps,
    logins: logins.map((event) => {
      const { slug: provider, ip_address: ipAddress, user_agent: userAgent } = dataOf(event);
      return { createdAt: event.createdAt, provider, ipAddress, userAgent };
    }),
  };
}
