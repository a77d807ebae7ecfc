import { isLoopbackHost } from '../private-hosts.js';
import type { SettingsReader } from './reader.js';
import type { Purpose, Settings } from './shape.js';
import { SECRET_ADVICE } from './values.js';

type Rule = (settings: Settings, reader: SettingsReader) => void;

const PORT_NAMES = {
  gatePort: 'POSTERN_GATE_PORT',
  sandboxPort: 'POSTERN_SANDBOX_PORT',
  internalPort: 'POSTERN_INTERNAL_PORT',
  gateMetricsPort: 'POSTERN_GATE_METRICS_PORT',
};
const PRODUCTION = [noEmulator, unguessableSecrets, separateSecrets, separateManagementKeys, httpsInPublic];

/** What each command asks of the settings, beyond each value being well formed. */
const RULES: Record<Purpose, Rule[]> = {
  dev: [loopbackOnly, distinctPorts('apiPort', 'gatePort', 'sandboxPort', 'internalPort')],
  serve: [needsSecret, ...PRODUCTION, distinctPorts('apiPort', 'gatePort', 'internalPort')],
  'serve-api': [needsSecret, needsGateSecret, ...PRODUCTION, distinctPorts('apiPort', 'internalPort')],
  'serve-gate': [needsGateSecret, ...PRODUCTION, distinctPorts('gatePort', 'gateMetricsPort')],
  task: [],
};

export function checkRules(settings: Settings, purpose: Purpose, reader: SettingsReader): void {
  for (const rule of [...RULES[purpose], cookieDomainCoversApi]) rule(settings, reader);
}

function cookieDomainCoversApi({ csrfCookieDomain, apiUrl }: Settings, reader: SettingsReader): void {
  if (csrfCookieDomain === undefined || `.${new URL(apiUrl).hostname}`.endsWith(`.${csrfCookieDomain}`))
    return;
  reader.refuse('POSTERN_CSRF_COOKIE_DOMAIN', "must be the API's host name or one of its parent domains.");
}

function loopbackOnly({ host, internalHost }: Settings, reader: SettingsReader): void {
  const reason =
    'must be a loopback host with "postern dev", because its sandbox lets anyone sign in. Use "postern serve".';
  if (!isLoopbackHost(host)) reader.refuse('POSTERN_HOST', reason);
  if (!isLoopbackHost(internalHost)) reader.refuse('POSTERN_INTERNAL_HOST', reason);
}

function distinctPorts(...listeners: (keyof typeof PORT_NAMES | 'apiPort')[]): Rule {
  return (settings, reader) => {
    const names = { ...PORT_NAMES, apiPort: settings.apiPortSetting };
    const holders = new Map<number, string>();
    for (const listener of listeners) {
      const port = settings[listener];
      if (port === undefined) continue;
      const holder = holders.get(port);
      if (holder) reader.refuse(names[listener], `and ${holder} are both ${port}. They must differ.`);
      else holders.set(port, names[listener]);
    }
  };
}

function needsSecret({ secrets }: Settings, reader: SettingsReader): void {
  if (secrets.length === 0) reader.refuse('POSTERN_SECRET', `is required. ${SECRET_ADVICE}`);
}

function needsGateSecret({ gateSecret }: Settings, reader: SettingsReader): void {
  if (gateSecret) return;
  reader.refuse(
    'POSTERN_GATE_SECRET',
    `is required with --only, and must be the same for the API and the gate. ${SECRET_ADVICE}`,
  );
}

function noEmulator({ providerEmulator }: Settings, reader: SettingsReader): void {
  if (!providerEmulator) return;
  reader.refuse(
    'POSTERN_PROVIDER_EMULATOR',
    'is not allowed with "postern serve", because it replaces every provider.',
  );
}

/** Of POSTERN_SECRET only the sealing secret is judged, so that a weak one can be rotated out. */
function unguessableSecrets(
  { secrets: [sealing], gateSecret, managementKeys }: Settings,
  reader: SettingsReader,
): void {
  const reason = `is too repetitive to be a secret. ${SECRET_ADVICE}`;
  if (sealing && isRepetitive(sealing)) reader.refuse('POSTERN_SECRET', reason);
  if (gateSecret && isRepetitive(gateSecret)) reader.refuse('POSTERN_GATE_SECRET', reason);
  if (managementKeys.some(isRepetitive)) reader.refuse('POSTERN_MANAGEMENT_KEY', reason);
}

function isRepetitive(secret: string): boolean {
  const shortPeriods = Array.from({ length: 12 }, (_, index) => index + 1);
  return new Set(secret).size < 6 || shortPeriods.some((period) => secret.startsWith(secret.slice(period)));
}

function separateSecrets({ secrets, gateSecret }: Settings, reader: SettingsReader): void {
  if (!gateSecret || !secrets.includes(gateSecret)) return;
  reader.refuse(
    'POSTERN_GATE_SECRET',
    'must differ from POSTERN_SECRET, because the gate must never know that secret.',
  );
}

function separateManagementKeys(
  { secrets, gateSecret, managementKeys }: Settings,
  reader: SettingsReader,
): void {
  if (!managementKeys.some((key) => key === gateSecret || secrets.includes(key))) return;
  reader.refuse('POSTERN_MANAGEMENT_KEY', 'must differ from POSTERN_SECRET and POSTERN_GATE_SECRET.');
}

function httpsInPublic({ apiUrl, gateUrl, dashboardOrigins }: Settings, reader: SettingsReader): void {
  const reason = 'must use https, unless its host is a loopback host such as localhost.';
  const shared = reader.text('POSTERN_URL') && 'POSTERN_URL';
  if (isExposed(apiUrl)) reader.refuse(shared ?? 'POSTERN_API_URL', reason);
  if (isExposed(gateUrl)) reader.refuse(shared ?? 'POSTERN_GATE_URL', reason);
  if (dashboardOrigins.some(isExposed)) reader.refuse('POSTERN_DASHBOARD_ORIGINS', reason);
}

function isExposed(origin: string): boolean {
  const { protocol, hostname } = new URL(origin);
  return protocol === 'http:' && !isLoopbackHost(hostname);
}
