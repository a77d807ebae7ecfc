import { firstName, lastName } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const intuit: FakeProvider = {
  id: 'intuit',
  issuer: 'https://oauth.platform.intuit.com/op/v1',
  endpoints: {
    authorization: 'https://appcenter.intuit.com/connect/oauth2',
    token: 'https://oauth.platform.intuit.com/oauth2/v1/tokens/bearer',
    userinfo: 'https://accounts.platform.intuit.com/v1/openid_connect/userinfo',
    revocation: 'https://developer.api.intuit.com/v2/oauth2/tokens/revoke',
    jwks: 'https://oauth.platform.intuit.com/op/v1/jwks',
  },
  credentials: ['plain_basic'],
  pkce: 'unknown',
  callback: () => ({ realmId: '4620816365' }),
  refresh: { rotation: 'rotating' },
  idToken: (_, { client }) => ({ aud: [client.clientId], nonce: undefined }),
  profile: (person) => ({
    sub: person.subject,
    email: person.email,
    emailVerified: person.emailVerified ?? false,
    givenName: firstName(person),
    familyName: lastName(person),
  }),
  revocation: { credentials: ['plain_basic'], token: 'json.token', takes: 'either' },
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: '1182d6ec-2a1f-4aa3-af3f-bb3b95db45af',
    email: 'verified_by_flag',
    avatarUrl: null,
  },
};
