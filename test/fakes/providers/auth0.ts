import { standardClaims, standardUserinfo, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const auth0: FakeProvider = {
  id: 'auth0',
  issuer: 'https://acme.eu.auth0.com/',
  discovery: true,
  endpoints: {
    authorization: 'https://acme.eu.auth0.com/authorize',
    token: 'https://acme.eu.auth0.com/oauth/token',
    userinfo: 'https://acme.eu.auth0.com/userinfo',
    revocation: 'https://acme.eu.auth0.com/oauth/revoke',
    jwks: 'https://acme.eu.auth0.com/.well-known/jwks.json',
  },
  credentials: ['body', 'basic'],
  pkce: 'supported',
  refresh: { when: withScope('offline_access'), rotation: 'rotating' },
  idToken: standardClaims,
  profile: standardUserinfo,
  revocation: { credentials: ['basic', 'body'], token: 'form.token', takes: 'refresh' },
  example: {
    settings: { domain: 'acme.eu.auth0.com' },
    scopes: ['openid', 'email', 'profile'],
    subject: 'auth0|64f0c0ffee',
    email: 'verified_by_flag',
  },
};
