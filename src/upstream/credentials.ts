// An application's registration at a provider: from a set-up form to what an exchange needs.
import { findDefinition } from './catalog/index.js';
import type { FieldMistake, ProviderClient, ProviderCredentials } from './contract.js';
import type { ProviderDefinition, Setting } from './kit/definition.js';
import { locate } from './kit/location.js';
import { nativeClientIds } from './kit/native.js';
import { isPlainText, shorten, toLine } from './kit/text.js';

export { parseScopes } from './kit/scopes.js';

interface CredentialsInput {
  clientId?: string | null;
  clientSecret?: string | null;
  settings?: Record<string, unknown> | null;
}

type Reading<Value> =
  { value: Value | undefined; mistake?: undefined } | { value?: undefined; mistake: string };

const MAX_CLIENT_ID_LENGTH = 512;
const MAX_VALUE_LENGTH = 4096;
const MAX_LIST_LENGTH = 100;
const MAX_UNKNOWN_SETTINGS = 20;
const FIXED_CLIENT_ID = 'postern';

function readText(input: unknown, { maxLength = MAX_VALUE_LENGTH, multiline = false } = {}): Reading<string> {
  if (input == null) return { value: undefined };
  if (typeof input !== 'string') return { mistake: 'Must be text.' };
  const text = input.trim();
  if (text.length > maxLength) return { mistake: `Must be at most ${maxLength} characters.` };
  if (!isPlainText(multiline ? text.replace(/[\t\n\r]/g, '') : text)) {
    return { mistake: 'Must not contain control characters or line breaks.' };
  }
  return { value: text || undefined };
}

function readList(setting: Setting, input: unknown): Reading<string[]> {
  const items = new Set<string>();
  for (const entry of Array.isArray(input) ? input : [input]) {
    const { value = '', mistake } = readText(entry, { multiline: true });
    if (mistake) return { mistake };
    for (const pasted of value.split(/[\s,]+/).filter(Boolean)) {
      const item = setting.normalize(pasted);
      if (item === undefined) return { mistake: `Each item must be ${setting.expected}.` };
      items.add(item);
    }
  }
  if (items.size > MAX_LIST_LENGTH) return { mistake: `Must have at most ${MAX_LIST_LENGTH} items.` };
  return { value: items.size > 0 ? [...items] : undefined };
}

function readSetting(setting: Setting, input: unknown): Reading<string | string[]> {
  if (setting.kind === 'list') return readList(setting, input);
  const { value: pasted, mistake } = readText(input, { multiline: setting.kind === 'multiline' });
  if (mistake) return { mistake };
  if (pasted === undefined) return { value: setting.defaultValue };
  const value = setting.normalize(pasted);
  return value === undefined ? { mistake: `Must be ${setting.expected}.` } : { value };
}

function unknownSettings(provider: ProviderDefinition, given: string[]): FieldMistake[] {
  const known = provider.settings?.map((setting) => setting.name) ?? [];
  const message = `Unknown setting. Valid settings for ${provider.name}: ${known.join(', ') || 'none'}.`;
  return given
    .filter((name) => !known.includes(name))
    .slice(0, MAX_UNKNOWN_SETTINGS)
    .map((name) => ({ field: `settings.${shorten(toLine(name), 64)}`, message }));
}

/** Cleans a set-up form, or reports all its mistakes together. Its own output parses to the same. */
export function parseCredentials(
  providerId: string,
  input: CredentialsInput,
): { ok: true; credentials: ProviderCredentials } | { ok: false; mistakes: FieldMistake[] } {
  const provider = findDefinition(providerId);
  if (!provider)
    return { ok: false, mistakes: [{ field: 'providerId', message: 'There is no such provider.' }] };

  const mistakes: FieldMistake[] = [];
  function accept<Value>(
    field: string,
    { value, mistake }: Reading<Value>,
    required = false,
  ): Value | undefined {
    const message = mistake ?? (required && value === undefined ? 'This field is required.' : undefined);
    if (message) mistakes.push({ field, message });
    return value;
  }

  const credentials: ProviderCredentials = {
    providerId: provider.id,
    clientId: FIXED_CLIENT_ID,
    settings: {},
    secrets: {},
  };
  if (provider.credentials !== 'none') {
    const clientId = readText(input.clientId, { maxLength: MAX_CLIENT_ID_LENGTH });
    credentials.clientId = accept('clientId', clientId, true) ?? '';
    const secret = accept('clientSecret', readText(input.clientSecret), provider.credentials === undefined);
    if (secret && provider.credentials === 'no_secret') {
      mistakes.push({
        field: 'clientSecret',
        message: `${provider.name} uses a private key instead of a client secret.`,
      });
    } else if (secret) {
      credentials.secrets.client_secret = secret;
    }
  }

  const given = input.settings ?? {};
  for (const setting of provider.settings ?? []) {
    const value = accept(
      `settings.${setting.name}`,
      readSetting(setting, given[setting.name]),
      setting.required,
    );
    if (value === undefined) continue;
    if (setting.secret) credentials.secrets[setting.name] = String(value);
    else credentials.settings[setting.name] = value;
  }
  mistakes.push(...unknownSettings(provider, Object.keys(given)));
  return mistakes.length > 0 ? { ok: false, mistakes } : { ok: true, credentials };
}

export async function clientFor(credentials: ProviderCredentials, now: Date): Promise<ProviderClient> {
  const { providerId, clientId, settings, secrets } = credentials;
  const made = await findDefinition(providerId)?.makeSecret?.(credentials, now);
  return { providerId, clientId, clientSecret: made ?? secrets.client_secret ?? '', settings };
}

/** Whether its secret also serves for phone apps' own client ids. */
export function speaksForApps(providerId: string): boolean {
  return findDefinition(providerId)?.native?.redeemsAs === 'audience';
}

/** The client ids under which it gets tokens now. */
export function clientIdsOf({
  providerId,
  clientId,
  settings,
}: Omit<ProviderCredentials, 'secrets'>): string[] {
  return [clientId, ...(speaksForApps(providerId) ? nativeClientIds(settings) : [])];
}

/** The URLs that a registration's settings lead to. */
export function hostsNamedBy({ providerId, settings }: ProviderCredentials): string[] {
  const provider = findDefinition(providerId);
  if (!provider?.settings?.some((setting) => setting.namesHost)) return [];
  const location = locate(provider, settings);
  if ('discover' in location) return [location.document ?? location.discover];
  const { authorization, token, userinfo, revocation, jwks } = location;
  return [authorization, token, userinfo, revocation, jwks].filter((url) => url !== undefined);
}
