import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const twitch: ProviderDefinition = {
  id: 'twitch',
  name: 'Twitch',
  category: 'gaming',
  description: 'Twitch accounts.',
  logo: { color: '#9146ff', icon: 'twitch' },
  consoleUrl: 'https://dev.twitch.tv/console/apps',
  setupSteps: [
    'Register a confidential application.',
    'Add the callback URL under OAuth Redirect URLs.',
    'If your application keeps using the Twitch access token, Twitch requires you to validate it every hour.',
  ],
  protocol: 'oidc',
  server: {
    issuer: 'https://id.twitch.tv/oauth2',
    authorization: 'https://id.twitch.tv/oauth2/authorize',
    token: 'https://id.twitch.tv/oauth2/token',
    revocation: 'https://id.twitch.tv/oauth2/revoke',
    jwks: 'https://id.twitch.tv/oauth2/keys',
  },
  scopes: ['openid', 'user:read:email'],
  clientAuth: 'body',
  pkce: false,
  // Twitch leaves out every claim that is not named here.
  authorizationParameters: {
    claims: JSON.stringify({
      id_token: { email: null, email_verified: null, preferred_username: null, picture: null },
    }),
  },
  profile: { source: 'id_token', name: 'preferred_username' },
  emailTrust: verifiedBy('email_verified'),
  refresh: 'unasked',
  revocation: {
    token: 'access',
    call: ({ url, token, client }) => ({ url, form: { client_id: client.clientId, token } }),
  },
  // Twitch's errors have no code.
  isDeadGrant: ({ description }) => /invalid refresh token/i.test(description),
};
