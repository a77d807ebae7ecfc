import type { ProviderDefinition } from '../definition.js';
import { NO_FLAG } from '../email-trust.js';

export const coinbase: ProviderDefinition = {
  id: 'coinbase',
  name: 'Coinbase',
  category: 'commerce',
  description: 'Coinbase accounts.',
  logo: { color: '#0052ff', icon: 'coinbase' },
  setupSteps: [
    'Create an OAuth client on the Coinbase Developer Platform.',
    'Add the callback URL under Redirect URIs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://login.coinbase.com/oauth2/auth',
    token: 'https://login.coinbase.com/oauth2/token',
    userinfo: 'https://api.coinbase.com/v2/user',
    revocation: 'https://login.coinbase.com/oauth2/revoke',
  },
  scopes: ['wallet:user:read', 'wallet:user:email'],
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'data.id',
    email: 'data.email',
    name: 'data.name',
    avatar: 'data.avatar_url',
  },
  emailTrust: NO_FLAG,
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
};
