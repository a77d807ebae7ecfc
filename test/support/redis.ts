import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { freePort } from './ports.js';
import { describeIfFound, findOnPath } from './programs.js';

const redisServer = findOnPath('redis-server');

export function describeWithRedis(name: string, body: () => void) {
  describeIfFound(redisServer, 'redis-server is not on PATH', name, body);
}

/** A Redis that keeps nothing. After `stop`, `start` brings it back on the same port. */
export async function startRedis() {
  const port = await freePort();
  let server: ChildProcess | undefined;

  async function start() {
    if (server) return;
    const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--dir', tmpdir()];
    const child = spawn(redisServer ?? 'redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
    server = child;
    let output = '';
    await new Promise<void>((resolve, reject) => {
      child.on('error', reject);
      child.on('exit', () => {
        server = undefined;
        reject(new Error(`redis-server ended:\n${output}`));
      });
      child.stdout.on('data', (chunk) => {
        output += chunk;
        if (output.includes('Ready to accept connections')) resolve();
      });
    });
  }

  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    start,
    async stop() {
      if (server?.kill('SIGKILL')) await once(server, 'exit');
    },
    /** Leaves connections open and unanswered, until `thaw`. */
    freeze: () => server?.kill('SIGSTOP'),
    thaw: () => server?.kill('SIGCONT'),
  };
}
