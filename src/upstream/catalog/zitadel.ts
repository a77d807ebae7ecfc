import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { neverVerified } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlSetting } from '../kit/settings.js';

export const ZITADEL_TRUST = neverVerified(
  'by default anyone can register an organisation in ZITADEL and mark any address as verified',
);

export const zitadel: ProviderDefinition = {
  id: 'zitadel',
  name: 'ZITADEL',
  category: 'enterprise',
  description: 'People in your ZITADEL instance.',
  logo: { color: '#5469d4' },
  setupSteps: [
    'Create a Web application with the Code authentication method.',
    'Add the callback URL under Redirect URIs.',
    'No address counts as verified. Set trust_email only if strangers can register neither an organisation nor an account, and people cannot change their own address.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'Your instance’s address.',
      placeholder: 'https://acme.zitadel.cloud',
    }),
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: ZITADEL_TRUST,
  groups: groupsInClaim(),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
  isDeadGrant: blamesRefreshToken,
};
