import type { Client } from '../../model/applications/client.js';
import type { Change } from '../../model/change.js';
import { addSeconds, DAY, HOUR, subtractSeconds } from '../../platform/clock.js';
import { parseId } from '../../platform/input.js';
import { sql } from '../../platform/sql.js';

/** Clients keep their id, and most cannot tell that it has expired. */
const USED_REGISTRATION_TTL = 365 * DAY;

/** Only a whole login counts as use: anyone can press Allow. */
export function noteOutsideLogin({ statements, now }: Change, { id, row }: Client): void {
  // To the hour, so that a popular client's logins do not queue for its row.
  statements.defer(sql`
    update clients set last_login_at = ${now}
    where id = ${row.id} and (last_login_at is null or last_login_at < ${subtractSeconds(now, HOUR)})`);
  statements.defer(sql`
    update client_registrations set expires_at = ${addSeconds(now, USED_REGISTRATION_TTL)} where id = ${parseId(id)}`);
}
