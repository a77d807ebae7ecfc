import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { ProviderFailure } from '../kit/provider-failure.js';

export const box: ProviderDefinition = {
  id: 'box',
  name: 'Box',
  category: 'productivity',
  description: 'Box accounts.',
  logo: { color: '#0061d5', icon: 'box' },
  consoleUrl: 'https://app.box.com/developers/services/edit/',
  setupSteps: [
    'Create a custom app with user authentication (OAuth 2.0). Set the scopes in the Box app, not in Postern.',
    'Add the callback URL under Redirect URIs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://account.box.com/api/oauth2/authorize',
    token: 'https://api.box.com/oauth2/token',
    userinfo: 'https://api.box.com/2.0/users/me',
    revocation: 'https://api.box.com/oauth2/revoke',
  },
  scopes: [],
  clientAuth: 'body',
  pkce: false,
  profile: { source: 'userinfo', subject: 'id', email: 'login', name: 'name', avatar: 'avatar_url' },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'either' },
  admit({ status }) {
    if (status === 'inactive') throw new ProviderFailure('restricted', 'The Box account is not active.');
  },
};
