import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { chosenClientAuth, CLIENT_AUTH_SETTING } from '../kit/settings.js';

const SUBDOMAIN = /^(?:https:\/\/)?([a-z\d-]{1,63})(?:\.onelogin\.com(?:\/.*)?)?$/i;

export const onelogin: ProviderDefinition = {
  id: 'onelogin',
  name: 'OneLogin',
  category: 'enterprise',
  description: 'Users in your OneLogin account.',
  logo: { color: '#1c1f2a' },
  setupSteps: [
    'Add an OpenID Connect app, and set its token endpoint authentication to POST.',
    'Add the callback URL under Redirect URIs.',
    'If users can sign up or change their own email, set “Treat emails as verified” to Never (`trustEmail: false`).',
  ],
  settings: [
    {
      name: 'subdomain',
      label: 'Subdomain',
      description: 'The part of your OneLogin host name before `.onelogin.com`.',
      required: true,
      namesHost: true,
      placeholder: 'acme',
      expected: 'a subdomain, such as acme',
      normalize: (pasted) => SUBDOMAIN.exec(pasted)?.[1]?.toLowerCase(),
    },
    CLIENT_AUTH_SETTING,
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: 'https://{subdomain}.onelogin.com/oidc/2' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: (settings) => chosenClientAuth(settings) ?? 'body',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: verifiedBy('email_verified'),
  groups: groupsInClaim(),
};
