import { trySignIn } from '../support/authenticator.js';
import { ADMIN } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { expectRefusal, runPostern } from '../support/processes.js';

const postern = usePostern();
const admin = (...args: string[]) => runPostern(['admin', ...args], postern.environment);

test('admins are listed with their roles, and any but an application’s only owner can be deleted', async () => {
  const [shop, blog] = [
    await postern.createApplication({}, []),
    await postern.createApplication({ name: 'Blog' }, []),
  ];
  const leaver = await shop.memberClient('OWNER');
  const { email } = leaver.account;
  await leaver.mutate(`inviteMember(applicationId: "${shop.id}", input: { role: OWNER })`);
  expect((await admin('list')).output).toContain(
    `${email}, without two-factor authentication\n  owner of "Shop" (${shop.id})\n`,
  );

  expectRefusal(
    await admin('delete', '--email', ADMIN.email),
    new RegExp(`only owner of "Blog" \\(${blog.id}\\)\\. `),
  );
  expect(await shop.events('member.removed')).toEqual([]);
  expect(await admin('delete', '--email', email.toUpperCase())).toEqual({
    code: 0,
    output: `Deleted the admin ${email}.\n`,
  });
  expect((await leaver.rest('GET', '/user')).status).toBe(401);
  expect((await trySignIn(postern, leaver.account)).status).toBe(401);
  expect(await shop.read('members { role } invitations { id }')).toEqual({
    members: [{ role: 'OWNER' }],
    invitations: [],
  });
  expect(await shop.events('member.removed')).toMatchObject([{ actor: { type: 'SYSTEM' }, data: { email } }]);
  expectRefusal(await admin('delete', '--email', email), /not found|no such/i);
});
