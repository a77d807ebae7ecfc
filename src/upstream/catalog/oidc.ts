import type { ProviderDefinition } from '../definition.js';
import { SHARED_HOST, verifiedBy } from '../email-trust.js';
import { baseUrlSetting, chosenClientAuth, CLIENT_AUTH_SETTING } from '../settings.js';

/** Their own entries do not trust them either. */
const SHARED_ISSUERS = [
  'https://login.salesforce.com',
  'https://test.salesforce.com',
  'https://gitea.com',
  'https://codeberg.org',
];

export const oidc: ProviderDefinition = {
  id: 'oidc',
  name: 'OpenID Connect',
  category: 'generic',
  description: 'Any OpenID Connect provider, found by its issuer.',
  logo: { color: '#d9661f', icon: 'openid' },
  setupSteps: [
    'Register a confidential web client that uses the authorization code flow.',
    'Add the callback URL as a redirect URI.',
    'Enter the issuer. Postern reads the rest from its discovery document.',
  ],
  settings: [
    baseUrlSetting({
      name: 'issuer',
      label: 'Issuer',
      description: 'The address that serves `/.well-known/openid-configuration`.',
      placeholder: 'https://id.example.com',
    }),
    CLIENT_AUTH_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: '{issuer}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: chosenClientAuth,
  pkce: true,
  profile: { source: 'userinfo_if_it_answers' },
  emailTrust: ({ issuer }) =>
    SHARED_ISSUERS.includes(String(issuer)) ? SHARED_HOST : verifiedBy('email_verified'),
  // OpenID Connect Core §11
  refresh: { scope: 'offline_access', needsConsent: true },
  revocation: { token: 'either' },
};
