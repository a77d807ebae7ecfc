import { Migration } from '@mikro-orm/migrations';

// Every new column of an old table has a default, since replicas of 0.1.0 go on inserting.
const TABLES = `
alter table applications
  add column client_name text,
  add column post_logout_redirect_uris jsonb not null default '[]',
  add column backchannel_logout_uri text,
  add column id_token_on_refresh boolean not null default false,
  add column grants jsonb not null default '[]';

create table clients (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  client_name text,
  client_type text not null default 'public',
  client_secret_hash text,
  previous_secret_hash text,
  previous_secret_expires_at timestamptz,
  redirect_uris jsonb not null,
  post_logout_redirect_uris jsonb not null default '[]',
  backchannel_logout_uri text,
  require_pkce boolean not null default false,
  id_token_on_refresh boolean not null default false,
  grants jsonb not null default '[]',
  updated_at timestamptz not null,
  deleted_at timestamptz,
  constraint clients_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index clients_application_id_index on clients (application_id);

alter table login_attempts add column added_client_id uuid;
alter table authorization_codes add column added_client_id uuid;
alter table sessions
  add column added_client_id uuid,
  add column auth_time double precision;
create index sessions_added_client_index on sessions (added_client_id, id) where added_client_id is not null;

create table logout_notices (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  client_id uuid not null,
  session_id uuid not null,
  user_id uuid not null,
  constraint logout_notices_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);

create table retired_keys (
  id uuid not null,
  created_at timestamptz not null,
  public_jwk jsonb not null,
  primary key (id)
);
`;

export class Migration0004Clients extends Migration {
  override up(): void {
    this.addSql(TABLES);
  }
}
