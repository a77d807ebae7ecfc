import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const dribbble: ProviderDefinition = {
  id: 'dribbble',
  name: 'Dribbble',
  category: 'media',
  description: 'Dribbble designers.',
  logo: { color: '#ea4c89', icon: 'dribbble' },
  setupSteps: [
    'Register an application in your account settings.',
    'Enter the callback URL as the application’s Callback URL.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://dribbble.com/oauth/authorize',
    token: 'https://dribbble.com/oauth/token',
    userinfo: 'https://api.dribbble.com/v2/user',
  },
  scopes: ['public'],
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'id',
    name: 'name',
    handle: 'login',
    avatar: 'avatar_url',
    email: 'email',
  },
  emailTrust: NO_FLAG,
};
