import type { Surroundings } from '../src/model/runtime.js';
import { listen, type Listener, type ListenOptions, type Service } from '../src/platform/http/listener.js';
import { addGauge, createMetrics, type Metrics } from '../src/platform/logging/metrics.js';
import { createOutbound } from '../src/platform/outbound/outbound.js';
import { createPublicOutbound } from '../src/platform/outbound/public-outbound.js';
import { connectRedis } from '../src/platform/redis/redis.js';
import { randomSecret } from '../src/platform/secrets.js';
import type { Proxies } from '../src/platform/settings/proxies.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { createUpstream } from '../src/upstream/upstream.js';
import { Teardown } from './teardown.js';

export interface Wiring extends Surroundings {
  metrics: Metrics;
  teardown: Teardown;
  gateSecret: string;
  /** Listens until the teardown. */
  serve: (
    service: Service,
    at: Pick<ListenOptions, 'port' | 'portSetting'> & Partial<ListenOptions>,
  ) => Promise<Listener>;
}

/** The sandbox is a part of this process, so `postern dev` works whatever the proxy allows. */
function proxiesOf({ proxies, sandboxUrl, sandboxPort }: Settings): Proxies {
  if (!sandboxUrl) return proxies;
  return {
    ...proxies,
    except: [...proxies.except, { host: new URL(sandboxUrl).hostname, port: sandboxPort }],
  };
}

export async function createWiring(
  { settings, log, clock }: Pick<Surroundings, 'settings' | 'log' | 'clock'>,
  teardown: Teardown,
): Promise<Wiring> {
  const { allowedPrivateHosts, providerEmulator, sandboxUrl, host, maxRequestsInFlight, isDev } = settings;
  const metrics = createMetrics();
  const outbound = teardown.closing(createOutbound({ allowedPrivateHosts, proxies: proxiesOf(settings) }));
  const redis = teardown.closing(await connectRedis(settings.redisUrl, log));
  if (redis) {
    const isUp = async (): Promise<number> => ((await redis.attempt(() => redis.client.ping())) ? 1 : 0);
    addGauge(metrics, 'postern_redis_up', 'Whether Redis is reachable', isUp);
  }
  const common = { host, maxRequestsInFlight, log, metrics, requestLevel: isDev ? 'debug' : 'info' } as const;
  return {
    settings,
    log,
    clock,
    metrics,
    teardown,
    outbound,
    publicOutbound: teardown.closing(createPublicOutbound(settings)),
    redis,
    upstream: createUpstream({ fetch: outbound.fetch, clock, emulator: providerEmulator, sandboxUrl }),
    gateSecret: settings.gateSecret ?? randomSecret(),
    serve: async (service, at) => teardown.closing(await listen(service, { ...common, ...at })),
  };
}
