import type { Actor } from '../../model/events/event.js';
import type { Runtime } from '../../model/runtime.js';
import { connectionsOf, lockUser } from '../../model/users/locks.js';
import type { User } from '../../model/users/user.js';
import { Problem } from '../../platform/errors/problem.js';
import { reevaluateAccess } from '../admission/reevaluate.js';
import { recheckGroups } from '../connections/recheck-groups.js';
import { commitChange } from '../events/commit.js';

/** Asks each of their providers about groups now, and applies the allowlist. */
export async function recheckUser(runtime: Runtime, actor: Actor, userId: string): Promise<User> {
  const connections = await connectionsOf(runtime.db.fork(), userId);
  const outcomes = await Promise.all(connections.map(({ id }) => recheckGroups(runtime, actor, id)));
  const user = await commitChange(runtime, actor, async (change) => {
    const locked = await lockUser(change.em, userId);
    await reevaluateAccess(change, locked, await connectionsOf(change.em, userId));
    return locked;
  });
  const silent = connections.find((_, index) => outcomes[index] === 'unavailable');
  if (!silent) return user;
  throw new Problem(
    'PROVIDER_UNAVAILABLE',
    `The provider ${silent.providerId} did not respond, so the user’s groups from that provider are unchanged. Try again.`,
  );
}
