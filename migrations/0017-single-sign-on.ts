import { Migration } from '@mikro-orm/migrations';

const COLUMNS = `
alter table applications
  add column single_sign_on boolean not null default false,
  add column single_sign_on_max_age int not null default 604800,
  add column browser_sessions_ended_at timestamptz;
alter table sessions add column browser_session_id uuid, add column provider_login_at timestamptz;
`;

const TABLE = `
create table browser_sessions (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  user_id uuid not null,
  connection_id uuid,
  provider_config_id uuid not null,
  config_snapshot jsonb not null,
  browser_hash text not null,
  secret_hash text not null,
  is_ended boolean not null default false,
  auth_time double precision,
  acr_values text,
  ip_address text,
  user_agent text,
  last_login_at timestamptz not null,
  constraint browser_sessions_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint browser_sessions_user_id_foreign foreign key (user_id) references users (id) on delete cascade,
  constraint browser_sessions_connection_id_foreign foreign key (connection_id)
    references connections (id) on delete set null,
  primary key (id)
);
create index browser_sessions_browser_hash_index on browser_sessions (browser_hash);
create index browser_sessions_user_id_index on browser_sessions (user_id);
create index browser_sessions_connection_id_index on browser_sessions (connection_id);
`;

export class Migration0017SingleSignOn extends Migration {
  override up(): void {
    this.addSql(COLUMNS);
    this.addSql(TABLE);
  }
}
