import { Entity, Index, PrimaryKey } from '@mikro-orm/core';
import { References } from '../../platform/database/orm/columns.js';
import { ProviderConfig } from './provider-config.js';

/** One entry of a live configuration's `emailDomains`. It gives a domain one owner, which a login finds by index. */
@Entity({ tableName: 'email_domains' })
@Index({ properties: ['providerConfigId'] })
export class EmailDomain {
  @PrimaryKey({ type: 'uuid' })
  applicationId!: string;

  @PrimaryKey({ type: 'text' })
  domain!: string;

  @References(() => ProviderConfig)
  providerConfigId!: string;
}
