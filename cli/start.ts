// The only place that wires the parts together.
import { ApiClient } from '../gate/api-client.js';
import { createGate } from '../gate/app.js';
import type { Clock } from '../src/platform/clock.js';
import type { Service } from '../src/platform/http/listener.js';
import type { Logger } from '../src/platform/logging/logger.js';
import type { Settings } from '../src/platform/settings/settings.js';
import { serveGateMetrics } from './gate-metrics.js';
import type { StartedApi } from './start-api.js';
import { Teardown } from './teardown.js';
import { type Wiring, createWiring } from './wiring.js';

interface StartOptions {
  settings: Settings;
  log: Logger;
  clock: Clock;
  only?: 'api' | 'gate';
}

export interface Started {
  api: StartedApi | undefined;
  stop(): Promise<void>;
}

/** One gate, however many listeners serve it, so that its limits count once. */
function gateMaker(wiring: Wiring): (internalUrl: string) => Service {
  const { teardown, gateSecret, log } = wiring;
  let gate: Service | undefined;
  return (internalUrl) =>
    (gate ??= createGate(wiring, teardown.closing(new ApiClient(internalUrl, gateSecret, log))));
}

/** If any part fails to start, those before it are stopped again. */
export async function startPostern(options: StartOptions): Promise<Started> {
  const { settings, log, only } = options;
  const teardown = new Teardown(log);
  try {
    const wiring = await createWiring(options, teardown);
    const gateFor = gateMaker(wiring);
    // Imported late, so that a gate on its own never loads the database's code.
    const api =
      only === 'gate' ? undefined : await (await import('./start-api.js')).startApi(wiring, gateFor);
    const internalUrl = api?.internalUrl ?? settings.internalUrl;
    if (only !== 'api' && internalUrl && settings.gatePort) {
      await wiring.serve(gateFor(internalUrl), { port: settings.gatePort, portSetting: 'POSTERN_GATE_PORT' });
    }
    if (only === 'gate' && settings.apiUrl === settings.gateUrl) {
      log.warn(
        "The API and the gate share a single origin. This process serves only the gate's paths. " +
          "The API's port serves all paths",
      );
    }
    if (only === 'gate' && settings.gateMetricsPort) await serveGateMetrics(wiring, settings.gateMetricsPort);
    return { api, stop: () => teardown.run() };
  } catch (error) {
    await teardown.run();
    throw error;
  }
}
