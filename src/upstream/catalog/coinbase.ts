import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';
import { refusalOf } from '../kit/provider-failure.js';
import { notRevoked } from '../kit/revocation-answers.js';

const PROFILE_URL = 'https://api.coinbase.com/v2/user';

export const coinbase: ProviderDefinition = {
  id: 'coinbase',
  name: 'Coinbase',
  category: 'commerce',
  description: 'Coinbase accounts.',
  logo: { color: '#0052ff', icon: 'coinbase' },
  setupSteps: [
    'Create an OAuth client on the Coinbase Developer Platform. Coinbase gives OAuth clients only to approved partners.',
    'Add the callback URL under Redirect URIs.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://login.coinbase.com/oauth2/auth',
    token: 'https://login.coinbase.com/oauth2/token',
    userinfo: PROFILE_URL,
    revocation: 'https://login.coinbase.com/oauth2/revoke',
  },
  scopes: ['wallet:user:read', 'wallet:user:email'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'data.id',
    email: 'data.email',
    name: 'data.name',
    avatar: 'data.avatar_url',
  },
  emailTrust: NO_FLAG,
  refresh: { scope: 'offline_access' },
  revocation: {
    token: 'access',
    // It answers 200 even when it fails, so only the token itself can tell.
    async perform({ url, token }, send) {
      await send({ url, form: { token }, bearer: token, auth: 'body' });
      const refusal = await refusalOf(send({ url: PROFILE_URL, bearer: token }));
      if (refusal?.refusal?.status !== 401) throw notRevoked('The token still works at Coinbase.');
    },
  },
};
