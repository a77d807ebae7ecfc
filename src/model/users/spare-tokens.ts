import { Entity, Index } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { ProviderConfig } from '../applications/provider-config.js';
import { Row } from '../kit/row.js';
import { Connection, type TokenSet } from './connection.js';

export const SPARE_TOKENS = 'spare_tokens';

/** The tokens of a connection that are not in use. Most connections have none. */
@Entity({ tableName: SPARE_TOKENS })
@Index({ properties: ['connectionId'] })
@Index({ properties: ['providerConfigId'] })
export class SpareTokens extends Row {
  @References(() => Connection)
  connectionId!: string;

  @References(() => ProviderConfig)
  providerConfigId!: string;

  @Column('text')
  clientId!: string;

  /** Where it is empty, the row still tells that the configuration may have sessions. */
  @Column('text')
  sealed!: Sealed<{ tokenSets: TokenSet[]; superseded: TokenSet[] }>;
}
