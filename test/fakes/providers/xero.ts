import { firstName, lastName, withScope } from '../emulator/shapes.js';
import type { FakeProvider } from '../emulator/types.js';

export const xero: FakeProvider = {
  id: 'xero',
  issuer: 'https://identity.xero.com',
  endpoints: {
    authorization: 'https://login.xero.com/identity/connect/authorize',
    token: 'https://identity.xero.com/connect/token',
    revocation: 'https://identity.xero.com/connect/revocation',
    jwks: 'https://identity.xero.com/.well-known/openid-configuration/jwks',
  },
  credentials: ['plain_basic'],
  pkce: 'supported',
  refresh: { when: withScope('offline_access'), rotation: 'rotating' },
  idToken: (person) => ({
    email: person.email,
    given_name: firstName(person),
    family_name: lastName(person),
  }),
  revocation: { credentials: ['plain_basic'], token: 'form.token', takes: 'refresh' },
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: 'a3a4dbafh3495a808ed7a7b964388f53',
    email: 'unverified',
    avatarUrl: null,
  },
};
