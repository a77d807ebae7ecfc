import type { EntityManager } from '@mikro-orm/postgresql';
import { LockMode, type ObjectQuery } from '@mikro-orm/core';
import type { AddedClient } from '../../model/applications/added-client.js';
import type { Application } from '../../model/applications/application.js';
import { findClientOf, type Client } from '../../model/applications/client.js';
import { Resource, serves, wasSignedOut } from '../../model/applications/resource.js';
import { AuthorizationCode } from '../../model/users/authorization-code.js';
import { Session } from '../../model/users/session.js';
import { User } from '../../model/users/user.js';
import { addSeconds, subtractSeconds } from '../../platform/clock.js';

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
export function stillLive(application: Application, added: AddedClient[], now: Date): ObjectQuery<Session> {
  const deletedIds = added.filter(({ deletedAt }) => deletedAt).map(({ id }) => id);
  return {
    $or: [{ addedClientId: null }, { addedClientId: { $nin: deletedIds } }],
    expiresAt: { $gt: now },
    lastUsedAt: { $gt: subtractSeconds(now, application.refreshTokenTtl) },
    createdAt: { $gt: subtractSeconds(now, application.sessionMaxAge) },
  };
}

/** `stillLive`, for one session that is already loaded. */
function isLive(session: Session, application: Application, now: Date): boolean {
  return session.expiresAt > now && expiryOf(application, session.createdAt, session.lastUsedAt) > now;
}

export async function findLiveSession(
  em: EntityManager,
  where: { id: string } | { tokenHash: string },
  now: Date,
  options: { lock?: boolean } = {},
): Promise<LiveSession | null> {
  const session = await em.findOne(
    Session,
    where,
    options.lock ? { lockMode: LockMode.PESSIMISTIC_WRITE } : {},
  );
  const client = session && (await findClientOf(em, session));
  if (!session || !client || !isLive(session, client.application, now)) return null;
  const resource = session.resourceId ? await em.findOne(Resource, { id: session.resourceId }) : null;
  if ((session.resourceId || client.isOutside) && !serves(resource, client)) return null;
  if (resource && wasSignedOut(resource, client, session.createdAt)) return null;
  const user = await em.findOne(User, { id: session.userId, disabledAt: null });
  return user && { session, user, client, resource, application: client.application };
}

/** Before a connection moves to another configuration: what names none began with the one that it leaves. */
export async function attributeSessions(
  em: EntityManager,
  connectionId: string,
  providerConfigId: string,
): Promise<void> {
  const unnamed = { connectionId, providerConfigId: null };
  await em.nativeUpdate(AuthorizationCode, unnamed, { providerConfigId });
  await em.nativeUpdate(Session, unnamed, { providerConfigId });
}
