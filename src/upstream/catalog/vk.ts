import { randomState } from 'openid-client';
import type { ProviderDefinition } from '../kit/definition.js';
import { NO_FLAG } from '../kit/email-trust.js';

export const vk: ProviderDefinition = {
  id: 'vk',
  name: 'VK ID',
  category: 'social',
  description: 'VK accounts, through VK ID.',
  keywords: ['VKontakte'],
  logo: { color: '#0077ff', icon: 'vk' },
  setupSteps: [
    'Create a web app in the VK ID console. For a confidential app, use the service token as the client secret, not the protected key. For a public app, leave the client secret empty.',
    'Add the callback URL as a trusted redirect URL.',
  ],
  credentials: 'optional_secret',
  protocol: 'oauth2',
  server: {
    authorization: 'https://id.vk.ru/authorize',
    token: 'https://id.vk.ru/oauth2/auth',
    userinfo: 'https://id.vk.ru/oauth2/user_info',
    revocation: 'https://id.vk.ru/oauth2/revoke',
  },
  scopes: ['email'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'user.user_id',
    email: 'user.email',
    name: 'user.first_name user.last_name',
    givenName: 'user.first_name',
    familyName: 'user.last_name',
    avatar: 'user.avatar',
    load: ({ url, accessToken, client, fetch }) =>
      fetch({ url, form: { access_token: accessToken, client_id: client.clientId } }),
  },
  emailTrust: NO_FLAG,
  refresh: 'unasked',
  revocation: {
    token: 'access',
    call: ({ url, token, client }) => ({ url, form: { access_token: token, client_id: client.clientId } }),
  },
  credentialNames: { id: 'client_id', secret: 'service_token' },
  repeatsState: true,
  deviceParameter: 'device_id',
  // A refresh needs a state too.
  tokenCall: (call) => ({ ...call, form: { state: randomState(), ...call.form } }),
};
