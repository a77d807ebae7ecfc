// The protocol routes that can be reached only after other steps.
import { hash, randomUUID } from 'node:crypto';
import { randomSecret } from '../src/platform/secrets.js';
import { browse, visiting, type ClientAt } from './browser.js';
import type { Reply } from './client.js';
import type { Contender } from './load.js';
import { brokerOf, logIn, RETURN_TO } from './logins.js';
import { REDIRECT_URI, type Postern } from './postern.js';

const RESOURCE = 'https://calendar.example.com';
const VERIFIER = randomSecret();
const CHALLENGE = `code_challenge=${hash('sha256', VERIFIER, 'base64url')}&code_challenge_method=S256`;

type Step = (clientAt: ClientAt, worker: number) => Promise<unknown>;

/** Returns the pattern's group, if it has one. */
function expectIn({ head, body }: Reply, pattern: RegExp): string {
  const match = pattern.exec(head + body);
  if (!match) throw new Error(`An answer lacks ${pattern.source}: ${head}\n${body}`);
  return match[1] ?? '';
}

/** Opens a page with the buttons Allow and Deny, and presses Allow. */
async function allow(client: ReturnType<ClientAt>, path: string): Promise<Reply> {
  const page = await client.get(path);
  const form = new URLSearchParams({ decision: 'allow' });
  for (const [, name = '', value = ''] of page.body.matchAll(/name="(\w+)" value="([^"]*)"\s*\/?>\s*(?=<)/g))
    if (name !== 'decision') form.set(name, value.replaceAll('&amp;', '&'));
  const cookie = `Cookie: ${expectIn(page, /set-cookie: ([^;]+)/i)}\r\n`;
  return client.postForm(expectIn(page, /method="post" action="([^"]+)/), form.toString(), cookie);
}

/** Signs each worker in once, and returns its access token. */
function signedIn(postern: Postern, query = ''): (...args: Parameters<Step>) => Promise<string> {
  const { authorizeUrl, token } = brokerOf(postern);
  const tokens: string[] = [];
  return async (clientAt, worker) => {
    if (tokens[worker]) return tokens[worker];
    const answer = await logIn(clientAt, { authorizeUrl: authorizeUrl + query, token }, randomUUID());
    return (tokens[worker] = (JSON.parse(answer) as { access_token: string }).access_token);
  };
}

function linking(postern: Postern): Step {
  const tokenOf = signedIn(postern);
  const start = `${brokerOf(postern).authorizeUrl}&${RETURN_TO}&intent=link&${CHALLENGE}`;
  return async (clientAt, worker) => {
    const bearer = `Authorization: Bearer ${await tokenOf(clientAt, worker)}\r\n`;
    const code = await browse(clientAt, `${start}&login_hint=linked-${worker}`);
    const form = `code=${code}&code_verifier=${VERIFIER}&${RETURN_TO}&${postern.credentials}`;
    expectIn(await clientAt(postern.ports.api).postForm('/oauth/link', form, bearer), /"status":"active"/);
  };
}

function exchanging(postern: Postern, resourceCredentials: string): Step {
  const tokenOf = signedIn(postern, `&resource=${RESOURCE}`);
  const form = new URLSearchParams({
    grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
    subject_token_type: 'urn:ietf:params:oauth:token-type:access_token',
    provider: 'oidc',
  }).toString();
  return async (clientAt, worker) => {
    const whole = `${form}&subject_token=${await tokenOf(clientAt, worker)}&${resourceCredentials}`;
    expectIn(await clientAt(postern.ports.api).postForm('/oauth/token', whole), /"access_token"/);
  };
}

function consenting({ ports }: Postern): Step {
  let clientId: string | undefined;
  return async (clientAt) => {
    clientId ??= expectIn(
      await clientAt(ports.api).postJson('/oauth/register', { redirect_uris: [REDIRECT_URI] }),
      /"client_id":"([^"]+)/,
    );
    const query = `client_id=${clientId}&${RETURN_TO}&${CHALLENGE}&resource=${RESOURCE}&provider=oidc`;
    expectIn(await allow(clientAt(ports.gate), `/oauth/authorize?${query}`), /location: \S+&nonce=/i);
  };
}

function enteringUserCode({ ports, credentials }: Postern): Step {
  return async (clientAt) => {
    const started = await clientAt(ports.api).postForm('/oauth/device_authorization', credentials);
    const userCode = expectIn(started, /"user_code":"([^"]+)/);
    expectIn(await allow(clientAt(ports.gate), `/device?user_code=${userCode}`), /Continue with|nonce=/);
  };
}

export async function flowsOf(postern: Postern): Promise<Contender[]> {
  const input = `{ name: "Calendar", url: "${RESOURCE}", allowOutsideClients: true, providers: ["oidc"] }`;
  const { resource, secret } = (await postern.admin.mutate(
    `createResource(applicationId: "${postern.applicationId}", input: ${input})`,
    'resource { id } secret',
  )) as { resource: { id: string }; secret: string };
  const steps: Record<string, Step> = {
    'Exchange for a provider token': exchanging(postern, `client_id=${resource.id}&client_secret=${secret}`),
    'Link, from authorize on': linking(postern),
    'Consent page and Allow': consenting(postern),
    'Device authorization, its page and Allow': enteringUserCode(postern),
  };
  return Object.entries(steps).map(([name, step]) => ({
    name,
    server: postern.server,
    createWorker: (worker) => visiting(async (clientAt) => void (await step(clientAt, worker))),
  }));
}
