import type { ProviderDefinition } from '../kit/definition.js';

export const strava: ProviderDefinition = {
  id: 'strava',
  name: 'Strava',
  category: 'media',
  description: 'Strava athletes. Strava does not share the user’s email.',
  logo: { color: '#fc4c02', icon: 'strava' },
  consoleUrl: 'https://strava.com/settings/api',
  setupSteps: [
    'Create an API application, which needs a Strava subscription. Only its owner can sign in to a new application.',
    'Enter the callback URL’s host as the Authorization Callback Domain.',
    'Strava moves its API to a new URL on 1 June 2027. This version of Postern does not support the new URL.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.strava.com/oauth/authorize',
    token: 'https://www.strava.com/oauth/token',
    userinfo: 'https://www.strava.com/api/v3/athlete',
    revocation: 'https://www.strava.com/oauth/revoke',
  },
  scopes: ['read'],
  scopeSeparator: ',',
  clientAuth: 'body',
  pkce: false,
  profile: {
    source: 'userinfo',
    subject: 'id',
    name: 'firstname lastname',
    givenName: 'firstname',
    familyName: 'lastname',
    handle: 'username',
    avatar: 'profile',
  },
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  revocation: { token: 'either', call: ({ url, token }) => ({ url, form: { token }, auth: 'plain_basic' }) },
  grantedScopesInCallback: true,
  // Strava's errors have no OAuth code. They name the resource at fault.
  diagnose: ({ code }) => (code === 'application' ? 'wrong_credentials' : undefined),
  isDeadGrant: ({ code }) => code === 'refreshtoken',
};
