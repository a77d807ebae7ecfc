import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const figma: ProviderDefinition = {
  id: 'figma',
  name: 'Figma',
  category: 'productivity',
  description: 'Figma accounts.',
  logo: { color: '#ffffff', icon: 'logos:figma' },
  consoleUrl: 'https://www.figma.com/developers/apps',
  setupSteps: [
    'Create an OAuth app with the scope current_user:read.',
    'Add the callback URL as a redirect URL.',
    'Publish the app. Users cannot sign in until it is published.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.figma.com/oauth',
    token: 'https://api.figma.com/v1/oauth/token',
    userinfo: 'https://api.figma.com/v1/me',
  },
  scopes: ['current_user:read'],
  clientAuth: 'plain_basic',
  pkce: true,
  pkceIsUnproven: true,
  profile: { source: 'userinfo', subject: 'id', email: 'email', name: 'handle', avatar: 'img_url' },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  tokenCall: (call) =>
    call.form.grant_type === 'refresh_token'
      ? { ...call, url: 'https://api.figma.com/v1/oauth/refresh' }
      : call,
};
