import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column } from '../../platform/database/orm/columns.js';
import { Row } from '../kit/row.js';

/** A provider's ID token that a phone has sent, or a client's assertion. It is kept until it is too old anyway. */
@Entity({ tableName: 'spent_tokens' })
@Unique({ properties: ['fingerprint'] })
@Index({ properties: ['expiresAt'] })
export class SpentToken extends Row {
  @Column('text')
  fingerprint!: string;

  @Column('datetime')
  expiresAt!: Date;
}
