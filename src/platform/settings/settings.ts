import { LOOPBACK_HOSTS } from '../private-hosts.js';
import { localOrigin, readAddresses } from './addresses.js';
import { readDatabaseUrl } from './database-url.js';
import type { Environment } from './environment.js';
import { readProxies } from './proxies.js';
import { SettingsReader } from './reader.js';
import { checkRules } from './rules.js';
import type { Purpose, Settings } from './shape.js';
import * as value from './values.js';

export type { Purpose, Settings };

const INTERNAL_PORT = 8003;
const NOT_FOR_GATES = ['DATABASE_URL', 'POSTERN_SECRET', 'POSTERN_ADMIN_PASSWORD', 'POSTERN_MANAGEMENT_KEY'];

/** Throws one OperatorError that names every mistake. */
export function readSettings(environment: Environment, purpose: Purpose): Settings {
  const reader = new SettingsReader(environment, purpose === 'serve-gate' ? NOT_FOR_GATES : []);
  const read = reader.read.bind(reader);
  const sandboxPort = read('POSTERN_SANDBOX_PORT', value.port) ?? 8002;
  const internalPort =
    read('POSTERN_INTERNAL_PORT', value.integer(0, 65_535)) ?? (purpose === 'serve-api' ? INTERNAL_PORT : 0);
  const providerEmulator = read('POSTERN_PROVIDER_EMULATOR', value.loopbackOrigin);

  const settings: Settings = {
    isDev: purpose === 'dev',
    databaseUrl: readDatabaseUrl(reader),
    redisUrl: read('REDIS_URL', value.redisUrl),
    dataDir: reader.text('POSTERN_DATA_DIR'),
    postgresBin: reader.text('POSTERN_POSTGRES_BIN'),
    secrets: read('POSTERN_SECRET', value.listOf(value.secret, /\s*,\s*/)) ?? [],
    ...readAddresses(reader, purpose),
    sandboxPort,
    sandboxUrl: purpose === 'dev' ? localOrigin(sandboxPort) : undefined,
    internalHost: read('POSTERN_INTERNAL_HOST', value.bindAddress) ?? '127.0.0.1',
    internalPort,
    internalUrl:
      read('POSTERN_INTERNAL_URL', value.origin) ??
      (purpose === 'serve-gate' ? `http://127.0.0.1:${internalPort || INTERNAL_PORT}` : undefined),
    gateSecret: read('POSTERN_GATE_SECRET', value.headerSecret),
    gateMetricsPort: read('POSTERN_GATE_METRICS_PORT', value.port),
    firstAdmin: readFirstAdmin(reader, purpose),
    managementKeys: read('POSTERN_MANAGEMENT_KEY', value.listOf(value.headerSecret)) ?? [],
    configFile: read('POSTERN_CONFIG', (path) => ({ path, environment })),
    commandKey: purpose === 'task' ? read('POSTERN_KEY', value.headerSecret) : undefined,
    requireTotp: read('POSTERN_REQUIRE_TOTP', value.flag) ?? false,
    dashboardOrigins: read('POSTERN_DASHBOARD_ORIGINS', value.listOf(value.origin)) ?? [],
    csrfCookieDomain: reader.text('POSTERN_CSRF_COOKIE_DOMAIN')?.toLowerCase().replace(/^\./, ''),
    trustProxy: read('POSTERN_TRUST_PROXY', value.trustProxy) ?? false,
    allowedPrivateHosts: [
      ...(read('POSTERN_ALLOW_PRIVATE_HOSTS', value.listOf(value.privateHost)) ?? []),
      ...(purpose === 'dev' ? LOOPBACK_HOSTS : []),
      ...(providerEmulator ? [new URL(providerEmulator).host] : []),
    ],
    proxies: readProxies(reader),
    requireVolume: read('POSTERN_REQUIRE_VOLUME', value.flag),
    apiCostPerMinute: read('POSTERN_API_COST_PER_MINUTE', value.integer(0, 1_000_000_000)) ?? 20_000_000,
    loginsPerMinute: read('POSTERN_LOGINS_PER_MINUTE', value.integer(0, 1_000_000_000)) ?? 600,
    registrationsPerHour: read('POSTERN_REGISTRATIONS_PER_HOUR', value.integer(0, 1_000_000_000)) ?? 60,
    providerEmulator,
    logLevel: read('POSTERN_LOG_LEVEL', value.logLevel) ?? 'info',
    eventRetentionDays: read('POSTERN_EVENT_RETENTION_DAYS', value.integer(1, 36_500)) ?? 90,
    keyRotationDays: read('POSTERN_KEY_ROTATION_DAYS', value.integer(0, 36_500)) ?? 90,
    databasePoolSize: read('POSTERN_DATABASE_POOL_SIZE', value.integer(2, 1000)) ?? 10,
    maxRequestsInFlight: read('POSTERN_MAX_REQUESTS_IN_FLIGHT', value.integer(1, 1_000_000)) ?? 512,
    warnings: reader.warnings(),
  };
  checkRules(settings, purpose, reader);
  reader.throwMistakes();
  return settings;
}

function readFirstAdmin(reader: SettingsReader, purpose: Purpose): Settings['firstAdmin'] {
  const [emailName, passwordName] = ['POSTERN_ADMIN_EMAIL', 'POSTERN_ADMIN_PASSWORD'];
  const email = reader.read(emailName, value.email);
  const password = reader.read(passwordName, value.password);
  if (purpose === 'serve-gate') return undefined;
  if (reader.text(emailName) && !password) reader.refuse(passwordName, `is required with ${emailName}.`);
  if (reader.text(passwordName) && !email) reader.refuse(emailName, `is required with ${passwordName}.`);
  return email && password ? { email, password } : undefined;
}
