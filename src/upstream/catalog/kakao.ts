import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const kakao: ProviderDefinition = {
  id: 'kakao',
  name: 'Kakao',
  category: 'social',
  description: 'Kakao accounts.',
  logo: { color: '#ffcd00', icon: 'kakaotalk' },
  consoleUrl: 'https://developers.kakao.com/console/app',
  setupSteps: [
    'Create an app, and turn on Kakao Login and its consent items. The item account_email requires a business app. If you have no business app, remove the `account_email` scope in Postern.',
    'Add the callback URL as a Redirect URI.',
    'The REST API key is the client ID. Turn on the client secret too.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://kauth.kakao.com/oauth/authorize',
    token: 'https://kauth.kakao.com/oauth/token',
    userinfo: 'https://kapi.kakao.com/v2/user/me',
    revocation: 'https://kapi.kakao.com/v1/user/unlink',
  },
  scopes: ['account_email', 'profile_nickname', 'profile_image'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'kakao_account.email',
    name: 'kakao_account.profile.nickname',
    avatar: 'kakao_account.profile.profile_image_url',
  },
  imports: APP_SCOPED_IDS,
  emailTrust: verifiedBy('kakao_account.is_email_verified', 'kakao_account.is_email_valid'),
  refresh: 'unasked',
  revocation: {
    token: 'access',
    endsGrant: true,
    call: ({ url, token }) => ({ url, method: 'POST', bearer: token }),
  },
};
