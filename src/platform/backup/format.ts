// A backup is gzipped text. Its first line is a manifest in JSON. Then come the rows of each table that the
// manifest lists, as COPY writes them. A line of `\.` ends each of these sections. One last section has the waiting
// jobs of a database of 0.2.0 or earlier, and is otherwise empty.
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

/** As COPY names a table. */
export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}

export async function describeTables(client: pg.ClientBase, names: string[]): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `select name, array(
       select attname::text from pg_attribute
       where attrelid = name::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
     ) as columns
     from unnest($1::text[]) as name`,
    [names],
  );
  return rows;
}
