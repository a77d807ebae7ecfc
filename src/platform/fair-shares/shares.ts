// Keeps one caller of the admin APIs from taking the process or the database away from everyone else.
import { LRUCache } from 'lru-cache';
import { MINUTE } from '../clock.js';
import type { Database } from '../database/database.js';
import type { Reader } from '../database/prepared/reader.js';
import { Problem } from '../errors/problem.js';
import type { Redis } from '../redis/redis.js';
import { createRateLimit, type RateLimit } from '../limits/rate-limit.js';
import { rateLimited } from '../limits/throttle.js';
import { WorkQueue } from './work-queue.js';

/** The cost that a caller may have running. A login waits for about this much at each of its steps. */
const CAPACITY = 10_000;
const MIN_COST = 400;
const MAX_WAITING = 500;
const MAX_WAIT_MS = 10_000;
const MAX_PAUSE_MS = 1000;
const MAX_CALLERS = 10_000;

export interface Work<Result> {
  cost: number;
  run: (hasWaited: boolean) => Promise<Result>;
  /** Asked when the work has ended, since an estimate can be too low. */
  actualCost: () => number;
}

function busy(): Problem {
  return new Problem(
    'RATE_LIMITED',
    'Too many of your operations are running concurrently. Send fewer at a time.',
    {
      headers: { 'Retry-After': '1' },
    },
  );
}

export class Share {
  private readonly queue = new WorkQueue(CAPACITY);
  private waitingRequests = 0;

  constructor(
    private readonly caller: string,
    readonly reader: Reader,
    private readonly costLimit: RateLimit,
  ) {}

  /** For what the caller asked for. It is refused past the limits. */
  async request<Result>(work: Work<Result>): Promise<Result> {
    const cost = Math.ceil(Math.max(work.cost, MIN_COST));
    let hasWaited: boolean;
    if (this.waitingRequests >= MAX_WAITING) throw busy();
    this.waitingRequests++;
    try {
      const { allowed, limit, retryAfterSeconds } = await this.costLimit.take(this.caller, cost);
      if (!allowed) throw rateLimited('cost points in a minute', limit, retryAfterSeconds);
      hasWaited = !this.queue.hasRoom;
      if (!(await this.queue.enter(cost, MAX_WAIT_MS))) throw busy();
    } finally {
      this.waitingRequests--;
    }
    return this.runEntered(cost, work, hasWaited);
  }

  /** For an event of a subscription. It waits for its turn, and is never refused. */
  async deliver<Result>(work: Work<Result>): Promise<Result> {
    const cost = Math.max(work.cost, MIN_COST);
    const hasWaited = !this.queue.hasRoom;
    await this.queue.enter(cost);
    return this.runEntered(cost, work, hasWaited);
  }

  private async runEntered<Result>(
    cost: number,
    { run, actualCost }: Work<Result>,
    hasWaited: boolean,
  ): Promise<Result> {
    const startedAt = performance.now();
    try {
      return await run(hasWaited);
    } finally {
      // Large work holds up the whole process while it runs, so others get as much time before the next.
      if (Math.max(cost, actualCost()) > CAPACITY)
        this.queue.pause(Math.min(performance.now() - startedAt, MAX_PAUSE_MS));
      // Work that never waits would otherwise start the next within this turn of the event loop, and so on.
      setImmediate(() => this.queue.leave(cost));
    }
  }
}

/** Gives the share of the caller with this id or IP address. */
export type FairShares = (caller: string) => Share;

export function createFairShares(db: Database, redis: Redis | undefined, costPerMinute: number): FairShares {
  const costLimit = createRateLimit({ name: 'api-cost', limit: costPerMinute, windowSeconds: MINUTE, redis });
  const shares = new LRUCache<string, Share>({
    max: MAX_CALLERS,
    memoMethod: (caller) => new Share(caller, db.createReader(), costLimit),
  });
  return (caller) => shares.memo(caller);
}
