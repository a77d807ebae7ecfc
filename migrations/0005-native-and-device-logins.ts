import { Migration } from '@mikro-orm/migrations';

const TABLES = `
create table spent_tokens (
  id uuid not null,
  created_at timestamptz not null,
  fingerprint text not null,
  expires_at timestamptz not null,
  primary key (id)
);
create index spent_tokens_expires_at_index on spent_tokens (expires_at);
alter table spent_tokens add constraint spent_tokens_fingerprint_unique unique (fingerprint);

create table device_logins (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  added_client_id uuid,
  device_code_hash text not null,
  user_code_hash text not null,
  scope text not null,
  ip_address text,
  user_agent text,
  status text not null default 'pending',
  authorization_code_id uuid,
  error_code text,
  poll_interval int not null,
  polled_at timestamptz,
  expires_at timestamptz not null,
  constraint device_logins_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
create index device_logins_expires_at_index on device_logins (expires_at);
alter table device_logins add constraint device_logins_device_code_hash_unique unique (device_code_hash);
alter table device_logins add constraint device_logins_user_code_hash_unique unique (user_code_hash);
`;

export class Migration0005NativeAndDeviceLogins extends Migration {
  override up(): void {
    this.addSql(TABLES);
  }
}
