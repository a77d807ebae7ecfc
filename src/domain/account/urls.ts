import type { Client } from '../../model/applications/client.js';
import type { Settings } from '../../platform/settings/settings.js';
import { isPattern } from '../applications/preview-patterns.js';
import { hasNativeScheme, isRegistered, urisInForce } from '../applications/redirect-uris.js';

const WEB_ORIGIN = /^https?:\/\/[^/?#]*/i;

export function accountUrl({ gateUrl }: Settings, applicationId: string): string {
  return `${gateUrl}/account/${applicationId}`;
}

export function registeredUris(client: Client): string[] {
  return urisInForce(client, [...client.redirectUris, ...client.postLogoutRedirectUris]);
}

/** The link back carries nothing secret, so any page on the origin of a registered URI will do. */
export function mayLinkBackTo(registered: string[], url: string): boolean {
  if (!/^[!-~]+$/.test(url) || url.includes('\\') || !URL.canParse(url)) return false;
  const origin = WEB_ORIGIN.exec(url)?.[0];
  if (!origin) return isRegistered(registered, url);
  return registered.some(
    (uri) =>
      !hasNativeScheme(uri) &&
      isRegistered(
        [uri],
        uri.replace(WEB_ORIGIN, () => origin),
      ),
  );
}

/** Where a client that names no page is assumed to be. */
export function homePageOf(registered: string[]): string | undefined {
  const uri = registered.find((candidate) => !hasNativeScheme(candidate) && !isPattern(candidate));
  return uri && new URL('/', uri).href;
}
