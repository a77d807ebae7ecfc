import { ProviderConfig } from '../../model/applications/provider-config.js';
import { JOBS } from '../../model/job-kinds.js';
import type { Runtime } from '../../model/runtime.js';
import { Connection } from '../../model/users/connection.js';
import { addSeconds, MINUTE } from '../../platform/clock.js';
import { enqueue } from '../../platform/jobs/queue.js';
import { refreshConnection } from './refresh.js';
import { expiresWithin } from './tokens.js';

const LEAD_TIME = 5 * MINUTE;
/** For each configuration and minute, so that a provider that is down cannot fill the queue. */
const MAX_QUEUED = 2000;

/** A short-lived token waits for half its life, or it would be refreshed every minute. */
export async function queueDueRefreshes({ db, clock }: Runtime): Promise<void> {
  const em = db.fork();
  const due = await em.execute<{ id: string; callee: string }[]>(
    `select due.id, config.id as callee from provider_configs as config, lateral (
       select id from connections
       where provider_config_id = config.id and has_refresh_token and status = 'active' and expires_at <= ?
         and updated_at + (expires_at - updated_at) / 2 <= ?
         and not exists (select from users where users.id = user_id and disabled_at is not null)
       order by expires_at limit ${MAX_QUEUED}) as due
     where config.keep_tokens_fresh and config.deleted_at is null`,
    [addSeconds(clock.now(), LEAD_TIME), clock.now()],
  );
  await enqueue(em, JOBS.refreshConnection, due);
}

export async function refreshAhead(runtime: Runtime, connectionId: string): Promise<void> {
  const em = runtime.db.fork();
  const connection = await em.findOne(Connection, { id: connectionId, status: 'active' });
  if (!connection?.providerConfigId || !expiresWithin(connection, runtime.clock.now(), LEAD_TIME)) return;
  const config = await em.findOne(ProviderConfig, { id: connection.providerConfigId, deletedAt: null });
  if (config) await refreshConnection(runtime, connection, config);
}
