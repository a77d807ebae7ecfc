import type { FakeProvider } from '../emulator/types.js';

export const mastodon: FakeProvider = {
  id: 'mastodon',
  endpoints: {
    authorization: 'https://social.example.com/oauth/authorize',
    token: 'https://social.example.com/oauth/token',
    userinfo: 'https://social.example.com/api/v1/accounts/verify_credentials',
    revocation: 'https://social.example.com/oauth/revoke',
  },
  credentials: ['body'],
  pkce: 'supported',
  lifetime: null,
  profile: (person) => ({
    id: person.subject,
    username: 'mira',
    display_name: person.name ?? '',
    avatar_static: person.avatarUrl,
  }),
  revocation: { credentials: ['body'], token: 'form.token', takes: 'either' },
  example: {
    settings: { base_url: 'https://social.example.com' },
    scopes: ['profile'],
    subject: '109302368100000001',
    email: 'absent',
  },
};
