import { Entity, Index } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import type { ProviderCredentials } from '../../upstream/contract.js';
import { Row } from '../kit/row.js';
import { ProviderConfig } from './provider-config.js';

export const FORMER_CLIENTS = 'former_clients';

/** A configuration's registration from before its client id changed. It serves only to revoke what it got. */
@Entity({ tableName: FORMER_CLIENTS })
@Index({ properties: ['providerConfigId'] })
export class FormerClient extends Row {
  @References(() => ProviderConfig)
  providerConfigId!: string;

  @Column('text')
  clientId!: string;

  @Column('text')
  sealed!: Sealed<ProviderCredentials>;
}
