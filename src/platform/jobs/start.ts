import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '../database/database.js';
import type { Logger } from '../logging/logger.js';
import { Dispatcher } from './dispatcher.js';
import { Lanes, type KnownKind } from './lanes.js';
import { JobListener } from './listener.js';
import type { JobHandler, JobPlan } from './queue.js';

/** Finds the retries and schedules that have come due, and new jobs where no notification tells of them. */
const POLL_INTERVAL_MS = 1000;
const RESCUE_INTERVAL_MS = 30_000;
const STOP_PATIENCE_MS = 15_000;

export async function startJobs(
  plan: JobPlan,
  database: Database,
  log: Logger,
): Promise<{ stop(): Promise<void> }> {
  const pool = database.jobs;
  const schedules = Object.entries(plan.schedules).map(
    ([name, [interval, handler]]): [KnownKind, JobHandler] => [{ name, maxAttempts: 1, interval }, handler],
  );
  const work = [...plan.handlers, ...schedules];
  const lanes = new Lanes(
    pool,
    work.map(([kind]) => kind),
  );
  await lanes.addSchedules();
  const dispatcher = new Dispatcher({
    lanes,
    handlers: new Map(work.map(([{ name }, handler]) => [name, handler])),
    isDatabaseCrowded: () => database.logins.isCrowded,
    log,
  });
  const wake = (): void => dispatcher.wake();
  // Behind a pooler the subscription would stay on a connection that other programs get.
  const listener = database.connection.isPooled ? undefined : new JobListener(pool, wake);
  const poll = (): void => {
    listener?.keepListening();
    wake();
  };
  const rescue = (): void => {
    lanes
      .rescueAbandoned()
      .then(wake, (err: unknown) => log.warn({ err }, 'Could not release abandoned jobs'));
  };

  const timers = [setInterval(poll, POLL_INTERVAL_MS), setInterval(rescue, RESCUE_INTERVAL_MS)];
  poll();
  rescue();
  return {
    async stop() {
      timers.forEach(clearInterval);
      // Without the database no job can finish. What is left unfinished is rescued later.
      const patience = pool.query('select 1').then(
        () => sleep(STOP_PATIENCE_MS, undefined, { ref: false }),
        () => undefined,
      );
      await Promise.all([Promise.race([dispatcher.stop(), patience]), listener?.close()]);
    },
  };
}
