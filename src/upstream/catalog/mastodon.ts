import type { ProviderDefinition } from '../kit/definition.js';
import { baseUrlSetting } from '../kit/settings.js';

export const mastodon: ProviderDefinition = {
  id: 'mastodon',
  name: 'Mastodon',
  category: 'social',
  description: 'Accounts on one Mastodon server. Mastodon does not share the user’s email.',
  logo: { color: '#6364ff', icon: 'mastodon' },
  setupSteps: [
    'On the server, under Preferences, Development, create an application with the scope profile. If the server is older than Mastodon 4.3, use the scope `read:accounts` instead, both in Mastodon and in Postern.',
    'Add the callback URL as the application’s Redirect URI.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'The URL of the Mastodon server. Add a separate provider for each server.',
      placeholder: 'https://mastodon.social',
    }),
  ],
  protocol: 'oauth2',
  server: {
    authorization: '{base_url}/oauth/authorize',
    token: '{base_url}/oauth/token',
    userinfo: '{base_url}/api/v1/accounts/verify_credentials',
    revocation: '{base_url}/oauth/revoke',
  },
  scopes: ['profile'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'id',
    name: ['display_name', 'username'],
    handle: 'username',
    avatar: 'avatar_static',
  },
  emailTrust: { rule: 'no_email' },
  revocation: { token: 'either' },
  namespace: (settings) => String(settings.base_url),
};
