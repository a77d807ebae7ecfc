import type { EventData } from '../../model/events/event.js';
import type { Webhook } from '../../model/events/webhook.js';

/** Events go to other receivers too, so they leave out the URL's path and query, which often hold a token. */
export function aboutWebhook({ id, url, description }: Webhook): EventData {
  return { webhook_id: id, host: new URL(url).host, description };
}
