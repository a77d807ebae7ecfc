import type { ProviderDefinition } from '../definition.js';
import { NO_FLAG } from '../email-trust.js';

export const line: ProviderDefinition = {
  id: 'line',
  name: 'LINE',
  category: 'social',
  description: 'LINE accounts.',
  logo: { color: '#00c300', icon: 'line' },
  consoleUrl: 'https://developers.line.biz/console/',
  setupSteps: [
    'Create a LINE Login channel for a web app. Its channel ID is the client ID.',
    'Add the callback URL on the LINE Login tab.',
    'Apply for the email permission if you need addresses.',
  ],
  protocol: 'oidc',
  server: {
    issuer: 'https://access.line.me',
    authorization: 'https://access.line.me/oauth2/v2.1/authorize',
    token: 'https://api.line.me/oauth2/v2.1/token',
    revocation: 'https://api.line.me/oauth2/v2.1/revoke',
    jwks: 'https://api.line.me/oauth2/v2.1/certs',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['login', 'consent'],
  profile: { source: 'id_token' },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: {
    token: 'access',
    call: ({ url, token }) => ({ url, form: { access_token: token }, auth: 'body' }),
  },
  signsWithSecret: true,
};
