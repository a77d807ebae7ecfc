import { ProviderConfig } from '../../model/applications/provider-config.js';
import { countList } from '../../model/lists.js';
import type { Loaders } from '../../model/loaders.js';
import { Connection } from '../../model/users/connection.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { sql, type Sql } from '../../platform/sql.js';

/** Oldest first. */
export function liveConfigs(loaders: Loaders, applicationId: string): Promise<ProviderConfig[]> {
  return loaders.allBy(ProviderConfig, 'applicationId', sql`deleted_at is null`).load(applicationId);
}

/** The same, for a login or an import. */
export function readConfigs(rows: Rows, applicationId: string | Sql): Promise<ProviderConfig[]> {
  return rows.readSettings(
    ProviderConfig,
    sql`application_id = ${applicationId} and deleted_at is null order by id`,
  );
}

export function countConnections(loaders: Loaders, config: ProviderConfig): Promise<number> {
  return countList(loaders, {
    entity: Connection,
    parent: config,
    where: ({ id }) => sql`provider_config_id = ${id} and status <> 'revoked'`,
  });
}
