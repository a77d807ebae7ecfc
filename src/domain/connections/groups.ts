// Stores what is known of a connection's groups. The connection's user must be locked.
import { groupsAt, ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { Connection } from '../../model/users/connection.js';
import { connectionsOf, lockUsers } from '../../model/users/locks.js';
import { User } from '../../model/users/user.js';
import { addSeconds, MINUTE } from '../../platform/clock.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { settleUsers } from '../admission/enforce.js';
import { reevaluateAccess } from '../admission/reevaluate.js';

/** Due checks are queued every five minutes, which makes it an hour at most. */
const CHECK_INTERVAL = 55 * MINUTE;
const BATCH_SIZE = 200;

type GroupFields = Pick<Connection, 'groups' | 'groupsCheckedAt' | 'groupsDueAt'>;

/** A connection's fields after the provider has answered with `names`. */
export function checkedGroups(config: ProviderConfig, names: string[] = [], askedAt: Date): GroupFields {
  return config.groups.length === 0
    ? { groups: [], groupsCheckedAt: null, groupsDueAt: null }
    : {
        groups: groupsAt(config, names),
        groupsCheckedAt: askedAt,
        groupsDueAt: addSeconds(askedAt, CHECK_INTERVAL),
      };
}

export function isOverdue({ groupsCheckedAt }: Connection, now: Date): boolean {
  return groupsCheckedAt === null || addSeconds(groupsCheckedAt, CHECK_INTERVAL) <= now;
}

/** For groups that nothing can confirm any more. */
export async function dropGroups(change: OrmChange, connection: Connection): Promise<void> {
  if (connection.groups.length === 0) return;
  const { em } = change;
  change.assign(connection, { groups: [], groupsDueAt: null });
  const user = await em.findOneOrFail(User, connection.userId);
  await reevaluateAccess(change, user, await connectionsOf(em, user.id));
}

/** Takes from one batch of connections the groups that a configuration no longer looks for. A job takes the next. */
export async function narrowGroups(change: OrmChange, providerConfigId: string): Promise<void> {
  const { em } = change;
  const config = await em.findOne(ProviderConfig, providerConfigId);
  if (!config) return;
  const kept = groupsAt(config);
  const batch = await em.execute<{ user_id: string }[]>(
    'select user_id from connections where provider_config_id = ? and not groups <@ ?::jsonb limit ?',
    [providerConfigId, JSON.stringify(kept), BATCH_SIZE],
  );
  const userIds = batch.map(({ user_id }) => user_id);
  await lockUsers(em, { id: { $in: userIds } });
  for (const connection of await em.find(Connection, { userId: { $in: userIds }, providerConfigId })) {
    change.assign(connection, { groups: connection.groups.filter((name) => kept.includes(name)) });
  }
  await settleUsers(change, userIds);
  if (batch.length === BATCH_SIZE) await enqueue(em, JOBS.narrowGroups, [providerConfigId]);
}
