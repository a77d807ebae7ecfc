import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';
import type { TestPostern } from './postern.js';
import { spawnPostern } from './processes.js';

/** A second process on the same database and public addresses. It runs `dev`, as `serve` refuses the emulator. */
export async function startReplica(postern: TestPostern) {
  const [apiPort, gatePort, sandboxPort] = [await freePort(), await freePort(), await freePort()];
  const dataDir = await mkdtemp(join(tmpdir(), 'postern-replica-'));
  const replica = await spawnPostern(['dev'], {
    ...postern.environment,
    POSTERN_DATA_DIR: dataDir,
    POSTERN_API_URL: postern.apiUrl,
    POSTERN_GATE_URL: postern.gateUrl,
    POSTERN_API_PORT: String(apiPort),
    POSTERN_GATE_PORT: String(gatePort),
    POSTERN_SANDBOX_PORT: String(sandboxPort),
  }).ready();
  return {
    apiUrl: `http://localhost:${apiPort}`,
    gateUrl: `http://localhost:${gatePort}`,
    async stop() {
      await replica.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
