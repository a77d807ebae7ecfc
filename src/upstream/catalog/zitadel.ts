import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { neverVerified } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlSetting } from '../kit/settings.js';

export const ZITADEL_TRUST = neverVerified(
  'by default anyone can register an organisation in ZITADEL and mark any email as verified',
);

export const zitadel: ProviderDefinition = {
  id: 'zitadel',
  name: 'ZITADEL',
  category: 'enterprise',
  description: 'Users in your ZITADEL instance.',
  logo: { color: '#5469d4' },
  setupSteps: [
    'Create a Web application with the Code authentication method.',
    'Add the callback URL under Redirect URIs.',
    'Emails count as unverified by default. Set “Treat emails as verified” to Always (`trustEmail: true`) only if outsiders cannot register an organisation or an account, and users cannot change their own email.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'The URL of your ZITADEL instance.',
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
