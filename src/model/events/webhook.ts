import { Entity, Index, type Opt } from '@mikro-orm/core';
import { Int } from 'type-graphql';
import { Column, NullableColumn, References } from '../../platform/database/orm/columns.js';
import type { Sealed } from '../../platform/sealing/sealer.js';
import { Application } from '../applications/application.js';
import { describedEnum, Field, ObjectType, OptionalField, type EnumValue } from '../kit/decorators.js';
import { Row } from '../kit/row.js';
import { DateTime } from '../kit/scalars.js';
import { Event } from './event.js';

export const WEBHOOKS = 'webhooks';

/** Shared by the type and its inputs. */
export const ABOUT = {
  url:
    'The https URL that receives the events. A `user:password@` in it is sent as Basic authentication, and is ' +
    'shown as `***@`. Send the URL back unchanged to keep it.',
  events: 'The types of event it receives. `*` stands for all, future ones too.',
  description: 'A note for admins.',
  isEnabled: 'Whether events are sent. Those that happen while it is off are not sent later.',
};

@Entity({ tableName: WEBHOOKS })
@Index({ properties: ['applicationId'] })
@ObjectType('An address to which events are posted, signed as Standard Webhooks.')
export class Webhook extends Row {
  @References(() => Application)
  applicationId!: string;

  @Field(() => String, ABOUT.url)
  @Column('text')
  url!: string;

  @Field(() => [String], ABOUT.events)
  @Column('json')
  events!: string[];

  @OptionalField(() => String, ABOUT.description)
  @NullableColumn('text')
  description: string | null = null;

  @Field(() => Boolean, ABOUT.isEnabled)
  @Column('boolean')
  isEnabled: Opt<boolean> = true;

  /** The signing secrets, and the `Authorization` header for the credentials that `url` masks. */
  @Column('text')
  sealed!: Sealed<{ current: string; previous?: string; authorization?: string }>;

  @OptionalField(
    () => DateTime,
    'Until when deliveries are also signed with the secret before the last rotation.',
  )
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When it was last changed.')
  @Column('datetime')
  updatedAt!: Date;
}

export const DeliveryStatus = describedEnum('DeliveryStatus', 'How far a delivery has come.', {
  pending: 'It waits for its first or its next attempt.',
  delivered: 'The receiver answered with a 2xx status.',
  failed: 'Postern gave up. It can be redelivered.',
  superseded: 'It is no longer retried, because a redelivery of its event succeeded.',
});
export type DeliveryStatus = EnumValue<typeof DeliveryStatus>;

/** It stores neither body: ours is made from the event each time, and the receiver's could echo it. */
@Entity({ tableName: 'webhook_deliveries' })
@Index({ properties: ['webhookId', 'id'] })
@Index({ properties: ['eventId'] })
@ObjectType('The sending of one event to one webhook.')
export class WebhookDelivery extends Row {
  @Column('uuid')
  applicationId!: string;

  @References(() => Webhook)
  webhookId!: string;

  @References(() => Event)
  eventId!: string;

  @Field(() => DeliveryStatus, 'How far it has come.')
  @Column('text')
  status: Opt<DeliveryStatus> = 'pending';

  @Field(() => Int, 'How often it was tried.')
  @Column('integer')
  attempts: Opt<number> = 0;

  @OptionalField(() => DateTime, 'When it was last tried.')
  @NullableColumn('datetime')
  lastAttemptAt: Date | null = null;

  @OptionalField(() => Int, 'The HTTP status of the last answer.')
  @NullableColumn('integer')
  responseStatus: number | null = null;

  @OptionalField(() => String, 'Why the last attempt failed.')
  @NullableColumn('text')
  error: string | null = null;
}
