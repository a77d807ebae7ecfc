import { isIPv6 } from 'node:net';
import { serveWebSockets } from '../src/api/graphql/websocket.js';
import { managementCallerOf } from '../src/domain/access/caller.js';
import { prepareFirstRun } from '../src/domain/access/invitations.js';
import type { TokenRuntime } from '../src/domain/tokens/runtime.js';
import { waitForDatabase } from '../src/platform/database/connection/wait.js';
import type { Service } from '../src/platform/http/listener.js';
import { countDueJobs } from '../src/platform/jobs/lanes.js';
import { startJobs } from '../src/platform/jobs/start.js';
import { addGauge } from '../src/platform/logging/metrics.js';
import { createPrivateApi, createPublicApi } from '../src/server/api.js';
import { jobPlan } from '../src/server/job-plan.js';
import { createRuntime } from '../src/server/runtime.js';
import { openStorage, secretsOf } from './storage.js';
import type { Wiring } from './wiring.js';

export interface StartedApi {
  runtime: TokenRuntime;
  internalUrl: string;
  /** The link that creates the first admin, while there is none. */
  setupUrl: string | null;
}

function reachableAt(bindAddress: string, port: number): string {
  const host = { '0.0.0.0': '127.0.0.1', '::': '::1' }[bindAddress] ?? bindAddress;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

/** Where API and gate have one origin, the API's listener also serves what `gateFor` gives. */
export async function startApi(
  wiring: Wiring,
  gateFor: (internalUrl: string) => Service,
): Promise<StartedApi> {
  const { settings, log, teardown, serve } = wiring;
  const secrets = await secretsOf(settings);
  if (settings.databaseUrl) await waitForDatabase(settings.databaseUrl, log);
  const db = await openStorage(settings, log, teardown);
  const runtime = await createRuntime(wiring, db, secrets);
  teardown.closing(runtime.broadcast);
  if (settings.sandboxUrl) {
    const { startSandbox } = await import('./start-sandbox.js');
    await startSandbox(wiring, runtime, { sandboxUrl: settings.sandboxUrl, secret: secrets[0] ?? '' });
  }
  if (settings.configFile)
    await (await import('./config/at-start.js')).applyAtStart(runtime, settings.configFile);
  if (settings.managementKeys.length > 0) {
    const fingerprints = settings.managementKeys.map((key) => managementCallerOf(runtime, key).name);
    log.info({ fingerprints }, 'The audit log identifies the management keys by these fingerprints');
  }
  const setupUrl = await prepareFirstRun(runtime);

  const jobs = await startJobs(jobPlan(runtime), db, log);
  teardown.add(() => jobs.stop());
  addGauge(wiring.metrics, 'postern_jobs_due', 'Number of due jobs that are waiting for a worker', () =>
    countDueJobs(db.jobs),
  );
  const internal = await serve(createPrivateApi(runtime, wiring.gateSecret, wiring.metrics), {
    host: settings.internalHost,
    port: settings.internalPort,
    portSetting: 'POSTERN_INTERNAL_PORT',
    requestLevel: 'debug',
    adoptsRequestIds: true,
  });
  const internalUrl = reachableAt(settings.internalHost, internal.port);
  const gate = settings.apiUrl === settings.gateUrl ? gateFor(internalUrl) : undefined;
  const api = await serve(await createPublicApi(runtime, gate), {
    port: settings.apiPort,
    portSetting: settings.apiPortSetting,
  });
  teardown.closing(serveWebSockets(runtime, api.server));
  return { runtime, setupUrl, internalUrl };
}
