import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseAway } from '../errors/database.js';
import type { Logger } from '../logging/logger.js';
import type { Lanes, TakenJob } from './lanes.js';
import { RetryLater, type JobHandler } from './queue.js';

/** Keeps a backlog from taking the processor and the database away from logins. */
const SLOTS = 8;
/** A job that takes longer is waiting for somebody else. It runs on, and leaves its slot to the next. */
const SLOT_MS = 100;
/** While logins queue for the database, more jobs would only make that worse. */
const CROWDED_SLOT_MS = 1000;
const RECORDING_TRIES = 30;
const RECORDING_PAUSE_MS = 1000;

interface DispatcherParts {
  lanes: Lanes;
  handlers: Map<string, JobHandler>;
  isDatabaseCrowded: () => boolean;
  log: Logger;
}

/** Runs due jobs so that a slow one holds up only its own lane. */
export class Dispatcher {
  private readonly running = new Map<TakenJob, Promise<void>>();
  private readonly inSlots = new Set<TakenJob>();
  private dispatching = Promise.resolve();
  private isDispatching = false;
  private mayHaveWork = false;
  private isStopped = false;

  constructor(private readonly parts: DispatcherParts) {}

  /** Looks for jobs as soon as a slot is free. */
  wake(): void {
    this.mayHaveWork = true;
    if (!this.isDispatching) this.dispatching = this.dispatch();
  }

  /** Takes no more jobs, and resolves when those under way have ended. */
  async stop(): Promise<void> {
    this.isStopped = true;
    await this.dispatching;
    await Promise.all(this.running.values());
  }

  private async dispatch(): Promise<void> {
    const { lanes, log } = this.parts;
    this.isDispatching = true;
    try {
      while (this.mayHaveWork && !this.isStopped && this.inSlots.size < SLOTS) {
        this.mayHaveWork = false;
        for (const job of await lanes.take(SLOTS - this.inSlots.size, this.running.keys())) {
          this.running.set(job, this.run(job));
        }
      }
    } catch (err) {
      log[isDatabaseAway(err) ? 'debug' : 'error']({ err }, 'Could not fetch jobs from the queue');
    } finally {
      this.isDispatching = false;
    }
  }

  private async run(job: TakenJob): Promise<void> {
    this.inSlots.add(job);
    const slotEnd = performance.now() + CROWDED_SLOT_MS;
    const timer = setInterval(() => {
      if (this.parts.isDatabaseCrowded() && performance.now() < slotEnd) return;
      clearInterval(timer);
      this.inSlots.delete(job);
      this.wake();
    }, SLOT_MS);
    await this.record(job, await this.attempt(job));
    clearInterval(timer);
    this.inSlots.delete(job);
    this.running.delete(job);
    this.wake();
  }

  /** Resolves to why the job is not done, or to null. */
  private async attempt({ kind, rowId, isLastAttempt }: TakenJob): Promise<RetryLater | null> {
    try {
      await this.parts.handlers.get(kind)?.({ id: rowId, isLastAttempt });
      return null;
    } catch (err) {
      if (err instanceof RetryLater) return err;
      this.parts.log[isDatabaseAway(err) ? 'warn' : 'error'](
        { err, job: kind, isLastAttempt },
        'A job failed',
      );
      // The queue stores this, and the error may quote SQL values.
      return new RetryLater('The job failed. See the log for the cause.');
    }
  }

  /** Outlasts a short outage. After a long one, the job is rescued and runs again. */
  private async record(job: TakenJob, failure: RetryLater | null): Promise<void> {
    const { lanes, log } = this.parts;
    for (let tries = 1; ; tries++) {
      try {
        return await (failure === null || job.isLastAttempt
          ? lanes.finish(job)
          : lanes.postpone(job, failure));
      } catch (err) {
        if (!isDatabaseAway(err))
          return log.error({ err, job: job.kind }, 'Could not record the result of a job');
        if (tries === 1) log.warn({ err, job: job.kind }, 'A background job lost its database connection');
        if (this.isStopped || tries === RECORDING_TRIES) return;
        await sleep(RECORDING_PAUSE_MS, undefined, { ref: false });
      }
    }
  }
}
