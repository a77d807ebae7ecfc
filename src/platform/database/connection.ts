import pg from 'pg';
import { OperatorError } from '../operator-error.js';

const CONNECT_TIMEOUT_MS = 2000;

async function tryConnection(config: pg.ClientConfig): Promise<void> {
  const client = new pg.Client(config);
  client.on('error', () => undefined);
  try {
    await client.connect();
  } finally {
    await client.end();
  }
}

function configFor(url: URL): pg.ClientConfig {
  return {
    connectionString: url.href,
    application_name: 'postern',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** Driver options that are known to connect, with `sslmode` read as libpq reads it. */
export async function resolveConnection(databaseUrl: string): Promise<pg.ClientConfig> {
  const url = new URL(databaseUrl);
  const sslMode = url.searchParams.get('sslmode');
  if (sslMode !== 'no-verify') url.searchParams.set('uselibpqcompat', 'true');
  try {
    await tryConnection(configFor(url));
    return configFor(url);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    // The driver cannot fall back to plain text by itself.
    if ((sslMode === 'prefer' || sslMode === 'allow') && message.includes('does not support SSL')) {
      url.searchParams.set('sslmode', 'disable');
      return resolveConnection(url.href);
    }
    throw new OperatorError(`DATABASE_URL: cannot connect to PostgreSQL at ${url.host}: ${message || code}`);
  }
}
