import type { Client } from '../../model/applications/client.js';
import { LOOPBACK_HOSTS } from '../../platform/private-hosts.js';
import { fitsPattern, isPattern, patternMistake } from './preview-patterns.js';

export const MAX_REDIRECT_URI_LENGTH = 2048;

const RESPONSE_PARAMETERS = ['code', 'state', 'iss', 'error', 'error_description', 'error_code'];
/** Schemes that a browser acts on itself, instead of handing them to an application. */
const BROWSER_SCHEMES =
  /^(javascript|vbscript|data|blob|file|filesystem|about|view-source|jar|intent|chrome|mailto|ftps?|wss?):$/;
const LOOPBACK_PORT = /^(https?:\/\/(?:127\.0\.0\.1|\[::1\]))(?::\d{1,5})?(?=[/?]|$)/;
const LOCALHOST_PORT = /^(https?:\/\/localhost)(?::\d{1,5})?(?=[/?]|$)/;

/** Why `uri` may not be registered, or null if it may. RFC 6749 §3.1.2, RFC 8252 §7. */
export function redirectUriMistake(uri: string): string | null {
  if (!/^[!-~]+$/.test(uri) || uri.includes('\\')) {
    return 'must be percent-encoded, with no spaces or backslashes';
  }
  if (!/^[a-z][a-z\d+.-]*:\//i.test(uri) || !URL.canParse(uri)) {
    return 'must be an absolute URL, such as https://app.example.com/callback';
  }
  const url = new URL(uri);
  if (/^https?:$/.test(url.protocol) && !/^https?:\/\/[^/]/i.test(uri))
    return 'needs two slashes before its host';
  if (uri.includes('#')) return 'must not have a fragment';
  if (url.username || url.password) return 'must not contain a username or password';
  if (BROWSER_SCHEMES.test(url.protocol)) return `must not use the scheme ${url.protocol}`;
  if (url.protocol === 'http:' && !isLoopback(uri))
    return 'must use https, unless its host is localhost or a loopback IP address';
  const reserved = RESPONSE_PARAMETERS.find((name) => url.searchParams.has(name));
  if (reserved) return `must not have the parameter "${reserved}", because Postern adds it to the response`;
  return isPattern(uri) ? patternMistake(uri) : null;
}

export function isLoopback(uri: string): boolean {
  return LOOPBACK_HOSTS.includes(new URL(uri).hostname);
}

export function hasNativeScheme(uri: string): boolean {
  return !/^https?:/i.test(uri);
}

/** An app's own scheme takes no post. Undefined stands for `query`. */
export function responseModeAt(uri: string, asked: string | undefined): 'form_post' | undefined {
  return asked === 'form_post' && !hasNativeScheme(uri) ? asked : undefined;
}

/** Release 0.1.0 could store patterns in a `production` application, where they must not count. */
export function urisInForce(client: Client, uris = client.redirectUris): string[] {
  return client.application.environment === 'production' ? uris.filter((uri) => !isPattern(uri)) : uris;
}

/** Compared as text (RFC 9700 §4.1.3). Only a pattern's `*` and a loopback address's port (RFC 8252 §7.3) are free. */
export function isRegistered(registered: string[], uri: string): boolean {
  const withoutPort = (address: string): string => address.replace(LOOPBACK_PORT, '$1');
  const fits = (candidate: string): boolean =>
    isPattern(candidate) ? fitsPattern(candidate, uri) : withoutPort(candidate) === withoutPort(uri);
  return URL.canParse(uri) && registered.some(fits);
}

/** For an outside client the port on `localhost` is free too: real ones list one, and use another. */
export function mayReturnTo(client: Client, uri: string): boolean {
  if (!client.isOutside) return isRegistered(urisInForce(client), uri);
  const withoutPort = (address: string): string => address.replace(LOCALHOST_PORT, '$1');
  return URL.canParse(uri) && isRegistered(client.redirectUris.map(withoutPort), withoutPort(uri));
}

/** Leaves the registered query exactly as it was written. */
export function withParameters(uri: string, parameters: Record<string, string | undefined>): string {
  const query = Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join('&');
  if (!query) return uri;
  return `${uri}${uri.includes('?') ? '&' : '?'}${query}`;
}
