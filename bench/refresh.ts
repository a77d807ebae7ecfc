import { randomInt } from 'node:crypto';
import { createRemoteJWKSet, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { writeRefreshToken } from '../src/domain/tokens/formats/refresh-token.js';
import { digest } from '../src/platform/secrets.js';
import { queryOnce } from '../test/support/postgres.js';
import { Client } from './client.js';
import type { Contender } from './load.js';
import { startPeer } from './peer.js';
import type { Postern } from './postern.js';
import { seededChain } from './seed.js';
import type { Stage } from './server.js';

export const CHAINS = 32;
const RESOURCE = 'https://api.example.com';
/** Verifying every signature would take the cores from the servers. */
const VERIFIED_ONE_IN = 200;

interface TokenEndpoint {
  path: string;
  credentials: string;
  keys: JWTVerifyGetKey;
}

/** Checks the answer, and returns the next refresh token. */
async function refresh(
  client: Client,
  { path, credentials, keys }: TokenEndpoint,
  token: string,
): Promise<string> {
  const { status, body } = await client.postForm(
    path,
    `grant_type=refresh_token&refresh_token=${token}&${credentials}`,
  );
  const { access_token = '', refresh_token = token } = JSON.parse(body) as Record<string, string | undefined>;
  if (status !== 200 || refresh_token === token || !access_token.startsWith('eyJ')) {
    throw new Error(`A refresh was answered with ${status}: ${body}`);
  }
  if (Math.random() * VERIFIED_ONE_IN < 1)
    await jwtVerify(access_token, keys, { algorithms: ['RS256'], typ: 'at+jwt' });
  return refresh_token;
}

/** Each worker sends the token it just got. */
function chains(port: number, endpoint: TokenEndpoint, tokens: string[]): Contender['createWorker'] {
  return (index) => {
    const client = new Client(port);
    return {
      async step() {
        tokens[index] = await refresh(client, endpoint, tokens[index] ?? '');
      },
      close: () => client.close(),
    };
  };
}

function endpointOf({ ports, credentials }: Postern): TokenEndpoint {
  const keys = createRemoteJWKSet(new URL(`http://127.0.0.1:${ports.api}/.well-known/jwks.json`));
  return { path: '/oauth/token', credentials, keys };
}

/** What clients add to a refresh: nothing, a scope as oidc-client-ts does, or a resource as MCP clients do. */
export const VARIANTS = ['plain', 'scope', 'resource'] as const;
type Variant = (typeof VARIANTS)[number];

/** Each variant has sessions of its own. */
function firstSessionOf(variant: Variant): number {
  return VARIANTS.indexOf(variant) * CHAINS;
}

function adding(endpoint: TokenEndpoint, variant: Variant, scope: string): TokenEndpoint {
  const added = {
    plain: '',
    scope: `&scope=${scope}`,
    resource: `&resource=${encodeURIComponent(RESOURCE)}`,
  };
  return { ...endpoint, credentials: endpoint.credentials + added[variant] };
}

export function posternChains(postern: Postern, variant: Variant = 'plain'): Contender {
  const tokens = Array.from({ length: CHAINS }, (_, index) =>
    writeRefreshToken(postern.mac, seededChain(firstSessionOf(variant) + index), 0),
  );
  const endpoint = adding(endpointOf(postern), variant, 'openid+profile+email');
  return { ...postern, createWorker: chains(postern.ports.api, endpoint, tokens) };
}

/** Makes the sessions of the variant `resource` those of a resource. */
export async function addResource({ admin, applicationId, databaseUrl }: Postern): Promise<void> {
  const input = `{ name: "API", url: "${RESOURCE}", allowOutsideClients: true }`;
  const { resource } = (await admin.mutate(
    `createResource(applicationId: "${applicationId}", input: ${input})`,
    'resource { id }',
  )) as { resource: { id: string } };
  const hashes = Array.from({ length: CHAINS }, (_, index) =>
    digest(seededChain(firstSessionOf('resource') + index)),
  );
  await queryOnce(
    databaseUrl,
    `update sessions set resource_id = '${resource.id}' where token_hash = any('{${hashes.join()}}')`,
  );
}

/** As in production: each request is for another session, so a larger table means colder pages. */
export function posternAnySession(postern: Postern): Contender {
  const { mac, size, generations, ports } = postern;
  const endpoint = endpointOf(postern);
  return {
    ...postern,
    createWorker(index) {
      const client = new Client(ports.api);
      return {
        async step() {
          // Workers keep out of each other's sessions, and out of the chains'.
          const number = randomInt(1, Math.floor(size / CHAINS)) * CHAINS + index;
          const generation = generations[number] ?? 0;
          await refresh(client, endpoint, writeRefreshToken(mac, seededChain(number), generation));
          generations[number] = generation + 1;
        },
        close: () => client.close(),
      };
    },
  };
}

export async function peerChains(stage: Stage, sessions: number): Promise<(variant: Variant) => Contender> {
  const count = `${CHAINS * VARIANTS.length}`;
  const { server, origin, token } = await startPeer(stage, 'refresh', sessions, { CHAINS: count });
  const tokens = (await (await fetch(`${origin}/first-tokens`)).json()) as string[];
  const keys = createRemoteJWKSet(new URL(`${origin}/jwks`));
  return (variant) => ({
    name: 'oidc-provider',
    server,
    createWorker: chains(
      token.port,
      adding({ ...token, keys }, variant, 'api'),
      tokens.slice(firstSessionOf(variant)),
    ),
  });
}
