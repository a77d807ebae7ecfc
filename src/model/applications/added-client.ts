import { Entity, Index } from '@mikro-orm/core';
import { References } from '../../platform/database/columns.js';
import { Application } from './application.js';
import { ClientRow } from './client-row.js';

/** Any client but the default one. */
@Entity({ tableName: 'clients' })
@Index({ properties: ['applicationId'] })
export class AddedClient extends ClientRow {
  @References(() => Application)
  applicationId!: string;
}
