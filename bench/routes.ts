// The processor time of the protocol routes that have no peer here, so that a slow one shows.
import { writeRefreshToken } from '../src/domain/tokens/formats/refresh-token.js';
import type { Client, Reply } from './client.js';
import { flowsOf } from './flows.js';
import { repeating, runRound } from './load.js';
import { tokensOf } from './lookups.js';
import { REDIRECT_URI, type Postern } from './postern.js';
import { addResource } from './refresh.js';
import { seededChain } from './seed.js';

const SECONDS = 2;
/** The gate counts a user code as a wrong guess until it is checked, and allows one address only ten. */
const AT_ONCE = 8;
/** The sessions before this one are the other benchmarks'. */
const FIRST_SESSION = 1000;
const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

type Route = [
  name: string,
  listener: 'api' | 'gate',
  expected: RegExp,
  send: (client: Client) => Promise<Reply>,
];

async function routesOf(postern: Postern): Promise<Route[]> {
  const { admin, applicationId, credentials, mac } = postern;
  await addResource(postern);
  await admin.mutate(
    `updateClient(id: "${applicationId}", input: { grants: [DEVICE_CODE], idTokenOnRefresh: true })`,
  );
  const [kept, left] = [await tokensOf(postern, FIRST_SESSION), await tokensOf(postern, FIRST_SESSION + 1)];
  let session = FIRST_SESSION + 2;
  let deviceCode = '';
  const post = (path: string, fields: () => string) => (client: Client) =>
    client.postForm(path, `${fields()}&${credentials}`);
  const authorize = `/oauth/authorize?client_id=${applicationId}&redirect_uri=${REDIRECT_URI}`;
  return [
    ['Discovery', 'api', /"issuer"/, (client) => client.get('/.well-known/openid-configuration')],
    ['JWKS', 'api', /"keys"/, (client) => client.get('/.well-known/jwks.json')],
    ['Authorize, to the chooser', 'gate', /Continue with/, (client) => client.get(authorize)],
    [
      'Introspection of a refresh token',
      'api',
      /"active":true/,
      post('/oauth/introspect', () => `token=${kept.refresh_token}`),
    ],
    [
      'Revocation',
      'api',
      /^HTTP\S+ 200/,
      post('/oauth/revoke', () => `token=${writeRefreshToken(mac, seededChain(session++), 0)}`),
    ],
    [
      'Logout, repeated',
      'gate',
      /^HTTP\S+ 200/,
      (client) => client.get(`/logout?id_token_hint=${left.id_token}`),
    ],
    [
      'Device authorization',
      'api',
      /"user_code"/,
      async (client) => {
        const reply = await post('/oauth/device_authorization', () => 'scope=openid')(client);
        deviceCode = /"device_code":"([^"]+)/.exec(reply.body)?.[1] ?? '';
        return reply;
      },
    ],
    [
      'Poll of a device',
      'api',
      /authorization_pending|slow_down/,
      post('/oauth/token', () => `grant_type=${DEVICE_GRANT}&device_code=${deviceCode}`),
    ],
    [
      'Client registration',
      'api',
      /"client_id"/,
      (client) => client.postJson('/oauth/register', { redirect_uris: [REDIRECT_URI] }),
    ],
  ];
}

export async function measureRoutes(postern: Postern): Promise<void> {
  const single = (await routesOf(postern)).map(([name, listener, expected, send]) =>
    repeating({ name, server: postern.server, port: postern.ports[listener] }, expected, send),
  );
  const figures: Record<string, object> = {};
  for (const contender of [...single, ...(await flowsOf(postern))]) {
    await runRound(contender, AT_ONCE, SECONDS);
    const { rate, cpu } = await runRound(contender, AT_ONCE, SECONDS);
    figures[contender.name] = { 'a second': Math.round(rate), 'CPU ms each': Number(cpu.toFixed(2)) };
  }
  console.log(`\nOther routes, ${AT_ONCE} at once`);
  console.table(figures);
}
