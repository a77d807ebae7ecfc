// Prints the SQL that would take a fully migrated database to the built entities: the body of the next migration.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SqlSchemaGenerator } from '@mikro-orm/postgresql';
import { pino } from 'pino';

/** @param {string} path */
const built = (path) => import(new URL(`../dist/${path}`, import.meta.url).href);
/** @type {typeof import('../cli/storage.js')} */
const { openStorage } = await built('cli/storage.js');
/** @type {typeof import('../cli/teardown.js')} */
const { Teardown } = await built('cli/teardown.js');
/** @type {typeof import('../src/platform/settings/settings.js')} */
const { readSettings } = await built('src/platform/settings/settings.js');

const log = pino({ level: 'error' });
const teardown = new Teardown(log);
const dataDir = await mkdtemp(join(tmpdir(), 'postern-migration-'));
teardown.add(() => rm(dataDir, { recursive: true, force: true }));
try {
  const { orm } = await openStorage(readSettings({ POSTERN_DATA_DIR: dataDir }, 'task'), log, teardown);
  console.log(await new SqlSchemaGenerator(orm.em).getUpdateSchemaSQL({ wrap: false }));
} finally {
  await teardown.run();
}
