import type { ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import { baseUrlSetting, patternSetting } from '../kit/settings.js';

export const keycloak: ProviderDefinition = {
  id: 'keycloak',
  name: 'Keycloak',
  category: 'enterprise',
  description: 'Users in a realm of your Keycloak server.',
  logo: { color: '#4d4d4d', icon: 'keycloak' },
  setupSteps: [
    'Create an OpenID Connect client with Client authentication on.',
    'Add the callback URL under Valid redirect URIs.',
    'If Postern should keep provider tokens fresh, the Keycloak client needs the offline_access scope, and users need the offline_access role.',
  ],
  settings: [
    baseUrlSetting({
      name: 'base_url',
      label: 'Server URL',
      description:
        'The base URL of your Keycloak server, without `/realms/…`. On older installations it ends in `/auth`.',
      placeholder: 'https://sso.example.com',
    }),
    patternSetting(
      { name: 'realm', label: 'Realm', description: 'The realm’s name.', required: true, namesHost: true },
      /^(?!\.+$)[\p{L}\d_.~@ -]{1,100}$/u,
      'a realm name, without slashes',
    ),
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: '{base_url}/realms/{realm}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'basic',
  pkce: true,
  profile: { source: 'id_token' },
  emailTrust: verifiedBy('email_verified'),
  groups: groupsInClaim(),
  // An ordinary refresh token dies with the SSO session, within hours.
  refresh: { scope: 'offline_access' },
  revocation: { token: 'either' },
};
