import { noProfileClaims, standardUserinfo, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const salesforce: FakeProvider = {
  id: 'salesforce',
  issuer: 'https://login.salesforce.com',
  discovery: true,
  endpoints: {
    authorization: 'https://login.salesforce.com/services/oauth2/authorize',
    token: 'https://login.salesforce.com/services/oauth2/token',
    userinfo: 'https://login.salesforce.com/services/oauth2/userinfo',
    revocation: 'https://login.salesforce.com/services/oauth2/revoke',
    jwks: 'https://login.salesforce.com/id/keys',
  },
  credentials: ['body', 'basic'],
  pkce: 'supported',
  lifetime: null,
  refresh: { when: withScope('refresh_token'), rotation: 'rotating' },
  tokenAnswer: (standard) => ({
    ...standard,
    instance_url: 'https://acme.example.com',
    issued_at: '1790000000000',
  }),
  idToken: noProfileClaims,
  profile: (person) => ({
    ...standardUserinfo(person),
    user_id: '005FAKE',
    organization_id: '00DFAKE',
    preferred_username: 'mira.dev@example.com',
    updated_at: '2026-03-01T09:00:00.000+0000',
  }),
  revocation: { credentials: ['none'], token: 'form.token', takes: 'either' },
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: 'https://login.salesforce.com/id/00DFAKE/005FAKE',
    email: 'unverified',
  },
};
