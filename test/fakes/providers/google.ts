import { standardClaims } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const google: FakeProvider = {
  id: 'google',
  issuer: 'https://accounts.google.com',
  endpoints: {
    authorization: 'https://accounts.google.com/o/oauth2/v2/auth',
    token: 'https://oauth2.googleapis.com/token',
    revocation: 'https://oauth2.googleapis.com/revoke',
    jwks: 'https://www.googleapis.com/oauth2/v3/certs',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  unknownScopes: ['offline_access'],
  callback: () => ({ iss: 'https://accounts.google.com', authuser: '0' }),
  lifetime: 3599,
  refresh: {
    when: ({ asked, isFirstConsent }) =>
      asked.access_type === 'offline' && (isFirstConsent || /consent/.test(asked.prompt ?? '')),
    rotation: 'none',
  },
  tokenAnswer: (standard, { scopes }) => ({
    ...standard,
    scope: scopes
      .map((scope) =>
        /^(email|profile)$/.test(scope) ? `https://www.googleapis.com/auth/userinfo.${scope}` : scope,
      )
      .join(' '),
  }),
  idToken: standardClaims,
  revocation: {
    endsEveryLogin: true,
    credentials: ['none'],
    token: 'form.token',
    takes: 'either',
    unknownToken: { status: 400, body: { error: 'invalid_token' } },
  },
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: '100000000000000000042',
    email: 'verified_by_flag',
  },
};
