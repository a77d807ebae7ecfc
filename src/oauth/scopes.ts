export const SCOPES = ['openid', 'profile', 'email', 'offline_access'];
export const DEFAULT_SCOPE = 'openid profile email';

export function splitScope(scope: string): string[] {
  return [...new Set(scope.split(/[\s,]+/).filter(Boolean))];
}

/** Unknown scopes are dropped, as OpenID Connect Core §3.1.2.1 asks. */
export function knownScopes(scope: string): string[] {
  return splitScope(scope).filter((name) => SCOPES.includes(name));
}

export function hasScope(scope: string, name: string): boolean {
  return scope.split(' ').includes(name);
}
