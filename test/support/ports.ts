import { randomInt } from 'node:crypto';
import { createServer, type Server } from 'node:net';

// Above the embedded PostgreSQL's ports, and below those the system gives to outgoing connections.
const FIRST_PORT = 20_000;
const COUNT = 6000;

function listen(port: number) {
  return new Promise<Server | undefined>((resolve) => {
    const server = createServer((socket) => socket.destroy());
    server.on('error', () => resolve(undefined));
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}

/**
 * A port that no other test process will be given while this one lives, even when nothing listens on it.
 * The claim is a listener on a twin port, which the system frees however the process ends.
 */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < 200; tries++) {
    const port = FIRST_PORT + randomInt(COUNT);
    const claim = await listen(port + COUNT);
    if (!claim) continue;
    claim.unref();
    const trial = await listen(port);
    if (!trial) continue;
    await new Promise((resolve) => trial.close(resolve));
    return port;
  }
  throw new Error('No free port was found.');
}
