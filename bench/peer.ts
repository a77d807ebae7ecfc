import { resolve } from 'node:path';
import { freePort } from '../test/support/ports.js';
import { startServer, type Server, type Stage } from './server.js';

interface Peer {
  server: Server;
  origin: string;
  token: { port: number; path: string; credentials: string };
}

/** One of the programs in peer/, with `size` users. */
export async function startPeer(
  stage: Stage,
  name: 'refresh' | 'broker' | 'lookups' | 'machines',
  size: number,
  more: Record<string, string>,
): Promise<Peer> {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const server = await startServer(stage, name, {
    args: [resolve(`bench/peer/${name}.js`)],
    env: { DATABASE_URL: await stage.createDatabase(name), PORT: `${port}`, SIZE: `${size}`, ...more },
    readyUrl: `${origin}/jwks`,
  });
  const token = { port, path: '/token', credentials: 'client_id=benchmark&client_secret=benchmark' };
  return { server, origin, token };
}
