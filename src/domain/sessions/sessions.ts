import type { EntityManager } from '@mikro-orm/postgresql';
import { LockMode, type ObjectQuery } from '@mikro-orm/core';
import type { AddedClient } from '../../model/applications/added-client.js';
import type { Application } from '../../model/applications/application.js';
import { clientIdOf, findClient, type Client } from '../../model/applications/client.js';
import type { Change } from '../../model/change.js';
import { AuthorizationCode } from '../../model/users/authorization-code.js';
import { Session } from '../../model/users/session.js';
import { User } from '../../model/users/user.js';
import { addSeconds, subtractSeconds } from '../../platform/clock.js';
import { queueLogoutNotices } from './logout-notices.js';

type EndReason =
  | 'ended_by_admin'
  | 'signed_out'
  | 'user_disabled'
  | 'user_merged'
  | 'not_allowed'
  | 'connection_revoked'
  | 'provider_deleted'
  | 'client_deleted'
  | 'code_replayed'
  | 'refresh_token_reused';

export interface LiveSession {
  session: Session;
  user: User;
  application: Application;
  client: Client;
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
  const liveClientIds = added.filter(({ deletedAt }) => !deletedAt).map(({ id }) => id);
  return {
    $or: [{ addedClientId: null }, { addedClientId: { $in: liveClientIds } }],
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
  const client = session && (await findClient(em, clientIdOf(session)));
  if (!session || !client || !isLive(session, client.application, now)) return null;
  const user = await em.findOne(User, { id: session.userId, disabledAt: null });
  return user && { session, user, client, application: client.application };
}

export async function endSessions(
  change: Change,
  where: ObjectQuery<Session>,
  reason: EndReason,
): Promise<void> {
  const { em, record } = change;
  const ended = await em.find(Session, where, {
    lockMode: LockMode.PESSIMISTIC_WRITE,
    orderBy: { id: 'asc' },
  });
  if (ended.length === 0) return;
  await em.nativeDelete(Session, { id: { $in: ended.map(({ id }) => id) } });
  const isReuse = reason === 'code_replayed' || reason === 'refresh_token_reused';
  for (const session of ended) {
    const { id, applicationId, userId } = session;
    record(applicationId, isReuse ? 'session.reuse_detected' : 'session.revoked', {
      userId,
      data: { session_id: id, client_id: clientIdOf(session), reason },
    });
  }
  await queueLogoutNotices(change, ended);
}

/** Also spends the codes that would start new sessions. The users concerned must be locked. */
export async function signOutEverywhere(
  change: Change,
  where:
    | { userId: string }
    | { connectionId: { $in: string[] } }
    | { connectionId: string; providerConfigId: string },
  reason: EndReason,
): Promise<void> {
  await change.em.nativeDelete(AuthorizationCode, where);
  await endSessions(change, where, reason);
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
