import type { FakeProvider } from '../emulator/types.js';

export const line: FakeProvider = {
  id: 'line',
  issuer: 'https://access.line.me',
  endpoints: {
    authorization: 'https://access.line.me/oauth2/v2.1/authorize',
    token: 'https://api.line.me/oauth2/v2.1/token',
    revocation: 'https://api.line.me/oauth2/v2.1/revoke',
    jwks: 'https://api.line.me/oauth2/v2.1/certs',
  },
  credentials: ['body'],
  pkce: 'supported',
  refresh: { rotation: 'additional' },
  algorithm: 'HS256',
  idToken: (person) => ({ name: person.name, picture: person.avatarUrl, email: person.email }),
  revocation: { credentials: ['body'], token: 'form.access_token', takes: 'access' },
  example: { scopes: ['openid', 'email', 'profile'], subject: 'U4af4980629', email: 'unverified' },
};
