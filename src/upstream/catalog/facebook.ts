import { createHmac } from 'node:crypto';
import type { FailureCause } from '../contract.js';
import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { refusalOf } from '../kit/provider-failure.js';
import { patternSetting } from '../kit/settings.js';

const CAUSES = new Map<string, FailureCause>([
  ['101', 'wrong_credentials'],
  ['191', 'unregistered_callback'],
  ['2', 'provider_unreachable'],
  ['4', 'provider_unreachable'],
]);

/** An app can be set to refuse Graph calls that lack this. */
function proof(accessToken: string, appSecret: string): Record<string, string> {
  return { appsecret_proof: createHmac('sha256', appSecret).update(accessToken).digest('hex') };
}

export const facebook: ProviderDefinition = {
  id: 'facebook',
  name: 'Facebook',
  category: 'social',
  description: 'Facebook accounts, through Facebook Login.',
  keywords: ['Meta'],
  logo: { color: '#ffffff', icon: 'logos:facebook' },
  consoleUrl: 'https://developers.facebook.com/',
  setupSteps: [
    'Create an app with Facebook Login and the email permission.',
    'Add the callback URL under Valid OAuth Redirect URIs.',
    'Copy the App ID and App secret, and switch the app to live mode.',
  ],
  settings: [
    patternSetting(
      {
        name: 'version',
        label: 'Graph API version',
        description:
          'The version of the Graph API that Postern calls. Meta retires each version after about two years.',
        defaultValue: 'v25.0',
      },
      /^v\d{1,3}\.\d$/,
      'a version such as v25.0',
    ),
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.facebook.com/{version}/dialog/oauth',
    token: 'https://graph.facebook.com/{version}/oauth/access_token',
    userinfo: 'https://graph.facebook.com/{version}/me?fields=id,name,first_name,last_name,email,picture',
    revocation: 'https://graph.facebook.com/{version}',
  },
  scopes: ['email', 'public_profile'],
  clientAuth: 'body',
  pkce: true,
  pkceIsUnproven: true,
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'email',
    name: 'name',
    givenName: 'first_name',
    familyName: 'last_name',
    avatar: 'picture.data.url',
    load: ({ url, accessToken, client, fetch }) =>
      fetch({ url, bearer: accessToken, query: proof(accessToken, client.clientSecret) }),
  },
  imports: APP_SCOPED_IDS,
  emailTrust: NO_FLAG,
  revocation: {
    token: 'access',
    async perform({ url, token, subject, client }, send) {
      const removeWith = (accessToken: string): Promise<unknown> =>
        send({
          method: 'DELETE',
          url: `${url}/${encodeURIComponent(subject)}/permissions`,
          query: { access_token: accessToken, ...proof(accessToken, client.clientSecret) },
        });
      // The person's token may have expired while the permissions stay. The app's own token never does.
      if (await refusalOf(removeWith(token))) await removeWith(`${client.clientId}|${client.clientSecret}`);
    },
  },
  leavesFragment: true,
  longLivedTokenCall: (url, accessToken) => ({
    url,
    form: { grant_type: 'fb_exchange_token', fb_exchange_token: accessToken },
    auth: 'body',
  }),
  diagnose: ({ code }) => CAUSES.get(code),
};
