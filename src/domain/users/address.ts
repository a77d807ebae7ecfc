// The two ways in which an admin settles ACCOUNT_EXISTS for one person.
import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { connectionsOf, lockUser } from '../../model/users/locks.js';
import { aboutUser, type User } from '../../model/users/user.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { conflict } from '../../platform/errors/problem.js';
import { updateProfile } from '../connections/user-profile.js';
import { commitChange } from '../events/commit.js';

/** It is the same person, with a new account at a provider. */
export function allowRelink(runtime: Runtime, actor: Actor, userId: string): Promise<User> {
  return commitChange(runtime, actor, async (change) => {
    const user = await lockUser(change.em, userId);
    if (!user.emailVerified) {
      throw conflict(
        'userId',
        'This user has no verified email, so a new identity cannot be linked by email.',
      );
    }
    const relinkAllowedUntil = addSeconds(change.now, DAY);
    change.assign(user, { relinkAllowedUntil });
    change.record(user.applicationId, 'user.relink_allowed', {
      ...aboutUser(user, { email: user.email }),
      data: { expires_at: relinkAllowedUntil.toISOString() },
    });
    return user;
  });
}

/** The address has passed to someone else. */
export function releaseEmail(runtime: Runtime, actor: Actor, userId: string): Promise<User> {
  return commitChange(runtime, actor, async (change) => {
    const user = await lockUser(change.em, userId);
    const { email } = user;
    if (email === null) throw conflict('userId', 'This user has no email to release.');
    const connections = await connectionsOf(change.em, userId);
    // Many providers call an address verified for good, and would bring it back at the next login.
    for (const connection of connections.filter((held) => held.email === email)) {
      change.assign(connection, { emailStatus: 'released' });
    }
    change.record(user.applicationId, 'user.email_released', aboutUser(user, { email }));
    await updateProfile(change, user, connections, { email: null });
    return user;
  });
}
