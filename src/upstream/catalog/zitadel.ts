import type { ProviderDefinition } from '../definition.js';
import { verifiedBy } from '../email-trust.js';
import { baseUrlSetting } from '../settings.js';

export const zitadel: ProviderDefinition = {
  id: 'zitadel',
  name: 'ZITADEL',
  category: 'enterprise',
  description: 'People in your ZITADEL instance.',
  logo: { color: '#5469d4' },
  setupSteps: [
    'Create a Web application with the Code authentication method.',
    'Add the callback URL under Redirect URIs.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'Your instance’s address.',
      placeholder: 'https://acme.zitadel.cloud',
    }),
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: verifiedBy('email_verified'),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
};
