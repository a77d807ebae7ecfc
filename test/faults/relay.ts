import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from '../support/ports.js';

/** The network between Postern and its PostgreSQL, for a test to break. */
export async function startRelay(databaseUrl: string) {
  const target = new URL(databaseUrl);
  const port = await freePort();
  const sockets = new Set<Socket>();
  let isFrozen = false;
  let fatalWords: string | undefined;

  function forward(from: Socket, to: Socket) {
    sockets.add(from.setNoDelay());
    from.on('error', () => undefined);
    from.on('close', () => sockets.delete(from) && !isFrozen && to.destroy());
    from.on('data', (bytes) => {
      if (fatalWords && bytes.includes(fatalWords)) {
        fatalWords = undefined;
        from.destroy();
      } else if (!isFrozen) to.write(bytes);
    });
  }
  const server = createServer({ allowHalfOpen: true }, (client) => {
    const database = connect(Number(target.port), target.hostname);
    client.on('end', () => isFrozen || client.destroy());
    forward(client, database);
    forward(database, client);
  });
  const cut = () => sockets.forEach((socket) => socket.destroy());

  async function mend() {
    if (isFrozen) cut();
    isFrozen = false;
    if (!server.listening) await once(server.listen(port, '127.0.0.1'), 'listening');
  }
  await mend();
  return {
    url: Object.assign(new URL(target), { port: String(port) }).href,
    mend,
    /** Connections stay open, new ones are accepted, and nothing gets through. */
    freeze: () => void (isFrozen = true),
    /** Connections break, and new ones are refused. */
    stop() {
      server.close();
      cut();
    },
    /** The next connection to carry these words breaks in place of delivering them. */
    cutAt: (words: string) => void (fatalWords = words),
  };
}
