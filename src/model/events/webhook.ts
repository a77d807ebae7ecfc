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
    'The HTTPS URL that receives the events. If the URL contains `user:password@`, Postern ' +
    'sends the credentials as HTTP Basic authentication and shows them as `***@`. To keep the ' +
    'credentials in an update, send the masked URL back unchanged.',
  events:
    'The event types that the webhook receives. `*` means all event types, including types added in future.',
  description: 'A note about the webhook, for admins.',
  isEnabled:
    'Whether Postern sends events to the webhook. Events that happen while it is disabled are not sent later.',
};

@Entity({ tableName: WEBHOOKS })
@Index({ properties: ['applicationId'] })
@ObjectType(
  'A URL that Postern posts events to. Requests are signed ' +
    'according to the Standard Webhooks specification.',
)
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
    'When Postern stops also signing deliveries with the previous secret after a rotation.',
  )
  @NullableColumn('datetime')
  previousSecretExpiresAt: Date | null = null;

  @Field(() => DateTime, 'When the webhook was last updated.')
  @Column('datetime')
  updatedAt!: Date;
}

export const DeliveryStatus = describedEnum('DeliveryStatus', 'The status of a webhook delivery.', {
  pending: 'The delivery is waiting for its first attempt or for a retry.',
  delivered: 'The receiver returned a 2xx status.',
  failed:
    'The delivery failed, and Postern has stopped retrying. You can ' +
    'send the event again with `redeliverWebhook`.',
  superseded: 'Postern no longer retries the delivery, because a redelivery of the same event succeeded.',
});
export type DeliveryStatus = EnumValue<typeof DeliveryStatus>;

/** It stores neither body: ours is made from the event each time, and the receiver's could echo it. */
@Entity({ tableName: 'webhook_deliveries' })
@Index({ properties: ['webhookId', 'id'] })
@Index({ properties: ['eventId'] })
@ObjectType('The delivery of one event to one webhook, including its retries.')
export class WebhookDelivery extends Row {
  @Column('uuid')
  applicationId!: string;

  @References(() => Webhook)
  webhookId!: string;

  @References(() => Event)
  eventId!: string;

  @Field(() => DeliveryStatus, 'The status of the delivery.')
  @Column('text')
  status: Opt<DeliveryStatus> = 'pending';

  @Field(() => Int, 'The number of delivery attempts so far.')
  @Column('integer')
  attempts: Opt<number> = 0;

  @OptionalField(() => DateTime, 'When the last delivery attempt was made.')
  @NullableColumn('datetime')
  lastAttemptAt: Date | null = null;

  @OptionalField(() => Int, 'The HTTP status of the receiver’s last response.')
  @NullableColumn('integer')
  responseStatus: number | null = null;

  @OptionalField(() => String, 'The reason that the last delivery attempt failed.')
  @NullableColumn('text')
  error: string | null = null;
}
