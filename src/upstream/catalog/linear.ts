import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { pick } from '../kit/json.js';
import { ProviderFailure } from '../kit/provider-failure.js';

export const linear: ProviderDefinition = {
  id: 'linear',
  name: 'Linear',
  category: 'productivity',
  description: 'Members of Linear workspaces.',
  logo: { color: '#5e6ad2', icon: 'linear' },
  consoleUrl: 'https://linear.app/settings/api',
  setupSteps: [
    'Create an OAuth application, and make it public so that members of other workspaces can sign in.',
    'Add the callback URL under Callback URLs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://linear.app/oauth/authorize',
    token: 'https://api.linear.app/oauth/token',
    userinfo: 'https://api.linear.app/graphql',
    revocation: 'https://api.linear.app/oauth/revoke',
  },
  scopes: ['read'],
  requiredScopes: ['read'],
  scopeSeparator: ',',
  clientAuth: 'body',
  pkce: true,
  prompts: ['consent'],
  profile: {
    source: 'userinfo',
    subject: 'data.viewer.id',
    email: 'data.viewer.email',
    name: 'data.viewer.name',
    avatar: 'data.viewer.avatarUrl',
    load: ({ url, accessToken, fetch }) =>
      fetch({ url, bearer: accessToken, json: { query: '{ viewer { id name email avatarUrl active } }' } }),
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'either' },
  admit(profile) {
    if (pick(profile, 'data.viewer.active') === false)
      throw new ProviderFailure('restricted', 'The Linear account is suspended.');
  },
};
