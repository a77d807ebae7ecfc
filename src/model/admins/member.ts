import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { Admin } from './admin.js';

export const Role = describedEnum('Role', 'What an admin may do in one application.', {
  viewer: 'Read.',
  admin: 'Also manage users, connections, providers, webhooks and settings.',
  owner: 'Also manage members and API keys, and delete the application.',
});
export type Role = EnumValue<typeof Role>;

@Entity({ tableName: 'members' })
@Unique({ properties: ['adminId', 'applicationId'] })
@Index({ properties: ['applicationId'] })
@ObjectType('An admin’s place in an application.')
export class Member extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => Admin)
  adminId!: string;

  @Field(() => Role, 'What they may do.')
  @Column('text')
  role!: Role;
}
