import type { Application } from '../../../model/applications/application.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { providerOf } from '../../provider-settings/marketplace.js';
import { OAUTH_ENDPOINTS } from '../../tokens/urls.js';
import { nameOnButton } from './buttons.js';
import type { Branding } from '../contract.js';

export function brandingOf({
  name,
  logoUrl,
  brandColor,
  termsUrl,
  privacyUrl,
  supportUrl,
}: Application): Branding {
  return { name, logoUrl, color: brandColor, termsUrl, privacyUrl, supportUrl };
}

export function buttonName(settings: Settings, config: ProviderConfig): string {
  return nameOnButton(config, providerOf(settings, config.providerId));
}

export function continueUrl({ apiUrl, gateUrl }: Settings, { slug }: ProviderConfig, handle: string): string {
  const isShadowed = apiUrl === gateUrl && OAUTH_ENDPOINTS.some((name) => name === slug);
  return `${gateUrl}/oauth/${slug}${isShadowed ? '/continue' : ''}?state=${handle}`;
}
