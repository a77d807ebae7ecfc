import { failOverdueRevocations } from '../domain/connections/revoke-at-provider.js';
import { CLIENT_IS_WOUND_UP, RESOURCE_IS_WOUND_UP } from '../domain/sessions/wound-up.js';
import { trimExpiredAttempts } from './trim-attempts.js';
import type { Runtime } from '../model/runtime.js';
import { DAY, HOUR, MINUTE, subtractSeconds } from '../platform/clock.js';

const BATCH_SIZE = 5000;
/** What is left after this waits for the next run, so the job never looks abandoned. */
const TIME_BUDGET_MS = 60_000;

/** Removes what has expired, in batches that hold no lock for long. */
export async function cleanUp(runtime: Runtime): Promise<void> {
  const now = runtime.clock.now();
  const ago = (seconds: number): Date => subtractSeconds(now, seconds);
  const ofDeletedApplication = 'application_id in (select id from applications where deleted_at < ?)';
  const expired: [table: string, condition: string, before: Date][] = [
    // An expired attempt still sends its user back to the application, and a used code still betrays a replay.
    ['login_attempts', 'expires_at < ?', ago(DAY)],
    ['authorization_codes', 'expires_at < ?', ago(DAY)],
    ['authorization_codes', 'sealed is not null and expires_at < ?', now],
    ['device_logins', 'expires_at < ?', ago(DAY)],
    // Later than needed, for a replica whose clock is behind.
    ['spent_tokens', 'expires_at < ?', ago(HOUR)],
    ['sessions', 'expires_at < ?', now],
    [
      'browser_sessions',
      `last_login_at + make_interval(secs => (select single_sign_on_max_age from applications where id = application_id)) < ?
       and not exists (select from sessions where user_id = target.user_id and browser_session_id = target.id)`,
      ago(HOUR),
    ],
    ['admin_sessions', 'expires_at < ?', now],
    ['totp_setups', 'expires_at < ?', now],
    ['invitations', 'expires_at < ?', now],
    // Whose jobs were lost. The last of a job's attempts comes within a day.
    ['logout_notices', 'created_at < ?', ago(7 * DAY)],
    [
      // As long as a session can last, its first ID token must be able to end it.
      'retired_keys',
      `created_at + make_interval(secs => (select greatest(max(session_max_age), ${90 * DAY}) from applications)) < ?`,
      now,
    ],
    ['clients', `deleted_at < ? and ${CLIENT_IS_WOUND_UP}`, ago(DAY)],
    [
      // An outside client's row is made at a user's Allow, and made again at the next.
      'clients',
      `outside_id is not null and blocked_at is null
       and greatest(updated_at, last_login_at + interval '30 days') < ?
       and not exists (select from ended_sessions where client_id = target.id)
       and not exists (select from sessions where client_id = target.id)`,
      ago(DAY),
    ],
    ['client_registrations', 'expires_at < ?', now],
    ['resources', `deleted_at < ? and ${RESOURCE_IS_WOUND_UP}`, ago(DAY)],
    ['events', 'created_at < ?', ago(runtime.settings.eventRetentionDays * DAY)],
    ['events', ofDeletedApplication, ago(DAY)],
    [
      // Its secret is needed until every provider has been told.
      'provider_configs',
      `deleted_at < ?
       and not exists (select from provider_revocations where provider_config_id = target.id)
       and not exists (select from spare_tokens where provider_config_id = target.id)
       and not exists (select from connections where provider_config_id = target.id)`,
      ago(10 * MINUTE),
    ],
    [
      'applications',
      `deleted_at < ?
       and not exists (select from provider_configs where application_id = target.id)
       and not exists (select from users where application_id = target.id)
       and not exists (select from logout_notices where application_id = target.id)
       and not exists (select from events where application_id = target.id)`,
      ago(DAY),
    ],
  ];

  await failOverdueRevocations(runtime);
  const deadline = performance.now() + TIME_BUDGET_MS;
  async function inBatches(takeBatch: () => Promise<number>): Promise<void> {
    while ((await takeBatch()) === BATCH_SIZE && performance.now() < deadline);
  }
  await inBatches(() => trimExpiredAttempts(runtime, BATCH_SIZE));
  for (const [table, condition, before] of expired) {
    await inBatches(async () => {
      const { affectedRows } = await runtime.db.fork().execute<{ affectedRows: number }>(
        `delete from ${table} where id = any(array(
           select id from ${table} as target where ${condition} limit ${BATCH_SIZE} for update skip locked))`,
        [before],
        'run',
      );
      return affectedRows;
    });
  }
}
