import { standardUserinfo } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const linkedin: FakeProvider = {
  id: 'linkedin',
  issuer: 'https://www.linkedin.com/oauth',
  endpoints: {
    authorization: 'https://www.linkedin.com/oauth/v2/authorization',
    token: 'https://www.linkedin.com/oauth/v2/accessToken',
    userinfo: 'https://api.linkedin.com/v2/userinfo',
    revocation: 'https://www.linkedin.com/oauth/v2/revoke',
    jwks: 'https://www.linkedin.com/oauth/openid/jwks',
  },
  credentials: ['body'],
  pkce: 'refused',
  cancel: { error: 'user_cancelled_login' },
  lifetime: 5183999,
  tokenAnswer: (standard, { scopes }) => ({ ...standard, scope: scopes.join(',') }),
  idToken: ({ email, emailVerified = false }) => ({
    nonce: undefined,
    email,
    email_verified: String(emailVerified),
    locale: 'en_US',
  }),
  profile: (person) => ({ ...standardUserinfo(person), locale: { country: 'US', language: 'en' } }),
  revocation: { credentials: ['body'], token: 'form.token', takes: 'access' },
  example: { scopes: ['openid', 'email', 'profile'], subject: 'aB3xFake', email: 'verified_by_flag' },
};
