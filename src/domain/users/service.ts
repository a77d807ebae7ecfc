import type { OrmChange } from '../../model/change.js';
import { Event, type Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import type { BrowserSession } from '../../model/users/browser-session.js';
import { connectionsOf, lockUser, lockUsers } from '../../model/users/locks.js';
import { Session } from '../../model/users/session.js';
import { aboutUser, User } from '../../model/users/user.js';
import { conflict, invalid, notFound } from '../../platform/errors/problem.js';
import { sql } from '../../platform/sql.js';
import { revokeLocked } from '../connections/service.js';
import { settleSources, takeFromUser, updateProfile } from '../connections/user-profile.js';
import { commitChange } from '../events/commit.js';
import { forgetRefusals, forgetUsers } from '../events/forget.js';
import { forgetTestProfiles } from '../providers/testing.js';
import { endBrowserSession } from '../sessions/browser-sessions.js';
import { endSessions, signOutEverywhere } from '../sessions/end-sessions.js';
import { retireUsername } from './usernames.js';

export function setUserDisabled(
  runtime: Runtime,
  actor: Actor,
  userId: string,
  isDisabled: boolean,
): Promise<User> {
  return commitChange(runtime, actor, async (change) => {
    const user = await lockUser(change.em, userId);
    if (isDisabled === (user.disabledAt !== null)) return user;
    change.assign(user, { disabledAt: isDisabled ? change.now : null });
    change.record(user.applicationId, isDisabled ? 'user.disabled' : 'user.enabled', aboutUser(user));
    if (isDisabled) await signOutEverywhere(change, { userId }, 'user_disabled');
    return user;
  });
}

export function endUserSessions(runtime: Runtime, actor: Actor, userId: string): Promise<User> {
  return commitChange(runtime, actor, async (change) => {
    const user = await lockUser(change.em, userId);
    await signOutEverywhere(change, { userId }, 'ended_by_admin');
    return user;
  });
}

export function endSession(runtime: Runtime, actor: Actor, { id }: Session): Promise<void> {
  return commitChange(runtime, actor, (change) => endSessions(change, sql`id = ${id}`, 'ended_by_admin'));
}

export function signBrowserOut(runtime: Runtime, actor: Actor, session: BrowserSession): Promise<void> {
  return commitChange(runtime, actor, (change) => endBrowserSession(change, session, 'ended_by_admin'));
}

/** The user must be locked. */
export async function deleteLocked(change: OrmChange, user: User): Promise<void> {
  const { em } = change;
  const connections = await connectionsOf(em, user.id);
  await revokeLocked(change, connections, 'user_deleted');
  await forgetTestProfiles(
    em,
    user.applicationId,
    connections.map(({ providerUserId }) => providerUserId),
  );
  await retireUsername(change, user);
  await em.flush();
  await forgetUsers(em, [user.id]);
  await forgetRefusals(
    em,
    user.applicationId,
    [user, ...connections].flatMap(({ email }) => email ?? []),
  );
  await em.nativeDelete(User, { id: user.id });
  change.record(user.applicationId, 'user.deleted', aboutUser(user));
}

export function deleteUser(runtime: Runtime, actor: Actor, userId: string): Promise<void> {
  return commitChange(runtime, actor, async (change) =>
    deleteLocked(change, await lockUser(change.em, userId)),
  );
}

/** The source's connections and history go to the target. Its sessions end, as their tokens name the source. */
export function mergeUsers(
  runtime: Runtime,
  actor: Actor,
  sourceId: string,
  targetId: string,
): Promise<User> {
  if (sourceId === targetId) throw invalid({ field: 'targetId', message: 'Choose two different users.' });
  return commitChange(runtime, actor, async (change) => {
    const { em } = change;
    const users = await lockUsers(em, { id: { $in: [sourceId, targetId] } });
    const source = users.find(({ id }) => id === sourceId);
    const target = users.find(({ id }) => id === targetId);
    if (!source || !target) throw notFound('User');
    if (source.applicationId !== target.applicationId) {
      throw invalid({ field: 'targetId', message: 'Both users must belong to the same application.' });
    }
    if (source.disabledAt && !target.disabledAt) {
      throw conflict(
        'sourceId',
        'This user is disabled, and merging them into an enabled user would let them sign in. Enable the user first.',
      );
    }
    await signOutEverywhere(change, { userId: sourceId }, 'user_merged');
    const [kept, moved] = [await connectionsOf(em, targetId), await connectionsOf(em, sourceId)];
    settleSources(target, kept);
    settleSources(source, moved);
    for (const connection of moved) change.assign(connection, { userId: targetId });
    await retireUsername(change, source);
    await em.flush();
    // So that deleting the target later erases the source's personal details too.
    await em.nativeUpdate(Event, { userId: sourceId }, { userId: targetId });
    await em.nativeDelete(User, { id: sourceId });
    const taken = takeFromUser(target, source);
    change.record(target.applicationId, 'user.merged', {
      userId: targetId,
      data: { merged_user_id: sourceId },
      personal: {
        external_id: taken.externalId ?? target.externalId,
        merged_username: source.username,
        merged_external_id: source.externalId,
      },
    });
    await updateProfile(change, target, [...kept, ...moved], taken);
    return target;
  });
}
