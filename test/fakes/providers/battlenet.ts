import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const battlenet: FakeProvider = {
  id: 'battlenet',
  issuer: 'https://oauth.battle.net',
  endpoints: {
    authorization: 'https://oauth.battle.net/authorize',
    token: 'https://oauth.battle.net/token',
    userinfo: 'https://oauth.battle.net/userinfo',
    jwks: 'https://oauth.battle.net/jwks/certs',
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'unknown',
  idToken: (person) => ({ battle_tag: person.name }),
  profile: (person) => ({ sub: person.subject, id: numeric(person.subject), battletag: person.name }),
  example: { scopes: ['openid'], subject: '100000001', email: 'absent', avatarUrl: null },
};
