import { Migration } from '@mikro-orm/migrations';

const INDEXES = `
drop index users_name_index;
create index users_name_words_index on users using gin (
  array_to_tsvector(array_remove(string_to_array(
    translate(lower(left(name, 255)), ' -.,;:/()"_\u00a0\u3000\u30fb', '${' '.repeat(14)}'), ' '), ''))
) with (fastupdate = off);
create index users_name_order_index on users (application_id, (coalesce('0' || lower(left(name, 255)), '1')), id);
create index users_email_order_index on users (application_id, (coalesce('0' || email, '1') collate "C"), id);
create index users_application_id_created_at_id_index on users (application_id, created_at, id);
create index users_application_id_last_login_at_id_index on users (application_id, last_login_at, id);
create index connections_application_id_index on connections (application_id);
create index events_client_index on events (application_id, right(details ->> 'client_id', 64), id)
  where details ->> 'client_id' is not null;
analyze users;
`;

export class Migration0013SortingAndSearch extends Migration {
  override up(): void {
    this.addSql(INDEXES);
  }
}
