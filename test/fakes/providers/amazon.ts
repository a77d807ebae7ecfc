import type { FakeProvider } from '../emulator/types.js';

export const amazon: FakeProvider = {
  id: 'amazon',
  endpoints: {
    authorization: 'https://www.amazon.com/ap/oa',
    token: 'https://api.amazon.com/auth/o2/token',
    userinfo: 'https://api.amazon.com/user/profile',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  refresh: { rotation: 'additional' },
  tokenAnswer: (standard) => ({ ...standard, token_type: 'bearer', scope: undefined }),
  profile: (person) => ({ user_id: person.subject, name: person.name, email: person.email }),
  example: { scopes: ['profile'], subject: 'amzn1.account.FAKE0001', email: 'unverified', avatarUrl: null },
};
