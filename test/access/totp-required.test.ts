import { exchange, openSocket } from '../graphql/socket.js';
import type { TestApplication } from '../support/application.js';
import { codeOf, enrol, prove, trySignIn } from '../support/authenticator.js';
import { ADMIN, type DashboardClient } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { launchPostern, usePostern } from '../support/postern.js';
import { documentOf, GRAPHQL, objectMaker, REST } from './operations.js';

const postern = usePostern();
let shop: TestApplication;
let fill: ReturnType<typeof objectMaker>;
/** An owner who signed in before the setting was turned on. */
let owing: Awaited<ReturnType<TestApplication['memberClient']>>;
let secret: string;

beforeAll(async () => {
  shop = await postern.createApplication({ client_type: 'confidential' });
  fill = objectMaker(postern, shop, await freePort());
  owing = await shop.memberClient('OWNER');
  ({ secret } = await enrol(postern, postern.admin, ADMIN.password));
  await postern.restart({ POSTERN_REQUIRE_TOTP: 'true' });
});

const socketOf = (client: DashboardClient) =>
  openSocket(postern.apiUrl, {}, { origin: postern.apiUrl, cookie: client.browser.cookieHeader });

const closed = Object.keys(GRAPHQL).filter(
  (name) => GRAPHQL[name][0] !== 'nothing' && !/TotpSetup$|^Subscription/.test(name),
);

test.each(closed)('an admin with no second factor is refused GraphQL %s', async (name) => {
  const template = /Totp|RecoveryCodes/.test(name) ? { input: { password: '$password' } } : GRAPHQL[name][1];
  const { body } = await owing.graphql(documentOf(name, shop.id), await fill(template ?? {}, owing));
  expect(body.errors).toMatchObject([{ extensions: { code: 'TOTP_SETUP_REQUIRED' } }]);
});

test.each(Object.keys(REST).filter((route) => route !== 'GET /user'))('and REST %s', async (route) => {
  const [method, path] = route.split(' ');
  const { status, body } = await owing.rest(
    method,
    await fill(path),
    REST[route][1] && (await fill(REST[route][1])),
  );
  expect([status, body.error.code]).toEqual([403, 'TOTP_SETUP_REQUIRED']);
});

test('and a WebSocket, and joining another application', async () => {
  expect(await (await socketOf(owing)).closed).toEqual({
    code: 4403,
    reason: 'Set up two-factor authentication first',
  });
  const { body } = await owing.graphql(
    await fill('mutation { acceptInvitation(token: "$invitationToken") { applicationId } }'),
  );
  expect(body.errors).toMatchObject([{ extensions: { code: 'TOTP_SETUP_REQUIRED' } }]);
});

test('an invited admin learns what is owed, sets it up, and goes on with the same cookie', async () => {
  const client = await shop.memberClient('VIEWER');
  expect((await client.graphql('{ viewer { hasTotp } server { requiresTotp } }')).body).toEqual({
    data: { viewer: { hasTotp: false }, server: { requiresTotp: true } },
  });
  expect((await client.rest('GET', shop.path)).status).toBe(403);
  await enrol(postern, client, client.account.password);
  expect((await client.rest('GET', shop.path)).status).toBe(200);
  const socket = await socketOf(client);
  const { payload } = await exchange(socket, { query: '{ applications { totalCount } }' });
  expect(payload.data).toEqual({ applications: { totalCount: 1 } });
  socket.close();
});

test('nobody can turn theirs off, and the refusal spends no code', async () => {
  const code = codeOf(postern, secret, 1);
  expect((await prove(postern.admin, 'disableTotp', ADMIN.password, code)).errors).toMatchObject([
    { code: 'FORBIDDEN', message: expect.stringContaining('requires two-factor authentication') },
  ]);
  expect((await trySignIn(postern, ADMIN, code)).status).toBe(200);
});

test('API keys work as before', async () => {
  expect((await (await shop.keyClient('read')).rest('GET', shop.path)).status).toBe(200);
});

test('the admin from the set-up link owes one too', async () => {
  const fresh = await launchPostern({
    POSTERN_ADMIN_EMAIL: undefined,
    POSTERN_ADMIN_PASSWORD: undefined,
    POSTERN_REQUIRE_TOTP: 'true',
  });
  try {
    const account = `{ email: "${ADMIN.email}", password: "${ADMIN.password}" }`;
    const token = fresh.api().setupUrl!.split('=')[1];
    await fresh.admin.mutate(`acceptInvitation(token: "${token}", account: ${account})`);
    await fresh.admin.signIn();
    expect((await fresh.admin.rest('POST', '/applications', { name: 'Shop' })).status).toBe(403);
    await enrol(fresh, fresh.admin, ADMIN.password);
    expect((await fresh.admin.rest('POST', '/applications', { name: 'Shop' })).status).toBe(201);
  } finally {
    await fresh.stop();
  }
});
