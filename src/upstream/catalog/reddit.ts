import type { ProviderDefinition } from '../kit/definition.js';
import { pickText } from '../kit/json.js';

export const reddit: ProviderDefinition = {
  id: 'reddit',
  name: 'Reddit',
  category: 'social',
  description: 'Reddit accounts. Reddit does not share the user’s email.',
  logo: { color: '#ffffff', icon: 'logos:reddit-icon' },
  consoleUrl: 'https://www.reddit.com/prefs/apps',
  setupSteps: [
    'Request API access from Reddit, which reviews each request manually. Then create a web app.',
    'Enter the callback URL as the app’s redirect URI. Reddit allows only one.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.reddit.com/api/v1/authorize',
    token: 'https://www.reddit.com/api/v1/access_token',
    userinfo: 'https://oauth.reddit.com/api/v1/me',
    revocation: 'https://www.reddit.com/api/v1/revoke_token',
  },
  scopes: ['identity'],
  requiredScopes: ['identity'],
  clientAuth: 'plain_basic',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'id',
    name: 'name',
    handle: 'name',
    avatar: (user) => pickText(user, 'icon_img')?.replaceAll('&amp;', '&'),
  },
  emailTrust: { rule: 'no_email' },
  refresh: { parameters: { duration: 'permanent' } },
  revocation: { token: 'either' },
  // Reddit throttles clients that do not name themselves distinctly.
  userAgent: ({ clientId }) => `web:postern:${encodeURIComponent(clientId)} (social login)`,
  // Its code is the HTTP status, and a wrong secret gives 401.
  isDeadGrant: ({ code }) => code === '400',
};
