import type { ConfigSnapshot, ProviderConfig } from '../../../model/applications/provider-config.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { hostSettings } from '../../provider-settings/credentials.js';
import { identitySettingsHash } from '../../provider-settings/identity-settings.js';
import { isUsable } from '../../provider-settings/marketplace.js';
import { OAuthError } from '../../tokens/requests/errors.js';
import { refusal } from '../answers/refusals.js';

export function snapshotOf(settings: Settings, config: ProviderConfig): ConfigSnapshot {
  return {
    hostSettings: hostSettings(settings, config),
    providerClientId: config.clientId,
    identitySettingsHash: identitySettingsHash(config),
  };
}

/** Refuses if, since the browser left for the provider, it was deleted, switched off, pointed elsewhere or given another client. */
export function stillUsable(
  settings: Settings,
  config: ProviderConfig | null,
  sent: ConfigSnapshot,
  isTest = false,
): ProviderConfig | OAuthError {
  const isSameHost = config && hostSettings(settings, config) === sent.hostSettings;
  const isSameClient = !sent.providerClientId || sent.providerClientId === config?.clientId;
  return isSameHost && isSameClient && isUsable(settings, config, isTest)
    ? config
    : refusal('PROVIDER_DISABLED');
}

/** Every sign-in method passes this, under the configuration's lock, before it believes an identity. */
export function stillInForce(
  settings: Settings,
  config: ProviderConfig | null,
  used: ConfigSnapshot,
  isTest = false,
): ProviderConfig | OAuthError {
  const usable = stillUsable(settings, config, used, isTest);
  if (usable instanceof OAuthError) return usable;
  return identitySettingsHash(usable) === used.identitySettingsHash ? usable : refusal('PROVIDER_CHANGED');
}
