import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

const headers = { 'notion-version': '2025-09-03' };

export const notion: ProviderDefinition = {
  id: 'notion',
  name: 'Notion',
  category: 'productivity',
  description: 'Notion users, through a public integration.',
  logo: { color: '#000000', icon: 'notion' },
  consoleUrl: 'https://www.notion.so/my-integrations',
  setupSteps: [
    'Create a public integration with permission to read user information, including email addresses.',
    'Add the callback URL under Redirect URIs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://api.notion.com/v1/oauth/authorize',
    token: 'https://api.notion.com/v1/oauth/token',
    userinfo: 'https://api.notion.com/v1/users/me',
    revocation: 'https://api.notion.com/v1/oauth/revoke',
  },
  scopes: [],
  clientAuth: 'plain_basic',
  pkce: false,
  authorizationParameters: { owner: 'user' },
  profile: {
    source: 'userinfo',
    email: 'bot.owner.user.person.email',
    name: 'bot.owner.user.name',
    avatar: 'bot.owner.user.avatar_url',
    // The top level describes the integration's bot. A grant that a workspace owns has no person.
    subject: 'bot.owner.user.id',
    load: ({ url, accessToken, fetch }) => fetch({ url, bearer: accessToken, headers }),
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: {
    token: 'access',
    call: ({ url, token }) => ({ url, json: { token }, auth: 'plain_basic', headers }),
  },
  tokenCall: ({ url, form, auth }) => ({ url, json: form, auth, headers }),
};
