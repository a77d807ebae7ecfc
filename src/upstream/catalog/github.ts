import type { FailureCause } from '../contract.js';
import type { GroupRequest, GroupRule, ProviderDefinition } from '../kit/definition.js';
import { verifiedBy } from '../kit/email-trust.js';
import { isTrue, pick, pickList, pickText } from '../kit/json.js';
import { nextByLink, readPages } from '../kit/paging.js';

const CAUSES = new Map<string, FailureCause>([
  ['incorrect_client_credentials', 'wrong_credentials'],
  ['redirect_uri_mismatch', 'unregistered_callback'],
]);

const GROUP = /^(?:@|https:\/\/github\.com\/(?:orgs\/)?)?([\w-]{1,39})(?:\/(?:teams\/)?([\w.-]+))?\/?$/i;

function listOf(send: GroupRequest['send'], path: string): Promise<unknown[]> {
  return readPages(
    send,
    { url: `https://api.github.com/user/${path}`, query: { per_page: '100' } },
    nextByLink,
  );
}

/** The list of organisations is always empty for a GitHub App's token, which can list memberships instead. */
async function organisationsOf(send: GroupRequest['send']): Promise<unknown[]> {
  const organisations = await listOf(send, 'orgs');
  if (organisations.length > 0) return organisations;
  // That list also has people who are only invited, or who only manage the billing.
  return (await listOf(send, 'memberships/orgs'))
    .filter((entry) => pick(entry, 'state') === 'active' && pick(entry, 'role') !== 'billing_manager')
    .map((entry) => pick(entry, 'organization'));
}

const groups: GroupRule = {
  format: 'an organisation, such as acme, or an organisation and a team slug, such as acme/platform',
  normalize: (pasted) => GROUP.exec(pasted)?.slice(1).filter(Boolean).join('/').toLowerCase(),
  ignoresCase: true,
  scopes: () => ['read:org'],
  async read({ wanted, send }) {
    const isTeam = (name: string): boolean => name.includes('/');
    const organisations = wanted.every(isTeam) ? [] : await organisationsOf(send);
    const teams = wanted.some(isTeam) ? await listOf(send, 'teams') : [];
    return {
      names: [
        ...organisations.map((organisation) => pickText(organisation, 'login') ?? ''),
        // A child team's members are its parent's too, but the list has only a person's own teams.
        ...teams.flatMap((team) =>
          ['slug', 'parent.slug'].map((path) =>
            [pickText(team, 'organization.login'), pickText(team, path)].join('/'),
          ),
        ),
      ],
      caveat:
        'An organisation that has not approved this app does not appear in the user’s memberships. Neither does an organisation whose single sign-on the user skipped. An organisation owner can approve an OAuth app under Third-party access in the organisation’s settings. A GitHub App must be installed in the organisation, with read access to Members.',
    };
  },
};

export const github: ProviderDefinition = {
  id: 'github',
  name: 'GitHub',
  category: 'developer',
  description: 'GitHub accounts, through an OAuth app or a GitHub App.',
  logo: { color: '#181717', icon: 'github' },
  consoleUrl: 'https://github.com/settings/developers',
  setupSteps: [
    'Register a new OAuth app.',
    'Enter the callback URL as the app’s Authorization callback URL.',
    'Generate a client secret. A GitHub App also needs the account permission Email addresses.',
    'To read groups through a GitHub App, give it read access to the organisation permission Members, and install it in each organisation.',
  ],
  protocol: 'oauth2',
  server: {
    issuer: 'https://github.com/login/oauth',
    authorization: 'https://github.com/login/oauth/authorize',
    token: 'https://github.com/login/oauth/access_token',
    userinfo: 'https://api.github.com/user',
    revocation: 'https://api.github.com/applications',
  },
  scopes: ['read:user', 'user:email'],
  clientAuth: 'body',
  pkce: true,
  prompts: ['select_account'],
  loginHintParameter: 'login',
  profile: {
    source: 'userinfo',
    subject: 'id',
    email: ['primary_email.email', 'email'],
    name: ['name', 'login'],
    handle: 'login',
    avatar: 'avatar_url',
    // The profile hides a private address and never says whether one is verified.
    async load({ url, accessToken: bearer, fetch, fetchIfAllowed }) {
      const [user, emails] = await Promise.all([
        fetch({ url, bearer }),
        fetchIfAllowed({ url: `${url}/emails`, bearer }),
      ]);
      return {
        ...user,
        primary_email: pickList(emails).find(
          (entry) => isTrue(pick(entry, 'primary')) && pickText(entry, 'email'),
        ),
      };
    },
  },
  emailTrust: verifiedBy('primary_email.verified'),
  refresh: { scope: 'offline_access' },
  revocation: {
    token: 'access',
    endsGrant: true,
    call: ({ url, token, client }) => ({
      method: 'DELETE',
      // Not /token: each login made a token of its own, and those that were handed out must end too.
      url: `${url}/${encodeURIComponent(client.clientId)}/grant`,
      json: { access_token: token },
      auth: 'plain_basic',
    }),
  },
  groups,
  diagnose: ({ code }) => CAUSES.get(code),
  isDeadGrant: ({ code }) => code === 'bad_refresh_token',
};
