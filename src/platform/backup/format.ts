// A backup is gzipped text. Its first line is a manifest in JSON. Then come the rows of each table that the
// manifest lists, and last the waiting jobs, as COPY writes them. A line of `\.` ends each of these sections.
import pg from 'pg';
import { z } from 'zod';

export const FORMAT = 'postern-backup-1';
export const END_OF_ROWS = '\\.';

const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });

export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  migrations: z.array(z.string()).min(1),
  tables: z.array(tableSchema),
});

export type Manifest = z.infer<typeof manifestSchema>;
type Table = z.infer<typeof tableSchema>;

/** Jobs are kept apart from the queue's own tables, which may change with its version. */
export const JOB_COLUMNS = {
  identifier: 'text',
  payload: 'json',
  run_at: 'timestamptz',
  attempts: 'int',
  max_attempts: 'int',
  key: 'text',
  priority: 'int',
};

/** As COPY names a table. */
export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

/** Leaves out the list of migrations, and what belongs to an extension. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select relname as name, array(
       select attname::text from pg_attribute
       where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
     ) as columns
     from pg_class
     where relnamespace = to_regnamespace(quote_ident(current_schema())) and relkind = 'r'
       and relname <> 'migrations'
       and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
     order by relname`,
  );
  return rows;
}
