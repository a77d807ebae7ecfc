import type { ProviderDefinition } from '../kit/definition.js';
import { ENVIRONMENT_SETTING } from '../kit/settings.js';

export const orcid: ProviderDefinition = {
  id: 'orcid',
  name: 'ORCID',
  category: 'productivity',
  description: 'Researchers, by their ORCID iD. ORCID does not share the user’s email.',
  logo: { color: '#a6ce39', icon: 'orcid' },
  setupSteps: [
    'Under Developer tools, register for the public API.',
    'Add the callback URL under Redirect URIs.',
  ],
  settings: [ENVIRONMENT_SETTING],
  protocol: 'oidc',
  server({ environment }) {
    const issuer = environment === 'sandbox' ? 'https://sandbox.orcid.org' : 'https://orcid.org';
    return {
      issuer,
      authorization: `${issuer}/oauth/authorize`,
      token: `${issuer}/oauth/token`,
      userinfo: `${issuer}/oauth/userinfo`,
      revocation: `${issuer}/oauth/revoke`,
      jwks: `${issuer}/oauth/jwks`,
    };
  },
  scopes: ['openid'],
  clientAuth: 'body',
  pkce: false,
  profile: { source: 'userinfo' },
  emailTrust: { rule: 'no_email' },
  refresh: 'unasked',
  revocation: { token: 'either' },
};
