// The migrations, and the table that lists those that have run. MikroORM's own runner would make that table in
// `public` and outside the transaction.
import type pg from 'pg';
import { OperatorError } from '../../errors/operator-error.js';
import type { Database } from '../database.js';
import { lockTables } from './lock-tables.js';

const SCHEMA_ADVICE =
  'Give Postern a schema of its own: add ?options=-c%20search_path%3Dpostern to DATABASE_URL';
export const SHARED_DATABASE = `Another program seems to use this database. ${SCHEMA_ADVICE}.`;

const OUR_NAMES = /^Migration\d{4}[A-Z]/;
const NEW_TABLE = /\bcreate table (\w+)/g;

export function knownMigrations({ layout }: Database): string[] {
  return layout.migrations.map(({ name }) => name);
}

function listOf({ connection }: Database): string {
  return `"${connection.schemas.own}".migrations`;
}

async function statementsOf({ layout, orm }: Database, name: string): Promise<string[]> {
  const Migration = layout.migrations.find((migration) => migration.name === name);
  if (!Migration) return [];
  const migration = new Migration(orm.em.getDriver(), orm.config);
  await migration.up();
  return migration.getQueries().filter((query) => typeof query === 'string');
}

/** The tables that these migrations make. Any other in the database is another program's. */
export async function tablesOf(database: Database, migrations: string[]): Promise<string[]> {
  const statements = await Promise.all(migrations.map((name) => statementsOf(database, name)));
  return [...statements.flat().join('\n').matchAll(NEW_TABLE)].map(([, table = '']) => table).sort();
}

/** Refuses a database with a migration that this version does not know. */
export async function executedMigrations(database: Database, client: pg.ClientBase): Promise<string[]> {
  const { rowCount: exists } = await client.query('select where to_regclass($1) is not null', [
    listOf(database),
  ]);
  if (!exists) return [];
  const { rows } = await client.query<{ name: string }>(`select name from ${listOf(database)} order by name`);
  const names = rows.map(({ name }) => name);
  const unknown = names.find((name) => !knownMigrations(database).includes(name));
  if (unknown === undefined) return names;
  throw new OperatorError(
    OUR_NAMES.test(unknown)
      ? `The database is newer than this version of Postern: it has migration ${unknown}. ` +
          'Upgrade Postern, or restore a backup made before the upgrade.'
      : `The database has a table "migrations" that does not belong to Postern. ${SHARED_DATABASE}`,
  );
}

/** `if not exists` would ask for the right to create schemas even where this one is there. */
async function ensureSchema(client: pg.ClientBase, name: string): Promise<void> {
  const { rowCount: exists } = await client.query('select from pg_namespace where nspname = $1', [name]);
  if (!exists) await client.query(`create schema "${name}"`);
}

/** Runs the pending migrations, or those up to `to`, in the transaction of `client`. */
export async function applyMigrations(
  database: Database,
  client: pg.ClientBase,
  to?: string,
): Promise<string[]> {
  const [known, executed] = [knownMigrations(database), await executedMigrations(database, client)];
  if (executed.length === 0) {
    await ensureSchema(client, database.connection.schemas.own);
    await client.query(
      `create table if not exists ${listOf(database)} (
         id serial primary key, name varchar(255), executed_at timestamptz default current_timestamp)`,
    );
  }
  const { own, passedOver } = database.connection.schemas;
  // New tables go beside the old ones.
  if (passedOver) await client.query(`set local search_path = "${own}"`);
  const wanted = to === undefined ? known : known.slice(0, known.indexOf(to) + 1);
  const pending = wanted.filter((name) => !executed.includes(name));
  if (pending.length > 0) {
    const tables = await tablesOf(database, executed);
    const first = database.layout.lockOrder.filter((table) => tables.includes(table));
    await lockTables(client, [...new Set([...first, ...tables])]);
  }
  for (const name of pending) {
    for (const statement of await statementsOf(database, name)) await client.query(statement);
    await client.query(`insert into ${listOf(database)} (name) values ($1)`, [name]);
  }
  return pending;
}
