import type { FailureCause } from '../contract.js';
import type { ImportRule, ProviderDefinition } from '../kit/definition.js';
import { neverVerified, verifiedBy } from '../kit/email-trust.js';
import { ProviderFailure } from '../kit/provider-failure.js';
import { patternSetting } from '../kit/settings.js';

const CAUSES = new Map<string, FailureCause>([
  ['bad_client_secret', 'wrong_credentials'],
  ['bad_redirect_uri', 'unregistered_callback'],
]);

export const ANY_WORKSPACE_TRUST = neverVerified(
  'anyone can create a Slack workspace and change its members’ emails',
);

/** How Auth0 writes a Slack user. */
const TEAM_AND_USER = /^([TE][A-Z\d]+)-([UW][A-Z\d]+)$/;

const imports: ImportRule = {
  otherIds: [(claims) => [claims['https://slack.com/team_id'], claims.sub].join('-')],
  // The id of someone from another workspace stays whole, so that no member of this one can match it.
  cleanId(id, { team_id: allowed }) {
    const [, team, user] = TEAM_AND_USER.exec(id) ?? [];
    return user && (!allowed || team === allowed) ? user : id;
  },
  admits({ id }, { team_id: allowed }) {
    const team = TEAM_AND_USER.exec(id)?.[1];
    return !allowed || (team === undefined ? undefined : team === allowed);
  },
};

export const slack: ProviderDefinition = {
  id: 'slack',
  name: 'Slack',
  category: 'productivity',
  description: 'Members of Slack workspaces.',
  logo: { color: '#ffffff', icon: 'logos:slack-icon' },
  consoleUrl: 'https://api.slack.com/apps',
  setupSteps: [
    'Create an app, and give it the user token scopes openid, email and profile.',
    'Add the callback URL under OAuth & Permissions, as a Redirect URL.',
    'Turn on public distribution so that members of other workspaces can sign in.',
  ],
  settings: [
    patternSetting(
      {
        name: 'team_id',
        label: 'Workspace ID',
        description:
          'If set, only members of this workspace can sign in. If not set, no email counts as verified.',
        placeholder: 'T0123456789',
      },
      /^[A-Z\d]{2,32}$/,
      'a workspace ID, such as T0123456789',
    ),
  ],
  protocol: 'oidc',
  server: {
    issuer: 'https://slack.com',
    authorization: 'https://slack.com/openid/connect/authorize',
    token: 'https://slack.com/api/openid.connect.token',
    revocation: 'https://slack.com/api/auth.revoke',
    jwks: 'https://slack.com/openid/connect/keys',
  },
  scopes: ['openid', 'email', 'profile'],
  clientAuth: 'body',
  // PKCE needs an irreversible app setting that makes the app a public client.
  pkce: false,
  authorizationParameters: ({ team_id: team }): Record<string, string> =>
    team ? { team: String(team) } : {},
  profile: { source: 'id_token' },
  imports,
  emailTrust: ({ team_id: team }) => (team ? verifiedBy('email_verified') : ANY_WORKSPACE_TRUST),
  refresh: 'unasked',
  // With token rotation on, revoking one token leaves the other alive.
  revocation: { token: 'both', call: ({ url, token }) => ({ url, method: 'POST', bearer: token }) },
  admit(claims, { team_id: team }) {
    if (team && claims['https://slack.com/team_id'] !== team) {
      throw new ProviderFailure('restricted', `The account is not in the Slack workspace ${String(team)}.`);
    }
  },
  diagnose: ({ code }) => CAUSES.get(code),
  isDeadGrant: ({ code }) => ['invalid_refresh_token', 'token_revoked', 'account_inactive'].includes(code),
};
