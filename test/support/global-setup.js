import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import './register-typescript.js';

/** One PostgreSQL for the whole run. Each suite makes a database of its own in it. */
export default async function setUp() {
  const { startEmbeddedPostgres } = await import('../../src/platform/embedded-postgres/launcher.js');
  const dataDir = await mkdtemp(join(tmpdir(), 'postern-test-'));
  const postgres = await startEmbeddedPostgres(dataDir, pino({ level: 'warn' }));
  process.env.TEST_POSTGRES_URL = postgres.url;
  globalThis.stopTestPostgres = async () => {
    await postgres.stop();
    await rm(dataDir, { recursive: true });
  };
}
