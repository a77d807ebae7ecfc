import { Migration } from '@mikro-orm/migrations';

export class Migration0018AccountFeatures extends Migration {
  override up(): void {
    this.addSql(`alter table applications add column account_features jsonb not null default '[]'`);
    this.addSql('alter table browser_sessions add column opens_account_page_until timestamptz');
  }
}
