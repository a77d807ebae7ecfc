import { lockApplication } from '../../model/applications/locks.js';
import type { Chosen, OrmChange } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import { Webhook, WEBHOOKS, type WebhookDelivery } from '../../model/events/webhook.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { lockForChange } from '../../platform/database/locks.js';
import { notFound, Problem } from '../../platform/errors/problem.js';
import { givenFields, parseInput, type Unchecked } from '../../platform/input.js';
import { commitChange } from '../events/commit.js';
import { addDeliveries } from '../events/deliveries.js';
import { aboutWebhook } from './about.js';
import { checkUrl, newReceiver, replaceUrl, rotateSecret } from './receiver.js';
import { createWebhookSchema, updateWebhookSchema } from './schemas.js';

/** Every event costs a row and a job for each of them, inside the login's own transaction. */
const MAX_WEBHOOKS = 20;

async function lockWebhook({ em }: OrmChange, id: string): Promise<Webhook> {
  const webhook = await lockForChange(em, Webhook, id);
  if (!webhook) throw notFound('Webhook');
  return webhook;
}

/** `leaving` are the webhooks that this change removes, and that so take no room. */
export async function createWebhook(
  change: OrmChange,
  applicationId: string,
  input: Unchecked<typeof createWebhookSchema>,
  { secret: chosen, leaving = [] }: Pick<Chosen, 'secret'> & { leaving?: Webhook[] } = {},
): Promise<{ webhook: Webhook; secret: string }> {
  const { url: typed, events, description = null } = parseInput(createWebhookSchema, input);
  checkUrl(change.runtime, typed);
  const id = newId();
  const { url, sealed, secret } = newReceiver(change.runtime, { table: WEBHOOKS, id }, typed, chosen);
  const { em, now } = change;
  await lockApplication(change.em, applicationId);
  if ((await em.count(Webhook, { applicationId })) - leaving.length >= MAX_WEBHOOKS) {
    throw new Problem('CONFLICT', `An application can have at most ${MAX_WEBHOOKS} webhooks.`);
  }
  const fields = { id, applicationId, url, events, description, sealed, createdAt: now, updatedAt: now };
  const webhook = em.create(Webhook, fields);
  change.record(applicationId, 'webhook.created', { data: { ...aboutWebhook(webhook), events } });
  return { webhook, secret };
}

export async function updateWebhook(
  change: OrmChange,
  id: string,
  input: Unchecked<typeof updateWebhookSchema>,
): Promise<Webhook> {
  const { url, ...changes } = givenFields(parseInput(updateWebhookSchema, input));
  checkUrl(change.runtime, url);
  const webhook = await lockWebhook(change, id);
  const changed = [...replaceUrl(change, WEBHOOKS, webhook, url), ...change.assign(webhook, changes)];
  if (changed.length > 0)
    change.record(webhook.applicationId, 'webhook.updated', {
      data: { ...aboutWebhook(webhook), changed },
    });
  return webhook;
}

export async function rotateWebhookSecret(
  change: OrmChange,
  id: string,
  chosen?: string,
): Promise<{ webhook: Webhook; secret: string }> {
  const webhook = await lockWebhook(change, id);
  const secret = rotateSecret(change, WEBHOOKS, webhook, chosen);
  change.record(webhook.applicationId, 'webhook.secret_rotated', { data: aboutWebhook(webhook) });
  return { webhook, secret };
}

/** Its deliveries go with it, which can take long, so that is the last thing that the change does. */
export function removeWebhook({ em, record, followUp }: OrmChange, webhook: Webhook): void {
  followUp(async () => {
    if (await em.nativeDelete(Webhook, { id: webhook.id }))
      record(webhook.applicationId, 'webhook.deleted', { data: aboutWebhook(webhook) });
  });
}

export async function deleteWebhook(runtime: Runtime, actor: Actor, webhook: Webhook): Promise<void> {
  // Deleting waits for every transaction that adds a delivery, and under steady logins there always is one.
  await runtime.db.fork().nativeUpdate(Webhook, { id: webhook.id }, { isEnabled: false });
  return commitChange(runtime, actor, (change) => removeWebhook(change, webhook));
}

export function redeliver(
  runtime: Runtime,
  actor: Actor,
  earlier: WebhookDelivery,
): Promise<WebhookDelivery | undefined> {
  const { applicationId, webhookId, eventId } = earlier;
  return commitChange(runtime, actor, async (change) => {
    const webhook = await lockWebhook(change, webhookId);
    if (!webhook.isEnabled) throw new Problem('CONFLICT', 'The webhook is disabled. Enable it first.');
    change.record(applicationId, 'webhook.redelivered', {
      data: { ...aboutWebhook(webhook), event_id: eventId },
    });
    const [delivery] = addDeliveries(change.statements, [
      { applicationId, webhookId, eventId, createdAt: change.now },
    ]);
    return delivery;
  });
}
