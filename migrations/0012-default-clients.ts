import { Migration } from '@mikro-orm/migrations';

const CLIENT_COLUMNS = [
  'client_name',
  'client_type',
  'client_secret_hash',
  'previous_secret_hash',
  'previous_secret_expires_at',
  'redirect_uris',
  'post_logout_redirect_uris',
  'backchannel_logout_uri',
  'require_pkce',
  'id_token_on_refresh',
  'grants',
];

// Every earlier release reads these columns before it issues a token, so one that is left running issues none.
const DEFAULT_CLIENTS = `
insert into clients (id, application_id, created_at, updated_at, ${CLIENT_COLUMNS.join(', ')})
select id, id, created_at, updated_at, ${CLIENT_COLUMNS.join(', ')} from applications;
alter table applications ${CLIENT_COLUMNS.map((name) => `drop column ${name}`).join(', ')};
`;

/** Null stood for the default client. A change of type writes the table anew, which is faster than an update. */
function nameEveryClient(table: string): string {
  return `
alter table ${table} rename column added_client_id to client_id;
alter table ${table}
  alter column client_id type uuid using coalesce(client_id, application_id),
  alter column client_id set not null;
`;
}

/** What belongs to a client whose row is gone was dead already. */
function referToClients(table: string): string {
  return `
delete from ${table} where not exists (select from clients where clients.id = client_id);
alter table ${table} add constraint ${table}_client_id_foreign foreign key (client_id)
  references clients (id) on delete cascade;
`;
}

const REFERENCES = `
alter table login_attempts rename column client_id to provider_client_id;
drop index sessions_added_client_index;
${['login_attempts', 'device_logins', 'authorization_codes', 'sessions'].map(nameEveryClient).join('')}
${['authorization_codes', 'sessions'].map(referToClients).join('')}
create index sessions_client_id_id_index on sessions (client_id, id);
create index authorization_codes_client_id_index on authorization_codes (client_id);
`;

// This prefix hid added clients' codes and logins from replicas of 0.1.0.
const PLAIN_HASHES = `
update authorization_codes set code_hash = substr(code_hash, 7) where code_hash like 'added:%';
update login_attempts set browser_hash = substr(browser_hash, 7) where browser_hash like 'added:%';
`;

export class Migration0012DefaultClients extends Migration {
  override up(): void {
    this.addSql(DEFAULT_CLIENTS);
    this.addSql(REFERENCES);
    this.addSql(PLAIN_HASHES);
    this.addSql('alter table connections rename column email_standing to email_status;');
  }
}
