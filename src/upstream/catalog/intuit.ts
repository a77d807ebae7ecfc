import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { ENVIRONMENT_SETTING } from '../kit/settings.js';

export const intuit: ProviderDefinition = {
  id: 'intuit',
  name: 'Intuit',
  category: 'commerce',
  description: 'Intuit accounts, as used for QuickBooks.',
  keywords: ['QuickBooks'],
  logo: { color: '#236cff', icon: 'intuit' },
  consoleUrl: 'https://developers.intuit.com/v2/ui#/app/startcreate',
  setupSteps: [
    'Create an app, and copy the keys for the environment that you choose in Postern.',
    'Add the callback URL under Redirect URIs.',
  ],
  settings: [ENVIRONMENT_SETTING],
  protocol: 'oidc',
  server: ({ environment }) => ({
    issuer: 'https://oauth.platform.intuit.com/op/v1',
    authorization: 'https://appcenter.intuit.com/connect/oauth2',
    token: 'https://oauth.platform.intuit.com/oauth2/v1/tokens/bearer',
    userinfo: `https://${environment === 'sandbox' ? 'sandbox-' : ''}accounts.platform.intuit.com/v1/openid_connect/userinfo`,
    revocation: 'https://developer.api.intuit.com/v2/oauth2/tokens/revoke',
    jwks: 'https://oauth.platform.intuit.com/op/v1/jwks',
  }),
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'plain_basic',
  pkce: false,
  profile: {
    source: 'userinfo',
    name: 'givenName familyName',
    givenName: 'givenName',
    familyName: 'familyName',
  },
  emailTrust: verifiedBy('emailVerified'),
  refresh: 'unasked',
  revocation: { token: 'either', call: ({ url, token }) => ({ url, json: { token }, auth: 'plain_basic' }) },
  omitsNonce: true,
};
