import { bearer } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const notion: FakeProvider = {
  id: 'notion',
  endpoints: {
    authorization: 'https://api.notion.com/v1/oauth/authorize',
    token: 'https://api.notion.com/v1/oauth/token',
    userinfo: 'https://api.notion.com/v1/users/me',
    revocation: 'https://api.notion.com/v1/oauth/revoke',
  },
  credentials: ['plain_basic'],
  tokenRequest: 'json',
  pkce: 'unknown',
  requires: { owner: 'user' },
  lifetime: null,
  refresh: { rotation: 'rotating' },
  tokenAnswer: (standard) => ({
    ...standard,
    token_type: 'bearer',
    refresh_token: standard.refresh_token ?? null,
  }),
  profileToken: (request) => request.headers['notion-version'] && bearer(request),
  profile: (person) => ({
    object: 'user',
    type: 'bot',
    id: 'b0000000-0000-4000-8000-000000000001',
    bot: {
      owner: {
        type: 'user',
        user: {
          id: person.subject,
          name: person.name,
          avatar_url: person.avatarUrl ?? null,
          person: { email: person.email },
        },
      },
    },
  }),
  revocation: {
    credentials: ['plain_basic'],
    token: 'json.token',
    takes: 'access',
    accepts: ({ headers }) => 'notion-version' in headers,
  },
  example: { scopes: [], subject: 'd0000000-0000-4000-8000-000000000003', email: 'unverified' },
};
