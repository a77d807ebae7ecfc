import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const spotify: ProviderDefinition = {
  id: 'spotify',
  name: 'Spotify',
  category: 'media',
  description: 'Spotify listeners.',
  logo: { color: '#1ed760', icon: 'spotify' },
  consoleUrl: 'https://developer.spotify.com/dashboard/applications',
  setupSteps: [
    'Create an app that uses the Web API.',
    'Add the callback URL under Redirect URIs. For local development, use 127.0.0.1, because Spotify does not accept localhost.',
    'In development mode, only five users can sign in, and each must be listed under User Management.',
    'Spotify has deprecated the profile’s email field, so some users may have no email.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://accounts.spotify.com/authorize',
    token: 'https://accounts.spotify.com/api/token',
    userinfo: 'https://api.spotify.com/v1/me',
  },
  scopes: ['user-read-email'],
  clientAuth: 'plain_basic',
  pkce: true,
  profile: {
    source: 'userinfo',
    email: 'email',
    name: 'display_name',
    avatar: 'images.0.url',
    // Never `id` as a fallback: one person would then be two users.
    subject: 'account_id',
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  imports: { otherIds: ['id'] },
};
