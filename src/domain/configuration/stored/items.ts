// The objects of an application in the one form that a plan compares.
import { LOGIN_HOOKS, type LoginHook } from '../../../model/applications/login-hook.js';
import { PROVIDER_CONFIGS, type ProviderConfig } from '../../../model/applications/provider-config.js';
import { WEBHOOKS, type Webhook } from '../../../model/events/webhook.js';
import type { Sealer } from '../../../platform/sealing/sealer.js';
import { API_KEY, APPLICATION, CLIENT, LOGIN_HOOK, PROVIDER, RESOURCE, WEBHOOK } from '../file/document.js';
import { clientEntry, settingsEntry } from './entries.js';
import { isOwner, ownersOf, type Stored } from './state.js';

export type ItemKind =
  'application' | 'owner' | 'provider' | 'client' | 'resource' | 'webhook' | 'login_hook' | 'api_key';

export interface Item {
  kind: ItemKind;
  id: string;
  /** What people know it by. */
  label: string;
  fields: Record<string, unknown>;
  /** Values that are compared and never shown, by the name of their field. */
  secrets: Record<string, string | null | undefined>;
}

/** A plan is often posted where many can read it. Like an event, it leaves out a path, which may hold a token. */
export function shownUrl(url: string): string {
  const { origin, pathname, search } = new URL(url);
  return pathname === '/' && !search ? origin : `${origin}/…`;
}

function providerItem(sealer: Sealer, config: ProviderConfig): Item {
  const { id, slug, sealed } = config;
  const { client_secret: clientSecret, ...secretSettings } = sealer.open(
    { table: PROVIDER_CONFIGS, id },
    sealed,
  );
  const settings = Object.entries(secretSettings).map(
    ([name, value]) => [`settings.${name}`, value] as const,
  );
  const secrets = { clientSecret, ...Object.fromEntries(settings) };
  return { kind: 'provider', id, label: slug, fields: PROVIDER.write(config), secrets };
}

function receiverItem(
  sealer: Sealer,
  table: string,
  { id, url, sealed }: Webhook | LoginHook,
  fields: Item['fields'],
): Omit<Item, 'kind'> {
  const { current, authorization } = sealer.open({ table, id }, sealed);
  const label = shownUrl(url);
  return {
    id,
    label,
    fields: { ...fields, url: label },
    secrets: { url: `${url} ${authorization}`, secret: current },
  };
}

export function itemsOf(sealer: Sealer, stored: Stored): Item[] {
  const { application, providers, clients, resources, webhooks, loginHook, apiKeys } = stored;
  const { id } = application;
  const clientSecret = clients.find((row) => row.id === id)?.clientSecretHash;
  return [
    {
      kind: 'application',
      id,
      label: id,
      fields: APPLICATION.write(settingsEntry(stored)),
      secrets: { clientSecret },
    },
    ...ownersOf(stored).map((email): Item => ({
      kind: 'owner',
      id: email,
      label: email,
      fields: isOwner(stored, email) ? {} : { isReserved: true },
      secrets: {},
    })),
    ...providers.map((config) => providerItem(sealer, config)),
    ...clients.map((row): Item => ({
      kind: 'client',
      id: row.id,
      label: row.id,
      fields: CLIENT.write(clientEntry(stored, row)),
      secrets: row.id === id ? {} : { secret: row.clientSecretHash },
    })),
    ...resources.map((resource): Item => ({
      kind: 'resource',
      id: resource.id,
      label: resource.url,
      fields: RESOURCE.write(resource),
      secrets: { secret: resource.secretHash },
    })),
    ...webhooks.map((webhook): Item => ({
      kind: 'webhook',
      ...receiverItem(sealer, WEBHOOKS, webhook, WEBHOOK.write(webhook)),
    })),
    ...(loginHook ? [loginHook] : []).map((hook): Item => ({
      kind: 'login_hook',
      ...receiverItem(sealer, LOGIN_HOOKS, hook, LOGIN_HOOK.write(hook)),
    })),
    ...apiKeys.map((apiKey): Item => ({
      kind: 'api_key',
      id: apiKey.id,
      label: apiKey.name,
      fields: API_KEY.write(apiKey),
      secrets: { secret: apiKey.keyHash },
    })),
  ];
}
