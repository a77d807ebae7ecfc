import type { ProviderConfig } from '../../model/applications/provider-config.js';
import type { Settings } from '../../platform/settings/settings.js';
import { hostSettings } from '../registrations/credentials.js';
import { isOffered } from '../registrations/marketplace.js';

export function isUsable(settings: Settings, config: ProviderConfig, isTest = false): boolean {
  return !config.deletedAt && (config.isEnabled || isTest) && isOffered(settings, config.providerId);
}

/** Null if, since the browser left for the provider, it was deleted, switched off, pointed elsewhere or given another client. */
export function stillUsable(
  settings: Settings,
  config: ProviderConfig | null,
  sent: { hostSettings: string | null; clientId?: string | null },
  isTest = false,
): ProviderConfig | null {
  const isSameHost = config && hostSettings(settings, config) === sent.hostSettings;
  const isSameClient = !sent.clientId || sent.clientId === config?.clientId;
  return isSameHost && isSameClient && isUsable(settings, config, isTest) ? config : null;
}
