import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';

export const tiktok: ProviderDefinition = {
  id: 'tiktok',
  name: 'TikTok',
  category: 'social',
  description: 'TikTok accounts. TikTok does not share the user’s email.',
  logo: { color: '#ffffff', icon: 'logos:tiktok-icon' },
  consoleUrl: 'https://developers.tiktok.com/apps',
  setupSteps: [
    'Create an app with Login Kit. Its client key is the client ID.',
    'Add the callback URL as a redirect URI. TikTok accepts only public https URLs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.tiktok.com/v2/auth/authorize/',
    token: 'https://open.tiktokapis.com/v2/oauth/token/',
    userinfo: 'https://open.tiktokapis.com/v2/user/info/?fields=open_id,avatar_url,display_name',
    revocation: 'https://open.tiktokapis.com/v2/oauth/revoke/',
  },
  scopes: ['user.info.basic'],
  requiredScopes: ['user.info.basic'],
  scopeSeparator: ',',
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'data.user.open_id',
    name: 'data.user.display_name',
    avatar: 'data.user.avatar_url',
  },
  imports: APP_SCOPED_IDS,
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  revocation: { token: 'access' },
  credentialNames: { id: 'client_key', secret: 'client_secret' },
};
