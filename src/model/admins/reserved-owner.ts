import { Entity, Index, Unique } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { Row } from '../kit/row.js';

/** An owner whom a configuration file named before any admin had that email address. */
@Entity({ tableName: 'reserved_owners' })
@Unique({ properties: ['email', 'applicationId'] })
@Index({ properties: ['applicationId'] })
export class ReservedOwner extends Row {
  @References(() => Application)
  applicationId!: string;

  @Column('text')
  email!: string;
}
