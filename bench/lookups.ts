// Asking about an access token: introspection by a confidential client, and userinfo.
import { writeRefreshToken } from '../src/domain/tokens/formats/refresh-token.js';
import { postForm } from '../test/support/browser.js';
import { repeating, type Contender } from './load.js';
import { startPeer } from './peer.js';
import type { Postern } from './postern.js';
import { seededChain } from './seed.js';
import type { Server, Stage } from './server.js';

export const LOOKUPS_AT_ONCE = 16;

export interface Lookups {
  introspection: Contender;
  userinfo: Contender;
}

interface Target {
  name: string;
  server: Server;
  port: number;
  credentials: string;
  paths: Record<keyof Lookups, string>;
}

function lookupsAt(target: Target, tokens: string[]): Lookups {
  const { credentials, paths } = target;
  return {
    introspection: repeating(target, /"active":true/, (client, worker) =>
      client.postForm(paths.introspection, `token=${tokens[worker]}&${credentials}`),
    ),
    userinfo: repeating(target, /"email":"/, (client, worker) =>
      client.getWithToken(paths.userinfo, tokens[worker] ?? ''),
    ),
  };
}

/** The answer to the first refresh of a seeded session. */
export async function tokensOf(
  { ports, mac, credentials }: Postern,
  session: number,
): Promise<Record<string, string>> {
  const { body } = (await postForm(`http://127.0.0.1:${ports.api}/oauth/token`, {
    grant_type: 'refresh_token',
    refresh_token: writeRefreshToken(mac, seededChain(session), 0),
    ...Object.fromEntries(new URLSearchParams(credentials)),
  })) as { body: Record<string, string> };
  return body;
}

export async function posternLookups(postern: Postern): Promise<Lookups> {
  const answers = await Promise.all(
    Array.from({ length: LOOKUPS_AT_ONCE }, (_, index) => tokensOf(postern, index)),
  );
  const paths = { introspection: '/oauth/introspect', userinfo: '/oauth/userinfo' };
  return lookupsAt(
    { ...postern, port: postern.ports.api, paths },
    answers.map(({ access_token = '' }) => access_token),
  );
}

export async function peerLookups(stage: Stage, sessions: number): Promise<Lookups> {
  const { server, origin, token } = await startPeer(stage, 'lookups', sessions, {
    TOKENS: `${LOOKUPS_AT_ONCE}`,
  });
  const tokens = (await (await fetch(`${origin}/first-tokens`)).json()) as string[];
  const paths = { introspection: '/token/introspection', userinfo: '/me' };
  return lookupsAt({ name: 'oidc-provider', server, paths, ...token }, tokens);
}
