// What other systems' own export buttons give, as far as reading the file shows.
import { SUPABASE_QUERY } from '../../src/user-files/formats/supabase.js';
import { openUserFolder } from '../../src/user-files/open.js';
import { placeIdentity } from '../../src/user-files/providers.js';
import { Tally } from '../../src/user-files/tally.js';
import { firebaseRow, keycloakUser, REALM_FOLDER } from './exports.js';
import { entriesOf, lines, sourceOf } from './moving.js';
import { betterAuthCsv, QUERIES, supabaseCsv } from './queries.js';

const users = async (content: string) =>
  (await entriesOf(content)).map(({ user, mistake }) => user ?? mistake);
const note = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

describe('who is disabled', () => {
  const states = async (content: string) =>
    (await users(content)).map(({ disabled, notes }) => [
      disabled === true,
      /temporarily locked|is temporary/.test(notes.join()),
    ]);
  const [ENABLED, DISABLED, DISABLED_PAST_ITS_END, LOCK_NOT_KEPT] = [
    [false, false],
    [true, false],
    [true, true],
    [false, true],
  ];

  test.each([
    [{ banned: false, locked: false, deprovisioned: false, lockout_expires_in_seconds: null }, ENABLED],
    [{ banned: true }, DISABLED],
    [{ banned: false, deprovisioned: true }, DISABLED],
    [{ locked: true, lockout_expires_in_seconds: null }, DISABLED],
    [{ locked: true, lockout_expires_in_seconds: 600 }, LOCK_NOT_KEPT],
    [{ locked: true, lockout_expires_in_seconds: 600, banned: true }, DISABLED],
  ])('at Clerk: %j', async (fields, state) => {
    expect(await states(lines({ id: 'c', email_addresses: [], ...fields }))).toEqual([state]);
  });

  test('at Supabase', async () => {
    const csv = await supabaseCsv(
      `('1', null, null), ('2', null, now() - interval '1 day'), ('3', null, now() + interval '1 day'), ('4', null, 'infinity')`,
    );
    expect(await states(csv)).toEqual([ENABLED, ENABLED, DISABLED_PAST_ITS_END, DISABLED]);
  });

  test('at Better Auth, which clears an expired ban only at the next login', async () => {
    const csv = await betterAuthCsv(
      `('1', null, true, null), ('2', null, true, now() - interval '2 days'), ('3', null, true, now() + interval '2 days'),
       ('4', null, false, now() + interval '2 days')`,
    );
    expect(await states(csv)).toEqual([DISABLED, ENABLED, DISABLED_PAST_ITS_END, ENABLED]);
  });

  test.each([
    ['user_id,email\ngithub|1,\n', 'lack the field blocked'],
    [lines({ Id: 'github|1' }), 'lack the field blocked'],
    [firebaseRow({ 0: 'f' }, 26), 'does not say who is disabled'],
  ])('a file that does not say gets a note: %s', async (file, words) => {
    expect(await users(file)).toMatchObject([{ notes: note(words) }]);
  });
});

test.each([
  [
    'JSON',
    lines({
      Id: 'github|7',
      'Given Name': 'Ann',
      Email: 'ann@example.com',
      'Email Verified': true,
      Connection: 'github',
      Blocked: true,
    }),
  ],
  [
    'CSV',
    `Id,Given Name,Email,Email Verified,Connection,Blocked\n"'github|7","'Ann","'ann@example.com",true,"'github",true\n`,
  ],
  [
    'CSV with tabs',
    'Id\tGiven Name\tEmail\tEmail Verified\tBlocked\ngithub|7\tAnn\tann@example.com\tTRUE\tTRUE\n',
  ],
])('Auth0’s export extension, as %s', async (_, file) => {
  expect(await users(file)).toMatchObject([
    {
      externalId: 'github|7',
      givenName: 'Ann',
      email: 'ann@example.com',
      emailVerified: true,
      disabled: true,
      identities: [{ provider: 'github', subject: '7' }],
      notes: note('linked accounts are missing'),
    },
  ]);
});

test('a user’s name does not make their row a header', async () => {
  for (const name of ['external_id', 'user_id']) {
    expect(await users(`user_id,name\ngithub|1,${name}\ngithub|2,\n`)).toMatchObject([{ name }, {}]);
    expect(await users(firebaseRow({ 0: 'a', 5: name }) + firebaseRow({ 0: 'b' }))).toMatchObject([
      { name },
      {},
    ]);
  }
});

test('the records of Clerk’s dashboard are read as JSON too', async () => {
  const record = {
    id: 'c',
    primary_email_address: 'a@example.com',
    verified_email_addresses: ['a@example.com'],
  };
  expect(await users(JSON.stringify([record]))).toMatchObject([
    { emailVerified: true, notes: note('no identities') },
  ]);
});

test('an older CSV of Firebase’s says what it lacks, and a name’s stray quote joins no two users', async () => {
  const rows = [{ 7: 1 }, { 5: '"Bo' }, { 5: 'Cy"', 7: 3 }, {}].map((cells, at) =>
    firebaseRow({ 0: `u${at}`, ...cells }, 28),
  );
  expect(await users(rows.join(''))).toMatchObject([
    { identities: [{ subject: '1' }], notes: note('no columns for Apple') },
    expect.stringContaining('several lines'),
    { externalId: 'u3' },
  ]);
});

test('Firebase’s CSV warns of forged rows, since they look like any other', async () => {
  const rows = [
    { 0: 'mal', 5: '"x"' },
    { 0: 'forged', 7: 1 },
    { 0: 'rest', 5: '"y"' },
  ];
  expect(await users(rows.map((cells) => firebaseRow(cells)).join(''))).toMatchObject(
    Array(3).fill({ notes: note('can forge rows') }),
  );
});

test.each([
  ['okta', 'acme', '00u1'],
  ['oauth2', 'sign-in-with-slack', 'T1-U1'],
])(
  'an Auth0 identity of %s has its subject without the column connection',
  async (strategy, provider, subject) => {
    const id = `${provider}|${subject}`;
    const file = `user_id,identities[0].provider,identities[0].user_id\n${strategy}|${id},${strategy},${id}\n`;
    expect(await users(file)).toMatchObject([{ identities: [{ provider, subject }] }]);
  },
);

test.each(['saml', 'enterprise_sso'])(
  'an address that Clerk verified by %s is not believed once the enterprise account is gone',
  async (strategy) => {
    const address = {
      id: 'e',
      email_address: 'a@example.com',
      verification: { status: 'verified', strategy },
    };
    const [{ identities }] = await users(
      lines({ id: 'c', primary_email_address_id: 'e', email_addresses: [address] }),
    );
    expect(identities.map((identity) => placeIdentity(identity, [], new Map()))).toEqual([
      { identity: { provider: strategy, skip: true, emailVerified: false } },
    ]);
  },
);

test('an identity of one Keycloak realm does not go to another realm on the same host', async () => {
  const host = 'sso.example.com';
  const issuerOf = (realm: string) => `https://${host}/realms/${realm}`;
  const config = { authorizationUrl: `${issuerOf('partners')}/protocol/openid-connect/auth` };
  for (const file of [
    lines({
      realm: 'shop',
      users: [keycloakUser('a', 'sso', '7')],
      identityProviders: [{ alias: 'sso', providerId: 'keycloak-oidc', config }],
    }),
    `external_id,provider,subject,provider_host\na,keycloak,7,${issuerOf('partners')}\n`,
  ]) {
    const [{ identities }] = await users(file);
    const placeAt = (realm: string) =>
      placeIdentity(
        identities[0],
        [{ slug: realm, providerId: 'keycloak', host, issuer: issuerOf(realm) }],
        new Map(),
      );
    expect([placeAt('staff'), placeAt('partners')]).toMatchObject([
      { obstacle: expect.stringContaining('realms/partners') },
      { identity: { provider: 'partners' } },
    ]);
  }
});

test('the summary counts the users whose notes it has no room for', () => {
  const tally = new Tally();
  for (let line = 0; line < 30; line++)
    tally.add({
      place: { line },
      outcome: 'created',
      notes: [`a${line}`, `b${line}`],
      emailVerified: false,
      mayBeLockedOut: false,
    });
  expect([...tally.notes].slice(50)).toMatchObject([[expect.stringContaining('other notes'), { count: 5 }]]);
});

test('a title or a total in Firebase’s CSV does not become a user', async () => {
  const rows = [{ 0: 'Our users', 2: '' }, { 0: 'a' }, { 0: 'Total', 2: '' }].map((cells) =>
    firebaseRow(cells),
  );
  const refusal = expect.stringContaining('not a user record');
  expect(await users(rows.join(''))).toMatchObject([refusal, { externalId: 'a' }, refusal]);
});

test.each(['twitter', 'tiktok', 'roblox'])(
  'a Better Auth user of %s has no address, and not their username as one',
  async (provider) => {
    const file = `external_id,email,email_verified,provider,subject,identity_email\n1,ann_lee,t,credential,1,\n1,ann_lee,t,${provider},7,\n`;
    expect(await users(file)).toMatchObject([
      { email: undefined, emailVerified: false, identities: [{ subject: '7' }], notes: note('username') },
    ]);
  },
);

test.each([
  'instance_id,id,aud,email,encrypted_password,raw_app_meta_data\n0,1,authenticated,a@example.com,x,a|b\n',
  '[{"id": "1", "email": "a@example.com", "email_confirmed_at": null, "raw_user_meta_data": {}}]',
  `INSERT INTO "auth"."users" ("id", "email") VALUES ('1', 'a@example.com');\n`,
])('a dump of Supabase’s users is named, with the docs’ query: %s', async (dump) => {
  await expect(entriesOf(dump)).rejects.toThrow(/Supabase’s table auth.users/);
  await expect(entriesOf(dump)).rejects.toThrow(`${QUERIES.supabase};`);
  expect(SUPABASE_QUERY).toBe(`${QUERIES.supabase};`);
});

describe('Keycloak’s folder', () => {
  async function read(changes: Record<string, string | undefined>) {
    const files = Object.entries({ ...REALM_FOLDER, ...changes }).filter(
      ([, content]) => content !== undefined,
    );
    const folder = await openUserFolder(
      files.map(([name, content]) => ({ name, source: sourceOf(content, 16) })),
    );
    const entries = [];
    for await (const some of folder.entries(() => undefined)) entries.push(...some);
    return entries;
  }

  test('gives the users of its parts in order, and refuses those of a directory', async () => {
    const federated = '{"realm": "shop", "federatedUsers": [{"id": "f:ldap:cy"}]}';
    expect(await read({ 'shop-federated-users-0.json': federated })).toMatchObject([
      { place: { file: 'shop-users-0.json' }, user: { externalId: 'a', identities: [{ kind: 'google' }] } },
      {
        place: { file: 'shop-users-1.json' },
        user: { identities: [{ server: { host: 'git.example.com' } }] },
      },
      { place: { file: 'shop-federated-users-0.json' }, mistake: expect.stringContaining('LDAP') },
    ]);
  });

  test.each([
    [{ 'shop-realm.json': undefined }, 'shop-realm.json is missing'],
    [{ 'shop-users-0.json': undefined }, 'shop-users-0.json is missing'],
    [{ 'shop-users-0.json': undefined, 'shop-users-1.json': undefined }, 'has no users'],
    [{ 'shop-users-1.json': '' }, 'shop-users-1.json: The file is empty'],
    [{ 'blog-realm.json': '{}' }, 'several realms'],
    [{ 'users.csv': 'external_id' }, '"users.csv" is not part'],
  ])('is refused whole: %#, %s', async (changes, cause) => {
    await expect(read(changes)).rejects.toThrow(cause);
  });
});
