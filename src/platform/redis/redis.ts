import { once } from 'node:events';
import { isIP } from 'node:net';
import type { Logger } from 'pino';
import type { RedisClientType } from 'redis';
import { bareHost } from '../private-hosts.js';

/** A connection that may be away at any moment. Redis holds only what may be lost. */
export interface Redis {
  client: RedisClientType;
  /** Runs commands, or gives undefined if Redis is down, slow or refuses them. Never rejects. */
  attempt<T>(commands: () => Promise<T>): Promise<T | undefined>;
  close(): Promise<void>;
}

const FIRST_CONNECTION_MS = 1000;
const ANSWER_MS = 250;

/** The client sends no server name by itself, and hosted services route by it. RFC 6066 §3 allows no IP address there. */
function tlsOptions(url: string): { tls: true; servername: string } | undefined {
  const { protocol, hostname } = new URL(url);
  return protocol === 'rediss:' && !isIP(bareHost(hostname))
    ? { tls: true, servername: hostname }
    : undefined;
}

/** Returns after the first try, whatever its outcome, and goes on reconnecting until `close`. */
export async function connectRedis(url: string | undefined, log: Logger): Promise<Redis | undefined> {
  if (url === undefined) return undefined;
  // Loaded only when it is used, because it is slow to load.
  const { createClient } = await import('redis');
  const client: RedisClientType = createClient({
    url,
    // Version 3 of the protocol lets one connection both subscribe and send commands.
    RESP: 3,
    disableOfflineQueue: true,
    // An unanswered ping leaves the socket idle, so a connection that died in silence is replaced.
    pingInterval: 1000,
    socket: {
      socketTimeout: 5000,
      reconnectStrategy: (tries) => Math.min(50 * 2 ** tries, 1000),
      ...tlsOptions(url),
    },
  });

  let isAnswering = false;
  let reported: 'working' | 'failing' | 'closed' | undefined;
  function reportWorking(): void {
    if (reported === 'working' || reported === 'closed') return;
    reported = 'working';
    log.info('Redis is connected');
  }
  function reportFailing(err: unknown): void {
    if (reported === 'failing' || reported === 'closed') return;
    reported = 'failing';
    log.warn({ err }, 'Redis is unavailable. Rate limits and live events are not shared with other replicas');
  }
  function markAway(err: unknown): void {
    isAnswering = false;
    reportFailing(err);
  }

  client.on('error', markAway);
  client.on('ping-interval', () => (isAnswering = true));
  client.on('ready', () => {
    isAnswering = true;
    reportWorking();
  });
  client.connect().catch(markAway);
  await once(client, 'ready', { signal: AbortSignal.timeout(FIRST_CONNECTION_MS) }).catch(markAway);

  return {
    client,
    async attempt(commands) {
      if (!isAnswering) return undefined;
      try {
        const answer = await inTime(commands());
        reportWorking();
        return answer;
      } catch (err) {
        // Until the next ping is answered, nobody else has to wait to learn the same.
        markAway(err);
        return undefined;
      }
    },
    async close() {
      reported = 'closed';
      // Gives what was just published a moment to leave.
      if (isAnswering) await inTime(client.ping()).catch(() => undefined);
      isAnswering = false;
      client.destroy();
    },
  };
}

function inTime<T>(answer: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    // Timers run before sockets are read, so a busy process looks once more before it blames Redis.
    const giveUp = (): void => reject(new Error(`Redis did not respond within ${ANSWER_MS} ms`));
    const timer = setTimeout(() => setImmediate(giveUp), ANSWER_MS);
    void answer.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
