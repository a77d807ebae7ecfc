import type { FakeProvider } from '../emulator/types.js';

export const box: FakeProvider = {
  id: 'box',
  endpoints: {
    authorization: 'https://account.box.com/api/oauth2/authorize',
    token: 'https://api.box.com/oauth2/token',
    userinfo: 'https://api.box.com/2.0/users/me',
    revocation: 'https://api.box.com/oauth2/revoke',
  },
  credentials: ['body'],
  pkce: 'unknown',
  refresh: { rotation: 'rotating' },
  profile: (person) => ({
    type: 'user',
    id: person.subject,
    name: person.name,
    login: person.email,
    avatar_url: person.avatarUrl,
    status: 'active',
  }),
  revocation: { credentials: ['body'], token: 'form.token', takes: 'either' },
  example: { scopes: [], subject: '11446498', email: 'unverified' },
};
