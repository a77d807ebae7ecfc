import { KEPT_AFTER_EXPIRY } from '../model/logins/attempt.js';
import type { Runtime } from '../model/runtime.js';
import { HOUR, MINUTE, subtractSeconds } from '../platform/clock.js';

/** A login that was claimed at the last moment has this long to finish. */
const MARGIN = MINUTE;
/** Earlier runs have seen what is older, so a day's attempts need not be read again. */
const LOOK_BACK = 2 * HOUR;

/**
 * Drops from expired attempts all that no error page uses, and returns how many it changed. None of them can
 * finish afterwards, since it would do so without its PKCE challenge.
 */
export async function trimExpiredAttempts({ db, clock }: Runtime, limit: number): Promise<number> {
  const now = clock.now();
  const { affectedRows } = await db.fork().execute<{ affectedRows: number }>(
    `update login_attempts
     set stage = case when stage in ('claimed', 'finished') then 'finished' else 'expired' end,
         request = (select jsonb_object_agg(key, value) from jsonb_each(request) where key in (?))
     where id = any(array(
       select id from login_attempts where expires_at between ? and ? and request -> 'scope' is not null
       limit ? for update skip locked))`,
    [KEPT_AFTER_EXPIRY, subtractSeconds(now, LOOK_BACK), subtractSeconds(now, MARGIN), limit],
    'run',
  );
  return affectedRows;
}
