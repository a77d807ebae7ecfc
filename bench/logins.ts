import { randomInt, randomUUID } from 'node:crypto';
import { browse, visiting, type ClientAt } from './browser.js';
import type { Contender } from './load.js';
import { startPeer } from './peer.js';
import { REDIRECT_URI, type Postern } from './postern.js';
import { startProvider, type Stage } from './server.js';

export const LOGINS_AT_ONCE = 16;
export const RETURN_TO = `redirect_uri=${encodeURIComponent(REDIRECT_URI)}`;
const TOKENS = ['"access_token":"eyJ', '"id_token":"eyJ', '"refresh_token":"'];

interface Broker {
  /** With its query, but for the return address and the person. */
  authorizeUrl: string;
  token: { port: number; path: string; credentials: string };
}

/** Authorize, the provider, the callback with its exchange, and the code grant, whose answer it returns. */
export async function logIn(
  clientAt: ClientAt,
  { authorizeUrl, token }: Broker,
  who: string,
  cookies?: string[],
): Promise<string> {
  const code = await browse(
    clientAt,
    `${authorizeUrl}&${RETURN_TO}&state=${randomUUID()}&login_hint=${who}`,
    cookies,
  );
  const form = `grant_type=authorization_code&code=${code}&${RETURN_TO}&${token.credentials}`;
  const { status, body } = await clientAt(token.port).postForm(token.path, form);
  if (status !== 200 || !TOKENS.every((field) => body.includes(field)))
    throw new Error(`A code was answered with ${status}: ${body}`);
  return body;
}

/** Every second user has been there before. */
export function wholeLogins(broker: Broker, newPerson: () => string = randomUUID): Contender['createWorker'] {
  const known: string[] = [];
  return () => {
    let isNew = false;
    return visiting(async (clientAt) => {
      isNew = !isNew;
      const who = isNew ? newPerson() : (known[randomInt(known.length)] ?? '');
      await logIn(clientAt, broker, who);
      if (isNew) known.push(who);
    });
  };
}

export function brokerOf({ ports, applicationId, credentials }: Postern): Broker {
  return {
    authorizeUrl: `http://127.0.0.1:${ports.gate}/oauth/authorize?client_id=${applicationId}&provider=oidc`,
    token: { port: ports.api, path: '/oauth/token', credentials },
  };
}

export function posternLogins(postern: Postern): Contender {
  return { ...postern, createWorker: wholeLogins(brokerOf(postern)) };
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
