import type { Application } from '../../../model/applications/application.js';
import type { Client } from '../../../model/applications/client.js';
import type { ProviderConfig } from '../../../model/applications/provider-config.js';
import { authorizeRequestOf, type LoginAttempt } from '../../../model/logins/attempt.js';
import type { Settings } from '../../../platform/settings/settings.js';
import { OAUTH_ENDPOINTS } from '../../tokens/urls.js';
import type { Branding, Trail } from '../contract.js';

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

export function trailOf({ id, isOutside, application }: Client, flow: Trail['flow'] = 'login'): Trail {
  return isOutside ? { client_id: application.id, flow: 'other' } : { client_id: id, flow };
}

export function flowOf(attempt: LoginAttempt): Trail['flow'] {
  if (attempt.request.intent === 'device') return 'device';
  return authorizeRequestOf(attempt)?.accountPage ? 'account' : 'login';
}

export function continueUrl({ apiUrl, gateUrl }: Settings, { slug }: ProviderConfig, handle: string): string {
  const isShadowed = apiUrl === gateUrl && OAUTH_ENDPOINTS.some((name) => name === slug);
  return `${gateUrl}/oauth/${slug}${isShadowed ? '/continue' : ''}?state=${handle}`;
}
