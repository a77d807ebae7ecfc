import { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Loaders } from '../../model/loaders.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection } from '../../model/users/connection.js';
import type { Rows } from '../../platform/database/prepared/rows.js';
import { sql, type Sql } from '../../platform/sql.js';

/** Oldest first. */
export async function liveConfigs(loaders: Loaders, applicationId: string): Promise<ProviderConfig[]> {
  const configs = await loaders.allBy(ProviderConfig, 'applicationId').load(applicationId);
  return configs.filter(({ deletedAt }) => !deletedAt);
}

/** The same, for a login or an import. */
export function readConfigs(rows: Rows, applicationId: string | Sql): Promise<ProviderConfig[]> {
  return rows.readSettings(
    ProviderConfig,
    sql`application_id = ${applicationId} and deleted_at is null order by id`,
  );
}

export function countConnections({ db }: Runtime, config: ProviderConfig): Promise<number> {
  return db.fork().count(Connection, { providerConfigId: config.id, status: { $ne: 'revoked' } });
}
