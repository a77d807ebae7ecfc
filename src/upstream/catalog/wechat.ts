import type { FailureCause } from '../contract.js';
import { APP_SCOPED_IDS, type ProviderDefinition } from '../kit/definition.js';
import { pickText } from '../kit/json.js';

const CAUSES = new Map<string, FailureCause>([
  ['40001', 'wrong_credentials'],
  ['40013', 'wrong_credentials'],
  ['40125', 'wrong_credentials'],
  ['-1', 'provider_unreachable'],
]);

export const wechat: ProviderDefinition = {
  id: 'wechat',
  name: 'WeChat',
  category: 'social',
  description: 'WeChat accounts, by QR code. WeChat does not share the user’s email.',
  keywords: ['Weixin'],
  logo: { color: '#07c160', icon: 'wechat' },
  consoleUrl: 'https://open.weixin.qq.com/',
  setupSteps: [
    'Create a website application and have it approved. Its AppID is the client ID.',
    'Enter the callback URL’s host as the authorized callback domain.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://open.weixin.qq.com/connect/qrconnect',
    token: 'https://api.weixin.qq.com/sns/oauth2/access_token',
    userinfo: 'https://api.weixin.qq.com/sns/userinfo',
  },
  scopes: ['snsapi_login'],
  requiredScopes: ['snsapi_login'],
  scopeSeparator: ',',
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    name: 'nickname',
    avatar: 'headimgurl',
    // Never `unionid`, which may appear later and would make one person two users.
    subject: 'openid',
    load: ({ url, accessToken, tokenAnswer, fetch }) =>
      fetch({ url, query: { access_token: accessToken, openid: pickText(tokenAnswer, 'openid') ?? '' } }),
  },
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  imports: { ...APP_SCOPED_IDS, otherIds: ['unionid'] },
  credentialNames: { id: 'appid', secret: 'secret' },
  authorizationFragment: 'wechat_redirect',
  cancelsSilently: true,
  tokenCall: ({ url, form, auth }, client) =>
    form.grant_type === 'refresh_token'
      ? {
          url: 'https://api.weixin.qq.com/sns/oauth2/refresh_token',
          query: { ...form, appid: client.clientId },
        }
      : { url, query: form, auth },
  diagnose: ({ code }) => CAUSES.get(code),
  isDeadGrant: ({ code }) => code === '40030' || code === '42002',
};
