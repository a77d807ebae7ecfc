import { Entity, Unique } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { Row } from '../kit/row.js';

/** A username that someone has had. Applications key their users on it, so Postern never gives it again. */
@Entity({ tableName: 'retired_usernames' })
@Unique({ properties: ['applicationId', 'hash'] })
export class RetiredUsername extends Row {
  @References(() => Application)
  applicationId!: string;

  /** Of the name in lower case, so that a deleted user's name does not stay readable. */
  @Column('text')
  hash!: string;
}
