import type { Application } from '../../../model/applications/application.js';
import type { Resource } from '../../../model/applications/resource.js';

export const SCOPES = ['openid', 'profile', 'email', 'groups', 'offline_access'];
export const DEFAULT_SCOPE = 'openid profile email';
/** It opens the account API. It is not among `SCOPES`, because no token for a resource may have it. */
export const ACCOUNT_SCOPE = 'account';

export function splitScope(scope: string): string[] {
  return [...new Set(scope.split(/[\s,]+/).filter(Boolean))];
}

/** Unknown scopes are dropped, as OpenID Connect Core §3.1.2.1 asks. */
export function knownScopes(scope: string, resource?: Resource | null): string[] {
  const others = resource ? resource.scopes.map(({ name }) => name) : [ACCOUNT_SCOPE];
  return splitScope(scope).filter((name) => SCOPES.includes(name) || others.includes(name));
}

/** RFC 6749 §3.3: a request that names no known scope is as one that names none. */
export function scopeOfLogin({ accountFeatures }: Application, requested = ''): string {
  const scope = knownScopes(requested)
    .filter((name) => name !== ACCOUNT_SCOPE || accountFeatures.length > 0)
    .join(' ');
  // A client of 0.1.0 that asked for `groups` alone got the default, and relies on it.
  return scope === 'groups' ? `${DEFAULT_SCOPE} groups` : scope || DEFAULT_SCOPE;
}

/** A request that names no scope gets all of the resource's. An outside client then learns nothing of the user. */
export function scopeAtResource(
  resource: Resource,
  { isOutside }: { isOutside: boolean },
  requested = '',
): string {
  // MCP clients add `offline_access` by themselves.
  const namesNone = splitScope(requested).every((name) => name === 'offline_access');
  const defaults = [isOutside ? '' : DEFAULT_SCOPE, ...resource.scopes.map(({ name }) => name)];
  return knownScopes(namesNone ? [...defaults, requested].join(' ') : requested, resource).join(' ');
}

export function hasScope(scope: string, name: string): boolean {
  return scope.split(' ').includes(name);
}
