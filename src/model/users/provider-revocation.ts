import { Entity, Index } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import type { HeldGrant } from '../../upstream/contract.js';
import { ProviderConfig } from '../applications/provider-config.js';
import { Row } from '../kit/row.js';

export const PROVIDER_REVOCATIONS = 'provider_revocations';

/** Tokens that wait to be revoked at their provider. They may outlive their connection and its user. */
@Entity({ tableName: PROVIDER_REVOCATIONS })
@Index({ properties: ['identityKey'] })
@Index({ properties: ['providerConfigId'] })
export class ProviderRevocation extends Row {
  @References(() => ProviderConfig)
  providerConfigId!: string;

  @Column('text')
  identityKey!: string;

  /** Of the client that got the tokens. Null in rows of 0.1.0, where it is the configuration's. */
  @NullableColumn('text')
  clientId!: string | null;

  /** `others` are further grants of the same client. */
  @Column('text')
  sealed!: Sealed<HeldGrant & { others?: HeldGrant[] }>;
}
