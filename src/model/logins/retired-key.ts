import { Entity } from '@mikro-orm/core';
import type { JWK } from 'jose';
import { Column } from '../../platform/database/orm/columns.js';
import { Row } from '../kit/row.js';

/** The public half of a key that is no longer published. It verifies the old ID tokens that users sign out with. */
@Entity({ tableName: 'retired_keys' })
export class RetiredKey extends Row {
  @Column('json')
  publicJwk!: JWK;
}
