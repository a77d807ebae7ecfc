import { domainToUnicode } from 'node:url';
import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { OrmChange } from '../../model/change.js';
import { JOBS } from '../../model/job-kinds.js';
import { Connection } from '../../model/users/connection.js';
import { lockUsers } from '../../model/users/locks.js';
import { execute } from '../../platform/database/orm/orm-statements.js';
import { BackgroundJob } from '../../platform/jobs/job.js';
import { enqueue, type JobKind } from '../../platform/jobs/queue.js';
import { arrayOf, sql, type Sql } from '../../platform/sql.js';
import { reevaluateAccess } from '../admission/reevaluate.js';
import { updateProfile } from './user-profile.js';

const BATCH_SIZE = 500;

/** Whether this change of `trustEmail` takes the verified flag from existing connections. */
export function losesTrust(before: boolean | null, after: boolean | null): boolean {
  return before !== after && (before === true || after === false);
}

/** Whether this change of `emailDomains` does. No domains means all. */
export function losesDomains(before: string[], after: string[]): boolean {
  return after.length > 0 && (before.length === 0 || before.some((domain) => !after.includes(domain)));
}

/** A rare spelling of a listed domain counts as outside too. The next login with it verifies it again. */
export function isOutside(domains: string[], email: Sql): Sql {
  const spellings = [...domains, ...domains.map((domain) => domainToUnicode(domain))];
  return sql`lower(split_part(${email}, '@', 2)) <> all(${arrayOf(spellings)})`;
}

/**
 * Takes the verified flag from one batch of a configuration's emails, and says whether more remain. Whoever took a
 * stranger's email there need not sign in again, so this cannot wait for logins.
 */
async function distrustBatch(
  change: OrmChange,
  providerConfigId: string,
  isDoubted: (email: Sql) => Sql,
): Promise<boolean> {
  const { em } = change;
  const batch = await execute<{ id: string; userId: string; isVerified: boolean; isVouched: boolean }>(
    em,
    sql`select * from (
          select held.id, user_id as "userId", held.email_verified and ${isDoubted(sql`held.email`)} as "isVerified",
                 is_email_vouched and ${isDoubted(sql`users.email`)} as "isVouched"
          from connections as held join users on users.id = user_id where provider_config_id = ${providerConfigId}
        ) as judged where "isVerified" or "isVouched" limit ${BATCH_SIZE}`,
  );
  const userIds = batch.map(({ userId }) => userId);
  const users = await lockUsers(em, { id: { $in: userIds } });
  const connections = await em.find(Connection, { userId: { $in: userIds } });
  for (const connection of connections) {
    const isDistrusted = batch.some(({ id, isVerified }) => isVerified && id === connection.id);
    if (isDistrusted && connection.providerConfigId === providerConfigId)
      change.assign(connection, { emailVerified: false });
  }
  for (const user of users) {
    // An import may have taken it on this configuration's word.
    if (batch.some(({ userId, isVouched }) => isVouched && userId === user.id)) user.isEmailVouched = false;
    const own = connections.filter(({ userId }) => userId === user.id);
    await (user.emailVerified ? updateProfile(change, user, own) : reevaluateAccess(change, user, own));
  }
  return batch.length === BATCH_SIZE;
}

async function distrustNext(change: OrmChange, providerConfigId: string): Promise<boolean> {
  if (await change.em.count(ProviderConfig, { id: providerConfigId, trustEmail: true })) return false;
  return distrustBatch(change, providerConfigId, () => sql`true`);
}

async function confineNext(change: OrmChange, providerConfigId: string): Promise<boolean> {
  const { emailDomains = [] } = (await change.em.findOne(ProviderConfig, providerConfigId)) ?? {};
  if (emailDomains.length === 0) return false;
  return distrustBatch(change, providerConfigId, (email) => isOutside(emailDomains, email));
}

/** After an admin stops trusting a configuration's emails. It takes one batch, and a job takes the next. */
export async function distrustAddresses(change: OrmChange, providerConfigId: string): Promise<void> {
  if (await distrustNext(change, providerConfigId))
    await enqueue(change.em, JOBS.distrustAddresses, [providerConfigId]);
}

/** The same, for the emails that are outside its domains. */
export async function confineEmails(change: OrmChange, providerConfigId: string): Promise<void> {
  if (await confineNext(change, providerConfigId))
    await enqueue(change.em, JOBS.confineEmails, [providerConfigId]);
}

/** Takes a batch for each of those two jobs that is unfinished, and says whether more remain. */
export async function continueDistrust(change: OrmChange, providerConfigId: string): Promise<boolean> {
  const isUnfinished = async ({ name }: JobKind): Promise<boolean> =>
    (await change.em.count(BackgroundJob, { kind: name, rowId: providerConfigId })) > 0;
  return (
    ((await isUnfinished(JOBS.distrustAddresses)) && (await distrustNext(change, providerConfigId))) ||
    ((await isUnfinished(JOBS.confineEmails)) && (await confineNext(change, providerConfigId)))
  );
}
