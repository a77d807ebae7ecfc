import { randomInt, randomUUID } from 'node:crypto';
import { Client } from './client.js';
import type { Contender } from './load.js';
import { startPeer } from './peer.js';
import { REDIRECT_URI, type Postern } from './postern.js';
import { startProvider, type Stage } from './server.js';

export const LOGINS_AT_ONCE = 16;
const MAX_REDIRECTS = 6;
const RETURN_TO = `redirect_uri=${encodeURIComponent(REDIRECT_URI)}`;
const TOKENS = ['"access_token":"eyJ', '"id_token":"eyJ', '"refresh_token":"'];

interface Broker {
  /** With its query, but for the return address and the person. */
  authorizeUrl: string;
  token: { port: number; path: string; credentials: string };
}

/** Follows redirects with a new browser's cookies, and returns the code that the application gets. */
async function browse(clientAt: (port: number) => Client, start: string): Promise<string | null> {
  const cookies: string[] = [];
  let url = new URL(start);
  for (let hops = 0; hops < MAX_REDIRECTS; hops++) {
    const { status, head, body } = await clientAt(Number(url.port)).get(
      url.pathname + url.search,
      cookies.join('; '),
    );
    for (const [, cookie = ''] of head.matchAll(/\r\nset-cookie: ([^;]+)/gi)) cookies.unshift(cookie);
    const location = /\r\nlocation: (\S+)/i.exec(head)?.[1];
    if (!location) throw new Error(`A login stopped with ${status}: ${body.slice(0, 200)}`);
    url = new URL(location, url);
    if (location.startsWith(REDIRECT_URI)) return url.searchParams.get('code');
  }
  throw new Error('A login did not come back to the application.');
}

/** Authorize, the provider, the callback with its exchange, and the code grant. Every second user has been there before. */
function wholeLogins({ authorizeUrl, token }: Broker): Contender['createWorker'] {
  const known: string[] = [];
  return () => {
    const clients = new Map<number, Client>();
    const clientAt = (port: number): Client => {
      const client = clients.get(port) ?? new Client(port);
      clients.set(port, client);
      return client;
    };
    let isNew = false;
    return {
      async step() {
        isNew = !isNew;
        const who = isNew ? randomUUID() : known[randomInt(known.length)];
        const code = await browse(
          clientAt,
          `${authorizeUrl}&${RETURN_TO}&state=${randomUUID()}&login_hint=${who}`,
        );
        const form = `grant_type=authorization_code&code=${code}&${RETURN_TO}&${token.credentials}`;
        const { status, body } = await clientAt(token.port).postForm(token.path, form);
        if (status !== 200 || !TOKENS.every((field) => body.includes(field)))
          throw new Error(`A code was answered with ${status}: ${body}`);
        if (isNew && who) known.push(who);
      },
      close: () => clients.forEach((client) => client.close()),
    };
  };
}

export function posternLogins(postern: Postern): Contender {
  const { ports, applicationId, credentials } = postern;
  const authorizeUrl = `http://127.0.0.1:${ports.gate}/oauth/authorize?client_id=${applicationId}&provider=oidc`;
  const token = { port: ports.api, path: '/oauth/token', credentials };
  return { ...postern, createWorker: wholeLogins({ authorizeUrl, token }) };
}

export async function peerLogins(stage: Stage, size: number): Promise<Contender> {
  const { server, origin, token } = await startPeer(stage, 'broker', size, {
    ISSUER: await startProvider(stage),
  });
  const authorizeUrl = `${origin}/auth?client_id=benchmark&response_type=code&scope=openid+email+profile+api`;
  return {
    name: 'oidc-provider and openid-client',
    server,
    createWorker: wholeLogins({ authorizeUrl, token }),
  };
}
