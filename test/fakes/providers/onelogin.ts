import { noProfileClaims, standardUserinfo } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const onelogin: FakeProvider = {
  id: 'onelogin',
  issuer: 'https://acme.onelogin.com/oidc/2',
  discovery: true,
  endpoints: {
    authorization: 'https://acme.onelogin.com/oidc/2/auth',
    token: 'https://acme.onelogin.com/oidc/2/token',
    userinfo: 'https://acme.onelogin.com/oidc/2/me',
    jwks: 'https://acme.onelogin.com/oidc/2/certs',
  },
  credentials: ['body'],
  pkce: 'supported',
  idToken: noProfileClaims,
  profile: (person) => ({ ...standardUserinfo(person), picture: undefined, email_verified: undefined }),
  example: {
    settings: { subdomain: 'acme' },
    scopes: ['openid', 'email', 'profile'],
    subject: '32916209',
    email: 'unverified',
    avatarUrl: null,
  },
};
