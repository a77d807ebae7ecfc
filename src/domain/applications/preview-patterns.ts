// A redirect URI with a `*`, for hosts that make a new name for every preview of a site.
import { parse } from 'tldts';

const ONE_STAR_IN_FIRST_LABEL = /^https:\/\/([a-z\d-]*\*[a-z\d-]*)\.[^*]+$/i;
/** No dot, and nothing else that could end the host or begin another. */
const FILLING = /^[a-z\d-]{1,63}$/i;

export function isPattern(uri: string): boolean {
  return uri.includes('*');
}

/** Why a pattern that is otherwise a good redirect URI may not be registered, or null if it may. */
export function patternMistake(pattern: string): string | null {
  const label = ONE_STAR_IN_FIRST_LABEL.exec(pattern)?.[1];
  const sample = pattern.replace('*', 'any-preview');
  if (!label || !URL.canParse(sample)) {
    return 'may have a wildcard only once, in the first label of an https host, as in https://*.preview.example.com/cb';
  }
  const host = new URL(sample).hostname.replace(/\.+$/, '');
  const { subdomain, isPrivate } = parse(host, { allowPrivateDomains: true, validateHostname: false });
  // On a platform's suffix, such as vercel.app, previews differ only in a part of that label.
  if (subdomain || (isPrivate && label !== '*')) return null;
  return 'must not have its wildcard directly under a public suffix, where anyone can register a domain';
}

export function fitsPattern(pattern: string, uri: string): boolean {
  const [before = '', after = ''] = pattern.split('*');
  return (
    uri.startsWith(before) &&
    uri.endsWith(after) &&
    FILLING.test(uri.slice(before.length, uri.length - after.length))
  );
}
