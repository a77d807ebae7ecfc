import { dataOf, Event, SYSTEM } from '../../model/events/event.js';
import { Webhook, WebhookDelivery, WEBHOOKS } from '../../model/events/webhook.js';
import type { Runtime } from '../../model/runtime.js';
import { lockForChange } from '../../platform/database/locks.js';
import { RetryLater, type JobRun } from '../../platform/jobs/queue.js';
import { OutboundError } from '../../platform/outbound/failures.js';
import { secondsToWait } from '../../platform/outbound/retry-after.js';
import { commitChange } from '../events/commit.js';
import { aboutWebhook } from './about.js';
import { withoutCredentials } from './credentials.js';
import { signedRequest } from './receiver.js';

type Answer = Pick<WebhookDelivery, 'responseStatus' | 'error'> & { retryAfter?: number };

/** Standard Webhooks: the receiver wants no more events. */
const GONE = 410;

async function post(runtime: Runtime, webhook: Webhook, event: Event): Promise<Answer> {
  const message = { id: event.id, type: event.type, created_at: event.createdAt, data: dataOf(event) };
  try {
    const { status, headers } = await runtime.outbound.send(
      withoutCredentials(webhook.url),
      signedRequest(runtime, WEBHOOKS, webhook, message),
    );
    if (status >= 200 && status < 300) return { responseStatus: status, error: null };
    return {
      responseStatus: status,
      error: `The webhook endpoint responded with status ${status}${status === GONE ? ', which disables the webhook' : ''}.`,
      retryAfter: secondsToWait(headers['retry-after'], runtime.clock.now()),
    };
  } catch (error) {
    if (error instanceof OutboundError) return { responseStatus: null, error: error.message };
    throw error;
  }
}

/** False if an admin has changed its URL meanwhile, so that the answer no longer counts. */
function disableAsGone(runtime: Runtime, { id, url }: Webhook): Promise<boolean> {
  return commitChange(runtime, SYSTEM, async (change) => {
    const webhook = await lockForChange(change.em, Webhook, id);
    if (webhook?.url !== url) return false;
    if (change.assign(webhook, { isEnabled: false }).length > 0)
      change.record(webhook.applicationId, 'webhook.disabled', { data: aboutWebhook(webhook) });
    return true;
  });
}

export async function deliverWebhook(runtime: Runtime, { id, isLastAttempt }: JobRun): Promise<void> {
  const em = runtime.db.fork();
  const delivery = await em.findOne(WebhookDelivery, { id, status: 'pending' });
  const webhook = delivery && (await em.findOne(Webhook, delivery.webhookId));
  const event = delivery && (await em.findOne(Event, delivery.eventId));
  if (!delivery || !webhook || !event) return;
  if (!webhook.isEnabled) {
    await em.nativeUpdate(WebhookDelivery, { id }, { status: 'failed', error: 'The webhook was disabled.' });
    return;
  }

  const { retryAfter, ...answer } = await post(runtime, webhook, event);
  const isGone = answer.responseStatus === GONE && (await disableAsGone(runtime, webhook));
  const status = answer.error === null ? 'delivered' : isLastAttempt || isGone ? 'failed' : 'pending';
  const attempt = { attempts: delivery.attempts + 1, lastAttemptAt: runtime.clock.now() };
  // A redelivery may have superseded it meanwhile.
  await em.nativeUpdate(WebhookDelivery, { id, status: 'pending' }, { ...answer, ...attempt, status });
  if (status === 'pending')
    throw new RetryLater('The webhook endpoint did not accept the event.', retryAfter);
  if (status === 'delivered') {
    const earlier = { webhookId: webhook.id, eventId: event.id, id: { $lt: id }, status: 'pending' as const };
    await em.nativeUpdate(WebhookDelivery, earlier, { status: 'superseded' });
  }
}
