import { only } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const tiktok: FakeProvider = {
  id: 'tiktok',
  endpoints: {
    authorization: 'https://www.tiktok.com/v2/auth/authorize/',
    token: 'https://open.tiktokapis.com/v2/oauth/token/',
    userinfo: 'https://open.tiktokapis.com/v2/user/info/',
    revocation: 'https://open.tiktokapis.com/v2/oauth/revoke/',
  },
  scopeSeparator: ',',
  credentials: ['body'],
  credentialNames: { id: 'client_key', secret: 'client_secret' },
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  error: (fault) => (fault === 'code' ? { status: 200, body: { error: 'invalid_grant' } } : undefined),
  profile: (person, { query }) => ({
    data: {
      user: only(query.fields, {
        open_id: person.subject,
        display_name: person.name,
        avatar_url: person.avatarUrl,
      }),
    },
    error: { code: 'ok', message: '', log_id: 'log' },
  }),
  revocation: { credentials: ['body'], token: 'form.token', takes: 'access' },
  example: { scopes: ['user.info.basic'], subject: '723f24d7-e717-40f8-a2b6-cb8464cd23b4', email: 'absent' },
};
