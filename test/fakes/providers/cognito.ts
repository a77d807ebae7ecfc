import { standardClaims, standardUserinfo } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const cognito: FakeProvider = {
  id: 'cognito',
  issuer: 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_AbC123',
  discovery: true,
  endpoints: {
    authorization: 'https://acme.auth.eu-west-1.amazoncognito.com/oauth2/authorize',
    token: 'https://acme.auth.eu-west-1.amazoncognito.com/oauth2/token',
    userinfo: 'https://acme.auth.eu-west-1.amazoncognito.com/oauth2/userInfo',
    revocation: 'https://acme.auth.eu-west-1.amazoncognito.com/oauth2/revoke',
    jwks: 'https://cognito-idp.eu-west-1.amazonaws.com/eu-west-1_AbC123/.well-known/jwks.json',
  },
  credentials: ['basic', 'body'],
  pkce: 'supported',
  unknownScopes: ['offline_access'],
  refresh: { rotation: 'rotating' },
  idToken: standardClaims,
  profile: standardUserinfo,
  revocation: { credentials: ['basic'], token: 'form.token', takes: 'refresh' },
  example: {
    settings: { user_pool_id: 'eu-west-1_AbC123' },
    scopes: ['openid', 'email', 'profile'],
    subject: 'c0000000-0000-4000-8000-000000000001',
    email: 'verified_by_flag',
  },
};
