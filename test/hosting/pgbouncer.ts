import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '../support/ports.js';
import { describeIfFound, findOnPath } from '../support/programs.js';

const pgbouncer = findOnPath('pgbouncer');

export function describeWithPgBouncer(name: string, body: () => void) {
  describeIfFound(pgbouncer, 'pgbouncer is not on PATH', name, body);
}

/** In front of this run's PostgreSQL, or another, on its default settings but for those given. */
export async function startPgBouncer(
  settings: Record<string, string | number>,
  serverUrl = process.env.TEST_POSTGRES_URL!,
) {
  const server = new URL(serverUrl);
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'postern-pgbouncer-'))];
  chmodSync(folder, 0o755);
  const all = {
    listen_addr: '127.0.0.1',
    listen_port: port,
    unix_socket_dir: '',
    auth_file: join(folder, 'users'),
    ...(process.getuid?.() === 0 && { user: 'nobody' }),
    ...settings,
  };
  const lines = Object.entries(all).map(([name, value]) => `${name} = ${value}`);
  const databases = `[databases]\n* = host=${server.hostname} port=${server.port}`;
  writeFileSync(all.auth_file, `"${server.username}" "${decodeURIComponent(server.password)}"\n`);
  writeFileSync(join(folder, 'pgbouncer.ini'), [databases, '[pgbouncer]', ...lines, ''].join('\n'));

  const child = spawn(pgbouncer!, [join(folder, 'pgbouncer.ini')], { stdio: ['ignore', 'ignore', 'pipe'] });
  const ended = once(child, 'exit');
  let output = '';
  await new Promise<void>((resolve, reject) => {
    ended.then(() => reject(new Error(`pgbouncer ended:\n${output}`)), reject);
    child.stderr.on('data', (chunk) => (output += chunk).includes('process up') && resolve());
  });
  return {
    /** The same database, through the pooler. */
    before: (url: string) => Object.assign(new URL(url), { port }).href,
    async stop() {
      child.kill('SIGKILL');
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
