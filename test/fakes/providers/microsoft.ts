import { withToken } from '../emulator/resources.js';
import { withScope } from '../emulator/shapes.js';
import type { FakeProvider, Grant } from '../emulator/types.js';

export const WORK_TENANT = '11111111-2222-3333-4444-555555555555';
const PERSONAL_ACCOUNTS = '9188040d-6c67-4c5b-b112-36a304b66dad';

function tenantOf({ person, authorizationPath }: Grant): unknown {
  const segment = authorizationPath.split('/')[1];
  return (
    person.claims?.tid ??
    { common: WORK_TENANT, organizations: WORK_TENANT, consumers: PERSONAL_ACCOUNTS }[segment] ??
    segment
  );
}

export const microsoft: FakeProvider = {
  id: 'microsoft',
  endpoints: {
    authorization: 'https://login.microsoftonline.com/*/oauth2/v2.0/authorize',
    token: 'https://login.microsoftonline.com/*/oauth2/v2.0/token',
    jwks: 'https://login.microsoftonline.com/*/discovery/v2.0/keys',
  },
  ownEndpoints: {
    'https://graph.microsoft.com/v1.0/me/getMemberGroups': withToken(
      'User.Read',
      ({ groups = [] }, { method, json }) =>
        method === 'POST' && typeof json.securityEnabledOnly === 'boolean'
          ? { body: { value: groups } }
          : { status: 400, body: { error: { code: 'Request_BadRequest' } } },
    ),
    [`https://login.microsoftonline.com/${WORK_TENANT}/v2.0/.well-known/openid-configuration`]: () => ({
      body: {
        issuer: `https://login.microsoftonline.com/${WORK_TENANT}/v2.0`,
        authorization_endpoint: `https://login.microsoftonline.com/${WORK_TENANT}/oauth2/v2.0/authorize`,
        token_endpoint: `https://login.microsoftonline.com/${WORK_TENANT}/oauth2/v2.0/token`,
        jwks_uri: `https://login.microsoftonline.com/${WORK_TENANT}/discovery/v2.0/keys`,
        token_endpoint_auth_methods_supported: ['client_secret_post'],
      },
    }),
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  takesOnePrompt: true,
  cancel: { error: 'consent_required', error_description: 'AADSTS65004: consent was declined' },
  refresh: { when: withScope('offline_access'), rotation: 'additional' },
  tokenAnswer: (standard, { scopes }) => ({
    ...standard,
    scope: scopes.filter((scope) => scope !== 'offline_access').join(' '),
    ext_expires_in: 3600,
  }),
  error(fault) {
    if (fault === 'client')
      return {
        status: 401,
        body: {
          error: 'invalid_client',
          error_description: 'AADSTS7000215: not the secret',
          error_codes: [7000215],
        },
      };
    if (fault === 'code')
      return {
        status: 400,
        body: {
          error: 'invalid_grant',
          error_description: 'AADSTS70008: code no longer valid',
          error_codes: [70008],
        },
      };
  },
  idToken: (person, grant) => ({
    iss: `https://login.microsoftonline.com/${tenantOf(grant)}/v2.0`,
    tid: tenantOf(grant),
    oid: 'aaaaaaaa-bbbb-cccc-dddd-eeeeeeeeeeee',
    name: person.name ?? undefined,
    preferred_username: '+15550100',
    email: person.email ?? undefined,
    ...(person.groups?.length > 200 ? { _claim_names: { groups: 'src1' } } : { groups: person.groups }),
    xms_edov: person.emailVerified ? '1' : undefined,
  }),
  example: {
    scopes: ['openid', 'email', 'profile'],
    subject: 'pairwise-AAAAbbbb',
    email: 'verified_by_flag',
    avatarUrl: null,
  },
};
