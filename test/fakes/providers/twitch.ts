import { only, standardClaims } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

const MESSAGES = {
  client: 'invalid client secret',
  code: 'Invalid authorization code',
  redirect_uri: 'Parameter redirect_uri does not match',
  refresh_token: 'Invalid refresh token',
  access_token: 'Invalid token',
  request: 'Invalid request',
};

export const twitch: FakeProvider = {
  id: 'twitch',
  issuer: 'https://id.twitch.tv/oauth2',
  endpoints: {
    authorization: 'https://id.twitch.tv/oauth2/authorize',
    token: 'https://id.twitch.tv/oauth2/token',
    revocation: 'https://id.twitch.tv/oauth2/revoke',
    jwks: 'https://id.twitch.tv/oauth2/keys',
  },
  credentials: ['body'],
  pkce: 'refused',
  lifetime: 14000,
  refresh: { rotation: 'rotating' },
  tokenAnswer: (standard, { scopes }) => ({ ...standard, token_type: 'bearer', scope: scopes }),
  error(fault) {
    const status = fault === 'client' ? 403 : 400;
    return { status, body: { status, message: MESSAGES[fault] } };
  },
  idToken: (person, { asked }) =>
    only(Object.keys(JSON.parse(asked.claims ?? '{}').id_token ?? {}).join(','), {
      ...standardClaims(person),
      preferred_username: person.name,
    }),
  revocation: { credentials: ['client_id'], token: 'form.token', takes: 'access' },
  example: { scopes: ['openid', 'user:read:email'], subject: '900000001', email: 'verified_by_flag' },
};
