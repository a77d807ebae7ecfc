import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const kick: FakeProvider = {
  id: 'kick',
  endpoints: {
    authorization: 'https://id.kick.com/oauth/authorize',
    token: 'https://id.kick.com/oauth/token',
    userinfo: 'https://api.kick.com/public/v1/users',
    revocation: 'https://id.kick.com/oauth/revoke',
  },
  credentials: ['body'],
  pkce: 'required',
  refresh: { rotation: 'additional' },
  profile: (person) => ({
    data: [
      {
        user_id: numeric(person.subject),
        name: person.name,
        email: person.email,
        profile_picture: person.avatarUrl,
      },
    ],
    message: 'OK',
  }),
  revocation: {
    credentials: ['none'],
    token: 'query.token',
    takes: 'either',
    accepts: ({ query }) => 'token_hint_type' in query,
  },
  example: { scopes: ['user:read'], subject: '9007199254740995', email: 'unverified' },
};
