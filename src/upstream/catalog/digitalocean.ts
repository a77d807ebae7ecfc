import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const digitalocean: ProviderDefinition = {
  id: 'digitalocean',
  name: 'DigitalOcean',
  category: 'developer',
  description: 'DigitalOcean accounts.',
  logo: { color: '#0080ff', icon: 'digitalocean' },
  consoleUrl: 'https://cloud.digitalocean.com/settings/applications',
  setupSteps: [
    'Register an OAuth application.',
    'Enter the callback URL as the application’s Callback URL.',
    'The default scope, `read`, grants read access to every DigitalOcean resource. The narrower scope `account:read` may be enough.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://cloud.digitalocean.com/v1/oauth/authorize',
    token: 'https://cloud.digitalocean.com/v1/oauth/token',
    userinfo: 'https://api.digitalocean.com/v2/account',
    revocation: 'https://cloud.digitalocean.com/v1/oauth/revoke',
  },
  scopes: ['read'],
  clientAuth: 'body',
  pkce: false,
  profile: { source: 'userinfo', subject: 'account.uuid', email: 'account.email', name: 'account.name' },
  emailTrust: verifiedBy('account.email_verified'),
  refresh: 'unasked',
  revocation: { token: 'access', call: ({ url, token }) => ({ url, form: { token }, bearer: token }) },
};
