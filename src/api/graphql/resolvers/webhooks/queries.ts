import { Args, ArgsType, Ctx, Resolver, Root } from 'type-graphql';
import {
  lastErrorOf,
  nextAttemptOfDelivery,
  nextAttemptOfWebhook,
} from '../../../../domain/webhooks/health.js';
import { Application } from '../../../../model/applications/application.js';
import { Event } from '../../../../model/events/event.js';
import { DeliveryStatus, Webhook, WebhookDelivery } from '../../../../model/events/webhook.js';
import {
  FieldResolver,
  IdArg,
  OptionalField,
  OptionalFieldResolver,
} from '../../../../model/kit/decorators.js';
import { DateTime } from '../../../../model/kit/scalars.js';
import type { ParentSql } from '../../../../model/lists.js';
import { allOf, sql, type Sql } from '../../../../platform/sql.js';
import type { Context } from '../../kit/context.js';
import { findPage, PageArgs, pageTypeOf, type Page } from '../../kit/page.js';

const WebhookDeliveryPage = pageTypeOf(WebhookDelivery, 'deliveries');

@ArgsType()
class DeliveriesArgs extends PageArgs {
  @OptionalField(() => DeliveryStatus, 'Returns only deliveries with this status.')
  status?: DeliveryStatus | null;
}

@Resolver(() => Application)
export class ApplicationWebhooksResolver {
  @FieldResolver(() => [Webhook], 'The application’s webhooks, oldest first.')
  async webhooks(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<Webhook[]> {
    await access.require('read', application.id);
    return loaders.allBy(Webhook, 'applicationId').load(application.id);
  }

  @OptionalFieldResolver(() => Webhook, 'Looks up one of the application’s webhooks by ID.')
  webhook(
    @Root() application: Application,
    @IdArg('id', 'The ID of the webhook.') id: string,
    @Ctx() { access }: Context,
  ): Promise<Webhook | null> {
    return access.findIn(application, Webhook, id);
  }
}

@Resolver(() => Webhook)
export class WebhookFieldsResolver {
  @FieldResolver(
    () => WebhookDeliveryPage,
    'The webhook’s delivery log. A delivery is kept for as long as its event.',
  )
  async deliveries(
    @Root() webhook: Webhook,
    @Args(() => DeliveriesArgs) args: DeliveriesArgs,
    @Ctx() { access, loaders }: Context,
  ): Promise<Page<WebhookDelivery>> {
    await access.require('read', webhook.applicationId);
    const { status } = args;
    const where = ({ id }: ParentSql): Sql =>
      allOf(sql`webhook_id = ${id}`, status && sql`status = ${status}`);
    return findPage(loaders, { entity: WebhookDelivery, parent: webhook, where }, args);
  }

  @OptionalFieldResolver(
    () => String,
    'The reason that the webhook’s most recent delivery attempt failed. Null if ' +
      'the attempt succeeded, or if there has been no attempt.',
  )
  async lastError(@Root() webhook: Webhook, @Ctx() { access, loaders }: Context): Promise<string | null> {
    await access.require('read', webhook.applicationId);
    return lastErrorOf(loaders, webhook);
  }

  @OptionalFieldResolver(
    () => DateTime,
    'When the webhook’s next delivery attempt is due. Null if no delivery is waiting.',
  )
  async nextAttemptAt(@Root() webhook: Webhook, @Ctx() { access, loaders }: Context): Promise<Date | null> {
    await access.require('read', webhook.applicationId);
    return nextAttemptOfWebhook(loaders, webhook);
  }
}

@Resolver(() => WebhookDelivery)
export class DeliveryFieldsResolver {
  @FieldResolver(() => Event, 'The event that this delivery sends.')
  event(@Root() delivery: WebhookDelivery, @Ctx() { access }: Context): Promise<Event> {
    return access.load(Event, delivery.eventId, 'read');
  }

  @OptionalFieldResolver(
    () => DateTime,
    'When the next attempt is due. Null if the delivery is not pending, or is being sent right now.',
  )
  nextAttemptAt(@Root() delivery: WebhookDelivery, @Ctx() { loaders }: Context): Promise<Date | null> {
    return nextAttemptOfDelivery(loaders, delivery);
  }
}
