import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const wordpress: ProviderDefinition = {
  id: 'wordpress',
  name: 'WordPress.com',
  category: 'media',
  description: 'WordPress.com accounts.',
  logo: { color: '#21759b', icon: 'wordpress' },
  setupSteps: [
    'Create a web application at developer.wordpress.com/apps.',
    'Add the callback URL under Redirect URLs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://public-api.wordpress.com/oauth2/authorize',
    token: 'https://public-api.wordpress.com/oauth2/token',
    userinfo: 'https://public-api.wordpress.com/rest/v1/me',
  },
  scopes: ['auth'],
  // Without a scope, WordPress.com grants broad access to the person's site.
  requiredScopes: ['auth'],
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'ID',
    email: 'email',
    name: 'display_name',
    handle: 'username',
    avatar: 'avatar_URL',
  },
  emailTrust: NO_FLAG,
};
