import pg from 'pg';
import { OperatorError } from '../errors/operator-error.js';
import { pooledClient } from './pooled-client.js';
import { findSchemas, type Schemas } from './schemas.js';
import { formatOptions, takeSearchPath, type SessionSettings } from './startup-options.js';
import { settleTls } from './tls.js';

const CONNECT_TIMEOUT_MS = 5000;

/** What our SQL counts on, whatever the defaults of the server, the database or the role. */
const SESSION: SessionSettings = {
  statement_timeout: '15s',
  idle_in_transaction_session_timeout: '30s',
  lock_timeout: '0',
  default_transaction_isolation: 'read committed',
  datestyle: 'ISO, YMD',
  intervalstyle: 'postgres',
  timezone: 'UTC',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
};
const SINCE_17: SessionSettings = { transaction_timeout: '0' };

/** For a transaction that may rightly take long. */
export const NO_TIME_LIMIT =
  'set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0';

export interface Route {
  config: pg.ClientConfig;
  /** The driver's own, unless a pooler stands in between. */
  Client: typeof pg.Client;
}

export interface Connection extends Route {
  isPooled: boolean;
  schemas: Schemas;
}

/** Runs `work` on a connection of its own. */
export async function withClient<Result>(
  { config, Client }: Route,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new Client(config);
  // A broken connection also fails the call in progress, which reports it.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}

function configOf(url: URL, options: string): pg.ClientConfig {
  return {
    connectionString: url.href,
    options,
    // Unless the URL says otherwise. The settings have put PGSSLMODE there, which the driver would misread.
    ssl: false,
    application_name: 'postern',
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

async function inspectServer(client: pg.Client): Promise<{ isPooled: boolean; version: number }> {
  const { rows } = await client.query<{ encoding: string; version: number; pid: number }>(
    `select current_setting('server_encoding') as encoding, current_setting('server_version_num')::int as version,
            pg_backend_pid() as pid`,
  );
  const [server] = rows;
  if (server?.encoding !== 'UTF8') {
    throw new OperatorError(
      `DATABASE_URL: the database's encoding is ${server?.encoding}, and people's names need UTF8. ` +
        `Make one with: create database postern encoding 'UTF8' template template0`,
    );
  }
  // A pooler greets its clients with a process id of its own making. It does not tell its mode.
  const { processID } = client as pg.Client & { processID?: number };
  return { isPooled: processID !== server.pid, version: server.version };
}

function probe<Result>(
  { config, Client }: Route,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  return withClient({ config: { ...config, query_timeout: CONNECT_TIMEOUT_MS }, Client }, work);
}

async function connect(url: URL, options: string): Promise<Connection> {
  const { searchPath, rest } = takeSearchPath(options);
  const plain = { config: configOf(url, rest), Client: pg.Client };
  const { isPooled, version } = await probe(plain, inspectServer);
  const settings = {
    ...SESSION,
    ...(version >= 170_000 && SINCE_17),
    ...(searchPath !== undefined && { search_path: searchPath }),
  };
  const route = isPooled
    ? { ...plain, Client: pooledClient(settings) }
    : { ...plain, config: configOf(url, `${rest} ${formatOptions(settings)}`) };
  return {
    ...route,
    isPooled,
    schemas: await probe(route, (client) => findSchemas(client, searchPath !== undefined)),
  };
}

/** A way to the database that is known to work. The URL is read as libpq reads it. */
export async function resolveConnection(databaseUrl: string): Promise<Connection> {
  // The URL of a socket file may have a user and no host, which `URL` refuses. Its `host` parameter wins.
  const url = new URL(databaseUrl.replace('@/', '@localhost/'));
  const parameters = url.searchParams;
  const options = parameters.get('options') ?? '';
  parameters.delete('options');
  // The settings have put it into the URL. The driver would send it as it stands whenever we send no options.
  delete process.env.PGOPTIONS;
  settleTls(url);
  try {
    return await connect(url, options).catch((error: Error) => {
      // The driver cannot fall back to plain text by itself.
      if (parameters.get('sslmode') !== 'prefer' || !error.message.includes('does not support SSL'))
        throw error;
      parameters.set('sslmode', 'disable');
      return connect(url, options);
    });
  } catch (error) {
    if (error instanceof OperatorError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const place = parameters.get('host') ?? url.host;
    const advice = message.includes('unsupported startup parameter')
      ? '. The pooler refuses it: take it out of the URL, or leave only search_path in "options".'
      : '';
    throw new OperatorError(
      `DATABASE_URL: cannot connect to PostgreSQL at ${place}: ${message || code}${advice}`,
      { cause: error },
    );
  }
}
