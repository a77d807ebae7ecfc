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

// The start of each address, numbered where it repeats. A stem that itself ends in a number after a dash is always
// numbered, so no two results can be the same.
const USERNAMES = `
update users set username = named.username
from (
  select id, case when place = 1 and stem !~ '-[0-9]+$' and stem not in ('user', 'admin', 'administrator', 'root')
                  then stem else stem || '-' || place end as username
  from (
    select id, stem, row_number() over (partition by application_id, stem order by email_verified desc, id) as place
    from (
      select id, application_id, email_verified,
             coalesce(nullif(btrim(left(regexp_replace(
               lower(split_part(split_part(email, '@', 1), '+', 1) collate "C"), '[^a-z0-9._-]', '', 'g'), 32), '._-'), ''),
               'user') as stem
      from users) as stems) as places) as named
where named.id = users.id;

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
