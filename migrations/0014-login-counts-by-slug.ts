import { Migration } from '@mikro-orm/migrations';

// Earlier counts name only the catalog's provider. They get a slug where just one configuration can be meant.
const SLUGS = `
alter table login_counts add column slug text not null default '';
alter table login_counts alter column slug drop default;
update login_counts as counts set slug = config.slug
from (select application_id, provider_id, min(slug) as slug, min(created_at) as created_at
      from provider_configs group by 1, 2 having count(distinct slug) = 1) as config
where (config.application_id, config.provider_id) = (counts.application_id, counts.provider_id)
  and (config.slug = config.provider_id or counts.day >= (config.created_at at time zone 'UTC')::date);
alter table login_counts drop constraint login_counts_pkey,
  add primary key (application_id, day, provider_id, slug, outcome, shard);
`;

export class Migration0014LoginCountsBySlug extends Migration {
  override up(): void {
    this.addSql(SLUGS);
  }
}
