import pg from 'pg';
import { OperatorError } from '../../errors/operator-error.js';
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
  // Compiling takes longer than any of our statements gains by it.
  jit: 'off',
};
const SINCE_17: SessionSettings = { transaction_timeout: '0' };

/** For a transaction that may rightly take long. */
export const NO_TIME_LIMIT =
  'set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0';

export interface Connection {
  config: pg.ClientConfig;
  isPooled: boolean;
  /**
   * Only behind a pooler, where each transaction may run on another connection, which other programs use too: the
   * statement that makes our settings for one transaction.
   */
  localSettings: string | undefined;
  schemas: Schemas;
}

/** Begins a transaction in which our settings hold. */
export async function begin(
  client: pg.ClientBase,
  { localSettings = '' }: Pick<Connection, 'localSettings'>,
  mode = 'isolation level read committed',
): Promise<void> {
  await client.query(`begin ${mode}; ${localSettings}`);
}

/** Runs `work` on a connection of its own. */
export async function withClient<Result>(
  { config }: Pick<Connection, 'config'>,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client(config);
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

/** Returns its version. */
async function inspectServer(client: pg.Client): Promise<number> {
  const { rows } = await client.query<{ encoding: string; version: number }>(
    `select current_setting('server_encoding') as encoding, current_setting('server_version_num')::int as version`,
  );
  const [server] = rows;
  if (server?.encoding !== 'UTF8') {
    throw new OperatorError(
      `DATABASE_URL: the database's encoding is ${server?.encoding}, but Postern requires UTF8. ` +
        `Create a database with: create database postern encoding 'UTF8' template template0`,
    );
  }
  return server.version;
}

function probe<Result>(
  config: pg.ClientConfig,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  return withClient({ config: { ...config, query_timeout: CONNECT_TIMEOUT_MS } }, work);
}

/**
 * Whether the server's process was started for us, with our settings. A pooler refuses them, drops them, or sets them
 * later. It does not tell its mode.
 */
async function isDirect(config: pg.ClientConfig): Promise<boolean> {
  const fromStartup = `select from pg_settings where name = 'statement_timeout' and source = 'client'`;
  try {
    return await probe(config, async (client) => (await client.query(fromStartup)).rowCount === 1);
  } catch (error) {
    // The same connection has just worked without them.
    if (error instanceof pg.DatabaseError) return false;
    throw error;
  }
}

function setLocally(settings: SessionSettings): string {
  const calls = Object.entries(settings).map(
    ([name, value]) => `set_config('${name}', ${pg.escapeLiteral(value)}, true)`,
  );
  return `select ${calls.join(', ')}`;
}

async function connect(url: URL, options: string): Promise<Connection> {
  const { searchPath, rest } = takeSearchPath(options);
  const plain = configOf(url, rest);
  const version = await probe(plain, inspectServer);
  const settings = {
    ...SESSION,
    ...(version >= 170_000 && SINCE_17),
    ...(searchPath !== undefined && { search_path: searchPath }),
  };
  const withSettings = configOf(url, `${rest} ${formatOptions(settings)}`);
  const isPooled = !(await isDirect(withSettings));
  const config = isPooled ? plain : withSettings;
  const localSettings = isPooled ? setLocally(settings) : undefined;
  const schemas = await probe(config, async (client) => {
    await begin(client, { localSettings });
    const found = await findSchemas(client, searchPath !== undefined);
    await client.query('commit');
    return found;
  });
  return { config, isPooled, localSettings, schemas };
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
      ? '. The connection pooler rejects this parameter. Remove it from the URL, or keep only search_path in "options".'
      : '';
    throw new OperatorError(
      `DATABASE_URL: cannot connect to PostgreSQL at ${place}: ${message || code}${advice}`,
      { cause: error },
    );
  }
}
