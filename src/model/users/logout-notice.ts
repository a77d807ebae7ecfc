import { Entity } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import { Row } from '../kit/row.js';

/** The end of a session, until its client has been told. It outlives the session and the user. */
@Entity({ tableName: 'logout_notices' })
export class LogoutNotice extends Row {
  @References(() => Application)
  applicationId!: string;

  @Column('uuid')
  clientId!: string;

  @Column('uuid')
  sessionId!: string;

  @Column('uuid')
  userId!: string;
}
