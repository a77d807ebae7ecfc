import { ProviderConfig } from '../../model/applications/provider-config.js';
import { countList } from '../../model/lists.js';
import type { Loaders } from '../../model/loaders.js';
import { Connection } from '../../model/users/connection.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { sql, type Sql } from '../../platform/sql.js';
import { domainOf, toDomain } from '../../upstream/kit/email-domains.js';

/** Oldest first. */
export function liveConfigs(loaders: Loaders, applicationId: string): Promise<ProviderConfig[]> {
  return loaders.allBy(ProviderConfig, 'applicationId', sql`deleted_at is null`).load(applicationId);
}

/** The same, for an import. */
export function readConfigs(rows: Rows, applicationId: string): Promise<ProviderConfig[]> {
  return rows.readSettings(
    ProviderConfig,
    sql`application_id = ${applicationId} and deleted_at is null order by id`,
  );
}

/** By a part of its slug, its name, its provider's id or one of its email domains. */
export function matchingConfig(search: string): Sql {
  const domain = domainOf(search) ?? toDomain(search);
  return sql`strpos(lower(concat_ws(' ', slug, display_name, provider_id)), lower(${search})) > 0
             or exists (select from jsonb_array_elements_text(email_domains) as listed (domain)
                        where strpos(domain, ${domain ?? search.toLowerCase()}) > 0)`;
}

export function countConnections(loaders: Loaders, config: ProviderConfig): Promise<number> {
  return countList(loaders, {
    entity: Connection,
    parent: config,
    where: ({ id }) => sql`provider_config_id = ${id} and status <> 'revoked'`,
  });
}
