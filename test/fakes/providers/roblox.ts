import { noProfileClaims } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const roblox: FakeProvider = {
  id: 'roblox',
  issuer: 'https://apis.roblox.com/oauth/',
  endpoints: {
    authorization: 'https://apis.roblox.com/oauth/v1/authorize',
    token: 'https://apis.roblox.com/oauth/v1/token',
    userinfo: 'https://apis.roblox.com/oauth/v1/userinfo',
    revocation: 'https://apis.roblox.com/oauth/v1/token/revoke',
    jwks: 'https://apis.roblox.com/oauth/v1/certs',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  lifetime: 900,
  refresh: { rotation: 'rotating' },
  algorithm: 'ES256',
  idToken: noProfileClaims,
  profile: (person) => ({ sub: person.subject, name: person.name, picture: person.avatarUrl ?? null }),
  revocation: { credentials: ['plain_basic', 'body'], token: 'form.token', takes: 'refresh' },
  example: { scopes: ['openid', 'profile'], subject: '1516563360', email: 'absent' },
};
