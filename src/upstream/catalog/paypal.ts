import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { isTrue, pick, pickList } from '../kit/json.js';
import { ENVIRONMENT_SETTING } from '../kit/settings.js';

export const paypal: ProviderDefinition = {
  id: 'paypal',
  name: 'PayPal',
  category: 'commerce',
  description: 'PayPal accounts.',
  logo: { color: '#ffffff', icon: 'logos:paypal' },
  consoleUrl: 'https://developer.paypal.com/dashboard',
  setupSteps: [
    'Create an app, turn on Log in with PayPal, and tick name and email.',
    'Add the callback URL as the app’s Return URL.',
  ],
  settings: [ENVIRONMENT_SETTING],
  // PayPal advertises OpenID Connect, but does not dependably send an ID token.
  protocol: 'oauth2',
  server({ environment }) {
    const domain = environment === 'sandbox' ? 'sandbox.paypal.com' : 'paypal.com';
    return {
      authorization: `https://www.${domain}/signin/authorize`,
      token: `https://api-m.${domain}/v1/oauth2/token`,
      userinfo: `https://api-m.${domain}/v1/identity/oauth2/userinfo?schema=paypalv1.1`,
    };
  },
  scopes: ['openid', 'email', 'profile'],
  requiredScopes: ['openid'],
  clientAuth: 'plain_basic',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'user_id',
    email: (user) =>
      pick(
        pickList(user, 'emails').find((entry) => isTrue(pick(entry, 'primary'))),
        'value',
      ) ?? user.email,
    name: 'name',
  },
  // A login gives a URL, and not the payer ID.
  imports: { isForeignId: (id) => !id.startsWith('https://') },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  namespace: ({ environment }) => (environment === 'sandbox' ? 'paypal-sandbox' : 'paypal'),
};
