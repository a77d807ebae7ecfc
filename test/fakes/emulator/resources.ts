import { authenticate, refuse } from './clients.js';
import type { Ledger } from './ledger.js';
import { bearer } from './shapes.js';
import type { Answer, FakeProvider, FakeRequest, Person, Serve } from './types.js';

export function serveProfile(ledger: Ledger, fake: FakeProvider, request: FakeRequest): Answer {
  const token = fake.profileToken ? fake.profileToken(request) : request.method === 'GET' && bearer(request);
  const grant = token ? ledger.byAccessToken(token) : undefined;
  if (grant?.fake !== fake || !request.headers['user-agent']) return refuse(fake, 'access_token');
  if (fake.emails && request.path.endsWith('/emails')) return fake.emails(grant.person, grant);
  const profile = fake.profile?.(grant.person, request, grant);
  return profile ? { body: { ...profile, ...grant.person.claims } } : refuse(fake, 'request');
}

export async function serveRevocation(
  ledger: Ledger,
  fake: FakeProvider,
  request: FakeRequest,
): Promise<Answer> {
  const rule = fake.revocation;
  if (!rule || request.method !== (rule.method ?? 'POST')) return refuse(fake, 'request');
  const special = rule.serveFirst?.(ledger, fake, request);
  if (special) return special;
  const client = await authenticate(ledger, fake, request, rule.credentials);
  if (rule.credentials.includes('bearer')) {
    if (!ledger.byAccessToken(bearer(request))) return refuse(fake, 'access_token');
  } else if (!rule.credentials.includes('none') && !client) {
    return refuse(fake, 'client');
  }

  const [place, name] = rule.token.split('.') as ['form' | 'json' | 'query' | 'bearer', string];
  const token = place === 'bearer' ? bearer(request) : request[place][name];
  if (!token) return refuse(fake, 'request');
  const grant =
    (rule.takes === 'refresh' ? undefined : ledger.byAccessToken(token)) ??
    (rule.takes === 'access' ? undefined : ledger.byRefreshToken(token));
  if (!grant) return rule.unknownToken ?? rule.answer ?? {};
  // RFC 7009 §2.1
  if (client && client.clientId !== grant.client.clientId) return refuse(fake, 'refresh_token');
  if (rule.accepts?.(request, grant) === false) return refuse(fake, 'request');
  if (rule.endsOneToken) ledger.retireToken(token);
  else grant.ended = true;
  if (rule.endsEveryLogin) ledger.endGrantsOf(grant.person.subject, grant.client);
  return rule.answer ?? {};
}

export function serveDiscovery(
  _: Ledger,
  { issuer, endpoints, credentials, discovery }: FakeProvider,
): Answer {
  return {
    body: {
      issuer,
      authorization_endpoint: endpoints.authorization,
      token_endpoint: endpoints.token,
      userinfo_endpoint: endpoints.userinfo,
      revocation_endpoint: endpoints.revocation,
      jwks_uri: endpoints.jwks,
      response_types_supported: ['code'],
      id_token_signing_alg_values_supported: ['RS256'],
      token_endpoint_auth_methods_supported: credentials.map((way) =>
        way === 'body' ? 'client_secret_post' : 'client_secret_basic',
      ),
      ...(discovery !== true && discovery),
    },
  };
}

/** An endpoint that takes an access token with this scope. */
export function withToken(scope: string, serve: (person: Person, request: FakeRequest) => Answer): Serve {
  return (ledger, fake, request) => {
    const grant = ledger.byAccessToken(bearer(request));
    if (grant?.fake !== fake) return refuse(fake, 'access_token');
    return grant.scopes.includes(scope)
      ? serve(grant.person, request)
      : { status: 403, body: { message: 'Forbidden' } };
  };
}
