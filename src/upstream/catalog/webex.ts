import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const webex: ProviderDefinition = {
  id: 'webex',
  name: 'Webex',
  category: 'productivity',
  description: 'Webex users.',
  keywords: ['Cisco'],
  logo: { color: '#000000', icon: 'webex' },
  setupSteps: [
    'Create an integration with the scope spark:people_read.',
    'Add the callback URL under Redirect URIs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://webexapis.com/v1/authorize',
    token: 'https://webexapis.com/v1/access_token',
    userinfo: 'https://webexapis.com/v1/people/me',
  },
  scopes: ['spark:people_read', 'spark:kms'],
  requiredScopes: ['spark:people_read'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'emails.0',
    name: 'displayName',
    givenName: 'firstName',
    familyName: 'lastName',
    avatar: 'avatar',
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  // The issuer varies by region, which is also why Webex is not used through OpenID Connect.
  isIssuer: (issuer) => /^https:\/\/([\w-]+\.)*(webex|webexapis)\.com(\/|$)/.test(issuer),
};
