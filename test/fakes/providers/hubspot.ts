import { numeric } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const hubspot: FakeProvider = {
  id: 'hubspot',
  endpoints: {
    authorization: 'https://app.hubspot.com/oauth/authorize',
    token: 'https://api.hubapi.com/oauth/2026-03/token',
    userinfo: 'https://api.hubapi.com/oauth/2026-03/token/introspect',
    revocation: 'https://api.hubapi.com/oauth/2026-03/token/revoke',
  },
  credentials: ['body'],
  pkce: 'unknown',
  refresh: { rotation: 'additional' },
  tokenAnswer: ({ scope, ...standard }) => ({ ...standard, scopes: String(scope).split(' ') }),
  profileToken: ({ form }) => form.token_type_hint === 'access_token' && form.token,
  profile: (person, { form }, { client }) =>
    form.client_id === client.clientId &&
    form.client_secret === client.clientSecret && {
      active: true,
      user_id: numeric(person.subject),
      user: person.email,
      hub_id: 62515,
    },
  revocation: { credentials: ['body'], token: 'form.token', takes: 'refresh' },
  example: { scopes: ['oauth'], subject: '293199', email: 'unverified', avatarUrl: null, name: null },
};
