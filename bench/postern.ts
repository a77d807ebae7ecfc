import { resolve } from 'node:path';
import { pino } from 'pino';
import { loadMac, type Mac } from '../src/platform/sealing/mac.js';
import { Sealer } from '../src/platform/sealing/sealer.js';
import { randomSecret } from '../src/platform/secrets.js';
import { readSettings } from '../src/platform/settings/settings.js';
import { openDatabase } from '../src/server/runtime.js';
import { ADMIN, DashboardClient } from '../test/support/dashboard-client.js';
import { freePort } from '../test/support/ports.js';
import { seed } from './seed.js';
import { startProvider, startServer, type Server, type Stage } from './server.js';

export const REDIRECT_URI = 'https://app.example.com/callback';

export interface Postern {
  name: string;
  server: Server;
  ports: { api: number; gate: number };
  databaseUrl: string;
  size: number;
  applicationId: string;
  /** `client_id` and `client_secret`, as a form. */
  credentials: string;
  admin: DashboardClient;
  /** Lets the load write the first token of a seeded session. */
  mac: Mac;
  /** The current generation of each seeded session. */
  generations: Uint32Array;
}

async function readMac(environment: Record<string, string>, url: string, secret: string): Promise<Mac> {
  const db = await openDatabase(url, readSettings(environment, 'task'), pino({ level: 'error' }));
  return loadMac(db, new Sealer([secret])).finally(() => db.close());
}

/** A confidential application with a provider of its own. */
export async function addApplication(
  stage: Stage,
  admin: DashboardClient,
): Promise<Pick<Postern, 'applicationId' | 'credentials'> & { configId: string }> {
  const { id, client_secret } = (await admin.data('POST', '/applications', {
    name: 'Benchmark',
    client_type: 'confidential',
    redirect_uris: [REDIRECT_URI],
  })) as { id: string; client_secret: string };
  const config = (await admin.data('POST', `/applications/${id}/providers/configure`, {
    provider_id: 'oidc',
    client_id: 'benchmark',
    client_secret: randomSecret(),
    settings: { issuer: await startProvider(stage) },
  })) as { id: string };
  return {
    applicationId: id,
    credentials: `client_id=${id}&client_secret=${client_secret}`,
    configId: config.id,
  };
}

export async function createKey({ admin, applicationId }: Postern): Promise<string> {
  const body = { name: 'Benchmark', scopes: ['read'] };
  return ((await admin.data('POST', `/applications/${applicationId}/api-keys`, body)) as { key: string }).key;
}

/** The built product under `postern serve`, with a confidential application of `size` users. */
export async function startPostern(stage: Stage, size: number): Promise<Postern> {
  const ports = { api: await freePort(), gate: await freePort() };
  const [apiUrl, gateUrl] = [`http://127.0.0.1:${ports.api}`, `http://127.0.0.1:${ports.gate}`];
  const [databaseUrl, secret] = [await stage.createDatabase(`postern_${size}`), randomSecret()];
  const env = {
    DATABASE_URL: databaseUrl,
    POSTERN_SECRET: secret,
    POSTERN_API_PORT: String(ports.api),
    POSTERN_GATE_PORT: String(ports.gate),
    POSTERN_API_URL: apiUrl,
    POSTERN_GATE_URL: gateUrl,
    POSTERN_ADMIN_EMAIL: ADMIN.email,
    POSTERN_ADMIN_PASSWORD: ADMIN.password,
    POSTERN_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
    // All logins come from one address. They are still counted.
    POSTERN_LOGINS_PER_MINUTE: '1000000',
    POSTERN_REGISTRATIONS_PER_HOUR: '1000000',
    POSTERN_API_COST_PER_MINUTE: '1000000000',
  };
  const args = [resolve('dist/cli/main.js'), 'serve'];
  const server = await startServer(stage, `postern-${size}`, { args, env, readyUrl: `${gateUrl}/readyz` });

  const admin = await new DashboardClient(apiUrl).signIn();
  const { applicationId, credentials, configId } = await addApplication(stage, admin);
  const mac = await readMac(env, databaseUrl, secret);
  await seed(databaseUrl, { application: applicationId, config: configId }, size);

  return {
    name: `Postern, ${size.toLocaleString('en')} users`,
    server,
    ports,
    databaseUrl,
    size,
    applicationId,
    credentials,
    admin,
    mac,
    generations: new Uint32Array(size),
  };
}
