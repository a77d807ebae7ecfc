import type { Event } from '../../model/events/event.js';
import { Webhook, WebhookDelivery } from '../../model/events/webhook.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Rows } from '../../platform/database/rows.js';
import { addJobs } from '../../platform/jobs/queue.js';
import { sql } from '../../platform/sql.js';

export function addDeliveries(
  rows: Rows,
  targets: Pick<WebhookDelivery, 'applicationId' | 'webhookId' | 'eventId' | 'createdAt'>[],
): WebhookDelivery[] {
  const deliveries = targets.map((target) => Object.assign(new WebhookDelivery(), target));
  rows.insertMany(WebhookDelivery, deliveries);
  const jobs = deliveries.map(({ id, webhookId }) => ({ id, callee: webhookId }));
  if (jobs.length > 0) rows.defer(addJobs(JOBS.deliverWebhook, jobs));
  return deliveries;
}

/** A login calls it along with its other reads, which saves its commit a round trip. */
export function readWebhooks(rows: Rows, applicationId: string): Promise<Webhook[]> {
  return rows.once(`webhooks of ${applicationId}`, () =>
    rows.readSettings(Webhook, sql`application_id = ${applicationId} and is_enabled`),
  );
}

/** Runs in the events' own transaction, so a change that rolls back sends nothing. */
export async function queueDeliveries(rows: Rows, events: Event[]): Promise<void> {
  const applicationIds = [...new Set(events.map(({ applicationId }) => applicationId))];
  const webhooks = (await Promise.all(applicationIds.map((id) => readWebhooks(rows, id)))).flat();
  addDeliveries(
    rows,
    events.flatMap(({ id: eventId, applicationId, type, createdAt }) =>
      webhooks
        .filter((webhook) => webhook.applicationId === applicationId)
        .filter((webhook) => webhook.events.includes(type) || webhook.events.includes('*'))
        .map(({ id: webhookId }) => ({ applicationId, webhookId, eventId, createdAt })),
    ),
  );
}
