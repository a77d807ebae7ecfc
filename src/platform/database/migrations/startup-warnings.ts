// What an operator should know of a database that does work.
import type { Logger } from '../../logging/logger.js';
import type { Database } from '../database.js';
import { knownMigrations, tablesOf } from './migrations.js';

/** Grants on a table or on a column, to roles that can also enter its schema. Role 0 is PUBLIC. */
const GRANTS = `
  select distinct pg_class.oid::regclass::text as table,
         case grantee when 0 then 'public' else grantee::regrole::text end as role
  from pg_class join pg_attribute on attrelid = pg_class.oid, aclexplode(relacl || attacl)
  where pg_class.oid = any(array(select to_regclass(name)::oid from unnest($1::text[]) as name))
    and privilege_type = 'SELECT' and grantee <> relowner and pg_get_userbyid(grantee) <> current_user
    and (grantee = 0 or has_schema_privilege(grantee, relnamespace, 'usage'))`;

/** Some hosts grant every new table to the roles behind their public API. */
async function warnOfOtherReaders(database: Database, log: Logger): Promise<void> {
  const ours = await tablesOf(database, knownMigrations(database));
  const { rows } = await database.jobs.query<{ table: string; role: string }>(GRANTS, [ours]);
  if (rows.length === 0) return;
  const list = (names: string[]): string => [...new Set(names)].sort().join(', ');
  const [tables, roles] = [list(rows.map(({ table }) => table)), list(rows.map(({ role }) => role))];
  log.warn(
    { statement: `revoke all on ${tables} from ${roles} cascade` },
    `Other database roles can read Postern's tables, which contain email addresses and password hashes: ${roles}. ` +
      'If this is not intended, run the SQL statement in this log entry.',
  );
}

export async function logStartupWarnings(database: Database, log: Logger): Promise<void> {
  const { isPooled, schemas } = database.connection;
  if (isPooled) {
    log.info(
      `The database is behind a connection pooler. In session mode, the pooler must allow ${database.maxConnections} ` +
        'connections for each Postern process. To use fewer, lower POSTERN_DATABASE_POOL_SIZE.',
    );
  }
  if (schemas.passedOver) {
    log.warn(
      `The search path begins with ${schemas.passedOver}, but Postern uses its tables in ${schemas.own}. ` +
        `For a separate installation, remove ${schemas.own} from the search path.`,
    );
  }
  await warnOfOtherReaders(database, log);
}
