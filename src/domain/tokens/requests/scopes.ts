import type { Resource } from '../../../model/applications/resource.js';

export const SCOPES = ['openid', 'profile', 'email', 'groups', 'offline_access'];
export const DEFAULT_SCOPE = 'openid profile email';

export function splitScope(scope: string): string[] {
  return [...new Set(scope.split(/[\s,]+/).filter(Boolean))];
}

/** Unknown scopes are dropped, as OpenID Connect Core §3.1.2.1 asks. */
export function knownScopes(scope: string, resource?: Resource | null): string[] {
  return splitScope(scope).filter(
    (name) => SCOPES.includes(name) || resource?.scopes.some((own) => own.name === name),
  );
}

/** RFC 6749 §3.3: a request that names no known scope is as one that names none. */
export function scopeOfLogin(requested = ''): string {
  const scope = knownScopes(requested).join(' ');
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
