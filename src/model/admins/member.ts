import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { Admin } from './admin.js';

export const Role = describedEnum(
  'Role',
  'An admin’s role in one application, which determines the admin’s permissions.',
  {
    viewer: 'Can view the application. Has the `read` permission.',
    admin:
      'Can view the application and manage its users, connections, providers, webhooks and ' +
      'settings. Has the `read`, `write` and `configure` permissions.',
    owner:
      'Can do everything that the admin role can. Can also manage ' +
      'members and API keys, and delete the application.',
  },
);
export type Role = EnumValue<typeof Role>;

@Entity({ tableName: 'members' })
@Unique({ properties: ['adminId', 'applicationId'] })
@Index({ properties: ['applicationId'] })
@ObjectType('An admin’s membership of an application.')
export class Member extends Row {
  @References(() => Application)
  applicationId!: string;

  @References(() => Admin)
  adminId!: string;

  @Field(() => Role, 'The member’s role in the application.')
  @Column('text')
  role!: Role;
}
