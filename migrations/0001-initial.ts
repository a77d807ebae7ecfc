import { Migration } from '@mikro-orm/migrations';

const TABLES = `
create table admins (
  id uuid not null,
  created_at timestamptz not null,
  email text not null,
  name text,
  password_hash text not null,
  primary key (id)
);
alter table admins add constraint admins_email_unique unique (email);

create table admin_sessions (
  id uuid not null,
  created_at timestamptz not null,
  admin_id uuid not null,
  cookie_hash text not null,
  expires_at timestamptz not null,
  constraint admin_sessions_admin_id_foreign foreign key (admin_id)
    references admins (id) on delete cascade,
  primary key (id)
);
create index admin_sessions_admin_id_index on admin_sessions (admin_id);
alter table admin_sessions add constraint admin_sessions_cookie_hash_unique unique (cookie_hash);

create table applications (
  id uuid not null,
  created_at timestamptz not null,
  name text not null,
  description text,
  environment text not null default 'development',
  redirect_uris jsonb not null,
  client_type text not null default 'public',
  client_secret_hash text,
  previous_secret_hash text,
  previous_secret_expires_at timestamptz,
  require_pkce boolean not null default false,
  account_linking text not null default 'verified_email',
  access_token_ttl int not null default 900,
  refresh_token_ttl int not null default 604800,
  session_max_age int not null default 7776000,
  refresh_grace int not null default 10,
  logo_url text,
  brand_color text,
  updated_at timestamptz not null,
  deleted_at timestamptz,
  primary key (id)
);

create table api_keys (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  name text not null,
  scopes jsonb not null,
  prefix text not null,
  key_hash text not null,
  last_used_at timestamptz,
  constraint api_keys_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index api_keys_application_id_index on api_keys (application_id);
alter table api_keys add constraint api_keys_key_hash_unique unique (key_hash);

create table events (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  type text not null,
  actor_type text not null,
  actor_id uuid,
  actor_name text,
  user_id uuid,
  reference text,
  details jsonb not null,
  personal jsonb,
  constraint events_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index events_reference_index on events (reference) where reference is not null;
create index events_created_at_index on events (created_at);
create index events_actor_id_id_index on events (actor_id, id);
create index events_user_id_id_index on events (user_id, id);
create index events_application_id_type_id_index on events (application_id, type, id);
create index events_application_id_id_index on events (application_id, id);

create table invitations (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid,
  inviter_id uuid,
  token_hash text not null,
  role text not null,
  email text,
  expires_at timestamptz not null,
  constraint invitations_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint invitations_inviter_id_foreign foreign key (inviter_id)
    references admins (id) on delete cascade,
  primary key (id)
);
create index invitations_application_id_index on invitations (application_id);
alter table invitations add constraint invitations_token_hash_unique unique (token_hash);

create table login_attempts (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  request jsonb not null,
  stage text not null default 'prepared',
  browser_hash text,
  handle_hash text,
  state_hash text,
  provider_config_id uuid,
  host_settings text,
  expires_at timestamptz not null,
  constraint login_attempts_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index login_attempts_expires_at_index on login_attempts (expires_at);
alter table login_attempts add constraint login_attempts_state_hash_unique unique (state_hash);
alter table login_attempts add constraint login_attempts_handle_hash_unique unique (handle_hash);

create table login_counts (
  application_id uuid not null,
  day date not null,
  provider_id text not null,
  outcome text not null,
  shard int not null,
  count int not null,
  constraint login_counts_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (application_id, day, provider_id, outcome, shard)
);

create table mac_keys (
  id text not null,
  sealed text not null,
  primary key (id)
);

create table members (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  admin_id uuid not null,
  role text not null,
  constraint members_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint members_admin_id_foreign foreign key (admin_id)
    references admins (id) on delete cascade,
  primary key (id)
);
create index members_application_id_index on members (application_id);
alter table members add constraint members_admin_id_application_id_unique unique (admin_id, application_id);

create table provider_configs (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  provider_id text not null,
  slug text not null,
  display_name text,
  client_id text not null,
  sealed text not null,
  scopes jsonb not null,
  optional_scopes jsonb not null,
  settings jsonb not null,
  auto_provision boolean not null default true,
  trust_email boolean,
  keep_tokens_fresh boolean not null default false,
  is_enabled boolean not null default true,
  last_test jsonb,
  updated_at timestamptz not null,
  deleted_at timestamptz,
  constraint provider_configs_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create unique index provider_configs_slug_unique on provider_configs (application_id, slug) where deleted_at is null;
create index provider_configs_application_id_index on provider_configs (application_id);

create table provider_revocations (
  id uuid not null,
  created_at timestamptz not null,
  provider_config_id uuid not null,
  identity_key text not null,
  sealed text not null,
  constraint provider_revocations_provider_config_id_foreign foreign key (provider_config_id)
    references provider_configs (id) on delete cascade,
  primary key (id)
);
create index provider_revocations_provider_config_id_index on provider_revocations (provider_config_id);
create index provider_revocations_identity_key_index on provider_revocations (identity_key);

create table signing_keys (
  id uuid not null,
  created_at timestamptz not null,
  public_jwk jsonb not null,
  sealed text not null,
  signs_from timestamptz not null,
  primary key (id)
);

create table users (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  email text,
  email_verified boolean not null,
  name text,
  avatar_url text,
  disabled_at timestamptz,
  last_login_at timestamptz not null,
  updated_at timestamptz not null,
  constraint users_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index users_disabled_index on users (application_id, id) where disabled_at is not null;
create index users_name_index on users (application_id, lower(name) text_pattern_ops);
create index users_domain_index on users (application_id, split_part(email, '@', 2), id);
create index users_email_index on users (application_id, email text_pattern_ops);
create unique index users_verified_email_unique on users (application_id, email) where email_verified;
create index users_application_id_id_index on users (application_id, id);

create table connections (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  user_id uuid not null,
  provider_config_id uuid,
  provider_id text not null,
  issuer text not null,
  provider_user_id text not null,
  identity_key text not null,
  email text,
  email_verified boolean not null default false,
  name text,
  avatar_url text,
  status text not null default 'active',
  sealed text,
  token_version int not null default 0,
  token_type text,
  scopes jsonb not null,
  expires_at timestamptz,
  has_refresh_token boolean not null default false,
  refresh_lease_until timestamptz,
  failed_refresh_count int not null default 0,
  revoked_at timestamptz,
  revocation_status text,
  updated_at timestamptz not null,
  constraint connections_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint connections_user_id_foreign foreign key (user_id)
    references users (id) on delete cascade,
  constraint connections_provider_config_id_foreign foreign key (provider_config_id)
    references provider_configs (id) on delete set null,
  primary key (id)
);
create index connections_refreshable_index on connections (provider_config_id, expires_at) where has_refresh_token and status = 'active';
create index connections_provider_config_id_id_index on connections (provider_config_id, id);
create index connections_application_id_provider_id_id_index on connections (application_id, provider_id, id);
create index connections_application_id_status_id_index on connections (application_id, status, id);
create index connections_application_id_id_index on connections (application_id, id);
create index connections_user_id_index on connections (user_id);
alter table connections add constraint connections_identity_key_unique unique (identity_key);

-- Room on each page lets a refresh rewrite its row in place, with no index entry.
create table sessions (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  user_id uuid not null,
  connection_id uuid not null,
  token_hash text not null,
  generation int not null default 0,
  scope text not null,
  ip_address text,
  user_agent text,
  last_used_at timestamptz not null,
  expires_at timestamptz not null,
  constraint sessions_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint sessions_user_id_foreign foreign key (user_id)
    references users (id) on delete cascade,
  constraint sessions_connection_id_foreign foreign key (connection_id)
    references connections (id) on delete cascade,
  primary key (id)
) with (fillfactor = 85);
create index sessions_connection_id_index on sessions (connection_id);
create index sessions_user_id_index on sessions (user_id);
alter table sessions add constraint sessions_token_hash_unique unique (token_hash);

create table authorization_codes (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  code_hash text not null,
  terms jsonb not null,
  user_id uuid,
  connection_id uuid,
  sealed text,
  expires_at timestamptz not null,
  used_at timestamptz,
  session_id uuid,
  constraint authorization_codes_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint authorization_codes_user_id_foreign foreign key (user_id)
    references users (id) on delete cascade,
  constraint authorization_codes_connection_id_foreign foreign key (connection_id)
    references connections (id) on delete cascade,
  primary key (id)
);
create index authorization_codes_expires_at_index on authorization_codes (expires_at);
create index authorization_codes_connection_id_index on authorization_codes (connection_id);
create index authorization_codes_user_id_index on authorization_codes (user_id);
alter table authorization_codes add constraint authorization_codes_code_hash_unique unique (code_hash);

create table webhooks (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  url text not null,
  events jsonb not null,
  description text,
  is_enabled boolean not null default true,
  sealed text not null,
  previous_secret_expires_at timestamptz,
  updated_at timestamptz not null,
  constraint webhooks_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index webhooks_application_id_index on webhooks (application_id);

create table webhook_deliveries (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  webhook_id uuid not null,
  event_id uuid not null,
  status text not null default 'pending',
  attempts int not null default 0,
  last_attempt_at timestamptz,
  response_status int,
  error text,
  constraint webhook_deliveries_webhook_id_foreign foreign key (webhook_id)
    references webhooks (id) on delete cascade,
  constraint webhook_deliveries_event_id_foreign foreign key (event_id)
    references events (id) on delete cascade,
  primary key (id)
);
create index webhook_deliveries_event_id_index on webhook_deliveries (event_id);
create index webhook_deliveries_webhook_id_id_index on webhook_deliveries (webhook_id, id);
`;

export class Migration0001Initial extends Migration {
  override up(): void {
    this.addSql(TABLES);
  }
}
