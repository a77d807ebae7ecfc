import { firstName, lastName } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const apple: FakeProvider = {
  id: 'apple',
  issuer: 'https://appleid.apple.com',
  endpoints: {
    authorization: 'https://appleid.apple.com/auth/authorize',
    token: 'https://appleid.apple.com/auth/token',
    revocation: 'https://appleid.apple.com/auth/revoke',
    jwks: 'https://appleid.apple.com/auth/keys',
  },
  credentials: ['body'],
  pkce: 'unknown',
  requires: { response_mode: 'form_post' },
  cancel: { error: 'user_cancelled_authorize' },
  callback: ({ person, isFirstConsent }) =>
    isFirstConsent
      ? {
          user: JSON.stringify({
            name: { firstName: firstName(person), lastName: lastName(person) },
            email: person.email,
          }),
        }
      : {},
  refresh: { rotation: 'none' },
  tokenAnswer: (standard) => ({ ...standard, scope: undefined }),
  error: (fault) => (fault === 'client' ? { status: 400, body: { error: 'invalid_client' } } : undefined),
  idToken: ({ email, emailVerified = false }) =>
    email ? { email, email_verified: String(emailVerified), is_private_email: 'false' } : {},
  revocation: { credentials: ['body'], token: 'form.token', takes: 'either' },
  example: {
    scopes: ['name', 'email'],
    subject: '000111.0a1b2c3d4e5f.2222',
    email: 'verified_by_flag',
    avatarUrl: null,
  },
};
