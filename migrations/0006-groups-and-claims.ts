import { Migration } from '@mikro-orm/migrations';

const TABLES = `
alter table applications
  add column allowlist jsonb not null default '[]',
  add column claims jsonb not null default '{}';

alter table provider_configs add column groups jsonb not null default '[]';

alter table connections
  add column groups jsonb not null default '[]',
  add column groups_checked_at timestamptz,
  add column groups_due_at timestamptz;

alter table users
  add column given_name text,
  add column family_name text,
  add column username text,
  add column external_id text,
  add column claims jsonb not null default '{}',
  add column groups jsonb not null default '[]',
  add column is_name_pinned boolean not null default false,
  add column is_avatar_pinned boolean not null default false;

create table retired_usernames (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  hash text not null,
  constraint retired_usernames_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  primary key (id)
);
alter table retired_usernames
  add constraint retired_usernames_application_id_hash_unique unique (application_id, hash);
`;

// The start of each address, by a rewrite of the table, which is much quicker than an update. Those that repeat are
// then numbered. So is one that itself ends in a number after a dash, so that no two results can be the same.
const USERNAMES = `
alter table users alter column username type text using coalesce(nullif(btrim(left(regexp_replace(
  lower(split_part(split_part(email, '@', 1), '+', 1) collate "C"), '[^a-z0-9._-]', '', 'g'), 32), '._-'), ''), 'user');

update users set username = users.username || '-' || place
from (
  select id, username,
         row_number() over (partition by application_id, username collate "C" order by email_verified desc, id) as place
  from users) as named
where named.id = users.id
  and (place > 1 or named.username ~ '-[0-9]+$' or named.username in ('user', 'admin', 'administrator', 'root'));

alter table users
  alter column username set default 'user-' || right(gen_random_uuid()::text, 12),
  alter column username set not null;
create unique index users_username_unique on users (application_id, lower(username collate "C"));
create unique index users_external_id_unique on users (application_id, external_id) where external_id is not null;
`;

export class Migration0006GroupsAndClaims extends Migration {
  override up(): void {
    this.addSql(TABLES);
    this.addSql(USERNAMES);
  }
}
