import { Migration } from '@mikro-orm/migrations';

const COLUMNS = `
alter table clients
  add column resource_access jsonb not null default '[]',
  add column last_token_at timestamptz,
  add column jwks jsonb,
  add column jwks_uri text,
  add column requires_assertion boolean not null default false;
create index clients_outside_id_index on clients (outside_id);
`;

export class Migration0015MachineClients extends Migration {
  override up(): void {
    this.addSql(COLUMNS);
  }
}
