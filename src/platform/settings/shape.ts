import type { Environment } from './environment.js';
import type { Proxies } from './proxies.js';

/** The command that the settings are for. A task is one that ends, such as `postern migrate`. */
export type Purpose = 'dev' | 'serve' | 'serve-api' | 'serve-gate' | 'task';

/** docs/configuration.md describes the variable behind each field. */
export interface Settings {
  isDev: boolean;
  databaseUrl?: string;
  redisUrl?: string;
  dataDir?: string;
  postgresBin?: string;
  /** The first seals and all open. May be empty, except for `serve` and `serve-api`. */
  secrets: string[];
  host: string;
  apiPort: number;
  apiPortSetting: 'POSTERN_API_PORT' | 'PORT';
  /** Unset where POSTERN_URL leaves the gate no listener of its own. */
  gatePort?: number;
  sandboxPort: number;
  /** Like every URL of Postern's own here, an origin with no last slash. */
  apiUrl: string;
  gateUrl: string;
  /** Set only under `dev`. */
  sandboxUrl?: string;
  internalHost: string;
  /** 0 takes any free port. */
  internalPort: number;
  /** Always set for `serve-gate`. */
  internalUrl?: string;
  /** Always set for `serve-api` and `serve-gate`. */
  gateSecret?: string;
  /** Where a gate on its own serves its metrics, if anywhere. */
  gateMetricsPort?: number;
  firstAdmin?: { email: string; password: string };
  /** Each acts as an owner of every application. */
  managementKeys: string[];
  /** The file that each start applies, and where its variables come from. */
  configFile?: { path: string; environment: Environment };
  /** What `postern config --url` sends as its Bearer token. */
  commandKey?: string;
  /** Every admin must have a second factor. */
  requireTotp: boolean;
  dashboardOrigins: string[];
  csrfCookieDomain?: string;
  trustProxy: boolean | number | string;
  allowedPrivateHosts: string[];
  proxies: Proxies;
  /** Set by the image: the embedded database must lie on a volume. */
  requireVolume?: boolean;
  /** 0 is off. */
  loginsPerMinute: number;
  apiCostPerMinute: number;
  /** 0 is off. */
  registrationsPerHour: number;
  providerEmulator?: string;
  logLevel: string;
  eventRetentionDays: number;
  /** 0 is off. */
  keyRotationDays: number;
  databasePoolSize: number;
  maxRequestsInFlight: number;
  /** About names that are no settings, for the log. */
  warnings: string[];
}
