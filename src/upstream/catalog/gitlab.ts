import type { EmailTrust, ProviderDefinition } from '../kit/definition.js';
import { neverVerified, verifiedBy } from '../kit/email-trust.js';
import { namesIn } from '../kit/group-claim.js';
import { baseUrlSetting } from '../kit/settings.js';

const GITLAB_COM = 'https://gitlab.com';

export function gitlabTrust(server: unknown): EmailTrust {
  return server === GITLAB_COM
    ? verifiedBy('email_verified')
    : neverVerified(
        'by default a self-managed GitLab marks a new account’s email as verified without checking it',
      );
}

export const gitlab: ProviderDefinition = {
  id: 'gitlab',
  name: 'GitLab',
  category: 'developer',
  description: 'Accounts on GitLab.com or on a self-managed GitLab.',
  logo: { color: '#ffffff', icon: 'logos:gitlab-icon' },
  consoleUrl: 'https://gitlab.com/-/profile/applications',
  setupSteps: [
    'Add a confidential application with the scopes openid, email and profile.',
    'Add the callback URL as the application’s Redirect URI.',
    'On a self-managed GitLab, emails count as unverified by default. Set “Treat emails as verified” to Always (`trustEmail: true`) only if sign-up is off or email confirmation is set to Hard.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'The base URL of the server. Change it if you use a self-managed GitLab.',
      defaultValue: GITLAB_COM,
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
  profile: { source: 'userinfo', handle: ['preferred_username', 'nickname'] },
  emailTrust: ({ base_url: server }) => gitlabTrust(server),
  refresh: 'unasked',
  revocation: { token: 'either' },
  groups: {
    format: 'a group’s full path, such as acme/platform',
    normalize: (pasted) => /^\/?([\w.-]+(?:\/[\w.-]+)*)\/?$/.exec(pasted)?.[1]?.toLowerCase(),
    ignoresCase: true,
    // Unlike the ID token's groups_direct, it has the inherited ones.
    read: async ({ userinfo }) => ({ names: namesIn((await userinfo())?.groups) }),
  },
};
