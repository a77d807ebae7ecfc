import { gzipSync } from 'node:zlib';
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { CLERK_HEADER, firebaseRow } from './exports.js';
import { importFile, lines, usersOf } from './moving.js';
import { csvOf, QUERIES } from './queries.js';

const postern = usePostern();
const GOOGLE = '108234567890123456789';
const SECRET = 'never-to-be-stored';

/** Ann has Google under an address that she has changed since. Bo had a password. Cy is blocked. */
async function expectMoved(content, [ann, bo, cy]: string[], more: object = {}, mapping = {}) {
  const application = await postern.createApplication({}, ['google', 'github', 'microsoft']);
  const reports = await importFile(application, content, { mapping });
  expect(reports.map(({ outcome, message }) => message ?? outcome)).toEqual(
    [ann, bo, cy].filter(Boolean).map(() => 'created'),
  );
  expect((await usersOf(application))[ann]).toMatchObject({
    email: 'ann@example.com',
    name: 'Ann Lée',
    ...more,
  });

  const asAnn = await application.login(person({ subject: GOOGLE }));
  expect(asAnn).toMatchObject({ userId: reports[0].userId, claims: { external_id: ann } });
  const asBo = await application.login(person({ email: 'bo@example.com' }), { provider: 'github' });
  expect(asBo.claims.external_id).toBe(bo);
  if (cy) {
    const asCy = await application.authorize(person({ subject: '583231' }), { provider: 'github' });
    expect(asCy.error_code).toBe('USER_DISABLED');
  }
  expect(await postern.dump()).not.toContain(SECRET);
  return application;
}

const ann = { email: 'ann@example.com', name: 'Ann Lée' };
const [createdAt, createdMs] = ['2024-01-31T09:30:00.000Z', 1706693400000];

test('Auth0', async () => {
  const file = lines(
    {
      user_id: `google-oauth2|${GOOGLE}`,
      ...ann,
      email_verified: true,
      created_at: createdAt,
      app_metadata: { plan: 'pro' },
      user_metadata: { plan: SECRET },
      identities: [
        { provider: 'google-oauth2', connection: 'google-oauth2', user_id: GOOGLE, access_token: SECRET },
        { provider: 'windowslive', user_id: '4CF0A30169D55031', profileData: { email: 'a@example.org' } },
      ],
    },
    {
      user_id: 'auth0|b0',
      email: 'Bo@Example.com',
      email_verified: true,
      passwordHash: SECRET,
      identities: [{ provider: 'auth0', connection: 'Username-Password-Authentication', user_id: 'b0' }],
    },
    { user_id: 'github|583231', blocked: true, identities: [{ provider: 'github', user_id: 583231 }] },
  );
  const ids = [`google-oauth2|${GOOGLE}`, 'auth0|b0', 'github|583231'];
  const application = await expectMoved(gzipSync(file), ids, {
    emailVerified: true,
    claims: { plan: 'pro' },
    createdAt,
  });
  const personal = person({ claims: { oid: '00000000-0000-0000-4cf0-a30169d55031' } });
  expect((await application.login(personal, { provider: 'microsoft' })).claims.external_id).toBe(ids[0]);
});

test('Auth0, without identities and with an enterprise connection', async () => {
  const file = JSON.stringify([
    { user_id: `oidc|acme|${GOOGLE}`, ...ann },
    { user_id: 'auth0|b0', email: 'bo@example.com', email_verified: true },
    { user_id: 'github|583231', blocked: true },
  ]);
  await expectMoved(file, [`oidc|acme|${GOOGLE}`, 'auth0|b0', 'github|583231'], {}, { acme: 'google' });
});

test('Auth0’s CSV, with an apostrophe before each text', async () => {
  const file = `user_id,email,email_verified,name,blocked,created_at,app_metadata.plan,app_metadata.admin
"'google-oauth2|${GOOGLE}","'ann@example.com",true,"'Ann Lée",,${createdAt},"'pro",false
"'auth0|b0","'bo@example.com",true,,,,,
"'github|583231",,,,true,,,
`;
  await expectMoved(file, [`google-oauth2|${GOOGLE}`, 'auth0|b0', 'github|583231'], {
    emailVerified: true,
    claims: { plan: 'pro', admin: false },
    createdAt,
  });
});

test('Firebase’s CSV', async () => {
  const file = [
    {
      0: 'fA',
      1: ann.email,
      2: true,
      5: ann.name,
      7: GOOGLE,
      8: ann.email,
      23: createdMs,
      27: '"{""a"":1,""b"":""c""}"',
    },
    { 0: 'fB', 1: 'bo@example.com', 2: true, 3: SECRET, 4: SECRET, 5: '"Chen, Bo"' },
    { 0: 'fC', 19: 583231, 26: true },
  ].map((cells) => firebaseRow(cells));
  await expectMoved(file.join(''), ['fA', 'fB', 'fC'], {
    emailVerified: true,
    claims: { a: 1, b: 'c' },
    createdAt,
  });
});

test('Clerk’s CSV, whose users are found by their verified address', async () => {
  const application = await postern.createApplication();
  const file = `${CLERK_HEADER}
user_a,Ann,Lée,ann,ann@example.com,,spare@example.com|Ann@example.com,,,,${SECRET},${SECRET},bcrypt
user_b,Bo,,,bo@example.com,,jimbo@example.com,bo@example.com,,,,,
`;
  const reports = await importFile(application, file);
  expect(reports).toMatchObject([
    {
      emailVerified: true,
      notes: [expect.stringContaining('no identities'), expect.stringContaining('banned')],
    },
    { outcome: 'created', emailVerified: false, mayBeLockedOut: true },
  ]);
  expect((await usersOf(application)).user_a).toMatchObject({ ...ann, username: 'ann' });
  expect((await application.login(person({ email: ann.email }))).claims.external_id).toBe('user_a');
  expect(JSON.stringify(reports) + (await postern.dump())).not.toContain(SECRET);
});

test('Firebase', async () => {
  const users = [
    {
      localId: 'fA',
      email: ann.email,
      emailVerified: true,
      displayName: ann.name,
      createdAt: String(createdMs),
      customAttributes: '{"admin":true}',
      providerUserInfo: [{ providerId: 'google.com', rawId: GOOGLE, email: ann.email }],
    },
    {
      localId: 'fB',
      email: 'bo@example.com',
      emailVerified: true,
      passwordHash: SECRET,
      providerUserInfo: [{ providerId: 'password', rawId: 'bo@example.com' }],
    },
    { localId: 'fC', disabled: true, providerUserInfo: [{ providerId: 'github.com', rawId: '583231' }] },
  ];
  await expectMoved(JSON.stringify({ users }, null, 2), ['fA', 'fB', 'fC'], {
    emailVerified: true,
    claims: { admin: true },
    createdAt,
  });
});

test('Clerk, in two pages', async () => {
  const verified = (strategy: string) => ({ status: 'verified', strategy });
  const first = [
    {
      id: 'user_a',
      external_id: 'older',
      first_name: 'Ann',
      last_name: 'Lée',
      created_at: createdMs,
      private_metadata: { note: SECRET },
      primary_email_address_id: 'idn_2',
      email_addresses: [
        { id: 'idn_1', email_address: 'spare@example.com', verification: null },
        { id: 'idn_2', email_address: ann.email, verification: verified('from_oauth_google') },
      ],
      external_accounts: [
        {
          provider: 'oauth_google',
          provider_user_id: GOOGLE,
          email_address: ann.email,
          verification: verified('oauth_google'),
        },
        { provider: 'oauth_github', provider_user_id: '583231', verification: { status: 'unverified' } },
      ],
    },
    {
      id: 'user_b',
      primary_email_address_id: 'idn_3',
      email_addresses: [
        { id: 'idn_3', email_address: 'bo@example.com', verification: verified('email_code') },
      ],
    },
  ];
  const account = { provider: 'github', provider_user_id: '583231', verification: verified('oauth_github') };
  const second = { data: [{ id: 'user_c', banned: true, external_accounts: [account] }], total_count: 3 };
  await expectMoved(JSON.stringify(first) + JSON.stringify(second), ['user_a', 'user_b', 'user_c'], {
    emailVerified: true,
    familyName: 'Lée',
    createdAt,
  });
});

test('Keycloak, whose realm has much before its users and its providers after them', async () => {
  const at = (identityProvider: string, userId: string) => [{ identityProvider, userId, token: SECRET }];
  const realm = {
    id: 'r',
    realm: 'shop',
    enabled: true,
    roles: { realm: Array.from({ length: 9000 }, (_, id) => ({ id, name: 'a role with a long name' })) },
    users: [
      {
        id: 'kA',
        username: 'ann',
        enabled: true,
        email: ann.email,
        firstName: 'Ann',
        lastName: 'Lée',
        createdTimestamp: createdMs,
        federatedIdentities: at('work', GOOGLE),
      },
      {
        id: 'kB',
        enabled: true,
        email: 'bo@example.com',
        emailVerified: true,
        credentials: [{ secretData: SECRET }],
      },
      { id: 'kS', enabled: true, serviceAccountClientId: 'api' },
      { id: 'kC', enabled: false, federatedIdentities: at('github', '583231') },
    ],
    identityProviders: [
      { alias: 'work', providerId: 'google', config: { clientSecret: SECRET } },
      { alias: 'github', providerId: 'github' },
    ],
  };
  await expectMoved(JSON.stringify(realm, null, 2), ['kA', 'kB', 'kC'], {
    username: 'ann',
    emailVerified: false,
    createdAt,
  });
});

test('our JSON, with a subject as a bare number', async () => {
  const file = lines(
    { external_id: 1, ...ann, identities: [{ provider: 'google', subject: 'SUBJECT' }] },
    { external_id: 2, email: 'bo@example.com', email_verified: true, password: SECRET },
    { external_id: 3, disabled: true, identities: [{ provider: 'github', subject: 583231 }] },
  );
  await expectMoved(file.replace('"SUBJECT"', GOOGLE), ['1', '2', '3']);
});

test('our CSV', async () => {
  const file = `external_id,email,email_verified,name,provider,subject
1,ann@example.com,true,Ann Lée,github,77
1,ann@example.com,true,Ann Lée,google,${GOOGLE}
2,bo@example.com,true,Bo,,
`;
  await expectMoved(file, ['1', '2'], {
    emailVerified: true,
    connections: [{ providerUserId: '77' }, { providerUserId: GOOGLE }],
  });
});

describe('the docs’ query for', () => {
  test('Supabase', async () => {
    const ids = [1, 2, 3, 4, 5].map((digit) => `00000000-0000-4000-8000-00000000000${digit}`);
    const csv = await csvOf(
      QUERIES.supabase,
      `create schema auth;
       create table auth.users (id uuid, email text, email_confirmed_at timestamptz, raw_user_meta_data jsonb,
         raw_app_meta_data jsonb, banned_until timestamptz, deleted_at timestamptz, is_anonymous boolean,
         created_at timestamptz default '${createdAt}', encrypted_password text default '${SECRET}');
       create table auth.identities (user_id uuid, provider text, provider_id text, identity_data jsonb);
       insert into auth.users values
         ('${ids[0]}', 'ann@example.com', now(), '{"full_name": "Ann Lée", "plan": "free"}',
          '{"provider": "google", "providers": ["google"], "plan": "pro"}', null, null, false),
         ('${ids[1]}', 'bo@example.com', now(), '{}', '{}', now() - interval '1 day', null, false),
         ('${ids[2]}', null, null, null, null, now() + interval '1 day', null, false),
         ('${ids[3]}', null, null, null, null, null, now(), false),
         ('${ids[4]}', null, null, null, null, null, null, true);
       insert into auth.identities values
         ('${ids[0]}', 'google', '${GOOGLE}', '{"email": "ann@example.com", "email_verified": true}'),
         ('${ids[0]}', 'azure', 'pairwise', '{}'),
         ('${ids[1]}', 'email', '${ids[1]}', '{"email": "bo@example.com", "email_verified": false}'),
         ('${ids[2]}', 'github', '583231', '{}')`,
    );
    const application = await expectMoved(csv, ids, { emailVerified: true, createdAt });
    expect((await usersOf(application))[ids[0]].claims).toEqual({ plan: 'pro' });
  });

  test('Auth.js', async () => {
    const csv = await csvOf(
      QUERIES.authJs,
      `create table "user" (id text, name text, email text, "emailVerified" timestamp, image text);
       create table account ("userId" text, provider text, "providerAccountId" text, access_token text);
       insert into "user" values ('a', 'Ann Lée', 'ann@example.com'), ('b', null, 'bo@example.com');
       update "user" set "emailVerified" = now() where id = 'b';
       insert into account values ('a', 'google', '${GOOGLE}', '${SECRET}'), ('a', 'microsoft-entra-id', 'pairwise', null)`,
    );
    await expectMoved(csv, ['a', 'b'], { emailVerified: false });
  });

  test('Better Auth', async () => {
    const csv = await csvOf(
      QUERIES.betterAuth,
      `create table "user" (id text, name text, email text, "emailVerified" boolean, banned boolean, image text,
         "createdAt" timestamptz default '${createdAt}');
       create table account ("userId" text, "providerId" text, "accountId" text, password text);
       insert into "user" values ('a', 'Ann Lée', 'ann@example.com', true, null), ('b', 'Bo', 'bo@example.com', true, false),
         ('c', 'Cy', 'cy@example.com', false, true);
       insert into account values ('a', 'google', '${GOOGLE}', null), ('b', 'credential', 'b', '${SECRET}'), ('c', 'github', '583231', null)`,
    );
    await expectMoved(csv, ['a', 'b', 'c'], { emailVerified: true, createdAt });
  });
});
