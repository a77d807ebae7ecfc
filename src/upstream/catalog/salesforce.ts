import type { ProviderDefinition } from '../kit/definition.js';
import { SHARED_HOST, verifiedBy } from '../kit/email-trust.js';
import { hostSetting } from '../kit/settings.js';

const MY_DOMAIN = /\.my\.(salesforce|site)\.com$/;

export const salesforce: ProviderDefinition = {
  id: 'salesforce',
  name: 'Salesforce',
  category: 'productivity',
  description: 'Users of Salesforce orgs.',
  logo: { color: '#ffffff', icon: 'logos:salesforce' },
  setupSteps: [
    'In Setup, create an External Client App with OAuth and the scopes openid, email and profile.',
    'Add the callback URL as the app’s Callback URL.',
    'The Consumer Key is the client ID. Emails count as verified only if the login host is your org’s My Domain host.',
    'To let users of other orgs sign in, package the app and have it installed in each other org.',
  ],
  settings: [
    hostSetting({
      name: 'host',
      label: 'Login host',
      description: '`login.salesforce.com`, `test.salesforce.com`, or your org’s My Domain host.',
      defaultValue: 'login.salesforce.com',
    }),
  ],
  protocol: 'oidc',
  server: { discover: 'https://{host}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  profile: { source: 'userinfo' },
  imports: {
    // Auth0 and Better Auth keep the user's own id, where the subject is a URL that names the org too.
    otherIds: ['user_id'],
    isForeignId: (id) => !/^(https:\/\/.+|005[A-Za-z\d]{15})$/.test(id),
    // A My Domain host signs in one org, and an export does not say which org is that host's.
    admits: (_, { host }) => (MY_DOMAIN.test(String(host)) ? undefined : true),
  },
  emailTrust: ({ host }) => (MY_DOMAIN.test(String(host)) ? verifiedBy('email_verified') : SHARED_HOST),
  // The shortest session that an org can set.
  assumedLifetime: 15 * 60,
  refresh: { scope: 'refresh_token' },
  revocation: { token: 'either', call: ({ url, token }) => ({ url, form: { token } }) },
};
