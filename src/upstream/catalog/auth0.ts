import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { chosenClientAuth, CLIENT_AUTH_SETTING, hostSetting } from '../kit/settings.js';

export const auth0: ProviderDefinition = {
  id: 'auth0',
  name: 'Auth0',
  category: 'enterprise',
  description: 'Users in your Auth0 tenant.',
  logo: { color: '#eb5424', icon: 'auth0' },
  setupSteps: ['Create a Regular Web Application.', 'Add the callback URL under Allowed Callback URLs.'],
  settings: [
    hostSetting({
      name: 'domain',
      label: 'Auth0 domain',
      description: 'Your Auth0 tenant’s host name or custom domain.',
      placeholder: 'acme.eu.auth0.com',
    }),
    CLIENT_AUTH_SETTING,
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: 'https://{domain}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: (settings) => chosenClientAuth(settings) ?? 'body',
  pkce: true,
  profile: { source: 'id_token' },
  emailTrust: verifiedBy('email_verified'),
  groups: groupsInClaim(),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'refresh' },
};
