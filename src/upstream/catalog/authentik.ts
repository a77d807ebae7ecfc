import type { ProviderDefinition } from '../definition.js';
import { baseUrlSetting, patternSetting } from '../settings.js';

export const authentik: ProviderDefinition = {
  id: 'authentik',
  name: 'authentik',
  category: 'enterprise',
  description: 'People in your authentik.',
  logo: { color: '#fd4b2d', icon: 'authentik' },
  setupSteps: [
    'Create an application with a confidential OAuth2/OpenID provider, and leave its encryption key empty.',
    'Add the callback URL under Redirect URIs.',
    'For refresh tokens, add the offline_access scope mapping.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description: 'Where authentik is served.',
      placeholder: 'https://authentik.example.com',
    }),
    patternSetting(
      {
        name: 'slug',
        label: 'Application slug',
        description: 'The slug of the application in authentik.',
        required: true,
        namesHost: true,
      },
      /^[\w-]{1,100}$/,
      'a slug of letters, digits, - and _',
    ),
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}/application/o/{slug}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'id_token' },
  emailTrust: { rule: 'never', because: 'authentik long sent email_verified as true without checking' },
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
  signsWithSecret: true,
};
