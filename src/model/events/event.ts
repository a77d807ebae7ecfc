import { Entity, Index } from '@mikro-orm/core';
import { ID } from 'type-graphql';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import { sql, type Sql } from '../../platform/sql.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, OptionalField, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';

export const EVENT_TYPES = [
  'user.created',
  'user.login',
  'user.updated',
  'user.groups_changed',
  'user.disabled',
  'user.enabled',
  'user.merged',
  'user.relink_allowed',
  'user.email_released',
  'user.deleted',
  'users.imported',
  'users.exported',
  'login.failed',
  'connection.created',
  'connection.refreshed',
  'connection.token_issued',
  'connection.token_refused',
  'connection.failed',
  'connection.revoked',
  'connection.unlinked',
  'session.revoked',
  'session.reuse_detected',
  'session.logout_undelivered',
  'browser_session.ended',
  'provider.configured',
  'provider.updated',
  'provider.deleted',
  'provider.tested',
  'application.created',
  'application.updated',
  'application.secret_rotated',
  'application.deleted',
  'client.created',
  'client.updated',
  'client.secret_rotated',
  'client.deleted',
  'client.blocked',
  'client.unblocked',
  'resource.created',
  'resource.updated',
  'resource.secret_rotated',
  'resource.deleted',
  'member.invited',
  'member.invitation_cancelled',
  'member.added',
  'member.updated',
  'member.removed',
  'member.ownership_reserved',
  'member.reservation_cancelled',
  'member.signed_in',
  'member.sign_in_failed',
  'member.password_changed',
  'member.totp_enabled',
  'member.totp_disabled',
  'member.totp_locked',
  'member.recovery_code_used',
  'member.recovery_codes_renewed',
  'api_key.created',
  'api_key.updated',
  'api_key.deleted',
  'webhook.created',
  'webhook.updated',
  'webhook.disabled',
  'webhook.secret_rotated',
  'webhook.redelivered',
  'webhook.deleted',
  'login_hook.created',
  'login_hook.updated',
  'login_hook.secret_rotated',
  'login_hook.tested',
  'login_hook.failed',
  'login_hook.deleted',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

const ActorType = describedEnum('ActorType', 'The kind of actor that caused an event.', {
  admin: 'An admin who is signed in with a session cookie.',
  api_key: 'A program that uses an API key.',
  management_key: 'A program that uses the installation’s management key.',
  user: 'A user, or the application acting on the user’s behalf.',
  system: 'Postern itself.',
});

@ObjectType('The admin, key, user or system that caused an event.')
export class Actor {
  @Field(() => ActorType, 'The kind of actor that caused an event.')
  type!: EnumValue<typeof ActorType>;

  @OptionalField(() => ID, 'The ID of the admin, key or user.')
  id!: string | null;

  @OptionalField(
    () => String,
    'The admin’s email address or the API key’s name at the time of the event. ' +
      'For the management key, it is the key’s fingerprint.',
  )
  name!: string | null;
}

export const SYSTEM: Actor = { type: 'system', id: null, name: null };

export function userActor(id: string | null): Actor {
  return { type: 'user', id, name: null };
}

export type EventData = Record<string, unknown>;

@Entity({ tableName: 'events' })
@Index({ properties: ['applicationId', 'id'] })
@Index({ properties: ['applicationId', 'type', 'id'] })
@Index({ properties: ['userId', 'id'] })
@Index({ properties: ['actorId', 'id'] })
@Index({ properties: ['createdAt'] })
@Index({
  name: 'events_client_index',
  // An outside client's id can be too long for an index.
  expression: `create index events_client_index on events (application_id, right(details ->> 'client_id', 64), id) where details ->> 'client_id' is not null`,
})
@Index({
  name: 'events_reference_index',
  expression: 'create index events_reference_index on events (reference) where reference is not null',
})
@ObjectType(
  'An entry in an application’s audit log. Postern stores an event in the ' +
    'same transaction as the change that it describes.',
)
export class Event extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(
    () => String,
    'The event type, such as `connection.revoked`. `Server.eventTypes` lists all event types.',
  )
  @Column('text')
  type!: EventType;

  @Column('text')
  actorType!: Actor['type'];

  @NullableColumn('uuid')
  actorId!: string | null;

  @NullableColumn('text')
  actorName!: string | null;

  /** No foreign key: the event outlives the user. */
  @NullableColumn('uuid')
  userId!: string | null;

  @OptionalField(() => String, 'For a failed login, the error reference that the user was given.')
  @NullableColumn('text')
  reference!: string | null;

  @Column('json')
  details!: EventData;

  /** Kept apart from the other details, so that deleting the user can erase exactly these. */
  @NullableColumn('json')
  personal!: EventData | null;
}

export function dataOf(event: Event): EventData {
  return { ...event.details, ...event.personal };
}

/** The first part is for `events_client_index`. */
export function namingClient(clientId: string): Sql {
  return sql`right(details ->> 'client_id', 64) = right(${clientId}, 64) and details ->> 'client_id' = ${clientId}`;
}
