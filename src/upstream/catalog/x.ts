import type { ProviderDefinition } from '../kit/definition.js';
import { pick } from '../kit/json.js';

export const x: ProviderDefinition = {
  id: 'x',
  name: 'X (Twitter)',
  category: 'social',
  description: 'X accounts, formerly Twitter.',
  logo: { color: '#000000', icon: 'x' },
  consoleUrl: 'https://console.x.com',
  setupSteps: [
    'Set up user authentication for a Web App, and turn on Request email from users.',
    'Add the callback URL as a Callback URI.',
    'Use the OAuth 2.0 client ID and secret, not the API key. X bills each profile request.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://x.com/i/oauth2/authorize',
    token: 'https://api.x.com/2/oauth2/token',
    userinfo: 'https://api.x.com/2/users/me',
    revocation: 'https://api.x.com/2/oauth2/revoke',
  },
  scopes: ['users.read', 'tweet.read', 'users.email'],
  requiredScopes: ['users.read', 'tweet.read'],
  clientAuth: 'plain_basic',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'data.id',
    email: 'data.confirmed_email',
    name: 'data.name',
    handle: 'data.username',
    avatar: 'data.profile_image_url',
    // An app without the e-mail permission may be refused the whole profile for asking.
    async load({ url, accessToken: bearer, fetch, fetchIfAllowed }) {
      const data = pick(
        await fetchIfAllowed({ url, bearer, query: { 'user.fields': 'profile_image_url,confirmed_email' } }),
        'data',
      );
      return data ? { data } : fetch({ url, bearer, query: { 'user.fields': 'profile_image_url' } });
    },
  },
  emailTrust: { rule: 'implied' },
  refresh: { scope: 'offline.access' },
  revocation: { token: 'either' },
  isDeadGrant: ({ code, description }) =>
    code === 'invalid_request' && /token was invalid/i.test(description),
};
