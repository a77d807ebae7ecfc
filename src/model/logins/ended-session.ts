import { Entity, Index } from '@mikro-orm/core';
import { Column, References } from '../../platform/database/orm/columns.js';
import { Application } from '../applications/application.js';
import type { Actor } from '../events/event.js';
import { Row } from '../kit/row.js';

export type EndReason =
  | 'ended_by_admin'
  | 'ended_by_user'
  | 'signed_out'
  | 'user_disabled'
  | 'user_merged'
  | 'not_allowed'
  | 'connection_revoked'
  | 'provider_deleted'
  | 'client_deleted'
  | 'client_blocked'
  | 'resource_deleted'
  | 'outside_clients_refused'
  | 'code_replayed'
  | 'refresh_token_reused';

/** One of many sessions that ended together, until a job has recorded its event. It has the session's id. */
@Entity({ tableName: 'ended_sessions' })
@Index({ properties: ['applicationId'] })
export class EndedSession extends Row {
  @References(() => Application)
  applicationId!: string;

  @Column('uuid')
  clientId!: string;

  @Column('uuid')
  userId!: string;

  @Column('text')
  reason!: EndReason;

  @Column('json')
  actor!: Actor;
}
