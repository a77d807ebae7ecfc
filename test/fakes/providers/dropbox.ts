import { bearer, firstName, lastName } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const dropbox: FakeProvider = {
  id: 'dropbox',
  endpoints: {
    authorization: 'https://www.dropbox.com/oauth2/authorize',
    token: 'https://api.dropboxapi.com/oauth2/token',
    userinfo: 'https://api.dropboxapi.com/2/users/get_current_account',
    revocation: 'https://api.dropboxapi.com/2/auth/token/revoke',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  lifetime: 14400,
  refresh: { when: ({ asked }) => asked.token_access_type === 'offline', rotation: 'none' },
  profileToken: (request) =>
    request.method === 'POST' && !request.body && !request.headers['content-type'] && bearer(request),
  profile: (person) => ({
    account_id: person.subject,
    name: { given_name: firstName(person), surname: lastName(person), display_name: person.name },
    email: person.email,
    email_verified: person.emailVerified ?? false,
    profile_photo_url: person.avatarUrl,
    disabled: false,
  }),
  revocation: { credentials: ['bearer'], token: 'bearer', takes: 'access', answer: { body: 'null' } },
  example: { scopes: ['account_info.read'], subject: 'dbid:FAKE0001', email: 'verified_by_flag' },
};
