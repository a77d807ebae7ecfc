import { Migration } from '@mikro-orm/migrations';

const DOMAINS = `
alter table provider_configs
  add column email_domains jsonb not null default '[]',
  add column is_listed boolean not null default true,
  add column is_required_for_domains boolean not null default false;
create index provider_configs_listed_index on provider_configs (application_id)
  where is_listed and deleted_at is null;
create index provider_configs_required_index on provider_configs (application_id)
  where is_required_for_domains and deleted_at is null;

create table email_domains (
  application_id uuid not null,
  domain text not null,
  provider_config_id uuid not null,
  constraint email_domains_provider_config_id_foreign foreign key (provider_config_id)
    references provider_configs (id) on delete cascade,
  primary key (application_id, domain)
);
create index email_domains_provider_config_id_index on email_domains (provider_config_id);
`;

const HOOKS = `
create table login_hooks (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  url text not null,
  timeout_ms int not null default 3000,
  allow_on_failure boolean not null default false,
  sealed text not null,
  previous_secret_expires_at timestamptz,
  updated_at timestamptz not null,
  constraint login_hooks_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint login_hooks_application_id_unique unique (application_id),
  primary key (id)
);
`;

// Sessions of 0.1.0 name no configuration, and began with that of their connection.
const SESSIONS = `
alter table sessions add column provider_slug text, add column hook_claims jsonb;
update sessions set provider_slug = (
  select slug from provider_configs
  where id = coalesce(sessions.provider_config_id, (select provider_config_id from connections where id = connection_id)));
`;

export class Migration0016EmailDomainsAndLoginHooks extends Migration {
  override up(): void {
    this.addSql(DOMAINS);
    this.addSql(HOOKS);
    this.addSql(SESSIONS);
  }
}
