import { hash } from 'node:crypto';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { RateLimiterRedis } from 'rate-limiter-flexible';
import { type Clock, systemClock } from '../clock.js';
import type { Redis } from '../redis/redis.js';
import { WindowCounter } from './window-counter.js';

export interface Allowance {
  allowed: boolean;
  limit: number;
  remaining: number;
  /** Until the window ends and the count starts again. */
  retryAfterSeconds: number;
}

export interface RateLimit {
  take(key: string, amount?: number): Promise<Allowance>;
  /** Undoes one `take`, for a try that turned out to be right. */
  giveBack(key: string): Promise<void>;
  reset(key: string): Promise<void>;
}

interface RateLimitOptions {
  name: string;
  /** 0 is off. */
  limit: number;
  windowSeconds: number;
  redis: Redis | undefined;
  /** Times the counts in memory. Redis keeps its own time. */
  clock?: Clock;
}

const UNLIMITED: RateLimit = {
  take: () => Promise.resolve({ allowed: true, limit: 0, remaining: 0, retryAfterSeconds: 0 }),
  giveBack: () => Promise.resolve(),
  reset: () => Promise.resolve(),
};

/** A fixed window for each key, shared between replicas while Redis answers. */
export function createRateLimit(options: RateLimitOptions): RateLimit {
  const { name, limit, windowSeconds, redis, clock = systemClock } = options;
  if (limit === 0) return UNLIMITED;
  const local = new WindowCounter(windowSeconds * 1000, clock);
  const shared =
    redis &&
    new RateLimiterRedis({
      storeClient: redis.client,
      useRedisPackage: true,
      keyPrefix: `postern:limit:${name}`,
      points: limit,
      duration: windowSeconds,
    });

  return {
    async take(key, amount = 1) {
      const id = digest(key);
      // Always counted here too, so that losing Redis hands nobody a fresh allowance.
      const own = local.count(id, amount);
      const everyones = shared && (await redis.attempt(() => shared.penalty(id, amount)));
      const count = everyones?.consumedPoints ?? own.count;
      return {
        allowed: count <= limit,
        limit,
        remaining: Math.max(limit - count, 0),
        retryAfterSeconds: Math.max(Math.ceil((everyones?.msBeforeNext ?? own.msLeft) / 1000), 1),
      };
    },
    async giveBack(key) {
      const id = digest(key);
      local.uncount(id);
      if (shared) await redis.attempt(() => shared.reward(id, 1));
    },
    async reset(key) {
      const id = digest(key);
      local.forget(id);
      if (shared) await redis.attempt(() => shared.delete(id));
    },
  };
}

/** Keys are addresses and e-mail addresses: personal, and of any length. */
function digest(key: string): string {
  return hash('sha256', key, 'base64url');
}

/** One key for each client: whoever has one IPv6 address has its whole /64. */
export function addressKey(ip: string | undefined): string {
  // Some proxies forward the client's port too, which would give each connection a key of its own.
  const text = (ip ?? '').replace(/^\[(.+)\](:\d+)?$|^([\d.]+):\d+$/, '$1$3');
  if (isIP(text) === 4) return text;
  if (!isIP(text) || !ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}
