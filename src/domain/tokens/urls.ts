/** The API's own paths under /oauth/. Where the gate shares the API's origin, they win over a provider's slug. */
export const OAUTH_ENDPOINTS = [
  'token',
  'userinfo',
  'revoke',
  'introspect',
  'link',
  'device_authorization',
  'register',
] as const;

export type OAuthEndpoint = (typeof OAUTH_ENDPOINTS)[number];
