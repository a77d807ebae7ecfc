import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { launchPostern, usePostern } from '../support/postern.js';

const postern = usePostern();
const stranger = () => new DashboardClient(postern.apiUrl);

test('the cookie flow: CSRF cookie, login, user, logout', async () => {
  const client = stranger();
  expect((await client.rest('GET', '/user')).status).toBe(401);
  const csrf = await client.request('GET', '/sanctum/csrf-cookie');
  expect(csrf.status).toBe(204);
  expect(csrf.headers.getSetCookie()).toEqual([
    expect.stringMatching(/^postern_session=.*HttpOnly; SameSite=Lax/),
    expect.not.stringContaining('HttpOnly'),
  ]);
  const login = await client.rest('POST', '/login', { ...ADMIN, email: ' ROOT@Example.com ' });
  expect(login.body.data).toMatchObject({ email: ADMIN.email });
  expect(await client.data('GET', '/user')).toEqual(login.body.data);

  const signedIn = client.browser.cookieHeader;
  expect((await client.rest('POST', '/logout')).status).toBe(204);
  expect((await client.request('GET', '/api/dashboard/user', undefined, { cookie: signedIn })).status).toBe(
    401,
  );
});

test('a cookie planted before the login is worth nothing after it', async () => {
  const client = stranger();
  await client.request('GET', '/sanctum/csrf-cookie');
  const planted = client.browser.cookieHeader;
  await client.rest('POST', '/login', ADMIN);
  expect(
    (await stranger().request('GET', '/api/dashboard/user', undefined, { cookie: planted })).status,
  ).toBe(401);
});

test('unsafe requests need the CSRF token of their own session', async () => {
  const [client, other] = [await stranger().signIn(), await stranger().signIn()];
  for (const token of ['', 'wrong', other.browser.cookies.get('XSRF-TOKEN')!]) {
    for (const path of [
      '/api/dashboard/applications',
      '/api/dashboard/logout',
      '/api/dashboard/login',
      '/graphql',
    ]) {
      expect((await client.request('POST', path, { name: 'X' }, { 'x-xsrf-token': token })).status).toBe(419);
    }
  }
  expect(await client.data('GET', '/applications')).toEqual([]);
});

test('a wrong key does not fall back to the cookie', async () => {
  const answer = await postern.admin.request('GET', '/api/dashboard/user', undefined, {
    authorization: 'Bearer pak_x',
  });
  expect(answer.status).toBe(401);
});

test('changing the password needs the old one, and ends the other cookies', async () => {
  const application = await postern.createApplication({}, []);
  const here = await application.memberClient('VIEWER');
  const there = await stranger().signIn(here.account);
  const change = (currentPassword: string, newPassword: string) =>
    here.mutate(
      `changePassword(input: { currentPassword: "${currentPassword}", newPassword: "${newPassword}" })`,
    );
  expect((await change('wrong', 'a brand new password')).errors).toMatchObject([
    { field: 'currentPassword' },
  ]);
  expect((await change(here.account.password, 'short')).errors).toMatchObject([{ field: 'newPassword' }]);
  expect((await change(here.account.password, 'a brand new password')).errors).toEqual([]);
  expect((await there.rest('GET', '/user')).status).toBe(401);
  expect((await here.rest('GET', '/user')).status).toBe(200);
  await expect(stranger().signIn(here.account)).rejects.toThrow('incorrect');
  await stranger().signIn({ ...here.account, password: 'a brand new password' });
});

test('a cookie lasts a week', async () => {
  const client = await stranger().signIn();
  await postern.advance(7 * 86_400);
  expect((await client.rest('GET', '/user')).status).toBe(401);
});

test('the set-up link creates one first admin, who owns the demo application', async () => {
  const fresh = await launchPostern(
    { POSTERN_ADMIN_EMAIL: undefined, POSTERN_ADMIN_PASSWORD: undefined },
    'dev',
  );
  try {
    const earlier = fresh.api().setupUrl!;
    await fresh.restart();
    const accept = (url: string, email: string, password = ADMIN.password) =>
      fresh.admin.mutate(
        `acceptInvitation(token: "${url.split('=')[1]}", account: { email: "${email}", password: "${password}" })`,
      );
    expect((await accept(earlier, ADMIN.email, 'short')).errors).toMatchObject([{ field: 'password' }]);
    expect(await fresh.admin.query('{ server { needsSetup } }')).toEqual({ needsSetup: true });
    const emails = [ADMIN.email, 'second@example.com'];
    const results = await Promise.all([accept(earlier, emails[0]), accept(fresh.api().setupUrl!, emails[1])]);
    expect(results.flatMap(({ errors }) => errors)).toMatchObject([{ code: 'NOT_FOUND' }]);
    await fresh.admin.signIn({
      ...ADMIN,
      email: emails[results.findIndex(({ errors }) => errors.length === 0)],
    });
    expect(await fresh.admin.data('GET', '/applications')).toMatchObject([{ name: 'Demo', role: 'owner' }]);
  } finally {
    await fresh.stop();
  }
});
