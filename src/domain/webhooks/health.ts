// Whether a webhook's receiver is accepting events, and when Postern tries again.
import type { Webhook, WebhookDelivery } from '../../model/events/webhook.js';
import { JOBS } from '../../model/job-kinds.js';
import { loadRows, type Parent, type ParentSql } from '../../model/lists.js';
import type { Loaders } from '../../model/loaders.js';
import { sql, type Sql } from '../../platform/sql.js';

/** No index has the time of an attempt, so only this many of the newest deliveries are looked at. */
const RECENT_DELIVERIES = 100;

/** Why the most recent attempt failed. Null if it succeeded, or if there was none. */
export async function lastErrorOf(loaders: Loaders, webhook: Webhook): Promise<string | null> {
  const [row] = await loadRows(
    loaders,
    webhook,
    ({ id }) => sql`
      select error, ${id} as parent_id from (
        select error, last_attempt_at from webhook_deliveries
        where webhook_id = ${id} and attempts > 0 order by id desc limit ${RECENT_DELIVERIES}) as recent
      order by last_attempt_at desc limit 1`,
  );
  return row?.[0] ?? null;
}

async function nextRun(
  loaders: Loaders,
  parent: Parent,
  which: (parent: ParentSql) => Sql,
): Promise<Date | null> {
  const [row] = await loadRows(
    loaders,
    parent,
    (of) => sql`select extract(epoch from min(run_at)) * 1000, ${of.id} as parent_id from background_jobs
                where locked_at is null and ${which(of)}`,
  );
  return row?.[0] ? new Date(Number(row[0])) : null;
}

export async function nextAttemptOfWebhook(loaders: Loaders, webhook: Webhook): Promise<Date | null> {
  if (!webhook.isEnabled) return null;
  return nextRun(loaders, webhook, ({ id }) => sql`lane = ${JOBS.deliverWebhook.name}::text || ':' || ${id}`);
}

export async function nextAttemptOfDelivery(
  loaders: Loaders,
  delivery: WebhookDelivery,
): Promise<Date | null> {
  if (delivery.status !== 'pending') return null;
  return nextRun(loaders, delivery, ({ id }) => sql`kind = ${JOBS.deliverWebhook.name} and row_id = ${id}`);
}
