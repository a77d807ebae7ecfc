import { resolve } from 'node:path';
import pg from 'pg';
import { freePort } from '../test/support/ports.js';
import { median } from './load.js';
import { startServer, type Stage } from './server.js';

/** The same database, with each round trip 1 ms longer. */
export async function delayed(stage: Stage, databaseUrl: string): Promise<string> {
  const [port, readyPort] = [await freePort(), await freePort()];
  await startServer(stage, `delay-${port}`, {
    args: [resolve('bench/delay.js')],
    env: { DATABASE_URL: databaseUrl, PORT: `${port}`, READY_PORT: `${readyPort}` },
    readyUrl: `http://127.0.0.1:${readyPort}`,
  });
  return Object.assign(new URL(databaseUrl), { hostname: '127.0.0.1', port }).href;
}

export async function roundTripMs(databaseUrl: string): Promise<string> {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  const times: number[] = [];
  while (times.length < 200) {
    const before = performance.now();
    await client.query('select 1');
    times.push(performance.now() - before);
  }
  await client.end();
  return median(times).toFixed(2);
}
