import { person } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { IMPORT, importFile, importUsers, lines, send, usersOf } from './moving.js';

const postern = usePostern();
const atGoogle = (subject: string) => [{ provider: 'google', subject }];
const many = (count: number, from = 0) =>
  Array.from({ length: count }, (_, at) => ({
    external_id: `u${from + at}`,
    identities: atGoogle(`s${from + at}`),
  }));
const said = (reports) => reports.map(({ outcome, message }) => message ?? outcome.toLowerCase());

test('takes no identity, address or external id from a user who is here', async () => {
  const application = await postern.createApplication({}, ['google', 'microsoft']);
  const who = person();
  const { userId } = await application.login(who);
  await application.login(who, { provider: 'microsoft' });
  await postern.admin.mutate(`updateUser(id: "${userId}", input: { externalId: "1" })`);
  const before = await usersOf(application);
  const results = await importUsers(
    application,
    { externalId: 'a', identities: atGoogle(who.subject) },
    { externalId: 'b', identities: [{ provider: 'microsoft', subject: who.subject }] },
    { externalId: 'c', email: who.email.toUpperCase(), emailVerified: true },
    { externalId: '1', email: 'other@example.com', identities: atGoogle('other') },
    { externalId: 'd', email: who.email },
  );
  expect(said(results)).toEqual([
    `The user ${userId} already has the identity "${who.subject}" at google.`,
    `The user ${userId} already has the identity "${who.subject}" at microsoft.`,
    `The user ${userId} already has the verified email "${who.email}".`,
    `The user ${userId} has this external ID, but a different email and different identities.`,
    'created',
  ]);
  expect(await usersOf(application)).toEqual({
    ...before,
    d: expect.objectContaining({ emailVerified: false }),
  });
});

test('two people with one external id are not taken for one', async () => {
  const people = ['a@example.com', 'b@example.com'].map((email) => ({ externalId: '1', email }));
  expect(await importUsers(await postern.createApplication(), ...people)).toMatchObject([
    { outcome: 'CREATED' },
    { outcome: 'REFUSED' },
  ]);
});

test('a second person with one external id is not dropped because they signed up at the same time', async () => {
  const application = await postern.createApplication();
  const [one, other] = ['a', 'b'].map((name) => ({
    externalId: '1',
    email: `${name}@example.com`,
    createdAt: '2024-01-31T00:00:00Z',
  }));
  expect(said(await importUsers(application, one, other))).toEqual([
    'created',
    expect.stringMatching(/^An earlier record has this external ID/),
  ]);
  expect(await importUsers(application, other)).toMatchObject([
    { outcome: 'UNCHANGED', notes: [expect.stringContaining('a different email')] },
  ]);
});

test('a reserved claim is left out with a note, and the user keeps the others', async () => {
  const application = await postern.createApplication();
  const app_metadata = { groups: ['staff'], Sub: 'someone', plan: 'pro' };
  const [{ outcome, notes }] = await importFile(application, lines({ user_id: 'github|1', app_metadata }));
  expect([outcome, notes.filter((note) => note.includes('claim'))]).toEqual([
    'created',
    ['"groups"', '"Sub"'].map((name) => expect.stringContaining(`The claim ${name} is not imported`)),
  ]);
  expect((await usersOf(application))['github|1'].claims).toEqual({ plan: 'pro' });
});

test('a blocked user who could come back as a stranger gets a note', async () => {
  expect(
    await importUsers(await postern.createApplication(), { externalId: '1', disabled: true }),
  ).toMatchObject([{ mayBeLockedOut: false, notes: [expect.stringContaining('sign up again')] }]);
});

test('a server of the team’s own is not taken for the public one', async () => {
  const application = await postern.createApplication();
  const realm = {
    realm: 'shop',
    users: [{ id: 'k', federatedIdentities: [{ identityProvider: 'github', userId: '42' }] }],
    identityProviders: [
      { alias: 'github', providerId: 'github', config: { baseUrl: 'https://git.example.com' } },
    ],
  };
  const account = {
    provider: 'oauth_custom_github',
    provider_user_id: '42',
    verification: { status: 'verified' },
  };
  for (const [record, name] of [
    [realm, 'github'],
    [{ localId: 'f', providerUserInfo: [{ providerId: 'oidc.github', rawId: '42' }] }, 'oidc.github'],
    [{ id: 'c', external_accounts: [account] }, 'oauth_custom_github'],
  ])
    expect(await importFile(application, lines(record))).toMatchObject([{ unmapped: [name] }]);
});

test('a file’s shape does not make an untrusted provider’s address verified', async () => {
  const application = await postern.createApplication({}, ['github', 'facebook']);
  const verification = { status: 'verified', strategy: 'from_oauth_microsoft' };
  const unlinked = {
    id: 'c',
    primary_email_address_id: 'e',
    email_addresses: [{ id: 'e', email_address: 'a@example.com', verification }],
  };
  const repeated =
    'external_id,email,email_verified,provider,subject\n1,b@example.com,true,facebook,1\n1,b@example.com,true,github,1\n';
  for (const file of [lines(unlinked), repeated])
    expect(await importFile(application, file)).toMatchObject([{ outcome: 'created', emailVerified: false }]);
});

test('a bad user is refused with the cause, and the others go in', async () => {
  const application = await postern.createApplication();
  const cases = [
    [{ externalId: ' ' }, /external ID must be/],
    [{ externalId: 'a\0b' }, /external ID must be/],
    [{ email: 'no address' }, /"no address" is not a valid email/],
    [{ claims: { note: 'n'.repeat(5000) } }, /claims are invalid: Must be at most/],
    [{ createdAt: '0001-01-01T00:00:00Z' }, /between 1970/],
    [{ identities: atGoogle('1.08E+20') }, /spreadsheet/],
    [{ identities: [{ provider: 'google' }] }, /subject must be/],
    [{ identities: [{ provider: 'acme', subject: '1' }] }, /No provider has the slug "acme"/],
    [{ identities: [{ provider: 'google', subject: '1', issuer: '\0' }] }, /issuer/],
    [{ identities: Array(51).fill(atGoogle('1')[0]) }, /at most 50/],
    [
      { name: `'); drop table users; --\0\ud800`, username: 'a\0', picture: 'javascript:alert(1)' },
      /created/,
    ],
  ];
  const results = await importUsers(
    application,
    ...cases.map(([user], at) => ({ externalId: `u${at}`, ...user })),
  );
  expect(said(results)).toEqual(cases.map(([, cause]) => expect.stringMatching(cause)));
  expect(Object.values(await usersOf(application))).toMatchObject([
    { name: `'); drop table users; --�`, avatarUrl: null },
  ]);
});

test('a username is kept if it is free, and a made-up one never takes a later user’s', async () => {
  const application = await postern.createApplication();
  const gone = await application.login(person({ email: 'gone@example.com' }));
  await postern.admin.mutate(`deleteUser(id: "${gone.userId}")`);
  await importUsers(application, { externalId: '0', email: 'ann@example.com' });
  const results = await importUsers(
    application,
    ...['Ann', 'ann', 'gone', 'Zoë'].map((username) => ({
      externalId: username,
      username,
      email: 'a@example.com',
      emailVerified: false,
    })),
  );
  expect(await usersOf(application)).toMatchObject({
    0: { username: expect.stringMatching(/^ann-\d+$/) },
    Ann: { username: 'Ann' },
    ann: { username: expect.stringMatching(/^ann-\d+$/) },
    gone: { username: expect.stringMatching(/^gone-\d+$/) },
    Zoë: { username: expect.stringMatching(/^Zoe-\d+$/) },
  });
  expect(results.map(({ notes }) => notes.join().includes('username'))).toEqual([false, true, true, true]);
});

test('a second run changes nothing, and a later export adds its newcomers', async () => {
  const application = await postern.createApplication();
  await importFile(application, lines(...many(3)));
  await application.login(person({ subject: 's1' }));
  const [before, events] = [await usersOf(application), await application.events('users.imported')];
  expect(said(await importFile(application, lines(...many(3))))).toEqual(Array(3).fill('unchanged'));
  expect([await usersOf(application), await application.events('users.imported')]).toEqual([before, events]);

  const changed = {
    external_id: 'u0',
    disabled: true,
    identities: [...atGoogle('s0'), { provider: 'github', subject: '5' }],
  };
  expect(await importFile(application, lines(changed, ...many(3, 1)))).toMatchObject([
    {
      outcome: 'unchanged',
      notes: [expect.stringContaining('github is not added'), expect.stringContaining('disabled')],
    },
    ...['unchanged', 'unchanged', 'created'].map((outcome) => ({ outcome })),
  ]);
  expect(await usersOf(application)).toMatchObject(before);
});

test('a dry run stores nothing, and foretells clashes between batches', async () => {
  const application = await postern.createApplication();
  const address = { email: 'ann@example.com', email_verified: true };
  const file = lines(
    { external_id: 'first', ...address },
    ...many(600),
    { external_id: 'a', ...address },
    { external_id: 'b', identities: atGoogle('s1') },
    { external_id: 'u2', identities: atGoogle('other') },
    ...many(1),
  );
  const outcomes = async (dryRun: boolean) =>
    (await importFile(application, file, { dryRun })).map(({ outcome }) => outcome);
  const foretold = await outcomes(true);
  expect([await usersOf(application), await application.events('users.imported')]).toEqual([{}, []]);
  expect(foretold.slice(-5)).toEqual(['created', 'refused', 'refused', 'refused', 'unchanged']);
  expect(await outcomes(false)).toEqual(foretold);
});

test('a provider with no configuration holds its users back until it is mapped or left out', async () => {
  const application = await postern.createApplication();
  const user = (id: string) =>
    lines({ external_id: id, identities: [...atGoogle(id), { provider: 'twitter', subject: id }] });
  expect(await importFile(application, user('1'))).toMatchObject([
    { outcome: 'refused', unmapped: ['twitter'] },
  ]);
  await importFile(application, user('1'), { mapping: { twitter: 'github' } });
  expect(await importFile(application, user('2'), { mapping: { twitter: '' } })).toMatchObject([
    { outcome: 'created', notes: ['An identity at "x" is not imported.'] },
  ]);
  expect(Object.values(await usersOf(application)).map(({ connections }) => connections.length)).toEqual([
    2, 1,
  ]);
});

test('an import of several batches is one event and one delivery', async () => {
  const [application, receiver] = [await postern.createApplication(), await startReceiver()];
  await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${receiver.url}", events: ["*"] })`,
  );
  await importFile(application, lines(...many(1100)));
  await postern.runJobs();
  receiver.close();
  const data = { created: 1100, is_finished: true };
  expect(await application.events('users.imported')).toMatchObject([{ data, actor: { type: 'ADMIN' } }]);
  const delivered = receiver.received.map(({ body }) => JSON.parse(body));
  expect(delivered.filter(({ type }) => type !== 'webhook.created')).toMatchObject([
    { type: 'users.imported', data },
  ]);
});

test('an import that is broken off has its event, which only its caller can go on with', async () => {
  const application = await postern.createApplication();
  const { importId } = await send(application, { users: [{ externalId: '1' }], hasMore: true });
  expect(await application.events('users.imported')).toMatchObject([
    { data: { created: 1, is_finished: false } },
  ]);
  const next = { applicationId: application.id, users: [{ externalId: '2' }] };
  const refusal = { errors: [{ field: 'importId' }] };
  expect(await (await application.keyClient('configure')).query(IMPORT, { ...next, importId })).toMatchObject(
    refusal,
  );
  await send(application, { users: [], importId });
  const [finished] = await application.events('users.imported');
  const [other] = await application.events('provider.configured');
  for (const id of [finished.id, other.id, 'nonsense'])
    expect(await send(application, { ...next, importId: id })).toMatchObject(refusal);
  expect(Object.keys(await usersOf(application))).toEqual(['1']);
});

test('imports and first logins of the same people at once make each one user', async () => {
  const application = await postern.createApplication();
  const users = many(12).map(({ external_id: externalId, identities }) => ({ externalId, identities }));
  const [logins, ...runs] = await Promise.all([
    Promise.all(users.map(({ identities: [{ subject }] }) => application.login(person({ subject })))),
    ...[users, users.toReversed()].map((order) => importUsers(application, ...order)),
  ]);
  const created = runs.flat().filter(({ outcome }) => outcome === 'CREATED');
  expect(logins.map(({ userId }) => userId)).toEqual(
    expect.arrayContaining(created.map(({ userId }) => userId)),
  );
  expect((await application.read('users { totalCount }')).users.totalCount).toBe(12);
});

test('takes 500 users with large claims, but no more, and no such body from a stranger', async () => {
  const application = await postern.createApplication();
  const users = Array.from({ length: 501 }, (_, at) => ({
    externalId: `${at}`,
    claims: { note: 'n'.repeat(4000) },
  }));
  expect((await send(application, { users })).errors).toMatchObject([{ field: 'users' }]);
  expect(said(await importUsers(application, ...users.slice(1)))).toEqual(Array(500).fill('created'));
  const variables = { applicationId: application.id, users };
  expect((await new DashboardClient(postern.apiUrl).graphql(IMPORT, variables)).status).toBe(413);
  const twice = IMPORT.replace(
    '{',
    '{ again: importUsers(applicationId: $applicationId, users: $users) { importId }',
  );
  for (const query of ['{ viewer { id } } # importUsers', twice])
    expect((await postern.admin.graphql(query, variables)).status).toBe(413);
});
