import { Entity, Index, Unique, type Opt } from '@mikro-orm/core';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { Field, ObjectType, OptionalField } from '../kit/decorators.js';
import { Row } from '../kit/row.js';

@Entity({ tableName: 'admins' })
@Unique({ properties: ['email'] })
@ObjectType('A person who manages applications. Admins are separate from users, who sign in to applications.')
export class Admin extends Row {
  @Field(() => String, 'The email address that the admin signs in with.')
  @Column('text')
  email!: string;

  @OptionalField(() => String, 'The admin’s name.')
  @NullableColumn('text')
  name!: string | null;

  @Column('text')
  passwordHash!: string;
}

/** A dashboard cookie that is signed in. */
@Entity({ tableName: 'admin_sessions' })
@Unique({ properties: ['cookieHash'] })
@Index({ properties: ['adminId'] })
export class AdminSession extends Row {
  @References(() => Admin)
  adminId!: string;

  @Column('text')
  cookieHash!: string;

  /** A cookie that began without a code does not count once its admin has a second factor. */
  @Column('boolean')
  hasPassedTotp: Opt<boolean> = false;

  @Column('datetime')
  expiresAt!: Date;
}
