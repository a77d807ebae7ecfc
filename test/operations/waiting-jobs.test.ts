// Releases up to 0.2.0 kept their jobs with graphile-worker, which these tests run to make its real tables.
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { Logger, runMigrations } from 'graphile-worker';
import { databaseLayout } from '../../src/server/layout.js';
import { inSchema } from '../hosting/installation.js';
import { temporaryFolder } from '../platform/fixtures.js';
import { queryOnce } from '../support/postgres.js';
import { backUp, emptyDatabaseUrl, migrated, restore } from './databases.js';

const AS_OF_0_2 = { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 9) };

test.each([
  ['public', 'graphile_worker'],
  ['postern', 'postern_jobs'],
])(
  'waiting jobs of an installation in %s survive an upgrade or a backup, and no others do',
  async (own, queue) => {
    const plain = await emptyDatabaseUrl();
    const url = own === 'public' ? plain : inSchema(plain);
    await migrated(url, AS_OF_0_2);
    await runMigrations({
      connectionString: plain,
      schema: queue,
      logger: new Logger(() => () => undefined),
    });
    const [application, client, notice, running, spent] = Array.from({ length: 5 }, () => randomUUID());
    const add = (kind: string, id: string, attempts: number) =>
      `select ${queue}.reschedule_jobs(array[id], attempts => ${attempts})
     from ${queue}.add_job('${kind}', run_at => '2100-01-01Z', max_attempts => 12, job_key => '${kind}:${id}');`;
    await queryOnce(
      plain,
      `insert into ${own}.applications (id, created_at, updated_at, name, redirect_uris)
       values ('${application}', now(), now(), 'Shop', '[]');
     insert into ${own}.logout_notices values ('${notice}', now(), '${application}', '${client}', '${client}', '${client}');
     ${add('deliver_logout', notice, 3)} ${add('empty_application', running, 12)} ${add('narrow_groups', spent, 12)}
     ${add('send_letter', randomUUID(), 0)} ${add('deliver_webhook', 'no id', 0)}
     update ${queue}._private_jobs set locked_at = now() where key like 'empty%'`,
    );

    const [backup, restored] = [join(temporaryFolder(), 'before.backup'), await emptyDatabaseUrl()];
    await backUp(url, backup);
    await restore(backup, restored);
    await migrated(url);

    const run_at = new Date('2100-01-01Z');
    for (const database of [url, restored]) {
      const jobs = 'select row_id, lane, run_at, attempts, locked_at from background_jobs order by lane';
      expect(await queryOnce(database, jobs)).toEqual([
        { row_id: notice, lane: `deliver_logout:${client}`, run_at, attempts: 3, locked_at: null },
        { row_id: running, lane: 'empty_application:', run_at, attempts: 12, locked_at: null },
      ]);
    }
    // Release 0.2.0 needs the payload to restore the same file.
    const text = gunzipSync(readFileSync(backup)).toString();
    expect(text).toContain(`deliver_logout\t{"id" : "${notice}"}\t`);
    expect(text).not.toContain('send_letter');
    expect(
      await queryOnce(plain, `select from ${queue}.jobs where task_identifier = 'send_letter'`),
    ).toHaveLength(1);
  },
);
