import type { FakeProvider } from '../emulator/types.js';

const CODES = {
  client: 40125,
  code: 40029,
  redirect_uri: 10003,
  refresh_token: 40030,
  access_token: 40014,
  request: 40002,
};

export const wechat: FakeProvider = {
  id: 'wechat',
  endpoints: {
    authorization: 'https://open.weixin.qq.com/connect/qrconnect',
    token: 'https://api.weixin.qq.com/sns/oauth2/access_token',
    userinfo: 'https://api.weixin.qq.com/sns/userinfo',
    refresh: 'https://api.weixin.qq.com/sns/oauth2/refresh_token',
  },
  scopeSeparator: ',',
  credentials: ['query'],
  credentialNames: { id: 'appid', secret: 'secret' },
  tokenRequest: 'query',
  pkce: 'unknown',
  cancel: {},
  lifetime: 7200,
  refresh: { rotation: 'additional' },
  tokenAnswer: (standard, { person }) =>
    JSON.stringify({ ...standard, token_type: undefined, openid: person.subject }),
  error: (fault) => ({ status: 200, body: { errcode: CODES[fault], errmsg: 'not accepted' } }),
  profileToken: ({ query }) => query.access_token,
  profile: (person, { query }) =>
    query.openid === person.subject && {
      openid: person.subject,
      nickname: person.name,
      headimgurl: person.avatarUrl,
      unionid: 'o6_bmasdasdsad6_2sgVt7hMZOPfL',
    },
  example: { scopes: ['snsapi_login'], subject: 'oLVPpjqs9BhvzwPj5A-vTYAX3GLc', email: 'absent' },
};
