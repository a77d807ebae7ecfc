import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const dribbble: FakeProvider = {
  id: 'dribbble',
  endpoints: {
    authorization: 'https://dribbble.com/oauth/authorize',
    token: 'https://dribbble.com/oauth/token',
    userinfo: 'https://api.dribbble.com/v2/user',
  },
  credentials: ['body'],
  pkce: 'unknown',
  lifetime: null,
  profile: (person) => ({
    id: numeric(person.subject),
    name: person.name,
    login: 'mira',
    avatar_url: person.avatarUrl,
  }),
  example: { scopes: ['public'], subject: '1', email: 'absent' },
};
