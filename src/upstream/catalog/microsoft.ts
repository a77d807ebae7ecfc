import type { FailureCause, ProviderSettings } from '../contract.js';
import type { GroupRule, ImportRule, ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { namesIn } from '../kit/group-claim.js';
import { pick } from '../kit/json.js';
import { requireList } from '../kit/paging.js';
import { ProviderFailure } from '../kit/provider-failure.js';

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const ISSUER = /^https:\/\/login\.microsoftonline\.com\/([\da-f-]{36})\/v2\.0$/;
const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';
const GRAPH_ID_OF_PERSON = /^[\da-f]{14,16}$/i;
const AUDIENCES = ['common', 'organizations', 'consumers'];

/** By the number after AADSTS. */
const CAUSES: Record<string, FailureCause> = {
  50011: 'unregistered_callback',
  500113: 'unregistered_callback',
  50020: 'wrong_tenant',
  50194: 'wrong_tenant',
  90002: 'wrong_tenant',
  700016: 'wrong_tenant',
  65004: 'cancelled',
  70011: 'missing_scope',
  650053: 'missing_scope',
  7000215: 'wrong_credentials',
  7000222: 'wrong_credentials',
};

function guid(pasted: string): string | undefined {
  return GUID.test(pasted) ? pasted.toLowerCase() : undefined;
}

function belongsTo(tenant: unknown, tid: string): boolean {
  if (tenant === 'organizations') return tid !== PERSONAL_ACCOUNTS;
  if (tenant === 'consumers') return tid === PERSONAL_ACCOUNTS;
  return tenant === 'common' || tenant === tid;
}

function isAllowed(tid: string, { tenant, allowed_tenants: allowed }: ProviderSettings): boolean {
  return belongsTo(tenant, tid) && (!allowed || allowed.includes(tid));
}

function namesTenants({ tenant, allowed_tenants: allowed }: ProviderSettings): boolean {
  return GUID.test(String(tenant)) || Boolean(allowed);
}

const groups: GroupRule = {
  format: 'a group’s Object ID, which is a GUID',
  normalize: guid,
  ignoresCase: true,
  readsIdToken: true,
  scopes: () => ['User.Read'],
  objection: (settings) =>
    namesTenants(settings)
      ? undefined
      : 'Groups are not trusted, because any tenant could send any group ID. Set tenant to your Directory (tenant) ID, or set allowed_tenants.',
  async read({ claims, send }) {
    if (claims?.groups) return { names: namesIn(claims.groups) };
    // Beyond 200 groups, one of these takes the claim's place.
    if (claims && !claims.hasgroups && !pick(claims, '_claim_names.groups')) {
      const caveat =
        'The ID token has no groups claim. Add it under Token configuration in the app registration.';
      return { names: [], caveat };
    }
    const { body } = await send({
      url: 'https://graph.microsoft.com/v1.0/me/getMemberGroups',
      json: { securityEnabledOnly: false },
    });
    return { names: namesIn(requireList(pick(body, 'value'))) };
  },
};

const imports: ImportRule = {
  otherIds: ['oid'],
  // Graph gives a personal account up to 16 digits, which are the second half of its oid.
  cleanId: (id) =>
    GRAPH_ID_OF_PERSON.test(id)
      ? id.toLowerCase().padStart(16, '0').replace(/^.{4}/, '00000000-0000-0000-$&-')
      : (guid(id) ?? id),
  unknownIssuer: 'https://login.microsoftonline.com/common/v2.0',
  isAppScoped: (id) => !GUID.test(id),
  overstatesEmail: true,
  admits({ id, issuer }, settings) {
    const isPersonal = GRAPH_ID_OF_PERSON.test(id) || id.startsWith('00000000-0000-0000-');
    const tid = ISSUER.exec(issuer ?? '')?.[1] ?? (isPersonal ? PERSONAL_ACCOUNTS : undefined);
    if (tid) return isAllowed(tid, settings);
    return settings.tenant === 'common' && !settings.allowed_tenants ? true : undefined;
  },
};

export const microsoft: ProviderDefinition = {
  id: 'microsoft',
  name: 'Microsoft',
  category: 'social',
  description: 'Work and school accounts in Microsoft Entra ID (Azure AD), and personal Microsoft accounts.',
  keywords: ['Azure AD', 'Azure Active Directory', 'Entra ID', 'Office 365', 'Outlook', 'Windows Live'],
  logo: { color: '#ffffff', icon: 'logos:microsoft-icon' },
  consoleUrl: 'https://portal.azure.com/#blade/Microsoft_AAD_RegisteredApps/ApplicationsListBlade',
  setupSteps: [
    'Create an app registration, with the account types that match the tenant setting.',
    'Add the callback URL as a redirect URI of the Web platform.',
    'Under Certificates & secrets, create a client secret and copy its Value, not its Secret ID.',
    'Under Token configuration, add the optional ID token claims email and xms_edov. Without them, no email counts as verified. If xms_edov is not listed, add it to optionalClaims in the manifest.',
    'To use groups, also add the groups claim under Token configuration. For users in more than 200 groups, Postern reads the groups from Microsoft Graph. If Graph refuses that request, grant the app the GroupMember.Read.All permission.',
  ],
  settings: [
    {
      name: 'tenant',
      label: 'Tenant',
      description:
        'Who may sign in: `common` (anyone), `organizations` (work and school accounts), `consumers` (personal accounts), or one Directory (tenant) ID.',
      defaultValue: 'common',
      expected: 'common, organizations, consumers, or the Directory (tenant) ID, which is a GUID',
      normalize: (pasted) => AUDIENCES.find((name) => name === pasted.toLowerCase()) ?? guid(pasted),
    },
    {
      name: 'allowed_tenants',
      label: 'Allowed tenants',
      description: 'If set, only accounts in these tenants can sign in. Enter their Directory (tenant) IDs.',
      kind: 'list',
      expected: 'a Directory (tenant) ID, which is a GUID',
      normalize: guid,
    },
  ],
  protocol: 'oidc',
  server: {
    authorization: 'https://login.microsoftonline.com/{tenant}/oauth2/v2.0/authorize',
    token: 'https://login.microsoftonline.com/{tenant}/oauth2/v2.0/token',
    jwks: 'https://login.microsoftonline.com/{tenant}/discovery/v2.0/keys',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['login', 'consent', 'select_account'],
  takesOnePrompt: true,
  loginHintParameter: 'login_hint',
  profile: { source: 'id_token', name: ['name', 'given_name family_name'] },
  // Any tenant's administrator can put any address in `email`. Only this claim says that they own its domain.
  emailTrust: verifiedBy('xms_edov'),
  objectionToTrust: (settings) =>
    namesTenants(settings)
      ? undefined
      : 'The admin of any tenant could send an email in these domains. Set tenant to the Directory (tenant) ID, or do not treat every email as verified.',
  refresh: { scope: 'offline_access' },
  groups,
  imports,
  shortScope: (scope) => scope.replace(/^https:\/\/graph\.microsoft\.com\//, ''),
  isIssuer: (issuer) => ISSUER.test(issuer),
  namespace: (_, claims) => String(claims.iss),
  admit({ iss, tid }, settings) {
    // All tenants share the signing keys, so it is these claims that tell them apart.
    if (typeof tid !== 'string' || ISSUER.exec(String(iss))?.[1] !== tid) {
      throw new ProviderFailure('invalid_answer', "The ID token's issuer does not match its tenant.");
    }
    if (!isAllowed(tid, settings)) {
      throw new ProviderFailure(
        'restricted',
        `The account's tenant, ${tid}, is not allowed by the settings.`,
      );
    }
  },
  diagnose({ description }, { clientSecret }) {
    const cause = CAUSES[/AADSTS(\d+)/i.exec(description)?.[1] ?? ''];
    return cause === 'wrong_credentials' && GUID.test(clientSecret) ? 'secret_id_for_value' : cause;
  },
  isDeadGrant: ({ code }) => code === 'interaction_required',
};
