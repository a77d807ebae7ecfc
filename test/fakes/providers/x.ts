import { only, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const x: FakeProvider = {
  id: 'x',
  endpoints: {
    authorization: 'https://x.com/i/oauth2/authorize',
    token: 'https://api.x.com/2/oauth2/token',
    userinfo: 'https://api.x.com/2/users/me',
    revocation: 'https://api.x.com/2/oauth2/revoke',
  },
  credentials: ['plain_basic'],
  pkce: 'required',
  unknownScopes: ['offline_access'],
  lifetime: 7200,
  refresh: { when: withScope('offline.access'), rotation: 'rotating' },
  tokenAnswer: (standard) => ({ ...standard, token_type: 'bearer' }),
  error(fault) {
    if (fault === 'client') return { status: 401, body: { error: 'unauthorized_client' } };
    const error_description = fault === 'code' ? 'Code no longer valid' : 'The token was invalid';
    if (fault !== 'access_token')
      return { status: 400, body: { error: 'invalid_request', error_description } };
  },
  profile: (person, { query }) => ({
    data: {
      id: person.subject,
      name: person.name,
      username: 'mira_example',
      verified: true,
      ...only(query['user.fields'], {
        confirmed_email: person.emailVerified ? person.email : undefined,
        profile_image_url: person.avatarUrl,
      }),
    },
  }),
  revocation: {
    credentials: ['plain_basic'],
    token: 'form.token',
    takes: 'either',
    accepts: ({ form }) => 'token_type_hint' in form,
    answer: { body: { revoked: true } },
  },
  example: {
    scopes: ['users.read', 'tweet.read', 'users.email'],
    subject: '1790000000000000001',
    email: 'verified',
  },
};
