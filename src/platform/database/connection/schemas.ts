// Where in a database Postern's tables are, or will be.
import type pg from 'pg';
import { OperatorError } from '../../errors/operator-error.js';

export interface Schemas {
  /** Holds the list of migrations. It is safe between double quotes. */
  own: string;
  /** The first on the search path, if the tables were found in a later one. */
  passedOver?: string;
}

const SAFE_NAME = /^[\w-]{1,58}$/;

/** Ours, if it is anywhere on the search path: 0.1.0 kept it in `public` even when the other tables were not. */
async function schemaOfMigrations(client: pg.ClientBase): Promise<string | undefined> {
  const { rows } = await client.query<{ schema: string }>(
    `select nspname as schema
     from pg_class join pg_namespace on pg_namespace.oid = relnamespace
     where pg_class.oid = to_regclass('migrations') and has_table_privilege(pg_class.oid, 'select')`,
  );
  if (!rows[0]) return undefined;
  const first = await client.query(
    `select from migrations as m where to_jsonb(m) ->> 'name' = 'Migration0001Initial'`,
  );
  return first.rowCount ? rows[0].schema : undefined;
}

/** A path from the URL means its first schema, which a migration makes. A server's may name some that never exist. */
async function firstSchema(client: pg.ClientBase, isPathFromUrl: boolean): Promise<string> {
  const { rows } = await client.query<{ existing: string | null; named: string | null }>(
    `select current_schema() as existing, (
       select (parse_ident(entry))[1] from unnest(string_to_array(current_setting('search_path'), ',')) as entry
       where btrim(entry, ' "') not in ('', '$user') limit 1) as named`,
  );
  const { existing, named } = rows[0] ?? {};
  return (isPathFromUrl ? named : existing) ?? existing ?? named ?? '';
}

export async function findSchemas(client: pg.ClientBase, isPathFromUrl: boolean): Promise<Schemas> {
  const first = await firstSchema(client, isPathFromUrl);
  const own = (await schemaOfMigrations(client)) ?? first;
  if (!SAFE_NAME.test(own)) {
    throw new OperatorError(
      'DATABASE_URL: search_path must begin with a schema whose name has up to 58 letters, digits, _ and -.',
    );
  }
  const tablesInFirst = `select from pg_tables where schemaname = $1 and tablename = 'signing_keys'`;
  const isPassedOver = own !== first && !(await client.query(tablesInFirst, [first])).rowCount;
  return { own, passedOver: isPassedOver ? first : undefined };
}
