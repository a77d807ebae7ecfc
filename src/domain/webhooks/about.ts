import type { EventData } from '../../model/events/event.js';
import type { Webhook } from '../../model/events/webhook.js';
import { withoutCredentials } from './credentials.js';

/** Events go to other receivers too, so the URL loses its query, which may hold a token. */
export function aboutWebhook({ id, url, description }: Webhook): EventData {
  return { webhook_id: id, url: withoutCredentials(url).replace(/[?#].*/s, ''), description };
}
