import { Ctx, Resolver } from 'type-graphql';
import {
  createWebhook,
  deleteWebhook,
  redeliver,
  rotateWebhookSecret,
  updateWebhook,
} from '../../../../domain/webhooks/service.js';
import { Webhook, WebhookDelivery } from '../../../../model/events/webhook.js';
import { Arg, IdArg, ObjectType, OptionalField } from '../../../../model/kit/decorators.js';
import type { Application } from '../../../../model/applications/application.js';
import { commit } from '../../kit/commit.js';
import type { Context } from '../../kit/context.js';
import { Mutation, Payload, type Result } from '../../kit/mutation.js';
import {
  ChangedApplication,
  changedApplication,
  deleted,
  DeletionFromApplicationPayload,
  later,
  LaterField,
  type Later,
} from '../../kit/payloads.js';
import { CreateWebhookInput, UpdateWebhookInput } from './inputs.js';

@ObjectType('The result of `updateWebhook`.')
class UpdateWebhookPayload extends Payload {
  @OptionalField(() => Webhook, 'The webhook after the change.')
  webhook?: Webhook;
}

@ObjectType('A webhook with a new secret.')
abstract class WebhookSecretPayload extends UpdateWebhookPayload {
  @OptionalField(
    () => String,
    'The signing secret for verifying the webhook’s deliveries. It is never shown again.',
  )
  secret?: string;
}

@ObjectType('The result of `createWebhook`.')
class CreateWebhookPayload extends WebhookSecretPayload {
  @ChangedApplication()
  application?: Later<Application>;
}

@ObjectType('The result of `rotateWebhookSecret`.')
class RotateWebhookSecretPayload extends WebhookSecretPayload {}

@ObjectType('The result of `deleteWebhook`.')
class DeleteWebhookPayload extends DeletionFromApplicationPayload {}

@ObjectType('The result of `redeliverWebhook`.')
class RedeliverWebhookPayload extends Payload {
  @OptionalField(() => WebhookDelivery, 'The new delivery.')
  delivery?: WebhookDelivery;

  @LaterField(() => Webhook, 'The webhook, whose delivery log now includes the new delivery.')
  webhook?: Later<Webhook>;
}

@Resolver()
export class WebhookResolver {
  @Mutation(
    () => CreateWebhookPayload,
    'Creates a webhook, which posts the application’s events to a URL. Requires the `configure` permission.',
  )
  async createWebhook(
    @IdArg('applicationId', 'The ID of the application.') applicationId: string,
    @Arg('input', () => CreateWebhookInput, 'The webhook’s URL and event types.') input: CreateWebhookInput,
    @Ctx() context: Context,
  ): Result<CreateWebhookPayload> {
    const { access } = context;
    const application = await access.application(applicationId, 'configure');
    const result = await commit(context, (change) => createWebhook(change, application.id, input));
    return { ...result, ...changedApplication(context, application.id) };
  }

  @Mutation(() => UpdateWebhookPayload, 'Updates a webhook. Requires the `configure` permission.')
  async updateWebhook(
    @IdArg('id', 'The ID of the webhook.') id: string,
    @Arg('input', () => UpdateWebhookInput, 'The fields to change.') input: UpdateWebhookInput,
    @Ctx() context: Context,
  ): Result<UpdateWebhookPayload> {
    const { access } = context;
    const webhook = await access.load(Webhook, id, 'configure');
    return { webhook: await commit(context, (change) => updateWebhook(change, webhook.id, input)) };
  }

  @Mutation(
    () => RotateWebhookSecretPayload,
    'Generates a new signing secret for a webhook. For 1 day, Postern signs deliveries with ' +
      'both the old and the new secret. Requires the `configure` permission.',
  )
  async rotateWebhookSecret(
    @IdArg('id', 'The ID of the webhook.') id: string,
    @Ctx() context: Context,
  ): Result<RotateWebhookSecretPayload> {
    const { access } = context;
    const webhook = await access.load(Webhook, id, 'configure');
    return commit(context, (change) => rotateWebhookSecret(change, webhook.id));
  }

  @Mutation(
    () => DeleteWebhookPayload,
    'Deletes a webhook and its delivery log. Requires the `configure` permission.',
  )
  async deleteWebhook(
    @IdArg('id', 'The ID of the webhook.') id: string,
    @Ctx() context: Context,
  ): Result<DeleteWebhookPayload> {
    const { runtime, access } = context;
    const webhook = await access.load(Webhook, id, 'configure');
    await deleteWebhook(runtime, access.caller, webhook);
    return { ...deleted(webhook), ...changedApplication(context, webhook.applicationId) };
  }

  @Mutation(
    () => RedeliverWebhookPayload,
    'Sends the event of an earlier delivery again, with the same ' +
      '`webhook-id` header. Requires the `configure` permission.',
  )
  async redeliverWebhook(
    @IdArg('deliveryId', 'The ID of the earlier delivery.') id: string,
    @Ctx() context: Context,
  ): Result<RedeliverWebhookPayload> {
    const { runtime, access } = context;
    const earlier = await access.load(WebhookDelivery, id, 'configure');
    const delivery = await redeliver(runtime, access.caller, earlier);
    return {
      delivery,
      webhook: later(context, Webhook, { id: earlier.webhookId, applicationId: earlier.applicationId }),
    };
  }
}
