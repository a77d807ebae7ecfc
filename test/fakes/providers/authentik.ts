import { standardClaims, standardUserinfo, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const authentik: FakeProvider = {
  id: 'authentik',
  issuer: 'https://authentik.example.com/application/o/shop/',
  discovery: true,
  endpoints: {
    authorization: 'https://authentik.example.com/application/o/authorize/',
    token: 'https://authentik.example.com/application/o/token/',
    userinfo: 'https://authentik.example.com/application/o/userinfo/',
    revocation: 'https://authentik.example.com/application/o/revoke/',
    jwks: 'https://authentik.example.com/application/o/shop/jwks/',
  },
  credentials: ['basic'],
  pkce: 'supported',
  refresh: { when: withScope('offline_access'), rotation: 'rotating' },
  idToken: (person) => ({ ...standardClaims(person), picture: undefined }),
  profile: standardUserinfo,
  revocation: { credentials: ['basic'], token: 'form.token', takes: 'either' },
  example: {
    settings: { base_url: 'https://authentik.example.com', slug: 'shop' },
    scopes: ['openid', 'email', 'profile'],
    subject: '9f86d081884c7d65',
    email: 'unverified',
    avatarUrl: null,
  },
};
