// Counts whom a change to a provider configuration would affect, before an admin makes it.
import { Application } from '../../model/applications/application.js';
import { groupsAt, type ProviderConfig } from '../../model/applications/provider-config.js';
import { loadRows } from '../../model/lists.js';
import type { Loaders } from '../../model/loaders.js';
import { parseInput } from '../../platform/input.js';
import { sql, type Sql } from '../../platform/sql.js';
import { isAdmitted, type Counting } from '../admission/enforce.js';
import { isOutside, losesDomains, losesTrust } from '../connections/distrust.js';
import { optionsSchema, type ProviderInput } from './schemas.js';
import { readGroups } from './service.js';

export interface ProviderImpact {
  affectedConnections: number;
  endedSessions: number;
  lockedOutUsers: number;
  usersWithoutProvider: number;
}

/** What the configuration's connections would lose. */
export interface Loss {
  isDeleted: boolean;
  losesEmail: (email: Sql) => Sql;
  /** As `slug:name`. Null if none is lost. */
  keptGroups: string[] | null;
}

/** A revoked connection keeps its verified email, and loses its groups. */
export const LOSS_BY_DELETION: Loss = { isDeleted: true, losesEmail: () => sql`false`, keptGroups: [] };

/** `keptGroups` is as in `Loss`. */
export function lossByUpdate(
  config: ProviderConfig,
  { trustEmail, emailDomains }: Pick<ProviderConfig, 'trustEmail' | 'emailDomains'>,
  keptGroups: string[] | null,
): Loss {
  function losesEmail(email: Sql): Sql {
    if (losesTrust(config.trustEmail, trustEmail)) return sql`true`;
    return losesDomains(config.emailDomains, emailDomains) ? isOutside(emailDomains, email) : sql`false`;
  }
  return { isDeleted: false, losesEmail, keptGroups };
}

/** Whether a row of `connections` loses anything. */
export function suffersLoss(configId: Sql, { isDeleted, losesEmail, keptGroups }: Loss): Sql {
  return sql`provider_config_id = ${configId} and (
    ${isDeleted} and status <> 'revoked' or email_verified and ${losesEmail(sql`email`)}
    or ${keptGroups !== null} and not groups <@ ${JSON.stringify(keptGroups ?? [])}::jsonb)`;
}

/** What still counts for the allowlist after the loss. */
export function countingAfter(configId: Sql, { losesEmail, keptGroups }: Loss): Counting {
  const isOther = sql`held.provider_config_id is distinct from ${configId}`;
  return {
    email: sql`${isOther} or not ${losesEmail(sql`held.email`)}`,
    group: keptGroups
      ? sql`${isOther} or ${JSON.stringify(keptGroups)}::jsonb @> to_jsonb(own.value)`
      : sql`true`,
  };
}

/** A connection that several configurations share is in use by one, and has spare tokens of the others. */
function connectionsThrough(configId: Sql): Sql {
  return sql`select id from connections where provider_config_id = ${configId}
             union select connection_id from spare_tokens where provider_config_id = ${configId}`;
}

function hasOtherProvider(userId: Sql, configId: Sql): Sql {
  return sql`exists (
    select from connections as other
    left join spare_tokens as spare on spare.connection_id = other.id
    join provider_configs as config on config.id in (other.provider_config_id, spare.provider_config_id)
    where other.user_id = ${userId} and config.id <> ${configId} and config.deleted_at is null)`;
}

async function countImpact(loaders: Loaders, config: ProviderConfig, loss: Loss): Promise<ProviderImpact> {
  const { allowlist } = await loaders.referenced(Application, config.applicationId);
  const { isDeleted } = loss;
  const [row = []] = await loadRows(loaders, config, ({ id }) => {
    const afterwards = countingAfter(id, loss);
    const userId = sql`affected.user_id`;
    return sql`
      with affected as (
        select user_id from connections where ${suffersLoss(id, loss)}
      ), locked_out as (
        select distinct user_id from affected
        where ${isAdmitted(userId, allowlist)} and not ${isAdmitted(userId, allowlist, afterwards)}
      ), ending as (
        select id, expires_at from sessions where user_id in (select user_id from locked_out)
        union
        select id, expires_at from sessions
        where ${isDeleted} and connection_id in (${connectionsThrough(id)}) and coalesce(provider_config_id, ${id}) = ${id}
      )
      select (select count(*) from affected) as connections,
             (select count(*) from ending where expires_at > ${loaders.now}) as sessions,
             (select count(*) from locked_out) as locked_out_users,
             (select count(distinct user_id) from affected
              where ${isDeleted} and not ${hasOtherProvider(userId, id)}) as users_without_provider,
             ${id} as parent_id`;
  });
  const [affectedConnections = 0, endedSessions = 0, lockedOutUsers = 0, usersWithoutProvider = 0] =
    row.map(Number);
  return { affectedConnections, endedSessions, lockedOutUsers, usersWithoutProvider };
}

export function impactOfDeletion(loaders: Loaders, config: ProviderConfig): Promise<ProviderImpact> {
  return countImpact(loaders, config, LOSS_BY_DELETION);
}

export function impactOfUpdate(
  loaders: Loaders,
  config: ProviderConfig,
  changes: Pick<ProviderInput, 'trustEmail' | 'emailDomains' | 'groups'>,
): Promise<ProviderImpact> {
  const {
    trustEmail = config.trustEmail,
    emailDomains = config.emailDomains,
    groups,
  } = parseInput(optionsSchema, changes);
  const keptGroups = groups ? groupsAt(config, readGroups(config, groups)) : null;
  return countImpact(loaders, config, lossByUpdate(config, { trustEmail, emailDomains }, keptGroups));
}
