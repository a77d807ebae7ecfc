import { randomInt } from 'node:crypto';
import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Change } from '../../model/change.js';
import { sql } from '../../platform/sql.js';

/** Logins at the same moment would otherwise queue for one row until each has committed. */
const SHARDS = 8;

export function dayOf(time: Date): string {
  return time.toISOString().slice(0, 10);
}

export function countLogin(
  { statements, now }: Change,
  applicationId: string,
  config: ProviderConfig | null,
  outcome: string,
): void {
  statements.defer(sql`
    insert into login_counts as counts (application_id, day, provider_id, slug, outcome, shard, count)
    values (${applicationId}, ${dayOf(now)}, ${config?.providerId ?? ''}, ${config?.slug ?? ''}, ${outcome}, ${randomInt(SHARDS)}, 1)
    on conflict (application_id, day, provider_id, slug, outcome, shard) do update set count = counts.count + 1`);
}
