import { FAKE_PROVIDERS } from '../providers/index.js';
import type { Ledger } from './ledger.js';
import { serveDiscovery, serveProfile, serveRevocation } from './resources.js';
import { publishedKeys } from './signing.js';
import { serveToken } from './token.js';
import type { Answer, FakeProvider, FakeRequest } from './types.js';

type Serve = (ledger: Ledger, fake: FakeProvider, request: FakeRequest) => Answer | Promise<Answer>;

/** The authorization endpoint is the one without `serve`. */
interface Route {
  fake: FakeProvider;
  serve?: Serve;
}

// Naver revokes at its token endpoint.
const serveTokenOrRevocation: Serve = (ledger, fake, request) =>
  (request.query.grant_type === 'delete' ? serveRevocation : serveToken)(ledger, fake, request);

function routesOf(fake: FakeProvider): (Route & { pattern: RegExp })[] {
  const { authorization, token, refresh, userinfo, revocation, jwks } = fake.endpoints;
  const table: [string | false | undefined, Serve?][] = [
    [authorization],
    [token, serveTokenOrRevocation],
    [refresh, serveToken],
    [userinfo, serveProfile],
    [fake.emails && `${userinfo}/emails`, serveProfile],
    [revocation, serveRevocation],
    [jwks, () => publishedKeys(fake)],
    [fake.discovery && `${fake.issuer?.replace(/\/$/, '')}/.well-known/openid-configuration`, serveDiscovery],
  ];
  return table.flatMap(([url, serve]) => {
    if (!url) return [];
    return { fake, serve, pattern: new RegExp(`^${url.replaceAll('.', '\\.').replaceAll('*', '[^/]+')}$`) };
  });
}

const ROUTES = FAKE_PROVIDERS.flatMap(routesOf);

export function findRoute({ host, path }: { host: string; path: string }): Route | undefined {
  return ROUTES.find(({ pattern }) => pattern.test(`https://${host}${path}`));
}
