import { randomBytes } from 'node:crypto';
import { lockApplication } from '../../model/applications/locks.js';
import type { Change } from '../../model/change.js';
import type { Actor } from '../../model/events/event.js';
import { Webhook, WEBHOOKS, type WebhookDelivery } from '../../model/events/webhook.js';
import { newId } from '../../model/kit/row.js';
import type { Runtime } from '../../model/runtime.js';
import { addSeconds, DAY } from '../../platform/clock.js';
import { lockForChange } from '../../platform/database/locks.js';
import { invalid, notFound, Problem } from '../../platform/errors/problem.js';
import { givenFields, parseInput, type Unchecked } from '../../platform/input.js';
import { commitChange } from '../events/commit.js';
import { addDeliveries } from '../events/deliveries.js';
import { createWebhookSchema, updateWebhookSchema } from './schemas.js';

/** Every event costs a row and a job for each of them, inside the login's own transaction. */
const MAX_WEBHOOKS = 20;

function newSecret(): string {
  return `whsec_${randomBytes(32).toString('base64')}`;
}

function checkUrl({ outbound }: Runtime, url: string | undefined): void {
  const message = url && outbound.refusal(url);
  if (message) throw invalid({ field: 'url', message });
}

async function lockWebhook({ em }: Change, id: string): Promise<Webhook> {
  const webhook = await lockForChange(em, Webhook, id);
  if (!webhook) throw notFound('Webhook');
  return webhook;
}

export function createWebhook(
  runtime: Runtime,
  actor: Actor,
  applicationId: string,
  input: Unchecked<typeof createWebhookSchema>,
): Promise<{ webhook: Webhook; secret: string }> {
  const { url, events, description = null } = parseInput(createWebhookSchema, input);
  checkUrl(runtime, url);
  return commitChange(runtime, actor, async (change) => {
    const { em, now } = change;
    await lockApplication(change.em, applicationId);
    if ((await em.count(Webhook, { applicationId })) >= MAX_WEBHOOKS) {
      throw new Problem('CONFLICT', `An application can have ${MAX_WEBHOOKS} webhooks at most.`);
    }
    const [id, secret] = [newId(), newSecret()];
    const sealed = runtime.sealer.seal({ table: WEBHOOKS, id }, { current: secret });
    const fields = { id, applicationId, url, events, description, sealed, createdAt: now, updatedAt: now };
    change.record(applicationId, 'webhook.created', { data: { webhook_id: id, events } });
    return { webhook: em.create(Webhook, fields), secret };
  });
}

export function updateWebhook(
  runtime: Runtime,
  actor: Actor,
  id: string,
  input: Unchecked<typeof updateWebhookSchema>,
): Promise<Webhook> {
  const changes = givenFields(parseInput(updateWebhookSchema, input));
  checkUrl(runtime, changes.url);
  return commitChange(runtime, actor, async (change) => {
    const webhook = await lockWebhook(change, id);
    const changed = change.assign(webhook, changes);
    change.record(webhook.applicationId, 'webhook.updated', { data: { webhook_id: id, changed } });
    return webhook;
  });
}

export function rotateWebhookSecret(
  runtime: Runtime,
  actor: Actor,
  id: string,
): Promise<{ webhook: Webhook; secret: string }> {
  const row = { table: WEBHOOKS, id };
  return commitChange(runtime, actor, async (change) => {
    const webhook = await lockWebhook(change, id);
    const secret = newSecret();
    const previous = runtime.sealer.open(row, webhook.sealed).current;
    change.assign(webhook, {
      sealed: runtime.sealer.seal(row, { current: secret, previous }),
      previousSecretExpiresAt: addSeconds(change.now, DAY),
    });
    change.record(webhook.applicationId, 'webhook.secret_rotated', { data: { webhook_id: id } });
    return { webhook, secret };
  });
}

export async function deleteWebhook(
  runtime: Runtime,
  actor: Actor,
  { id, applicationId }: Webhook,
): Promise<void> {
  // Deleting waits for every transaction that adds a delivery, and under steady logins there always is one.
  await runtime.db.fork().nativeUpdate(Webhook, { id }, { isEnabled: false });
  return commitChange(runtime, actor, async ({ em, record }) => {
    if (await em.nativeDelete(Webhook, { id }))
      record(applicationId, 'webhook.deleted', { data: { webhook_id: id } });
  });
}

export function redeliver(
  runtime: Runtime,
  actor: Actor,
  earlier: WebhookDelivery,
): Promise<WebhookDelivery | undefined> {
  const { applicationId, webhookId, eventId } = earlier;
  return commitChange(runtime, actor, async (change) => {
    const webhook = await lockWebhook(change, webhookId);
    if (!webhook.isEnabled) throw new Problem('CONFLICT', 'The webhook is switched off. Switch it on first.');
    change.record(applicationId, 'webhook.redelivered', {
      data: { webhook_id: webhookId, event_id: eventId },
    });
    const [delivery] = addDeliveries(change.rows, [
      { applicationId, webhookId, eventId, createdAt: change.now },
    ]);
    return delivery;
  });
}
