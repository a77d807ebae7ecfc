import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';

export const dropbox: ProviderDefinition = {
  id: 'dropbox',
  name: 'Dropbox',
  category: 'productivity',
  description: 'Dropbox accounts.',
  logo: { color: '#0061ff', icon: 'dropbox' },
  consoleUrl: 'https://www.dropbox.com/developers/apps/',
  setupSteps: [
    'Create an app with scoped access and the permission account_info.read.',
    'Add the callback URL under Redirect URIs.',
    'The App key is the client ID.',
  ],
  protocol: 'oauth2',
  server: {
    authorization: 'https://www.dropbox.com/oauth2/authorize',
    token: 'https://api.dropboxapi.com/oauth2/token',
    userinfo: 'https://api.dropboxapi.com/2/users/get_current_account',
    revocation: 'https://api.dropboxapi.com/2/auth/token/revoke',
  },
  scopes: ['account_info.read'],
  requiredScopes: ['account_info.read'],
  clientAuth: 'body',
  pkce: true,
  profile: {
    source: 'userinfo',
    subject: 'account_id',
    email: 'email',
    name: 'name.display_name',
    givenName: 'name.given_name',
    familyName: 'name.surname',
    avatar: 'profile_photo_url',
    load: ({ url, accessToken, fetch }) => fetch({ url, method: 'POST', bearer: accessToken }),
  },
  // Its first API had numbers for ids.
  imports: { isForeignId: (id) => !id.startsWith('dbid:') },
  emailTrust: verifiedBy('email_verified'),
  refresh: { freeParameters: { token_access_type: 'offline' } },
  revocation: {
    token: 'access',
    endsGrant: true,
    call: ({ url, token }) => ({ url, method: 'POST', bearer: token }),
  },
};
