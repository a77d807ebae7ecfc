import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { pickText } from '../kit/json.js';
import { nativeSettings } from '../kit/native.js';
import { ProviderFailure } from '../kit/provider-failure.js';

const ISSUER = 'https://accounts.google.com';
const DOMAIN = /^(?:https?:\/\/|@)?((?:[a-z\d-]{1,63}\.){1,8}[a-z\d-]{2,63})\/?$/i;

export const google: ProviderDefinition = {
  id: 'google',
  name: 'Google',
  category: 'social',
  description: 'Google and Google Workspace accounts.',
  keywords: ['Gmail', 'Google Workspace', 'G Suite'],
  logo: { color: '#ffffff', icon: 'logos:google-icon' },
  consoleUrl: 'https://console.cloud.google.com/apis/dashboard',
  setupSteps: [
    'Under Credentials, create an OAuth client ID of type Web application.',
    'Add the callback URL under Authorized redirect URIs.',
    'Publish the consent screen. While it is in testing, only the test users that you list can sign in.',
  ],
  settings: [
    {
      name: 'hosted_domain',
      label: 'Workspace domain',
      description: 'If set, only accounts in this Google Workspace domain can sign in.',
      placeholder: 'example.com',
      expected: 'one domain, such as example.com',
      normalize: (pasted) => DOMAIN.exec(pasted)?.[1]?.toLowerCase(),
    },
    ...nativeSettings(
      'the client IDs of your iOS apps. Android apps need no entry, because their tokens are issued to the web client ID',
    ),
  ],
  protocol: 'oidc',
  server: {
    issuer: ISSUER,
    authorization: 'https://accounts.google.com/o/oauth2/v2/auth',
    token: 'https://oauth2.googleapis.com/token',
    revocation: 'https://oauth2.googleapis.com/revoke',
    jwks: 'https://www.googleapis.com/oauth2/v3/certs',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['consent', 'select_account'],
  loginHintParameter: 'login_hint',
  authorizationParameters: ({ hosted_domain: domain }): Record<string, string> =>
    domain ? { hd: String(domain) } : {},
  profile: { source: 'id_token' },
  imports: {
    isForeignId: (id) => id.includes('@'),
    // Exports lack the hd claim, so the address's domain stands in for it.
    admits: ({ email }, { hosted_domain: domain }) => !domain || email?.endsWith(`@${String(domain)}`),
  },
  emailTrust: verifiedBy('email_verified'),
  refresh: { freeParameters: { access_type: 'offline' }, needsConsent: true },
  revocation: { token: 'either', call: ({ url, token }) => ({ url, form: { token } }) },
  native: { redeemsAs: 'client' },
  shortScope: (scope) =>
    scope.replace(/^https:\/\/www\.googleapis\.com\/auth\/userinfo\.(?=email$|profile$)/, ''),
  isIssuer: (issuer) => issuer === ISSUER || issuer === 'accounts.google.com',
  // The hd parameter only steers the account picker, and anyone can remove it. The signed claim decides.
  admit(claims, { hosted_domain: domain }) {
    if (domain && pickText(claims, 'hd')?.toLowerCase() !== domain) {
      throw new ProviderFailure(
        'restricted',
        `The account is not in the Google Workspace domain ${String(domain)}.`,
      );
    }
  },
};
