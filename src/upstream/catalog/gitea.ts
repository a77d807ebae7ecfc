import type { ProviderDefinition } from '../definition.js';
import { verifiedBy } from '../email-trust.js';
import { baseUrlSetting } from '../settings.js';

const PUBLIC_SERVERS = ['https://gitea.com', 'https://codeberg.org'];

export const gitea: ProviderDefinition = {
  id: 'gitea',
  name: 'Gitea',
  category: 'developer',
  description: 'Accounts on your Gitea or Forgejo, or on gitea.com.',
  logo: { color: '#609926', icon: 'gitea' },
  consoleUrl: 'https://gitea.com/user/settings/applications',
  setupSteps: [
    'Under Settings, Applications, create a confidential OAuth2 application.',
    'Add the callback URL under Redirect URIs.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'Change it for a server of your own.',
      defaultValue: 'https://gitea.com',
    }),
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'userinfo' },
  emailTrust: ({ base_url: server }) =>
    PUBLIC_SERVERS.includes(String(server))
      ? {
          rule: 'never',
          because: 'Gitea’s flag is only as good as the server’s settings, and this server is not yours',
        }
      : verifiedBy('email_verified'),
  refresh: 'unasked',
};
