import { Application } from '../../model/applications/application.js';
import type { Change } from '../../model/change.js';
import type { Connection } from '../../model/users/connection.js';
import { aboutUser, type User } from '../../model/users/user.js';
import { signOutEverywhere } from '../sessions/end-sessions.js';
import { admits } from './allowlist.js';

/**
 * After anything that a connection says has changed: gives the user the groups of `connections`, which are all of
 * theirs, and signs them out unless the allowlist still admits them. The user must be locked.
 */
export async function reevaluateAccess(change: Change, user: User, connections: Connection[]): Promise<void> {
  const groups = [...new Set(connections.flatMap((connection) => connection.groups))].sort();
  const added = groups.filter((name) => !user.groups.includes(name));
  const removed = user.groups.filter((name) => !groups.includes(name));
  if (added.length > 0 || removed.length > 0) {
    change.assign(user, { groups });
    change.record(user.applicationId, 'user.groups_changed', aboutUser(user, { groups, added, removed }));
  }
  const application = await change.statements.settingsById(Application, user.applicationId);
  if (application && !admits(application.allowlist, connections))
    await signOutEverywhere(change, { userId: user.id }, 'not_allowed');
}
