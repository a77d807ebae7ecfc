import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const figma: FakeProvider = {
  id: 'figma',
  endpoints: {
    authorization: 'https://www.figma.com/oauth',
    token: 'https://api.figma.com/v1/oauth/token',
    userinfo: 'https://api.figma.com/v1/me',
    refresh: 'https://api.figma.com/v1/oauth/refresh',
  },
  credentials: ['plain_basic'],
  pkce: 'unknown',
  refresh: { rotation: 'none' },
  tokenAnswer: (standard, { person }) => ({ ...standard, user_id: numeric(person.subject) }),
  profile: (person) => ({
    id: person.subject,
    email: person.email,
    handle: person.name,
    img_url: person.avatarUrl,
  }),
  example: { scopes: ['current_user:read'], subject: '1234567890123456789', email: 'unverified' },
};
