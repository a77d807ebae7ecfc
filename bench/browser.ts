import { Client } from './client.js';
import type { Worker } from './load.js';
import { REDIRECT_URI } from './postern.js';

const MAX_REDIRECTS = 6;

export type ClientAt = (port: number) => Client;

/** A worker with one keep-alive connection to each port that it visits. */
export function visiting(step: (clientAt: ClientAt) => Promise<void>): Worker {
  const clients = new Map<number, Client>();
  const clientAt: ClientAt = (port) => {
    const client = clients.get(port) ?? new Client(port);
    clients.set(port, client);
    return client;
  };
  return { step: () => step(clientAt), close: () => clients.forEach((client) => client.close()) };
}

/** Follows redirects with a browser's cookies, a new one's by default, and returns the code that the application gets. */
export async function browse(
  clientAt: ClientAt,
  start: string,
  cookies: string[] = [],
): Promise<string | null> {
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
