// What the upgrade from 0.1.0 makes of addresses that it counted as verified.
import { randomUUID } from 'node:crypto';
import { databaseLayout } from '../../src/server/layout.js';
import { codeBlocks } from '../docs/pages.js';
import { queryOnce } from '../support/postgres.js';
import { emptyDatabaseUrl, migrated } from './databases.js';

interface Held {
  provider: string;
  trustEmail?: boolean;
  settings?: object;
  issuer?: string;
  email?: string;
  isDeleted?: boolean;
}

const USERS: [name: string, staysVerified: boolean, connections: Held[]][] = [
  ['google', true, [{ provider: 'google' }]],
  ['gitea', false, [{ provider: 'gitea' }]],
  ['zitadel', false, [{ provider: 'zitadel' }]],
  ['any-workspace', false, [{ provider: 'slack' }]],
  ['one-workspace', true, [{ provider: 'slack', settings: { team_id: 'T0123' } }]],
  ['gitlab-com', true, [{ provider: 'gitlab', issuer: 'https://gitlab.com' }]],
  ['own-gitlab', false, [{ provider: 'gitlab' }]],
  ['oidc', true, [{ provider: 'oidc' }]],
  ['oidc-slack', false, [{ provider: 'oidc', issuer: 'https://slack.com' }]],
  ['oidc-zitadel', false, [{ provider: 'oidc', issuer: 'https://acme.zitadel.cloud' }]],
  ['distrusted', false, [{ provider: 'google', trustEmail: false }]],
  ['trusted', true, [{ provider: 'gitea', trustEmail: true }]],
  ['deleted', false, [{ provider: 'gitea', trustEmail: true, isDeleted: true }]],
  ['linked', true, [{ provider: 'gitea' }, { provider: 'google' }]],
  ['moved', false, [{ provider: 'google', email: 'after@example.com' }]],
];

function rowsOf(name: string, connections: Held[]) {
  const [id, email] = [randomUUID(), `${name}@example.com`];
  const held = connections.map(({ provider, trustEmail = null, settings = {}, isDeleted, ...more }) => {
    const config = randomUUID();
    return `
      insert into provider_configs (id, created_at, updated_at, application_id, provider_id, slug, client_id, sealed, scopes, optional_scopes, settings, trust_email)
      values ('${config}', now(), now(), '${id}', '${provider}', '${provider}', 'client', '', '[]', '[]', '${JSON.stringify(settings)}', ${trustEmail});
      insert into connections (id, created_at, updated_at, application_id, user_id, provider_config_id, provider_id, issuer, provider_user_id, identity_key, email, email_verified, scopes)
      values ('${config}', now(), now(), '${id}', '${id}', ${isDeleted ? null : `'${config}'`}, '${provider}', '${more.issuer ?? 'https://id.example.com'}', '1', '${config}', '${more.email ?? email}', true, '[]');`;
  });
  return `
    insert into applications (id, created_at, updated_at, name, redirect_uris) values ('${id}', now(), now(), 'Shop', '[]');
    insert into users (id, created_at, updated_at, last_login_at, application_id, name, email, email_verified)
    values ('${id}', now(), now(), now(), '${id}', '${name}', '${email}', true); ${held.join('')}`;
}

test('an address stays, and stays verified only on the word of a provider that is still believed', async () => {
  const url = await emptyDatabaseUrl();
  await migrated(url, { ...databaseLayout, migrations: databaseLayout.migrations.slice(0, 1) });
  await queryOnce(url, USERS.map(([name, , connections]) => rowsOf(name, connections)).join(''));
  await migrated(url);

  const users = await queryOnce(url, 'select email, email_verified from users');
  expect(Object.fromEntries(users.map(({ email, email_verified }) => [email, email_verified]))).toEqual(
    Object.fromEntries(USERS.map(([name, staysVerified]) => [`${name}@example.com`, staysVerified])),
  );
  const review = codeBlocks('docs/operations/upgrading.md', 'sql').at(-1);
  expect(await queryOnce(url, review)).toMatchObject([{ provider_id: 'gitea', email: 'linked@example.com' }]);
});
