import { systemClock } from '../src/platform/clock.js';
import { findDataDir } from '../src/platform/data-dir.js';
import { createLogger } from '../src/platform/logging/logger.js';
import { loadEnvironment } from '../src/platform/settings/environment.js';
import { readSettings, type Purpose, type Settings } from '../src/platform/settings/settings.js';
import { exit, logCrashes } from './exit.js';
import { limitHeapGrowth } from './heap.js';
import { startPostern } from './start.js';

/** Later signals are ignored: npm passes on the Ctrl-C that the terminal has sent already. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
}

function welcome(settings: Settings, setupUrl: string | null | undefined): string {
  const dashboard = setupUrl
    ? `${setupUrl}\n                  (this one-time link creates your admin account)`
    : `${settings.apiUrl}\n                  (forgot your password? npx postern admin reset-password)`;
  return `
  Postern is ready.

  Try a login     ${settings.sandboxUrl}
  Dashboard       ${dashboard}
  GraphiQL        ${settings.apiUrl}/graphiql
  Gate            ${settings.gateUrl}
  Data            ${findDataDir(settings.dataDir) ?? 'in DATABASE_URL'}

  Press Ctrl-C to stop.
`;
}

/** Runs until it is told to stop, then finishes the requests in flight. */
export async function run(purpose: Purpose, only?: 'api' | 'gate'): Promise<void> {
  limitHeapGrowth();
  const settings = readSettings(loadEnvironment(process.cwd(), process.env), purpose);
  const log = createLogger({ level: settings.logLevel, readable: settings.isDev });
  logCrashes(log);
  for (const warning of settings.warnings) log.warn(warning);
  const stopped = stopSignal();
  const postern = await Promise.race([startPostern({ settings, log, clock: systemClock, only }), stopped]);
  // A start may wait long for another replica's migration. Its own is one transaction, so it is safe to leave.
  if (typeof postern === 'string') return exit(log, 1);
  const { api } = postern;

  if (settings.isDev) {
    console.log(welcome(settings, api?.setupUrl));
  } else {
    const apiUrl = api && settings.apiUrl;
    const gateUrl = only === 'api' ? undefined : settings.gateUrl;
    const dataDir = api && !settings.databaseUrl ? findDataDir(settings.dataDir) : undefined;
    log.info({ apiUrl, gateUrl, internalUrl: api?.internalUrl, dataDir }, 'Postern is ready');
    // On standard error, so that it does not travel with the log.
    if (api?.setupUrl)
      console.error(`There is no admin yet. Create the first admin with this one-time link: ${api.setupUrl}`);
  }
  log.info({ signal: await stopped }, 'Stopping');
  await postern.stop();
  exit(log, 0);
}
