import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { hostSetting } from '../kit/settings.js';

export const okta: ProviderDefinition = {
  id: 'okta',
  name: 'Okta',
  category: 'enterprise',
  description: 'Users in your Okta org.',
  logo: { color: '#007dc1', icon: 'okta' },
  setupSteps: [
    'Create an OIDC app integration of type Web Application, and assign users to it.',
    'Add the callback URL under Sign-in redirect URIs.',
    'Okta’s email_verified does not prove that a user owns the email. If users can sign up or change their own email, set “Treat emails as verified” to Never (`trustEmail: false`). If the Okta org belongs to a customer, also set this provider’s email domains.',
  ],
  settings: [
    hostSetting(
      {
        name: 'domain',
        label: 'Okta domain',
        description:
          'Your Okta org’s host name. For a custom authorization server, enter its full issuer URL, which ends in `/oauth2/ID`.',
        placeholder: 'acme.okta.com',
      },
      /^(\/oauth2\/[\w-]+)?$/,
    ),
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: 'https://{domain}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: verifiedBy('email_verified'),
  groups: groupsInClaim(),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
};
