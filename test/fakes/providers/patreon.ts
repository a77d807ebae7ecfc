import { only } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const patreon: FakeProvider = {
  id: 'patreon',
  endpoints: {
    authorization: 'https://www.patreon.com/oauth2/authorize',
    token: 'https://www.patreon.com/api/oauth2/token',
    userinfo: 'https://www.patreon.com/api/oauth2/v2/identity',
  },
  credentials: ['body'],
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  profile: (person, { query }) => ({
    data: {
      id: person.subject,
      type: 'user',
      attributes: only(query['fields[user]'], {
        email: person.email,
        is_email_verified: person.emailVerified ?? false,
        full_name: person.name,
        image_url: person.avatarUrl,
      }),
    },
  }),
  example: { scopes: ['identity', 'identity[email]'], subject: '12345', email: 'verified_by_flag' },
};
