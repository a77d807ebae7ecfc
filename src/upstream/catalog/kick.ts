import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const kick: ProviderDefinition = {
  id: 'kick',
  name: 'Kick',
  category: 'gaming',
  description: 'Kick viewers and streamers.',
  logo: { color: '#53fc19', icon: 'kick' },
  consoleUrl: 'https://kick.com/settings/developer',
  setupSteps: [
    'Create an app with permission to read user information.',
    'Add the callback URL as the app’s Redirect URL. For local development, use localhost, because Kick rewrites 127.0.0.1.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://id.kick.com/oauth/authorize',
    token: 'https://id.kick.com/oauth/token',
    userinfo: 'https://api.kick.com/public/v1/users',
    revocation: 'https://id.kick.com/oauth/revoke',
  },
  scopes: ['user:read'],
  requiredScopes: ['user:read'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'data.0.user_id',
    email: 'data.0.email',
    name: 'data.0.name',
    handle: 'data.0.name',
    avatar: 'data.0.profile_picture',
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  // Kick really does spell the hint this way.
  revocation: {
    token: 'either',
    call: ({ url, token, hint }) => ({ url, method: 'POST', query: { token, token_hint_type: hint } }),
  },
};
