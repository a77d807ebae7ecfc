import { Migration } from '@mikro-orm/migrations';

const TABLES = `
alter table login_attempts add column identity_settings_hash text;
`;

export class Migration0010IdentitySettingsAndEndedSessions extends Migration {
  override up(): void {
    this.addSql(TABLES);
  }
}
