import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const wordpress: FakeProvider = {
  id: 'wordpress',
  endpoints: {
    authorization: 'https://public-api.wordpress.com/oauth2/authorize',
    token: 'https://public-api.wordpress.com/oauth2/token',
    userinfo: 'https://public-api.wordpress.com/rest/v1/me',
  },
  credentials: ['body'],
  pkce: 'unknown',
  lifetime: null,
  profile: (person) => ({
    ID: numeric(person.subject),
    display_name: person.name,
    email: person.email,
    avatar_URL: person.avatarUrl,
  }),
  example: { scopes: ['auth'], subject: '78972699', email: 'unverified' },
};
