import type { FakeProvider } from '../emulator/types.js';

export const spotify: FakeProvider = {
  id: 'spotify',
  endpoints: {
    authorization: 'https://accounts.spotify.com/authorize',
    token: 'https://accounts.spotify.com/api/token',
    userinfo: 'https://api.spotify.com/v1/me',
  },
  credentials: ['plain_basic', 'body'],
  pkce: 'supported',
  refresh: { rotation: 'none' },
  profile: (person) => ({
    account_id: person.subject,
    id: 'mira_example',
    display_name: person.name ?? null,
    email: person.email,
    images: person.avatarUrl ? [{ url: person.avatarUrl }] : [],
  }),
  example: { scopes: ['user-read-email'], subject: 'fakeAcct01', email: 'unverified' },
};
