import { LockMode } from '@mikro-orm/core';
import { Application } from '../../model/applications/application.js';
import { SYSTEM } from '../../model/events/event.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection } from '../../model/users/connection.js';
import { Session } from '../../model/users/session.js';
import { User } from '../../model/users/user.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { REVOCATION_BATCH_SIZE, queueRevocations } from '../connections/revocation-queue.js';
import { Vault } from '../connections/vault.js';
import { commitChange } from '../events/commit.js';
import { forgetUsers } from '../events/forget.js';
import { queueLogoutNotices } from '../sessions/logout-notices.js';

/** Removes one batch of a deleted application's users, and queues itself again while more remain. */
export function emptyApplication(runtime: Runtime, applicationId: string): Promise<void> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const { em } = change;
    if ((await em.count(Application, { id: applicationId, deletedAt: { $ne: null } })) === 0) return;
    const users = await em.find(
      User,
      { applicationId },
      { orderBy: { id: 'asc' }, limit: REVOCATION_BATCH_SIZE, lockMode: LockMode.PESSIMISTIC_WRITE },
    );
    if (users.length === 0) return;
    const userIds = users.map(({ id }) => id);
    const connections = await em.find(Connection, { userId: { $in: userIds } });
    await queueRevocations(change, await Vault.openAll(change, connections));
    await queueLogoutNotices(change, await em.find(Session, { userId: { $in: userIds } }));
    await forgetUsers(em, userIds);
    await em.nativeDelete(User, { id: { $in: userIds } });
    await enqueue(em, JOBS.emptyApplication, [applicationId]);
  });
}
