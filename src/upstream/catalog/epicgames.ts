import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const epicgames: ProviderDefinition = {
  id: 'epicgames',
  name: 'Epic Games',
  category: 'gaming',
  description: 'Epic Games players.',
  logo: { color: '#313131', icon: 'epicgames' },
  setupSteps: [
    'In the Developer Portal, create a client and link it to an Epic Account Services application.',
    'Add the callback URL as the client’s Redirect URL.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.epicgames.com/id/authorize',
    token: 'https://api.epicgames.dev/epic/oauth/v2/token',
    userinfo: 'https://api.epicgames.dev/epic/oauth/v2/userInfo',
    revocation: 'https://api.epicgames.dev/epic/oauth/v2/revoke',
  },
  scopes: ['basic_profile'],
  requiredScopes: ['basic_profile'],
  clientAuth: 'plain_basic',
  pkce: false,
  profile: { source: 'userinfo', subject: 'sub', name: 'preferred_username', handle: 'preferred_username' },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'either' },
};
