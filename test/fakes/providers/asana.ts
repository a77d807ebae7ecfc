import type { FakeProvider } from '../emulator/types.js';

export const asana: FakeProvider = {
  id: 'asana',
  endpoints: {
    authorization: 'https://app.asana.com/-/oauth_authorize',
    token: 'https://app.asana.com/-/oauth_token',
    userinfo: 'https://app.asana.com/api/1.0/users/me',
    revocation: 'https://app.asana.com/-/oauth_revoke',
  },
  credentials: ['body'],
  pkce: 'supported',
  refresh: { rotation: 'none' },
  profile: (person) => ({
    data: {
      gid: person.subject,
      name: person.name,
      email: person.email,
      photo: person.avatarUrl ? { image_128x128: person.avatarUrl } : null,
    },
  }),
  revocation: { credentials: ['body'], token: 'form.token', takes: 'refresh' },
  example: { scopes: ['default'], subject: '12345678901234', email: 'unverified' },
};
