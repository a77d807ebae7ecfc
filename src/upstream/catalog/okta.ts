import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { hostSetting } from '../kit/settings.js';

export const okta: ProviderDefinition = {
  id: 'okta',
  name: 'Okta',
  category: 'enterprise',
  description: 'People in your Okta org.',
  logo: { color: '#007dc1', icon: 'okta' },
  setupSteps: [
    'Create an OIDC app integration of type Web Application, and assign people to it.',
    'Add the callback URL under Sign-in redirect URIs.',
    'Okta’s email_verified is no proof that a person owns the address. Set trust_email to false if people can register themselves or edit their own address.',
  ],
  settings: [
    hostSetting(
      {
        name: 'domain',
        label: 'Okta domain',
        description:
          'Your org’s host. For a custom authorization server, its whole issuer, ending in `/oauth2/ID`.',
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
