import type { ProviderDefinition } from '../definition.js';
import { verifiedBy } from '../email-trust.js';
import { baseUrlSetting } from '../settings.js';

export const gitlab: ProviderDefinition = {
  id: 'gitlab',
  name: 'GitLab',
  category: 'developer',
  description: 'Accounts on GitLab.com or on your own GitLab.',
  logo: { color: '#fc6d26', icon: 'gitlab' },
  consoleUrl: 'https://gitlab.com/-/profile/applications',
  setupSteps: [
    'Add a confidential application with the scopes openid, email and profile.',
    'Add the callback URL as its Redirect URI.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'Change it for a self-managed GitLab.',
      defaultValue: 'https://gitlab.com',
    }),
  ],
  protocol: 'oidc',
  server: {
    issuer: '{base_url}',
    authorization: '{base_url}/oauth/authorize',
    token: '{base_url}/oauth/token',
    userinfo: '{base_url}/oauth/userinfo',
    revocation: '{base_url}/oauth/revoke',
    jwks: '{base_url}/oauth/discovery/keys',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: verifiedBy('email_verified'),
  refresh: 'unasked',
  revocation: { token: 'either' },
};
