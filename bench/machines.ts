// Client credentials as the MCP SDK sends them: by Basic, with `resource` and `scope`.
import { repeating, type Contender } from './load.js';
import { startPeer } from './peer.js';
import type { Postern } from './postern.js';
import type { Server, Stage } from './server.js';

export const MACHINES_AT_ONCE = 16;
const RESOURCE = 'https://reports.example.com/api';
const FORM = new URLSearchParams({
  grant_type: 'client_credentials',
  resource: RESOURCE,
  scope: 'api',
}).toString();
/** A JWT whose header begins with `{"alg":"RS256"`, signed with 2048 bits. */
const RS256_TOKEN = /"access_token":"eyJhbGciOiJSUzI1Ni[\w-]+\.[\w-]+\.[\w-]{342}"/;

function asking(
  target: { name: string; server: Server; port: number; path: string },
  idAndSecret: string,
): Contender {
  const authorization = `Authorization: Basic ${btoa(idAndSecret)}\r\n`;
  return repeating(target, RS256_TOKEN, (client) => client.postForm(target.path, FORM, authorization));
}

export async function posternMachines({
  name,
  server,
  ports,
  admin,
  applicationId,
}: Postern): Promise<Contender> {
  const { resource } = (await admin.mutate(
    `createResource(applicationId: "${applicationId}", input: { name: "Reports", url: "${RESOURCE}", scopes: [{ name: "api" }] })`,
    'resource { id }',
  )) as { resource: { id: string } };
  const { client, clientSecret } = (await admin.mutate(
    `createClient(applicationId: "${applicationId}", input: {
      name: "Job", type: CONFIDENTIAL, grants: [CLIENT_CREDENTIALS], resourceAccess: [{ resourceId: "${resource.id}", scopes: ["api"] }]
    })`,
    'client { id } clientSecret',
  )) as { client: { id: string }; clientSecret: string };
  return asking({ name, server, port: ports.api, path: '/oauth/token' }, `${client.id}:${clientSecret}`);
}

export async function peerMachines(stage: Stage, users: number): Promise<Contender> {
  const { server, token } = await startPeer(stage, 'machines', users, {});
  return asking({ name: 'oidc-provider', server, ...token }, 'benchmark:benchmark');
}
