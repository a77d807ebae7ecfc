import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import type { Database } from '../database/database.js';
import { changingTables, longTransaction } from '../database/migrations/migrate.js';
import {
  applyMigrations,
  executedMigrations,
  knownMigrations,
  tablesOf,
} from '../database/migrations/migrations.js';
import { OperatorError } from '../errors/operator-error.js';
import type { Logger } from '../logging/logger.js';
import { withColumns, type Manifest } from './format.js';
import { RESTORED_JOBS } from './old-jobs.js';
import { BackupReader } from './reader.js';

async function reading<Result>(
  path: string,
  work: (backup: BackupReader) => Promise<Result>,
): Promise<Result> {
  const backup = new BackupReader(path);
  try {
    return await work(backup);
  } finally {
    await backup.close();
  }
}

async function skipSection(backup: BackupReader): Promise<void> {
  const rows = backup.rows();
  while (!(await rows.next()).done);
}

/** Reads the whole file, so that a bad one is refused before any database is touched. */
export function verifyBackup(path: string): Promise<Manifest> {
  return reading(path, async (backup) => {
    const manifest = await backup.manifest();
    for (let section = 0; section <= manifest.tables.length; section++) await skipSection(backup);
    await backup.end();
    return manifest;
  });
}

/** Lets tables be filled in any order. Adding the keys again checks every row. */
async function withoutForeignKeys(
  client: pg.Client,
  tables: string[],
  work: () => Promise<void>,
): Promise<void> {
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
            format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as add
     from pg_constraint where contype = 'f' and conrelid = any($1::regclass[])`,
    [tables],
  );
  for (const { drop } of keys) await client.query(drop);
  await work();
  for (const { add } of keys) await client.query(add);
}

function load(client: pg.Client, backup: BackupReader, target: string): Promise<void> {
  return pipeline(backup.rows(), client.query(copyFrom(`copy ${target} from stdin`)));
}

async function loadTables(
  client: pg.Client,
  backup: BackupReader,
  ours: string[],
  log: Logger,
): Promise<void> {
  for (const table of (await backup.manifest()).tables) {
    if (ours.includes(table.name)) {
      await load(client, backup, withColumns(table));
    } else {
      log.warn({ table: table.name }, 'Skipped a table that does not belong to Postern');
      await skipSection(backup);
    }
  }
}

/** In one transaction: makes the tables as they were then, fills them, and migrates them to this version. */
export function restoreBackup(
  database: Database,
  { path, migrations }: { path: string; migrations: string[] },
  log: Logger,
): Promise<void> {
  const unknown = migrations.find((name) => !knownMigrations(database).includes(name));
  if (unknown) {
    throw new OperatorError(
      `${path} is from a newer version of Postern: it has migration ${unknown}. Upgrade Postern first.`,
    );
  }
  async function restore(client: pg.Client, backup: BackupReader): Promise<void> {
    if ((await executedMigrations(database, client)).length > 0) {
      throw new OperatorError(
        'Postern already has tables in this database, and a restore never overwrites data. ' +
          'Set DATABASE_URL to another database or schema, or POSTERN_DATA_DIR to a new directory.',
      );
    }
    const tables = await tablesOf(database, await applyMigrations(database, client, migrations.at(-1)));
    await withoutForeignKeys(client, tables, () => loadTables(client, backup, tables, log));
    await client.query(RESTORED_JOBS);
    await load(client, backup, 'restored_jobs');
    await backup.end();
    await applyMigrations(database, client);
    // The processes that were running these are not coming back to them.
    await client.query(
      'update background_jobs set locked_at = null, locked_by = null where locked_at is not null',
    );
    await client.query(`analyze ${(await tablesOf(database, knownMigrations(database))).join(', ')}`);
  }
  return changingTables(database, log, () =>
    longTransaction(database, log, (client) => reading(path, (backup) => restore(client, backup))),
  );
}
