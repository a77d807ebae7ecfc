import { noProfileClaims, standardUserinfo, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const okta: FakeProvider = {
  id: 'okta',
  issuer: 'https://acme.okta.com',
  discovery: true,
  endpoints: {
    authorization: 'https://acme.okta.com/oauth2/v1/authorize',
    token: 'https://acme.okta.com/oauth2/v1/token',
    userinfo: 'https://acme.okta.com/oauth2/v1/userinfo',
    revocation: 'https://acme.okta.com/oauth2/v1/revoke',
    jwks: 'https://acme.okta.com/oauth2/v1/keys',
  },
  credentials: ['basic'],
  pkce: 'supported',
  refresh: { when: withScope('offline_access'), rotation: 'rotating' },
  idToken: noProfileClaims,
  profile: standardUserinfo,
  revocation: { credentials: ['basic'], token: 'form.token', takes: 'either' },
  example: {
    settings: { domain: 'acme.okta.com' },
    scopes: ['openid', 'email', 'profile'],
    subject: '00uFake01',
    email: 'verified_by_flag',
  },
};
