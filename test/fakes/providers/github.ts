import { withToken } from '../emulator/resources.js';
import { numeric, withScope } from '../emulator/shapes.js';
import type { Answer, FakeProvider, FakeRequest } from '../emulator/types.js';

const ERRORS = {
  client: 'incorrect_client_credentials',
  code: 'bad_verification_code',
  redirect_uri: 'redirect_uri_mismatch',
  refresh_token: 'bad_refresh_token',
  request: 'unsupported_grant_type',
};

function pageOf(items: object[], { query, path }: FakeRequest): Answer {
  const [size, page] = [Math.min(Number(query.per_page ?? 30), 100), Number(query.page ?? 1)];
  const last = Math.ceil(items.length / size);
  const link = (to: number, rel: string) =>
    `<https://api.github.com${path}?per_page=${size}&page=${to}>; rel="${rel}"`;
  const links = [
    page > 1 && link(page - 1, 'prev'),
    page < last && link(page + 1, 'next'),
    page < last && link(last, 'last'),
  ];
  return {
    body: items.slice((page - 1) * size, page * size),
    headers: last > 1 ? { link: links.filter(Boolean).join(', ') } : {},
  };
}

function organisationsIn(groups: string[]) {
  return [...new Set(groups.map((name) => name.split('/')[0]))].map((login) => ({ login }));
}

export const github: FakeProvider = {
  id: 'github',
  issuer: 'https://github.com/login/oauth',
  endpoints: {
    authorization: 'https://github.com/login/oauth/authorize',
    token: 'https://github.com/login/oauth/access_token',
    userinfo: 'https://api.github.com/user',
    revocation: 'https://api.github.com/applications/*/grant',
  },
  ownEndpoints: {
    'https://api.github.com/user/orgs': withToken('read:org', ({ groups = [] }, request) =>
      pageOf(organisationsIn(groups), request),
    ),
    'https://api.github.com/user/memberships/orgs': withToken('read:org', ({ groups = [] }, request) =>
      pageOf(
        organisationsIn(groups).map((organization) => ({ state: 'active', role: 'member', organization })),
        request,
      ),
    ),
    'https://api.github.com/user/teams': withToken('read:org', ({ groups = [] }, request) => {
      const teams = groups.map((name) => name.split('/')).filter(([, slug]) => slug);
      return pageOf(
        teams.map(([login, slug]) => ({ name: `The ${slug} team`, slug, organization: { login } })),
        request,
      );
    }),
  },
  credentials: ['body', 'plain_basic'],
  pkce: 'supported',
  callback: () => ({ iss: 'https://github.com/login/oauth' }),
  lifetime: 28800,
  refresh: { when: withScope('offline_access'), rotation: 'rotating' },
  tokenAnswer(standard, { scopes, options }, request) {
    const expires = standard.refresh_token || options.expiresIn;
    const answer = {
      ...standard,
      token_type: 'bearer',
      scope: scopes.join(','),
      expires_in: expires ? standard.expires_in : undefined,
    };
    if (request.headers.accept?.includes('application/json')) return answer;
    return new URLSearchParams(JSON.parse(JSON.stringify(answer))).toString();
  },
  error: (fault) =>
    fault === 'access_token'
      ? undefined
      : { status: 200, body: { error: ERRORS[fault], error_description: 'The request was not accepted' } },
  profile: (person) => ({
    id: numeric(person.subject),
    login: 'mira-o',
    name: person.name ?? null,
    email: null,
    avatar_url: person.avatarUrl,
  }),
  emails({ email, emailVerified = false }, { scopes }) {
    if (!scopes.includes('user:email') && !scopes.includes('user'))
      return { status: 404, body: { message: 'Not Found' } };
    const former = { email: 'former@example.com', primary: false, verified: true, visibility: null };
    return {
      body: email ? [former, { email, primary: true, verified: emailVerified, visibility: 'private' }] : [],
    };
  },
  revocation: {
    method: 'DELETE',
    endsEveryLogin: true,
    credentials: ['plain_basic'],
    token: 'json.access_token',
    takes: 'access',
    accepts: ({ path }, { client }) => path === `/applications/${client.clientId}/grant`,
    answer: { status: 204 },
    unknownToken: { status: 404, body: { message: 'Not Found' } },
  },
  example: { scopes: ['read:user', 'user:email'], subject: '48151623', email: 'verified_by_flag' },
};
