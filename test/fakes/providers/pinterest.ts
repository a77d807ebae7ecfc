import type { FakeProvider } from '../emulator/types.js';

export const pinterest: FakeProvider = {
  id: 'pinterest',
  endpoints: {
    authorization: 'https://www.pinterest.com/oauth/',
    token: 'https://api.pinterest.com/v5/oauth/token',
    userinfo: 'https://api.pinterest.com/v5/user_account',
  },
  credentials: ['plain_basic'],
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  profile: (person) => ({
    id: person.subject,
    username: person.name,
    profile_image: person.avatarUrl,
    account_type: 'PINNER',
  }),
  example: { scopes: ['user_accounts:read'], subject: '2783136121146311751', email: 'absent' },
};
