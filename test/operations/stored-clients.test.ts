// Up to 0.2.0 the default client stood in its application's row, and null named it.
import { randomUUID } from 'node:crypto';
import { databaseLayout } from '../../src/server/layout.js';
import { queryOnce } from '../support/postgres.js';
import { emptyDatabaseUrl, migrated } from './databases.js';

test('the default client gets a row, codes and logins under way keep their clients, and old code finds no client', async () => {
  const url = await emptyDatabaseUrl();
  await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 9) });
  const [application, added, gone] = [randomUUID(), randomUUID(), randomUUID()];
  const holders = `(values (null::uuid, 'a'), ('${added}', 'added:b'), ('${gone}', 'added:c')) as holder (id, hash)`;
  await queryOnce(
    url,
    `insert into applications (id, created_at, updated_at, name, redirect_uris, client_type, client_secret_hash, grants)
       values ('${application}', now(), now(), 'Shop', '["https://a.example"]', 'confidential', 'hash', '["device_code"]');
     insert into clients (id, application_id, created_at, updated_at, redirect_uris)
       values ('${added}', '${application}', now(), now(), '[]');
     insert into authorization_codes (id, created_at, expires_at, application_id, added_client_id, code_hash, terms)
       select gen_random_uuid(), now(), now(), '${application}', id, hash, '{}' from ${holders};
     insert into login_attempts (id, created_at, expires_at, application_id, added_client_id, browser_hash, request, client_id)
       select gen_random_uuid(), now(), now(), '${application}', id, hash, '{}', 'at the provider' from ${holders}`,
  );
  const asOldCodeAsks = () => queryOnce(url, 'select client_type, client_secret_hash from applications');
  await asOldCodeAsks();

  await migrated(url);
  expect(await queryOnce(url, `select * from clients where id = application_id`)).toMatchObject([
    {
      redirect_uris: ['https://a.example'],
      client_type: 'confidential',
      client_secret_hash: 'hash',
      grants: ['device_code'],
    },
  ]);
  expect(await queryOnce(url, 'select client_id, code_hash from authorization_codes order by 2')).toEqual([
    { client_id: application, code_hash: 'a' },
    { client_id: added, code_hash: 'b' },
  ]);
  expect(await queryOnce(url, 'select * from login_attempts order by browser_hash limit 2')).toMatchObject([
    { client_id: application, browser_hash: 'a', provider_client_id: 'at the provider' },
    { client_id: added, browser_hash: 'b' },
  ]);
  await expect(asOldCodeAsks()).rejects.toThrow('does not exist');
});
