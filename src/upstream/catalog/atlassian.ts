import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const atlassian: ProviderDefinition = {
  id: 'atlassian',
  name: 'Atlassian',
  category: 'productivity',
  description: 'Atlassian accounts, as used for Jira and Confluence.',
  keywords: ['Jira', 'Confluence'],
  logo: { color: '#0052cc', icon: 'atlassian' },
  consoleUrl: 'https://developer.atlassian.com/console/myapps/',
  setupSteps: [
    'Create an OAuth 2.0 integration and add the User identity API.',
    'Add the callback URL under Authorization.',
    'Turn on sharing under Distribution so that other users can sign in.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://auth.atlassian.com/authorize',
    token: 'https://auth.atlassian.com/oauth/token',
    userinfo: 'https://api.atlassian.com/me',
    revocation: 'https://auth.atlassian.com/oauth/revoke',
  },
  scopes: ['read:me'],
  requiredScopes: ['read:me'],
  clientAuth: 'body',
  pkce: true,
  pkceIsUnproven: true,
  authorizationParameters: { audience: 'api.atlassian.com', prompt: 'consent' },
  profile: { source: 'userinfo', subject: 'account_id', email: 'email', name: 'name', avatar: 'picture' },
  emailTrust: verifiedBy('email_verified'),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
  isDeadGrant: blamesRefreshToken,
};
