import { noProfileClaims, standardUserinfo, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const vercel: FakeProvider = {
  id: 'vercel',
  issuer: 'https://vercel.com',
  endpoints: {
    authorization: 'https://vercel.com/oauth/authorize',
    token: 'https://api.vercel.com/login/oauth/token',
    userinfo: 'https://api.vercel.com/login/oauth/userinfo',
    revocation: 'https://api.vercel.com/login/oauth/token/revoke',
    jwks: 'https://vercel.com/.well-known/jwks',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'required',
  callback: () => ({ iss: 'https://vercel.com' }),
  refresh: { when: withScope('offline_access'), rotation: 'additional' },
  idToken: noProfileClaims,
  profile: standardUserinfo,
  revocation: { credentials: ['plain_basic', 'body'], token: 'form.token', takes: 'either' },
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: '345e869043f1e55f8bdc837c',
    email: 'verified_by_flag',
  },
};
