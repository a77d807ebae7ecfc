import { Migration } from '@mikro-orm/migrations';

export class Migration0019ReservedOwners extends Migration {
  override up(): void {
    this.addSql(`
create table reserved_owners (
  id uuid not null,
  created_at timestamptz not null,
  application_id uuid not null,
  email text not null,
  constraint reserved_owners_application_id_foreign foreign key (application_id)
    references applications (id) on delete cascade,
  constraint reserved_owners_email_application_id_unique unique (email, application_id),
  primary key (id)
);
create index reserved_owners_application_id_index on reserved_owners (application_id);`);
  }
}
