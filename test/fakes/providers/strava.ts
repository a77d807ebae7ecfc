import { firstName, lastName, numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

const RESOURCES = { client: 'Application', refresh_token: 'RefreshToken', access_token: 'Athlete' };

export const strava: FakeProvider = {
  id: 'strava',
  endpoints: {
    authorization: 'https://www.strava.com/oauth/authorize',
    token: 'https://www.strava.com/oauth/token',
    userinfo: 'https://www.strava.com/api/v3/athlete',
    revocation: 'https://www.strava.com/oauth/revoke',
  },
  scopeSeparator: ',',
  credentials: ['body'],
  pkce: 'unknown',
  callback: ({ scopes }) => ({ scope: scopes.join(',') }),
  refresh: { rotation: 'rotating' },
  tokenAnswer: (standard) => ({ ...standard, scope: undefined }),
  error: (fault) => ({
    status: 400,
    body: {
      message: 'Bad Request',
      errors: [{ resource: RESOURCES[fault] ?? 'AuthorizationCode', code: 'invalid' }],
    },
  }),
  profile: (person) => ({
    id: numeric(person.subject),
    firstname: firstName(person),
    lastname: lastName(person),
    profile: person.avatarUrl,
  }),
  revocation: { credentials: ['plain_basic'], token: 'form.token', takes: 'either' },
  example: { scopes: ['read'], subject: '134815', email: 'absent' },
};
