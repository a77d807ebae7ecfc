import { noProfileClaims, standardUserinfo } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const huggingface: FakeProvider = {
  id: 'huggingface',
  issuer: 'https://huggingface.co',
  endpoints: {
    authorization: 'https://huggingface.co/oauth/authorize',
    token: 'https://huggingface.co/oauth/token',
    userinfo: 'https://huggingface.co/oauth/userinfo',
    jwks: 'https://huggingface.co/oauth/jwks',
  },
  credentials: ['plain_basic', 'body'],
  pkce: 'supported',
  idToken: noProfileClaims,
  profile: standardUserinfo,
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: '64f0c0ffee0000000000abcd',
    email: 'verified_by_flag',
  },
};
