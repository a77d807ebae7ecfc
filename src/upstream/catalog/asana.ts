import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const asana: ProviderDefinition = {
  id: 'asana',
  name: 'Asana',
  category: 'productivity',
  description: 'Asana users.',
  logo: { color: '#f06a6a', icon: 'asana' },
  setupSteps: [
    'Create an app in the developer console. If the app has granular scopes, replace the scope `default` with `users:read` in Postern.',
    'Add the callback URL under Redirect URLs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://app.asana.com/-/oauth_authorize',
    token: 'https://app.asana.com/-/oauth_token',
    userinfo: 'https://app.asana.com/api/1.0/users/me',
    revocation: 'https://app.asana.com/-/oauth_revoke',
  },
  scopes: ['default'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'data.gid',
    email: 'data.email',
    name: 'data.name',
    avatar: 'data.photo.image_128x128',
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'refresh' },
};
