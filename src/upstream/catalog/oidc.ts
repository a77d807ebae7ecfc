import type { ProviderSettings } from '../contract.js';
import { blamesRefreshToken } from '../kit/dead-grant.js';
import type { EmailTrust, ProviderDefinition } from '../kit/definition.js';
import { SHARED_HOST, verifiedBy } from '../kit/email-trust.js';
import { GROUPS_CLAIM_SETTING, groupsInClaim } from '../kit/group-claim.js';
import type { JsonObject } from '../kit/json.js';
import type { Metadata } from '../kit/metadata.js';
import {
  baseUrlSetting,
  chosenClientAuth,
  CLIENT_AUTH_SETTING,
  endpointSetting,
  PKCE_SETTING,
  usesPkce,
} from '../kit/settings.js';
import { withoutLastSlash } from '../kit/text.js';
import { gitea, GITEA_TRUST } from './gitea.js';
import { gitlabTrust } from './gitlab.js';
import { ANY_WORKSPACE_TRUST } from './slack.js';
import { ZITADEL_TRUST } from './zitadel.js';

const TRUST_BY_ISSUER = new Map([
  ['https://login.salesforce.com', SHARED_HOST],
  ['https://test.salesforce.com', SHARED_HOST],
  ['https://gitea.com', GITEA_TRUST],
  ['https://codeberg.org', GITEA_TRUST],
  ['https://slack.com', ANY_WORKSPACE_TRUST],
]);

const GITEA_REFUSAL = /^(client is not authorized|unexpected redirect URI)$/;
const ENTRA_HOST = /(^|\.)(microsoftonline\.(com|us|cn)|windows\.net|ciamlogin\.com|b2clogin\.com)$/;

/** A flag that a stranger can set is worth no more here than in the provider's own entry. */
function emailTrust({ issuer }: ProviderSettings, metadata?: Metadata): EmailTrust {
  const keys = metadata?.jwks_uri ?? '';
  if (keys.endsWith('/login/oauth/keys')) return GITEA_TRUST;
  if (keys.endsWith('/oauth/v2/keys')) return ZITADEL_TRUST;
  if (keys.endsWith('/oauth/discovery/keys') && metadata?.scopes_supported?.includes('read_repository')) {
    return gitlabTrust(issuer);
  }
  return TRUST_BY_ISSUER.get(String(issuer)) ?? verifiedBy('email_verified');
}

function isEntra(metadata?: Metadata): boolean {
  if (!metadata) return false;
  return (
    metadata.cloud_instance_name !== undefined ||
    ENTRA_HOST.test(new URL(metadata.authorization_endpoint).hostname)
  );
}

/** Any host can publish a document that names an issuer. Only the issuer's own may speak for its people. */
function namespace({ discovery_url: document }: ProviderSettings, { iss }: JsonObject): string {
  const issuer = withoutLastSlash(String(iss));
  const { origin } = new URL(String(document ?? issuer));
  return origin === new URL(issuer).origin ? issuer : `${issuer} ${origin}`;
}

export const oidc: ProviderDefinition = {
  id: 'oidc',
  name: 'OpenID Connect',
  category: 'generic',
  description: 'Any OpenID Connect provider, configured from its issuer URL.',
  keywords: ['SSO', 'single sign-on', 'custom'],
  logo: { color: '#d9661f', icon: 'openid' },
  setupSteps: [
    'Register a confidential web client that uses the authorization code flow.',
    'Add the callback URL as a redirect URI.',
    'Enter the issuer URL. Postern reads the endpoints from the issuer’s discovery document.',
  ],
  settings: [
    baseUrlSetting({
      name: 'issuer',
      label: 'Issuer',
      description:
        'The issuer URL, as it appears in the provider’s discovery document. That document is usually at `/.well-known/openid-configuration` under this URL.',
      placeholder: 'https://id.example.com',
    }),
    endpointSetting({
      name: 'discovery_url',
      label: 'Discovery URL',
      description:
        'The full URL of the discovery document. Needed only if it is not under the issuer URL, as with Azure AD B2C. If you move it to another origin later, Postern no longer recognises the existing identities.',
      required: false,
    }),
    CLIENT_AUTH_SETTING,
    PKCE_SETTING,
    GROUPS_CLAIM_SETTING,
  ],
  protocol: 'oidc',
  server: { discover: '{issuer}', document: '{discovery_url}' },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: chosenClientAuth,
  pkce: usesPkce,
  pkceIsUnproven: true,
  takesOnePrompt: isEntra,
  profile: { source: 'userinfo_if_it_answers', emailList: 'emails' },
  // Only the discovery document shows whether this is a server whose flag a login ignores.
  imports: { overstatesEmail: true },
  emailTrust,
  groups: groupsInClaim(),
  // OpenID Connect Core §11
  refresh: { scope: 'offline_access', needsConsent: true },
  revocation: { token: 'either' },
  isDeadGrant: blamesRefreshToken,
  namespace,
  // Gitea sends these under a code that means wrong credentials elsewhere.
  diagnose: (error, client) =>
    GITEA_REFUSAL.test(error.description) ? gitea.diagnose?.(error, client) : undefined,
};
