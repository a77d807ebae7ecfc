import type { JWK } from 'jose';
import { Entity } from '@mikro-orm/core';
import { Column } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { Row } from '../kit/row.js';

export const SIGNING_KEYS = 'signing_keys';

/** Published from its creation. It signs from `signsFrom` until the next key does. Its id is its `kid`. */
@Entity({ tableName: SIGNING_KEYS })
export class SigningKey extends Row {
  @Column('json')
  publicJwk!: JWK;

  @Column('text')
  sealed!: Sealed<JWK>;

  @Column('datetime')
  signsFrom!: Date;
}
