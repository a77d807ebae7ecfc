import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const amazon: ProviderDefinition = {
  id: 'amazon',
  name: 'Login with Amazon',
  category: 'social',
  description: 'Amazon customer accounts.',
  logo: { color: '#ff9900', icon: 'cib:amazon' },
  consoleUrl: 'https://developer.amazon.com/loginwithamazon/console/site/lwa/overview.html',
  setupSteps: [
    'Create a security profile.',
    'Add the callback URL under Web Settings, as an Allowed Return URL.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.amazon.com/ap/oa',
    token: 'https://api.amazon.com/auth/o2/token',
    userinfo: 'https://api.amazon.com/user/profile',
  },
  scopes: ['profile'],
  clientAuth: 'body',
  pkce: true,
  profile: { source: 'userinfo', subject: 'user_id', email: 'email', name: 'name' },
  // Its ids hold within one developer account.
  imports: APP_SCOPED_IDS,
  emailTrust: NO_FLAG,
  refresh: 'unasked',
};
