import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const hubspot: ProviderDefinition = {
  id: 'hubspot',
  name: 'HubSpot',
  category: 'productivity',
  description: 'Users of HubSpot accounts.',
  logo: { color: '#ff7a59', icon: 'hubspot' },
  setupSteps: [
    'Create an app that uses OAuth, with the same scopes that you set in Postern.',
    'Add the callback URL under Redirect URLs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://app.hubspot.com/oauth/authorize',
    token: 'https://api.hubapi.com/oauth/2026-03/token',
    userinfo: 'https://api.hubapi.com/oauth/2026-03/token/introspect',
    revocation: 'https://api.hubapi.com/oauth/2026-03/token/revoke',
  },
  scopes: ['oauth'],
  requiredScopes: ['oauth'],
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'user_id',
    email: 'user',
    load: ({ url, accessToken, fetch }) =>
      fetch({ url, form: { token: accessToken, token_type_hint: 'access_token' }, auth: 'body' }),
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: { token: 'refresh' },
};
