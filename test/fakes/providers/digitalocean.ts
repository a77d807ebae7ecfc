import type { FakeProvider } from '../emulator/types.js';

export const digitalocean: FakeProvider = {
  id: 'digitalocean',
  endpoints: {
    authorization: 'https://cloud.digitalocean.com/v1/oauth/authorize',
    token: 'https://cloud.digitalocean.com/v1/oauth/token',
    userinfo: 'https://api.digitalocean.com/v2/account',
    revocation: 'https://cloud.digitalocean.com/v1/oauth/revoke',
  },
  credentials: ['body'],
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  profile: (person) => ({
    account: {
      uuid: person.subject,
      name: person.name,
      email: person.email,
      email_verified: person.emailVerified ?? false,
    },
  }),
  revocation: { credentials: ['bearer'], token: 'form.token', takes: 'access' },
  example: {
    scopes: ['read'],
    subject: 'b6fr89dbf6d9156cace5f3c78dc9851d',
    email: 'verified_by_flag',
    avatarUrl: null,
  },
};
