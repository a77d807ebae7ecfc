import { resolveConnection } from '../../src/platform/database/connection/connection.js';
import { Database } from '../../src/platform/database/database.js';
import { isDatabaseAway } from '../../src/platform/errors/database.js';
import { databaseLayout } from '../../src/server/layout.js';
import { recordingLog } from './fixtures.js';

test('closing lets the statements finish that wait for a connection', async () => {
  const connection = await resolveConnection(process.env.TEST_POSTGRES_URL);
  const database = new Database(connection, databaseLayout, { poolSize: 2, log: recordingLog().log });
  const statements = Promise.all(Array.from({ length: 12 }, () => database.jobs.query('select 1')));
  await database.close();
  expect(await statements).toHaveLength(12);
});

test('work that outlives the pools meets an outage, and no fault of ours', async () => {
  const connection = await resolveConnection(process.env.TEST_POSTGRES_URL);
  const database = new Database(connection, databaseLayout, { poolSize: 1, log: recordingLog().log });
  const failureOf = (work: Promise<unknown>) => work.catch((error) => error);
  const byOrm = () => failureOf(database.fork().execute('select 1'));
  const byRows = () => failureOf(database.read(async () => undefined));
  await Promise.all([byOrm(), byRows()]);
  await database.close();
  const failures = await Promise.all([byOrm(), byRows(), failureOf(database.ping())]);
  expect(failures.map(isDatabaseAway)).toEqual([true, true, true]);
});
