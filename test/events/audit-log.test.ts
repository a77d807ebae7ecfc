import { createPhoneApp } from '../devices/phone.js';
import { addResource, Agent } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { enrol, trySignIn, wrongCode } from '../support/authenticator.js';
import { usePostern } from '../support/postern.js';
import { newPrivateKey } from '../upstream/harness.js';

const postern = usePostern();
let shop: TestApplication;
beforeEach(async () => void (shop = await postern.createApplication()));

const dataOf = async (type: string, application = shop) =>
  (await application.events(type)).map(({ data }) => data);
async function admin(call: string, selection = '') {
  const payload = await postern.admin.mutate(call, selection);
  expect(payload.errors).toEqual([]);
  return payload;
}

test('an admin’s sign-ins, failures and new password reach their own applications alone', async () => {
  const other = await postern.createApplication({}, []);
  const member = await shop.memberClient('VIEWER');
  const { email, password } = member.account;
  expect(await shop.events('member.signed_in')).toMatchObject([
    { actor: { type: 'ADMIN', name: email }, data: { email, ip_address: member.browser.address } },
  ]);

  await trySignIn(postern, { email, password: 'not the password' });
  await trySignIn(postern, { email: 'nobody@example.com', password });
  const { secret } = await enrol(postern, member, password);
  await trySignIn(postern, member.account);
  await trySignIn(postern, member.account, wrongCode(postern, secret));
  expect(await dataOf('member.sign_in_failed')).toMatchObject([
    { email, reason: 'wrong_code' },
    { email, reason: 'wrong_password', ip_address: expect.stringMatching(/^10\./) },
  ]);

  await member.mutate(
    `changePassword(input: { currentPassword: "${password}", newPassword: "a brand new password" })`,
  );
  expect(await shop.events('member.password_changed')).toMatchObject([
    { actor: { name: email }, data: { email } },
  ]);
  expect(JSON.stringify(await other.read('events { nodes { data } }'))).not.toContain(email);
  expect(await postern.dump()).not.toMatch(/not the password|brand new|nobody@/);
});

test('an export is recorded once, also if it skips its first part', async () => {
  const key = await shop.keyClient('read');
  const later = 'userExport(after: "00000000-0000-0000-0000-000000000000") { next }';
  await shop.read('userExport(format: CSV) { next }');
  await shop.read(later);
  await key.query(`{ application(id: "${shop.id}") { ${later} } }`);
  expect(await shop.events('users.exported')).toMatchObject([
    { actor: { type: 'API_KEY' }, data: { format: 'postern' } },
    { actor: { type: 'ADMIN' }, data: { format: 'csv' } },
  ]);
});

test('events about members say who it is', async () => {
  const { email } = (await shop.memberClient('VIEWER')).account;
  const { id } = (await shop.read('members { id role }')).members.find(({ role }) => role === 'VIEWER');
  await admin(`changeMemberRole(id: "${id}", role: ADMIN)`);
  await admin(`removeMember(id: "${id}")`);
  const invite = `inviteMember(applicationId: "${shop.id}", input: { role: VIEWER, email: "late@example.com" })`;
  await admin(`cancelInvitation(id: "${(await admin(invite, 'invitation { id }')).invitation.id}")`);
  expect(await dataOf('member.added')).toMatchObject([{ email, role: 'viewer' }]);
  expect(await dataOf('member.updated')).toMatchObject([{ email, role: 'admin', previous_role: 'viewer' }]);
  expect(await dataOf('member.removed')).toMatchObject([{ email, role: 'admin' }]);
  expect(await dataOf('member.invitation_cancelled')).toMatchObject([
    { email: 'late@example.com', role: 'viewer' },
  ]);
});

test('events about webhooks say which it is, and hold no secret of its URL', async () => {
  const input =
    '{ url: "https://hook:hunter1@example.com/hunter2?token=hunter3", events: ["user.deleted"], description: "CRM" }';
  const { id } = (
    await admin(`createWebhook(applicationId: "${shop.id}", input: ${input})`, 'webhook { id }')
  ).webhook;
  await admin(`updateWebhook(id: "${id}", input: { isEnabled: false })`);
  await admin(`rotateWebhookSecret(id: "${id}")`);
  await admin(`deleteWebhook(id: "${id}")`);
  for (const type of ['created', 'updated', 'secret_rotated', 'deleted']) {
    expect(await dataOf(`webhook.${type}`)).toMatchObject([{ host: 'example.com', description: 'CRM' }]);
  }
  expect(await postern.dump()).not.toContain('hunter');
});

test('events about a user carry the external id, also after a merge and a deletion', async () => {
  const [source, target] = [(await shop.login()).userId, (await shop.login()).userId];
  await admin(`updateUser(id: "${source}", input: { externalId: "auth0|1" })`);
  await admin(`updateUser(id: "${target}", input: { externalId: "auth0|2" })`);
  await admin(`mergeUsers(sourceId: "${source}", targetId: "${target}")`);
  for (const call of ['allowRelink(userId', 'releaseEmail(userId', 'disableUser(id', 'enableUser(id'])
    await admin(`${call}: "${target}")`);
  for (const type of ['merged', 'relink_allowed', 'email_released', 'disabled', 'enabled'])
    expect(await dataOf(`user.${type}`)).toMatchObject([{ external_id: 'auth0|2' }]);
  expect(await dataOf('user.merged')).toMatchObject([{ merged_external_id: 'auth0|1' }]);
  await admin(`deleteUser(id: "${target}")`);
  expect(await dataOf('user.deleted')).toEqual([
    { application_id: shop.id, user_id: target, external_id: 'auth0|2' },
  ]);
});

test('saving what is stored already is no change, and a new secret is one', async () => {
  const { shop, google, phone } = await createPhoneApp(postern);
  const resource = await addResource(shop, { name: 'Notes' });
  await shop.reconfigure('google', { client_id: google.clientId, client_secret: google.clientSecret });
  await postern.admin.data('PUT', shop.path, { name: 'Shop' });
  await phone.updateClient({ name: 'Phone' });
  await admin(`updateResource(id: "${resource.id}", input: { name: "Notes" })`);
  for (const subject of ['provider', 'application', 'client', 'resource'])
    expect(await shop.events(`${subject}.updated`)).toEqual([]);

  await shop.reconfigure('google', { client_secret: 'another secret' });
  await shop.reconfigure('apple', { settings: { private_key: newPrivateKey() } });
  expect(await dataOf('provider.updated', shop)).toMatchObject([
    { changed: ['private_key'] },
    { changed: ['client_secret'] },
  ]);
});

test('the log is searched by a user’s email, name or id, and by the email of a refused login', async () => {
  const { userId } = await shop.login(person({ email: 'ada@example.com', name: 'Ada Byron' }));
  await shop.login();
  await postern.admin.data('PUT', shop.path, { allowlist: ['@example.com'] });
  await shop.authorize(person({ email: 'eve@elsewhere.example' }));
  const find = async (search: string) =>
    (await shop.read(`events(userSearch: "${search}") { totalCount nodes { type } }`)).events;
  const own = {
    totalCount: 3,
    nodes: ['user.login', 'connection.created', 'user.created'].map((type) => ({ type })),
  };
  for (const search of ['Ada@Example.com', 'byron', userId]) expect(await find(search)).toEqual(own);
  expect(await find('eve@elsewhere.example')).toEqual({ totalCount: 1, nodes: [{ type: 'login.failed' }] });
  await admin(`deleteUser(id: "${userId}")`);
  expect((await find(userId)).nodes).toContainEqual({ type: 'user.deleted' });
  expect((await find('ada@example.com')).nodes).toEqual([]);
});

test('a login and a denied consent name their outside client', async () => {
  const agent = await Agent.register(await addResource(shop), { client_name: 'Scribe' });
  await (await agent.ask()).press('deny');
  await agent.login(person(), { provider: 'github' });
  await shop.login();
  expect(await dataOf('login.failed')).toMatchObject([
    { client_name: 'Scribe', error_code: 'CONSENT_DENIED' },
  ]);
  expect((await dataOf('user.login')).map(({ client_name, slug }) => [client_name, slug])).toEqual([
    [undefined, 'google'],
    ['Scribe', 'github'],
  ]);
});
