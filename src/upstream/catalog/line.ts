import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { pickText } from '../kit/json.js';
import { refusalOf } from '../kit/provider-failure.js';

const CHANNEL_TOKEN_URL = 'https://api.line.me/oauth2/v3/token';
const DEAUTHORIZE_URL = 'https://api.line.me/user/v1/deauthorize';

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
    'Apply for the email permission if you need users’ emails.',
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
  takesOnePrompt: true,
  profile: { source: 'id_token' },
  // Its ids hold within the channels of one LINE provider.
  imports: APP_SCOPED_IDS,
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: {
    token: 'access',
    endsGrant: true,
    // LINE requires this of an app that a person leaves. Revoking ends only the access token.
    async perform({ url, token }, send) {
      const deauthorize = async (): Promise<unknown> => {
        const channel = await send({
          url: CHANNEL_TOKEN_URL,
          form: { grant_type: 'client_credentials' },
          auth: 'body',
        });
        const bearer = pickText(channel, 'access_token');
        return send({ url: DEAUTHORIZE_URL, bearer, json: { userAccessToken: token } });
      };
      const refusal = await refusalOf(deauthorize());
      await refusalOf(send({ url, form: { access_token: token }, auth: 'body' }));
      if (refusal) throw refusal;
    },
  },
  signsWithSecret: true,
};
