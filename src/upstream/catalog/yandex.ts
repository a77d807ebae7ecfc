import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { isTrue, pickText } from '../kit/json.js';

export const yandex: ProviderDefinition = {
  id: 'yandex',
  name: 'Yandex',
  category: 'social',
  description: 'Yandex ID accounts.',
  logo: { color: '#fc3f1d', icon: 'cib:yandex' },
  consoleUrl: 'https://oauth.yandex.com/client/new',
  setupSteps: [
    'Create an app for web services with access to name, email address and avatar.',
    'Add the callback URL as the app’s Redirect URI.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://oauth.yandex.com/authorize',
    token: 'https://oauth.yandex.com/token',
    userinfo: 'https://login.yandex.ru/info?format=json',
    revocation: 'https://oauth.yandex.com/revoke_token',
  },
  scopes: ['login:info', 'login:email', 'login:avatar'],
  clientAuth: 'plain_basic',
  pkce: true,
  // Only a token that was issued to a device can be revoked.
  authorizationParameters: { device_id: 'postern-server', device_name: 'Postern' },
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: 'default_email',
    name: ['display_name', 'real_name', 'login'],
    givenName: 'first_name',
    familyName: 'last_name',
    handle: 'login',
    avatar(user) {
      const id = isTrue(user.is_avatar_empty) ? undefined : pickText(user, 'default_avatar_id');
      return id && `https://avatars.yandex.net/get-yapic/${id}/islands-200`;
    },
    load: ({ url, accessToken, fetch }) => fetch({ url, headers: { authorization: `OAuth ${accessToken}` } }),
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: {
    token: 'access',
    call: ({ url, token }) => ({ url, form: { access_token: token }, auth: 'body' }),
  },
};
