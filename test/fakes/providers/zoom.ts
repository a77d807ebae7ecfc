import { firstName, lastName } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const zoom: FakeProvider = {
  id: 'zoom',
  endpoints: {
    authorization: 'https://zoom.us/oauth/authorize',
    token: 'https://zoom.us/oauth/token',
    userinfo: 'https://api.zoom.us/v2/users/me',
    revocation: 'https://zoom.us/oauth/revoke',
  },
  credentials: ['plain_basic', 'body'],
  pkce: 'supported',
  refresh: { rotation: 'rotating' },
  tokenAnswer: (standard) => ({ ...standard, token_type: 'bearer', api_url: 'https://api.zoom.us' }),
  error: (fault) =>
    fault === 'code'
      ? { status: 400, body: { reason: 'Code no longer valid', error: 'invalid_grant' } }
      : undefined,
  profile: (person) => ({
    id: person.subject,
    display_name: person.name,
    first_name: firstName(person),
    last_name: lastName(person),
    email: person.email,
    verified: person.emailVerified ? 1 : 0,
    pic_url: person.avatarUrl,
    status: 'active',
  }),
  revocation: {
    credentials: ['plain_basic'],
    token: 'form.token',
    takes: 'access',
    answer: { body: { status: 'success' } },
  },
  example: { scopes: [], subject: 'FakeZoomId01', email: 'verified_by_flag' },
};
