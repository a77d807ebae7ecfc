import { ClientRow } from '../../model/applications/client-row.js';
import { Application } from '../../model/applications/application.js';
import { Client, isInUse } from '../../model/applications/client.js';
import { Resource, serves, wasSignedOut } from '../../model/applications/resource.js';
import { Session } from '../../model/users/session.js';
import { User } from '../../model/users/user.js';
import { addSeconds } from '../../platform/clock.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import type { Statements } from '../../platform/database/statements.js';
import { sql, type Sql } from '../../platform/sql.js';

export interface LiveSession {
  session: Session;
  user: User;
  application: Application;
  client: Client;
  resource: Resource | null;
}

export function expiryOf(application: Application, createdAt: Date, lastUsedAt: Date): Date {
  const idle = addSeconds(lastUsedAt, application.refreshTokenTtl);
  const absolute = addSeconds(createdAt, application.sessionMaxAge);
  return idle < absolute ? idle : absolute;
}

export function isWithinGrace({ refreshGrace }: Application, since: Date, now: Date): boolean {
  return refreshGrace > 0 && now <= addSeconds(since, refreshGrace);
}

/** By the application's lifetimes as they are now, so that shorter ones apply to existing sessions at once. */
export function stillLive(applicationId: Sql, now: Date): Sql {
  const ago = (seconds: Sql): Sql =>
    sql`(select ${now}::timestamptz - make_interval(secs => ${seconds}) from applications where id = ${applicationId})`;
  return sql`expires_at > ${now} and last_used_at > ${ago(sql`refresh_token_ttl`)} and created_at > ${ago(sql`session_max_age`)}
    and client_id <> all(array(select id from clients
                               where application_id = ${applicationId} and outside_id is null and deleted_at is not null))`;
}

/** `stillLive`, for one session that is already loaded. */
function isLive(session: Session, application: Application, now: Date): boolean {
  return session.expiresAt > now && expiryOf(application, session.createdAt, session.lastUsedAt) > now;
}

function byId<Entity extends { id: string }>(entities: Entity[]): Map<string | null, Entity> {
  return new Map(entities.map((entity) => [entity.id, entity]));
}

/** Of the sessions that meet `condition`, those whose tokens work. It takes one round trip, and no lock. */
export async function readLiveSessions(rows: Rows, condition: Sql, now: Date): Promise<LiveSession[]> {
  const namedBy = (column: Sql): Sql =>
    sql`id = any(array(select ${column} from sessions where ${condition}))`;
  const [sessions, users, applications, clientRows, resources] = await Promise.all([
    rows.read(Session, condition),
    rows.read(User, namedBy(sql`user_id`)).then(byId),
    rows.readSettings(Application, namedBy(sql`application_id`)).then(byId),
    rows.readSettings(ClientRow, namedBy(sql`client_id`)).then(byId),
    rows.readSettings(Resource, namedBy(sql`resource_id`)).then(byId),
  ]);
  return sessions.flatMap((session) => {
    const [user, application] = [users.get(session.userId), applications.get(session.applicationId)];
    const [row, resource = null] = [clientRows.get(session.clientId), resources.get(session.resourceId)];
    if (!user || user.disabledAt || !application || application.deletedAt || !row || !isInUse(row)) return [];
    const client = new Client(application, row);
    if (!isLive(session, application, now)) return [];
    if ((session.resourceId || client.isOutside) && !serves(resource, client)) return [];
    if (resource && wasSignedOut(resource, client, session.createdAt)) return [];
    return { session, user, client, resource, application };
  });
}

/** Before a connection moves to another configuration: what names none began with the one that it leaves. */
export async function attributeSessions(
  statements: Statements,
  connectionId: string,
  providerConfigId: string,
): Promise<void> {
  const naming = sql`set provider_config_id = ${providerConfigId}
                     where connection_id = ${connectionId} and provider_config_id is null`;
  await statements.run(sql`update authorization_codes ${naming}`);
  await statements.run(sql`update sessions ${naming}`);
}
