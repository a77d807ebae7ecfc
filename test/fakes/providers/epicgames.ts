import type { FakeProvider } from '../emulator/types.js';

export const epicgames: FakeProvider = {
  id: 'epicgames',
  endpoints: {
    authorization: 'https://www.epicgames.com/id/authorize',
    token: 'https://api.epicgames.dev/epic/oauth/v2/token',
    userinfo: 'https://api.epicgames.dev/epic/oauth/v2/userInfo',
    revocation: 'https://api.epicgames.dev/epic/oauth/v2/revoke',
  },
  credentials: ['plain_basic'],
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  profile: (person) => ({ sub: person.subject, preferred_username: person.name }),
  revocation: { credentials: ['plain_basic'], token: 'form.token', takes: 'either' },
  example: {
    scopes: ['basic_profile'],
    subject: '9626f441055349ce8cb7d7d5a483eaa2',
    email: 'absent',
    avatarUrl: null,
  },
};
