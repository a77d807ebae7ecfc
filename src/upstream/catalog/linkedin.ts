import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const linkedin: ProviderDefinition = {
  id: 'linkedin',
  name: 'LinkedIn',
  category: 'social',
  description: 'LinkedIn members, through OpenID Connect.',
  logo: { color: '#ffffff', icon: 'logos:linkedin-icon' },
  consoleUrl: 'https://www.linkedin.com/developers/apps/',
  setupSteps: [
    'Create an app and add the product Sign In with LinkedIn using OpenID Connect.',
    'Add the callback URL on the Auth tab, under Authorized redirect URLs.',
  ],
  protocol: 'oidc',
  server: {
    issuer: 'https://www.linkedin.com/oauth',
    authorization: 'https://www.linkedin.com/oauth/v2/authorization',
    token: 'https://www.linkedin.com/oauth/v2/accessToken',
    userinfo: 'https://api.linkedin.com/v2/userinfo',
    revocation: 'https://www.linkedin.com/oauth/v2/revoke',
    jwks: 'https://www.linkedin.com/oauth/openid/jwks',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  // A code_verifier makes the exchange fail with a misleading invalid_client.
  pkce: false,
  profile: { source: 'userinfo' },
  imports: APP_SCOPED_IDS,
  emailTrust: verifiedBy('email_verified'),
  revocation: { token: 'access' },
  omitsNonce: true,
};
