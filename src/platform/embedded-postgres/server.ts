import { randomInt } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { OperatorError } from '../errors/operator-error.js';
import type { Cluster } from './cluster.js';
import { findOccupant, OWNER_SETTING } from './occupant.js';
import { IS_WINDOWS, startProgram } from './program.js';

/** A server that accepts connections: this process's own, or another Postern's. */
export interface Server {
  port: number;
  ended: Promise<{ output: string }>;
  /** Stops the server if it is ours. */
  release(): Promise<void>;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: 200,
  fsync: 'on',
  // The launcher reads the log, and it must never quote a statement or a row.
  log_destination: 'stderr',
  logging_collector: 'off',
  lc_messages: 'C',
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
};
const READY = 'database system is ready to accept connections';
const CLUSTER_IN_USE = /lock file "postmaster.pid"|shared memory block .*is still in use/;
const PORT_IN_USE = /could not bind/;
const PATIENCE_MS = 30_000;

/** Joins the cluster's server or starts one. With `held`, it keeps to that port. */
export async function acquireServer(
  cluster: Cluster,
  log: Logger,
  held?: { port: number; signal: AbortSignal },
): Promise<Server> {
  let port = held?.port ?? (await lastPort(cluster)) ?? randomPort();
  let obstacle = 'Another server that uses this data directory is still starting or stopping.';
  const deadline = Date.now() + PATIENCE_MS;
  while (Date.now() < deadline) {
    const occupant = await findOccupant(cluster);
    if (occupant.state === 'owned') return attach(cluster, occupant.port);
    if (occupant.state === 'orphan') await stopWithPgCtl(cluster);
    if (occupant.state === 'none') {
      const started = await start(cluster, port, log);
      if ('port' in started) return started;
      obstacle = started.output;
      if (PORT_IN_USE.test(obstacle)) port = held?.port ?? randomPort();
      else if (!CLUSTER_IN_USE.test(obstacle)) break;
    }
    await sleep(100, undefined, { signal: held?.signal });
  }
  throw new OperatorError(`The embedded PostgreSQL in ${cluster.folder} did not start:\n${obstacle}`);
}

/** Below the range of outgoing connections, one of which could take the port during a restart. */
function randomPort(): number {
  return randomInt(15_000, 20_000);
}

async function lastPort({ folder }: Cluster): Promise<number | undefined> {
  const lastCommand = await readFile(join(folder, 'postmaster.opts'), 'utf8').catch(() => '');
  return Number(/--port=(\d+)/.exec(lastCommand)?.[1]) || undefined;
}

function start(cluster: Cluster, port: number, log: Logger): Promise<Server | { output: string }> {
  const settings = Object.entries({ ...SETTINGS, port, [OWNER_SETTING]: process.pid });
  return new Promise((resolve) => {
    const program = startProgram({
      path: join(cluster.binaries, 'postgres'),
      folder: cluster.folder,
      account: cluster.account,
      args: (folder) => ['-D', folder, ...settings.map(([name, value]) => `--${name}=${value}`)],
      onLine(line) {
        log[line.includes('PANIC:') ? 'error' : 'debug']({ source: 'postgres' }, line);
        if (line.includes(READY)) resolve({ port, ended: program.ended, release });
      },
    });
    async function release(): Promise<void> {
      if (IS_WINDOWS) await stopWithPgCtl(cluster);
      program.interrupt();
      await program.ended;
    }
    void program.ended.then(resolve);
  });
}

function attach(cluster: Cluster, port: number): Server {
  let isReleased = false;
  async function watch(): Promise<{ output: string }> {
    do await sleep(1000, undefined, { ref: false });
    while (!isReleased && (await findOccupant(cluster)).state === 'owned');
    return { output: 'The Postern process that ran it has ended.' };
  }
  return {
    port,
    ended: watch(),
    release() {
      isReleased = true;
      return Promise.resolve();
    },
  };
}

async function stopWithPgCtl({ binaries, folder, account }: Cluster): Promise<void> {
  const args = (data: string): string[] => ['stop', '--mode=fast', `--pgdata=${data}`];
  await startProgram({ path: join(binaries, 'pg_ctl'), args, folder, account }).ended;
}
