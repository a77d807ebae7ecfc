import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { Connection } from '../../model/users/connection.js';
import { lockUsers } from '../../model/users/locks.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { reevaluateAccess } from '../admission/reevaluate.js';
import { updateProfile } from './user-profile.js';

const BATCH_SIZE = 500;

/** Whether this change of `trustEmail` takes the verified flag from existing connections. */
export function losesTrust(before: boolean | null, after: boolean | null): boolean {
  return before !== after && (before === true || after === false);
}

/**
 * After an admin stops trusting a configuration's addresses. Whoever took a stranger's address there need not
 * sign in again, so this cannot wait for logins. It takes one batch, and a job takes the next.
 */
export async function distrustAddresses(change: OrmChange, providerConfigId: string): Promise<void> {
  const { em } = change;
  if (await em.count(ProviderConfig, { id: providerConfigId, trustEmail: true })) return;
  const batch = await em.execute<{ user_id: string }[]>(
    `select user_id from connections where provider_config_id = ?
       and (email_verified or (select is_email_vouched from users where id = user_id)) limit ?`,
    [providerConfigId, BATCH_SIZE],
  );
  const userIds = batch.map(({ user_id }) => user_id);
  const users = await lockUsers(em, { id: { $in: userIds } });
  const connections = await em.find(Connection, { userId: { $in: userIds } });
  for (const connection of connections) {
    if (connection.providerConfigId === providerConfigId) change.assign(connection, { emailVerified: false });
  }
  for (const user of users) {
    // An import may have taken it on this configuration's word.
    user.isEmailVouched = false;
    const own = connections.filter(({ userId }) => userId === user.id);
    await (user.emailVerified ? updateProfile(change, user, own) : reevaluateAccess(change, user, own));
  }
  if (batch.length === BATCH_SIZE) await enqueue(em, JOBS.distrustAddresses, [providerConfigId]);
}
