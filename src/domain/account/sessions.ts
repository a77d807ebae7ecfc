// A user sees their sessions in two lists: those of the application's own clients, and the outside clients that have any.
import { ClientRow } from '../../model/applications/client-row.js';
import { Client } from '../../model/applications/client.js';
import { Resource } from '../../model/applications/resource.js';
import type { Loaders } from '../../model/loaders.js';
import { Session } from '../../model/users/session.js';
import { sql, type Sql } from '../../platform/sql.js';
import { stillLive } from '../sessions/sessions.js';
import { splitScope } from '../tokens/requests/scopes.js';
import type { AccountHolder } from './holder.js';

export const OF_OWN_CLIENT = sql`(select outside_id is null from clients where clients.id = client_id)`;

export interface AuthorizedApp {
  id: string;
  name: string;
  scopes: string[];
  resourceNames: string[];
  lastUsedAt: Date;
}

function liveSessionsOf({ application, user }: AccountHolder, now: Date): Sql {
  return sql`user_id = ${user.id} and ${stillLive(sql`${application.id}::uuid`, now)}`;
}

export function ownSessionsOf(holder: AccountHolder, now: Date): Sql {
  return sql`${liveSessionsOf(holder, now)} and ${OF_OWN_CLIENT}`;
}

export function outsideSessionsOf(holder: AccountHolder, now: Date): Sql {
  return sql`${liveSessionsOf(holder, now)} and not ${OF_OWN_CLIENT}`;
}

export async function clientNameOf(
  loaders: Loaders,
  { application }: AccountHolder,
  { clientId }: Session,
): Promise<string> {
  return new Client(application, await loaders.referenced(ClientRow, clientId)).name;
}

/** The one that was used last comes first. */
export async function readAuthorizedApps(loaders: Loaders, holder: AccountHolder): Promise<AuthorizedApp[]> {
  const sessions = await loaders.reader.read(
    Session,
    sql`${outsideSessionsOf(holder, loaders.now)} order by last_used_at desc`,
  );
  const byClient = new Map<string, [Session, ...Session[]]>();
  for (const session of sessions) {
    if (!byClient.get(session.clientId)?.push(session)) byClient.set(session.clientId, [session]);
  }
  return Promise.all(
    [...byClient].map(async ([id, held]) => {
      const [latest] = held;
      const resourceIds = [...new Set(held.flatMap(({ resourceId }) => resourceId ?? []))];
      const resources = await Promise.all(resourceIds.map((each) => loaders.referenced(Resource, each)));
      return {
        id,
        name: await clientNameOf(loaders, holder, latest),
        scopes: splitScope(held.map(({ scope }) => scope).join(' ')),
        resourceNames: resources.map(({ name }) => name),
        lastUsedAt: latest.lastUsedAt,
      };
    }),
  );
}
