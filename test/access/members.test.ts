import type { TestApplication } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let application: TestApplication;
beforeEach(async () => void (application = await postern.createApplication({}, [])));

const members = async () => (await application.read('members { id role admin { email } }')).members;
async function invite(terms: string, by: DashboardClient = postern.admin) {
  const call = `inviteMember(applicationId: "${application.id}", input: { ${terms} })`;
  const { url, invitation } = await by.mutate(call, 'url invitation { id }');
  return { id: invitation.id, token: url.split('#token=')[1] };
}
const joinAs = (email: string, token: string) =>
  new DashboardClient(postern.apiUrl).mutate(
    `acceptInvitation(token: "${token}", account: { email: "${email}", password: "twelve chars or more" })`,
  );

test('a link says what it offers, works once, and only for the address it names', async () => {
  const { token } = await invite('role: ADMIN, email: "Noor@Example.com"');
  const stranger = new DashboardClient(postern.apiUrl);
  const offer = () => stranger.query(`{ invitation(token: "${token}") { role applicationName } }`);
  expect(await offer()).toEqual({ role: 'ADMIN', applicationName: 'Shop' });
  expect((await joinAs('other@example.com', token)).errors).toMatchObject([{ field: 'email' }]);
  expect(await postern.sql(`select from admins where email = 'other@example.com'`)).toEqual([]);
  expect((await joinAs('noor@example.com', token)).errors).toEqual([]);
  expect(await offer()).toBeNull();
  expect((await members())[1]).toMatchObject({ role: 'ADMIN', admin: { email: 'noor@example.com' } });
});

test('a link cannot take over an existing admin, who joins by signing in', async () => {
  const existing = await (await postern.createApplication({}, [])).memberClient('VIEWER');
  const { token } = await invite('role: VIEWER');
  expect((await joinAs(existing.account.email, token)).errors).toMatchObject([{ code: 'CONFLICT' }]);
  expect((await existing.mutate(`acceptInvitation(token: "${token}")`, 'applicationId')).applicationId).toBe(
    application.id,
  );
});

test('a link dies when cancelled, when its owner steps down, and after a week', async () => {
  const coOwner = await application.memberClient('OWNER');
  const [cancelled, orphaned, old] = [
    await invite('role: OWNER'),
    await invite('role: OWNER', coOwner),
    await invite('role: OWNER'),
  ];
  await postern.admin.mutate(`cancelInvitation(id: "${cancelled.id}")`);
  await postern.admin.mutate(`changeMemberRole(id: "${(await members())[1].id}", role: VIEWER)`);
  expect((await application.read('invitations { id }')).invitations).toEqual([{ id: old.id }]);
  for (const { token } of [cancelled, orphaned])
    expect((await joinAs('x@example.com', token)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
  await postern.advance(7 * 86_400);
  expect((await joinAs('x@example.com', old.token)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
});

test('the last owner stays, also when two leave at once', async () => {
  const [own] = await members();
  expect((await postern.admin.mutate(`removeMember(id: "${own.id}")`)).errors).toMatchObject([
    { code: 'CONFLICT' },
  ]);
  const coOwner = await application.memberClient('OWNER');
  const [, other] = await members();
  const results = await Promise.all([
    postern.admin.mutate(`changeMemberRole(id: "${own.id}", role: VIEWER)`),
    coOwner.mutate(`removeMember(id: "${other.id}")`),
  ]);
  expect(results.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'CONFLICT' }]);
});

test('a right that one mutation gives up is gone for the next in the same request', async () => {
  const coOwner = await application.memberClient('OWNER');
  const { body } = await coOwner.graphql(`mutation {
    removeMember(id: "${(await members())[1].id}") { errors { code } }
    deleteApplication(id: "${application.id}") { errors { code } } }`);
  expect(body.data).toEqual({
    removeMember: { errors: [] },
    deleteApplication: { errors: [{ code: 'NOT_FOUND' }] },
  });
});
