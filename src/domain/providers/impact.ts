// Counts whom a change to a provider configuration would affect, before an admin makes it.
import { Application } from '../../model/applications/application.js';
import { groupsAt, type ProviderConfig } from '../../model/applications/provider-config.js';
import { loadRows } from '../../model/lists.js';
import type { Loaders } from '../../model/loaders.js';
import { parseInput } from '../../platform/input.js';
import { sql, type Sql } from '../../platform/sql.js';
import { isAdmitted } from '../admission/enforce.js';
import { isOutside, losesDomains, losesTrust } from '../connections/distrust.js';
import { optionsSchema, type ProviderInput } from './schemas.js';
import { readGroups } from './service.js';

export interface Impact {
  connections: number;
  sessions: number;
  lockedOutUsers: number;
  usersWithoutProvider: number;
}

/** What the configuration's connections would lose. */
interface Loss {
  isDeleted: boolean;
  losesEmail: (email: Sql) => Sql;
  /** As `slug:name`. Null if none is lost. */
  keptGroups: string[] | null;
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

async function countImpact(loaders: Loaders, config: ProviderConfig, loss: Loss): Promise<Impact> {
  const { allowlist } = await loaders.referenced(Application, config.applicationId);
  const { isDeleted, losesEmail, keptGroups } = loss;
  const kept = sql`${JSON.stringify(keptGroups ?? [])}::jsonb`;
  const losesGroups = keptGroups !== null;
  const [row = []] = await loadRows(loaders, config, ({ id }) => {
    const isOther = sql`held.provider_config_id is distinct from ${id}`;
    const afterwards = {
      email: sql`${isOther} or not ${losesEmail(sql`held.email`)}`,
      group: losesGroups ? sql`${isOther} or ${kept} @> to_jsonb(own.value)` : sql`true`,
    };
    const userId = sql`affected.user_id`;
    return sql`
      with affected as (
        select user_id from connections where provider_config_id = ${id} and (
          ${isDeleted} and status <> 'revoked' or email_verified and ${losesEmail(sql`email`)}
          or ${losesGroups} and not groups <@ ${kept})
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
  const [connections = 0, sessions = 0, lockedOutUsers = 0, usersWithoutProvider = 0] = row.map(Number);
  return { connections, sessions, lockedOutUsers, usersWithoutProvider };
}

/** A revoked connection keeps its verified email, and loses its groups. */
export function impactOfDeletion(loaders: Loaders, config: ProviderConfig): Promise<Impact> {
  return countImpact(loaders, config, { isDeleted: true, losesEmail: () => sql`false`, keptGroups: [] });
}

export function impactOfUpdate(
  loaders: Loaders,
  config: ProviderConfig,
  changes: Pick<ProviderInput, 'trustEmail' | 'emailDomains' | 'groups'>,
): Promise<Impact> {
  const {
    trustEmail = config.trustEmail,
    emailDomains = config.emailDomains,
    groups,
  } = parseInput(optionsSchema, changes);
  return countImpact(loaders, config, {
    isDeleted: false,
    losesEmail(email) {
      if (losesTrust(config.trustEmail, trustEmail)) return sql`true`;
      return losesDomains(config.emailDomains, emailDomains) ? isOutside(emailDomains, email) : sql`false`;
    },
    keptGroups: groups ? groupsAt(config, readGroups(config, groups)) : null,
  });
}
