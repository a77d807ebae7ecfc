// What the upgrade from 0.1.0 gives the users who are there, and those whom its replicas still create.
import { randomUUID } from 'node:crypto';
import { databaseLayout } from '../../src/server/layout.js';
import { queryOnce } from '../support/postgres.js';
import { emptyDatabaseUrl, migrated } from './databases.js';

const USERS: [email: string | null, isVerified: boolean, username: string][] = [
  ['mira@squatter.test', false, 'mira-3'],
  ['mira@example.com', true, 'mira'],
  ['Mira+shop@other.test', true, 'mira-2'],
  ['mira-2@example.com', true, 'mira-2-1'],
  [`o'neil.@example.com`, true, 'oneil'],
  ['admin@example.com', true, 'admin-1'],
  ['語@example.com', true, 'user-1'],
  [null, false, 'user-2'],
];

test('every stored user gets a username of their own, the verified and the earlier first', async () => {
  const [url, application] = [await emptyDatabaseUrl(), randomUUID()];
  const idOf = (index: number) => String(index).padStart(32, '0');
  const insert = (index: number, email: string | null = null, isVerified = false) => `
    insert into users (id, created_at, updated_at, last_login_at, application_id, email, email_verified)
    values ('${idOf(index)}', now(), now(), now(), '${application}', ${email && `$$${email}$$`}, ${isVerified});`;
  await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) });
  await queryOnce(
    url,
    `insert into applications (id, created_at, updated_at, name, redirect_uris) values ('${application}', now(), now(), 'Shop', '[]');
     ${USERS.map(([email, isVerified], index) => insert(index, email, isVerified)).join('')}
     insert into connections (id, created_at, updated_at, application_id, user_id, provider_id, issuer, provider_user_id, identity_key, email, email_verified, scopes)
     select id, now(), now(), application_id, id, 'google', 'google', id, id, email, email_verified, '[]' from users`,
  );
  await migrated(url);
  await queryOnce(url, insert(USERS.length));

  expect(
    (await queryOnce(url, 'select username from users order by id')).map(({ username }) => username),
  ).toEqual([...USERS.map(([, , username]) => username), expect.stringMatching(/^user-[\da-f]{12}$/)]);
});
