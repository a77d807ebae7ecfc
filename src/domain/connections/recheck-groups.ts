// Asks the provider again which groups a connection is in.
import { shareConfigWithOrm } from '../../model/applications/locks.js';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Actor } from '../../model/events/event.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection } from '../../model/users/connection.js';
import { connectionsOf, lockConnection } from '../../model/users/locks.js';
import { addSeconds, DAY, MINUTE, subtractSeconds } from '../../platform/clock.js';
import { enqueue } from '../../platform/jobs/queue.js';
import type { GroupAnswer } from '../../upstream/contract.js';
import { readsGroupsFromIdToken } from '../../upstream/group-names.js';
import { reevaluateAccess } from '../admission/reevaluate.js';
import { commitChange } from '../events/commit.js';
import { clientOf } from '../provider-settings/credentials.js';
import { identitySettingsHash } from '../provider-settings/identity-settings.js';
import { checkedGroups } from './groups.js';
import { refreshConnection } from './refresh.js';
import { renewIfDue } from './renew.js';
import { expiresWithin, heldGrant, tokensInUse } from './tokens.js';

const RETRY_INTERVAL = 15 * MINUTE;
const RECENTLY = 60 * MINUTE;
/** For each configuration and run, so that a provider that is down cannot fill the queue. */
const MAX_QUEUED = 10_000;

const DEAD: GroupAnswer = { outcome: 'refused', reason: 'The connection has no usable token.' };
const NO_NEW_TOKEN: GroupAnswer = { outcome: 'unavailable', reason: 'The provider returned no new token.' };

/** `answered` also where the provider refused, or cannot be asked: the groups are then gone. */
export type Recheck = 'answered' | 'unavailable';

function reload({ db }: Runtime, { id }: Connection): Promise<Connection | null> {
  return db.fork().findOne(Connection, { id, status: 'active' });
}

async function ask(
  runtime: Runtime,
  connection: Connection,
  config: ProviderConfig,
  idToken?: string,
): Promise<GroupAnswer> {
  const tokens = tokensInUse(runtime, connection)?.tokens;
  if (!tokens) return DEAD;
  if (expiresWithin(tokens, runtime.clock.now(), 0)) return tokens.refresh ? NO_NEW_TOKEN : DEAD;
  const question = { wanted: config.groups, grant: heldGrant(connection, tokens), idToken };
  return runtime.upstream.readGroups(await clientOf(runtime, config), question);
}

async function askAfterRefresh(
  runtime: Runtime,
  before: Connection,
  config: ProviderConfig,
): Promise<GroupAnswer> {
  const result = await refreshConnection(runtime, before, config);
  const connection = await reload(runtime, before);
  if (!connection) return DEAD;
  return result?.outcome === 'refreshed' ? ask(runtime, connection, config, result.idToken) : NO_NEW_TOKEN;
}

/** A refresh ends the access token that the application may hold, so there is one only where it is needed. */
async function findGroups(runtime: Runtime, found: Connection, config: ProviderConfig): Promise<GroupAnswer> {
  if (found.status !== 'active') return DEAD;
  if (found.hasRefreshToken && readsGroupsFromIdToken(config.providerId))
    return askAfterRefresh(runtime, found, config);
  await renewIfDue(runtime, found, config);
  const connection = await reload(runtime, found);
  if (!connection) return DEAD;
  const answer = await ask(runtime, connection, config);
  // An access token can end early, or be replaced by another caller's refresh, while its grant lives.
  const renewed = answer.outcome === 'refused' && (await reload(runtime, found));
  return renewed && renewed.hasRefreshToken ? askAfterRefresh(runtime, renewed, config) : answer;
}

/** Then it is no outage: Dex answers 500 about a person who is gone, and anyone can use up their own rate limit. */
async function isSilentOnlyForThis({ db }: Runtime, connection: Connection, now: Date): Promise<boolean> {
  const { providerConfigId, groupsCheckedAt } = connection;
  if (!groupsCheckedAt || addSeconds(groupsCheckedAt, DAY) > now) return false;
  const confirmed = await db
    .fork()
    .execute(
      `select from connections where provider_config_id = ? and groups <> '[]' and groups_checked_at > ? limit 1`,
      [providerConfigId, subtractSeconds(now, RECENTLY)],
    );
  return confirmed.length > 0;
}

export async function recheckGroups(runtime: Runtime, actor: Actor, id: string): Promise<Recheck> {
  const em = runtime.db.fork();
  const askedAt = runtime.clock.now();
  const found = await em.findOne(Connection, id);
  if (!found?.providerConfigId) return 'answered';
  const { providerConfigId } = found;
  const asked = await em.findOne(ProviderConfig, { id: providerConfigId, deletedAt: null });
  if (!asked?.groups.length && found.groups.length === 0) return 'answered';

  const answer = asked?.groups.length ? await findGroups(runtime, found, asked) : DEAD;
  if (answer.outcome !== 'answered' && answer !== DEAD)
    runtime.log.warn(
      { connectionId: id, reason: answer.reason },
      'A connection’s groups could not be confirmed with the provider',
    );
  if (answer.outcome === 'unavailable' && !(await isSilentOnlyForThis(runtime, found, askedAt))) {
    await em.nativeUpdate(Connection, { id }, { groupsDueAt: addSeconds(askedAt, RETRY_INTERVAL) });
    return 'unavailable';
  }
  return commitChange(runtime, actor, async (change): Promise<Recheck> => {
    const config = await shareConfigWithOrm(change.em, providerConfigId);
    const locked = await lockConnection(change.em, { id });
    if (!config || locked?.connection.providerConfigId !== providerConfigId) return 'answered';
    const { connection, user } = locked;
    // A login or another check has asked since.
    if (connection.groupsCheckedAt && connection.groupsCheckedAt > askedAt) return 'answered';
    if (asked && identitySettingsHash(asked) !== identitySettingsHash(config)) {
      // The answer is to a question that no longer holds, so the next run asks again.
      connection.groupsDueAt = change.now;
      return 'unavailable';
    }
    const counts = answer.outcome === 'answered' && connection.status === 'active' && !config.deletedAt;
    Object.assign(connection, checkedGroups(config, counts ? answer.groups : [], askedAt));
    await reevaluateAccess(change, user, await connectionsOf(change.em, user.id));
    return 'answered';
  });
}

export async function queueDueRechecks({ db, clock }: Runtime): Promise<void> {
  const em = db.fork();
  const due = await em.execute<{ id: string; callee: string }[]>(
    `select due.id, config.id as callee from provider_configs as config, lateral (
       select id from connections
       where provider_config_id = config.id and (status = 'active' or groups <> '[]')
         and (groups_due_at is null or groups_due_at <= ?)
         and exists (select from sessions where user_id = connections.user_id and expires_at > ?)
       order by groups_due_at nulls first limit ${MAX_QUEUED}) as due
     where config.groups <> '[]' and config.deleted_at is null`,
    [clock.now(), clock.now()],
  );
  await enqueue(em, JOBS.recheckGroups, due);
}
