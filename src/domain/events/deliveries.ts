import type { Event } from '../../model/events/event.js';
import { WebhookDelivery, type Webhook } from '../../model/events/webhook.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Statements } from '../../platform/database/statements.js';
import { addJobs } from '../../platform/jobs/queue.js';
import { sql } from '../../platform/sql.js';

type NewDelivery = Pick<WebhookDelivery, 'applicationId' | 'webhookId' | 'eventId' | 'createdAt'>;

/** Runs in the events' own transaction, so a change that rolls back sends nothing. */
export function addDeliveries(statements: Statements, targets: NewDelivery[]): WebhookDelivery[] {
  const deliveries = targets.map((target) => statements.create(WebhookDelivery, target));
  const jobs = deliveries.map(({ id, webhookId }) => ({ id, callee: webhookId }));
  if (jobs.length > 0) statements.defer(addJobs(JOBS.deliverWebhook, jobs));
  return deliveries;
}

/** A login calls it along with its other reads, which saves its commit a round trip. */
export function readWebhooks(
  statements: Statements,
  applicationId: string,
): Promise<Pick<Webhook, 'id' | 'events'>[]> {
  return statements.once(`webhooks of ${applicationId}`, () =>
    statements.run(
      sql`select id, events from webhooks where application_id = ${applicationId} and is_enabled`,
    ),
  );
}

export async function deliveriesOf(statements: Statements, events: readonly Event[]): Promise<NewDelivery[]> {
  const deliveries: NewDelivery[] = [];
  for (const { id: eventId, applicationId, type, createdAt } of events) {
    for (const { id: webhookId, events: wanted } of await readWebhooks(statements, applicationId)) {
      if (wanted.includes(type) || wanted.includes('*'))
        deliveries.push({ applicationId, webhookId, eventId, createdAt });
    }
  }
  return deliveries;
}
