import type { ProviderDefinition } from '../kit/definition.js';

export const pinterest: ProviderDefinition = {
  id: 'pinterest',
  name: 'Pinterest',
  category: 'social',
  description: 'Pinterest accounts. Pinterest does not share the user’s email.',
  logo: { color: '#bd081c', icon: 'pinterest' },
  consoleUrl: 'https://developers.pinterest.com/apps/',
  setupSteps: ['Connect an app and wait for trial access.', 'Add the callback URL under Redirect URIs.'],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.pinterest.com/oauth/',
    token: 'https://api.pinterest.com/v5/oauth/token',
    userinfo: 'https://api.pinterest.com/v5/user_account',
  },
  scopes: ['user_accounts:read'],
  requiredScopes: ['user_accounts:read'],
  clientAuth: 'plain_basic',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'id',
    name: 'username',
    handle: 'username',
    avatar: 'profile_image',
  },
  // Auth.js keeps the username, which can pass to someone else.
  imports: { isForeignId: (id) => !/^\d+$/.test(id) },
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  // Without this, an older app gets a refresh token that cannot be renewed.
  tokenCall: (call) =>
    call.form.code ? { ...call, form: { ...call.form, continuous_refresh: 'true' } } : call,
};
