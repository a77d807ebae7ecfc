import { Migration } from '@mikro-orm/migrations';

const TABLES = `
alter table login_attempts add column identity_settings_hash text;

create table ended_sessions (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  client_id uuid not null,
  user_id uuid not null,
  reason text not null,
  actor jsonb not null,
  constraint ended_sessions_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index ended_sessions_application_id_index on ended_sessions (application_id);
`;

export class Migration0010IdentitySettingsAndEndedSessions extends Migration {
  override up(): void {
    this.addSql(TABLES);
  }
}
