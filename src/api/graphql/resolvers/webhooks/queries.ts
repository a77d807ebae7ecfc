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
  @OptionalField(() => DeliveryStatus, 'Only deliveries in this state.')
  status?: DeliveryStatus | null;
}

@Resolver(() => Application)
export class ApplicationWebhooksResolver {
  @FieldResolver(() => [Webhook], 'Its webhooks, oldest first.')
  async webhooks(@Root() application: Application, @Ctx() { access, loaders }: Context): Promise<Webhook[]> {
    await access.require('read', application.id);
    return loaders.allBy(Webhook, 'applicationId').load(application.id);
  }

  @OptionalFieldResolver(() => Webhook, 'One of its webhooks.')
  webhook(
    @Root() application: Application,
    @IdArg('id', 'Its id.') id: string,
    @Ctx() { access }: Context,
  ): Promise<Webhook | null> {
    return access.findIn(application, Webhook, id);
  }
}

@Resolver(() => Webhook)
export class WebhookFieldsResolver {
  @FieldResolver(() => WebhookDeliveryPage, 'Its delivery log, which lasts as long as the events do.')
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
    'Why the most recent attempt to deliver an event failed. Null if it succeeded, or if there was none.',
  )
  async lastError(@Root() webhook: Webhook, @Ctx() { access, loaders }: Context): Promise<string | null> {
    await access.require('read', webhook.applicationId);
    return lastErrorOf(loaders, webhook);
  }

  @OptionalFieldResolver(() => DateTime, 'When the next delivery is tried. Null if none is waiting.')
  async nextAttemptAt(@Root() webhook: Webhook, @Ctx() { access, loaders }: Context): Promise<Date | null> {
    await access.require('read', webhook.applicationId);
    return nextAttemptOfWebhook(loaders, webhook);
  }
}

@Resolver(() => WebhookDelivery)
export class DeliveryFieldsResolver {
  @FieldResolver(() => Event, 'The event it carries.')
  event(@Root() delivery: WebhookDelivery, @Ctx() { access }: Context): Promise<Event> {
    return access.load(Event, delivery.eventId, 'read');
  }

  @OptionalFieldResolver(
    () => DateTime,
    'When it is tried next. Null unless it is pending, and while it is being sent.',
  )
  nextAttemptAt(@Root() delivery: WebhookDelivery, @Ctx() { loaders }: Context): Promise<Date | null> {
    return nextAttemptOfDelivery(loaders, delivery);
  }
}
