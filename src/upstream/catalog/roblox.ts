import type { ProviderDefinition } from '../kit/definition.js';

export const roblox: ProviderDefinition = {
  id: 'roblox',
  name: 'Roblox',
  category: 'gaming',
  description: 'Roblox players. Roblox does not share the user’s email.',
  logo: { color: '#000000', icon: 'roblox' },
  consoleUrl: 'https://create.roblox.com/dashboard/credentials?activeTab=OAuthTab',
  setupSteps: [
    'Create an OAuth 2.0 app with the scopes openid and profile.',
    'Add the callback URL under Redirect URLs.',
  ],
  protocol: 'oidc',
  server: {
    issuer: 'https://apis.roblox.com/oauth/',
    authorization: 'https://apis.roblox.com/oauth/v1/authorize',
    token: 'https://apis.roblox.com/oauth/v1/token',
    userinfo: 'https://apis.roblox.com/oauth/v1/userinfo',
    revocation: 'https://apis.roblox.com/oauth/v1/token/revoke',
    jwks: 'https://apis.roblox.com/oauth/v1/certs',
  },
  scopes: ['openid', 'profile'],
  clientAuth: 'body',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  revocation: { token: 'refresh' },
};
