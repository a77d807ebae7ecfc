import type { ProviderDefinition } from '../kit/definition.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlSetting, patternSetting } from '../kit/settings.js';
import { withoutLastSlash } from '../kit/text.js';

export const authentik: ProviderDefinition = {
  id: 'authentik',
  name: 'authentik',
  category: 'enterprise',
  description: 'Users of your authentik server.',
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
      description: 'The base URL of your authentik server.',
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
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  // In its global issuer mode, every application names the server's root.
  server: { discover: '{base_url}/application/o/{slug}', otherIssuer: '{base_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'id_token' },
  emailTrust: {
    rule: 'never',
    because: 'authentik has a history of sending email_verified as true without verifying the email',
  },
  groups: groupsInClaim(),
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
  signsWithSecret: true,
  // Each application has subjects of its own, and keeps them when the mode changes.
  namespace({ base_url: server, slug }, { iss }) {
    const path = `/application/o/${String(slug)}`;
    const issuer = withoutLastSlash(String(iss));
    return issuer.endsWith(path) ? issuer : String(server) + path;
  },
};
