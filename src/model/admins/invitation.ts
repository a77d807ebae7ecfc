import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Admin } from './admin.js';
import { Role } from './member.js';

@Entity({ tableName: 'invitations' })
@Unique({ properties: ['tokenHash'] })
@Index({ properties: ['applicationId'] })
@ObjectType('A single-use link that makes the admin who accepts it a member of an application.')
export class Invitation extends Row {
  /** Null for the set-up link, which creates the first admin. */
  @References(() => Application, { nullable: true })
  applicationId!: string | null;

  @References(() => Admin, { nullable: true })
  inviterId!: string | null;

  @Column('text')
  tokenHash!: string;

  @Field(() => Role, 'The role that the invited admin receives.')
  @Column('text')
  role!: Role;

  @OptionalField(() => String, 'If set, only the admin with this email address can accept the invitation.')
  @NullableColumn('text')
  email!: string | null;

  @Field(() => DateTime, 'When the invitation expires.')
  @Column('datetime')
  expiresAt!: Date;
}
