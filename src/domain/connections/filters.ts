import type { ProviderConfig } from '../../model/applications/provider-config.js';
import { sql, type Sql } from '../../platform/sql.js';

/** `provider` is the slug of one of `configs`, or else a marketplace id, which covers all of its configurations. */
export function atProvider(provider: string, configs: ProviderConfig[]): Sql {
  const bySlug = configs.find(({ slug, providerId }) => slug === provider && slug !== providerId);
  return bySlug ? sql`provider_config_id = ${bySlug.id}` : sql`provider_id = ${provider}`;
}
