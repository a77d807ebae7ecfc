import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const zoom: ProviderDefinition = {
  id: 'zoom',
  name: 'Zoom',
  category: 'productivity',
  description: 'Zoom accounts.',
  logo: { color: '#0b5cff', icon: 'zoom' },
  consoleUrl: 'https://marketplace.zoom.us/develop/create',
  setupSteps: [
    'Create a user-managed General App with the scope user:read:user. Set the scopes in the Zoom app, not in Postern.',
    'Add the callback URL as the OAuth Redirect URL, and also add it to the app’s allow list.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://zoom.us/oauth/authorize',
    token: 'https://zoom.us/oauth/token',
    userinfo: 'https://api.zoom.us/v2/users/me',
    revocation: 'https://zoom.us/oauth/revoke',
  },
  scopes: [],
  clientAuth: 'plain_basic',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'email',
    name: ['display_name', 'first_name last_name'],
    givenName: 'first_name',
    familyName: 'last_name',
    avatar: 'pic_url',
  },
  emailTrust: verifiedBy('verified'),
  refresh: 'unasked',
  revocation: { token: 'access' },
};
