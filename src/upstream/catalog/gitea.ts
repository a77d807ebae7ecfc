import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { neverVerified } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlSetting } from '../kit/settings.js';

export const GITEA_TRUST = neverVerified(
  'Gitea’s email_verified claim means only that the account is active',
);

export const gitea: ProviderDefinition = {
  id: 'gitea',
  name: 'Gitea',
  category: 'developer',
  description: 'Accounts on your own Gitea or Forgejo server, or on gitea.com.',
  logo: { color: '#609926', icon: 'gitea' },
  consoleUrl: 'https://gitea.com/user/settings/applications',
  setupSteps: [
    'Under Settings, Applications, create a confidential OAuth2 application.',
    'Add the callback URL under Redirect URIs.',
    'Emails count as unverified by default. Set “Treat emails as verified” to Always (`trustEmail: true`) only on a self-hosted server that has registration off or REGISTER_EMAIL_CONFIRM on.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'The base URL of the server. Change it if you host your own Gitea or Forgejo.',
      defaultValue: 'https://gitea.com',
    }),
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: GITEA_TRUST,
  groups: groupsInClaim(),
  refresh: 'unasked',
  isDeadGrant: blamesRefreshToken,
  // It has one code for nearly every refusal.
  diagnose({ code, description }) {
    if (code !== 'unauthorized_client' || /secret/i.test(description)) return undefined;
    return /redirect/i.test(description) ? 'unregistered_callback' : 'provider_refused';
  },
};
