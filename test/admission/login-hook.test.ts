import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { decodeJwt } from 'jose';
import { Webhook } from 'standardwebhooks';
import { hookQuestion } from '../../src/api/openapi/login-hook.js';
import { createPhoneApp } from '../devices/phone.js';
import { allowDevice } from '../devices/television.js';
import { addResource, Agent } from '../resources/agent.js';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import { choicesOf } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { toolOf, type Tool } from './tool.js';

type Reply = [status: number, body?: unknown, headers?: Record<string, string>];

const postern = usePostern();
let calls: { body: string; headers: Record<string, string>; data }[];
let answer: (data) => Reply | Promise<Reply>;
let url: string;
let secret: string;
let shop: Tool;

const server = createServer(async (request, response) => {
  const body = await text(request);
  const { data } = JSON.parse(body);
  calls.push({ body, headers: request.headers as Record<string, string>, data });
  const [status, reply, headers] = await answer(data);
  response.writeHead(status, headers).end(typeof reply === 'string' ? reply : JSON.stringify(reply));
});

const setHook = (input: string, { id }: TestApplication = shop) =>
  postern.admin.mutate(
    `setLoginHook(applicationId: "${id}", input: { ${input} })`,
    'secret loginHook { url }',
  );
const change = (name: string, fields = '') =>
  postern.admin.mutate(`${name}(applicationId: "${shop.id}")`, fields);
const never = () => new Promise<Reply>(() => undefined);

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/login`;
});
afterAll(() => server.close().closeAllConnections());
beforeEach(async () => {
  calls = [];
  answer = () => [204];
  shop = toolOf(await postern.createApplication());
  ({ secret } = await setHook(`url: "${url}"`));
});

test('the hook is told who is signing in, in a signed request', async () => {
  await shop.reconfigure('github', { groups: ['acme'] });
  const who = person({ groups: ['acme'] });
  const { userId } = await shop.login(who, { provider: 'github' });
  await shop.login(person({ email: who.email }));
  expect(calls).toHaveLength(2);
  expect(new Webhook(secret).verify(calls[0].body, calls[0].headers)).toMatchObject({
    type: 'login.requested',
    data: {
      application_id: shop.id,
      client_id: shop.id,
      ip_address: expect.stringMatching(/^10\./),
      intent: 'login',
      user: null,
      identity: {
        provider: 'github',
        subject: who.subject,
        email: who.email,
        email_verified: true,
        name: who.name,
        groups: ['github:acme'],
      },
    },
  });
  for (const { data } of calls) expect(hookQuestion.parse(data)).toEqual(data);
  expect(calls[1].data).toMatchObject({ user: { id: userId }, identity: { provider: 'google' } });
});

test('its claims override the others for that session alone, and a refresh does not call it', async () => {
  await postern.admin.data('PUT', shop.path, { claims: { plan: 'free', region: 'eu' } });
  const who = person();
  const plain = await shop.login(who);
  await shop.updateUser(plain.userId, { claims: { plan: 'team' } });
  answer = () => [200, { claims: { plan: 'pro' } }];
  const session = await shop.login(who);
  for (const claims of [session.claims, decodeJwt(session.id_token), await shop.next(session)])
    expect(claims).toMatchObject({ plan: 'pro', region: 'eu' });
  expect((await shop.next(plain)).plan).toBe('team');
  expect(calls).toHaveLength(2);
});

test('a refusal creates nothing, and shows its message as text with a way back', async () => {
  answer = () => [200, { deny: true, message: 'Zahlung <b>überfällig</b>' }];
  const { browser, providerUrl } = await shop.begin();
  const page = await browser.open(postern.emulator.approve(providerUrl, person()));
  expect(page.text).toContain('Zahlung &#60;b&#62;überfällig');
  expect(page.text).toMatch(/href="https:\/\/app\.example\.com\/callback[^"]*DENIED_BY_HOOK/);
  answer = () => [200, { deny: true }];
  expect(await shop.authorize(person())).toMatchObject({
    error: 'access_denied',
    error_code: 'DENIED_BY_HOOK',
  });
  expect(await shop.userCount()).toBe(0);
  expect((await shop.events('login.failed')).at(-1).data).toMatchObject({
    hook_status: 200,
    hook_message: 'Zahlung <b>überfällig</b>',
  });
});

test.each<[string, () => Reply | Promise<Reply>, number | null]>([
  ['an error', () => [500, 'the-backend-secret'], 500],
  ['a 403', () => [403, { deny: true }], 403],
  ['a redirect', () => [307, '', { location: url }], 307],
  ['a page', () => [200, '<html>the-backend-secret'], 200],
  ['a reserved claim', () => [200, { claims: { sub: 'the-backend-secret' } }], 200],
  ['silence', never, null],
])('%s fails the login, unless allowOnFailure is set', async (_, reply, hook_status) => {
  answer = reply;
  await setHook(`timeoutMs: ${hook_status ? 10_000 : 100}`);
  expect(await shop.authorize(person())).toMatchObject({
    error: 'temporarily_unavailable',
    error_code: 'HOOK_FAILED',
  });
  expect(await shop.userCount()).toBe(0);
  await setHook('allowOnFailure: true');
  await shop.login();
  const call = { hook_status, hook_duration_ms: expect.any(Number) };
  expect(await shop.events('login.failed')).toMatchObject([{ data: call }]);
  expect(await shop.events('login_hook.failed')).toMatchObject([
    { data: { ...call, allowed: true } },
    { data: { ...call, allowed: false } },
  ]);
  expect((await postern.dump()) + postern.logLines.join()).not.toContain('the-backend-secret');
});

test('allowOnFailure does not let in someone who is refused', async () => {
  await setHook('allowOnFailure: true');
  answer = () => [200, { deny: true, message: 7, claims: 'odd' }];
  expect((await shop.authorize(person())).error_code).toBe('DENIED_BY_HOOK');
});

test('it is not called if a built-in rule refuses', async () => {
  const who = person();
  await postern.admin.mutate(`disableUser(id: "${(await shop.login(who)).userId}")`);
  expect((await shop.authorize(who)).error_code).toBe('USER_DISABLED');
  await shop.reconfigure('google', { auto_provision: false });
  expect((await shop.authorize(person())).error_code).toBe('SIGNUP_DISABLED');
  await shop.allow('@staff.example');
  expect((await shop.authorize(person(), { provider: 'github' })).error_code).toBe('ACCOUNT_NOT_ALLOWED');
  expect(calls).toHaveLength(1);
});

describe('every way in calls it once', () => {
  const PRO = (): Reply => [200, { claims: { plan: 'pro' } }];
  const DENY = (): Reply => [200, { deny: true, message: 'Not today' }];

  test('a native token', async () => {
    const app = await createPhoneApp(postern);
    await setHook(`url: "${url}"`, app.shop);
    const { fields } = await app.sheet('apple', person());
    answer = () => [500];
    expect((await app.exchange(fields)).status).toBe(503);
    answer = PRO;
    expect(decodeJwt((await app.exchange(fields)).body.access_token).plan).toBe('pro');
    expect((await app.exchange(fields)).status).toBe(400);
    answer = DENY;
    expect((await app.signIn('google', person())).body).toMatchObject({
      error_code: 'DENIED_BY_HOOK',
      error_message: 'Not today',
    });
    expect(calls.map(({ data }) => data.client_id)).toEqual(Array(3).fill(app.phone.clientId));
  });

  test('a device', async () => {
    const tv = await shop.addClient({ grants: ['DEVICE_CODE'] });
    async function signIn() {
      const { browser, chooser, poll } = await allowDevice(tv);
      const { location } = await browser.open(choicesOf(chooser).google);
      const page = await browser.open(postern.emulator.approve(location, person()));
      return { page: page.text, polled: (await poll()).body };
    }
    answer = PRO;
    expect(decodeJwt((await signIn()).polled.access_token).plan).toBe('pro');
    answer = DENY;
    expect(await signIn()).toMatchObject({
      page: expect.stringContaining('Not today'),
      polled: { error: 'access_denied' },
    });
    expect(calls).toHaveLength(2);
  });

  test('a link', async () => {
    const session = await shop.login();
    answer = DENY;
    expect((await shop.tryLink(session, person(), 'github')).body).toMatchObject({
      error: 'access_denied',
      error_code: 'DENIED_BY_HOOK',
      error_message: 'Not today',
    });
    expect(await shop.connectionsOf(session.userId)).toHaveLength(1);
    answer = PRO;
    await shop.link(session, person(), 'github');
    const linking = {
      data: { intent: 'link', user: { id: session.userId }, identity: { provider: 'github' } },
    };
    expect(calls.slice(1)).toMatchObject([linking, linking]);
  });

  test('an outside client, which gets no custom claims', async () => {
    const agent = await Agent.register(await addResource(shop, { providers: [] }));
    answer = PRO;
    const { access_token } = await agent.login();
    expect(decodeJwt(access_token)).not.toHaveProperty('plan');
    expect(calls).toMatchObject([{ data: { client_id: agent.clientId } }]);
  });
});

describe('a hook that calls back', () => {
  test('may change the same user, and the token shows it', async () => {
    const who = person();
    await shop.login(who);
    answer = async ({ user }) => {
      await shop.updateUser(user.id, { claims: { plan: 'pro' } });
      await shop.reconfigure('google', { display_name: 'Also the provider' });
      return [204];
    };
    expect((await shop.login(who)).claims.plan).toBe('pro');
    expect(calls).toHaveLength(2);
  });

  test('cannot let in a user who was disabled during the call', async () => {
    const who = person();
    await shop.login(who);
    answer = ({ user }) => postern.admin.mutate(`disableUser(id: "${user.id}")`).then(() => [204]);
    expect((await shop.authorize(who)).error_code).toBe('USER_DISABLED');
  });

  test('is asked again if the login has come to mean another user', async () => {
    const who = person();
    const [source, target] = [await shop.login(who), await shop.login(person(), { provider: 'github' })];
    calls = [];
    answer = async ({ user }) => {
      if (user.id === source.userId)
        await postern.admin.mutate(`mergeUsers(sourceId: "${source.userId}", targetId: "${target.userId}")`);
      return [200, { claims: { asked_about: user.id } }];
    };
    expect((await shop.login(who)).claims).toMatchObject({ sub: target.userId, asked_about: target.userId });
    expect(calls.map(({ data }) => data.user.id)).toEqual([source.userId, target.userId]);
  });
});

test('200 stalled calls hold no connection, and delay no other application', async () => {
  await setHook('timeoutMs: 10000');
  const other = await postern.createApplication();
  await setHook(`url: "${url}"`, other);
  const { promise: released, resolve: release } = withResolvers();
  answer = ({ application_id }) => (application_id === shop.id ? released.then(() => [204]) : [204]);
  const begun = [];
  for (let count = 0; count < 200; count++) begun.push(await shop.begin());
  const stalled = begun.map(({ browser, providerUrl }) =>
    browser.open(postern.emulator.approve(providerUrl, person())),
  );
  await eventually(() => expect(calls).toHaveLength(200));

  const busy = `select from pg_stat_activity where datname = current_database() and state like 'idle in%'`;
  await eventually(async () => expect(await postern.sql(busy)).toEqual([]));
  expect((await other.login()).claims.aud).toBe(other.id);
  expect(await shop.events('login.failed')).toEqual([]);
  release();
  expect((await Promise.all(stalled)).filter(({ location }) => parametersOf(location).code)).toHaveLength(
    200,
  );
}, 60_000);

function withResolvers() {
  let resolve: () => void;
  const promise = new Promise<void>((done) => (resolve = done));
  return { promise, resolve };
}

describe('managing it', () => {
  const TEST = 'report { outcome responseStatus claims message error }';

  test.each([
    ['url: "https://10.1.2.3/login"', 'url'],
    ['url: "http://hook.example.com"', 'url'],
    ['timeoutMs: 60000', 'timeoutMs'],
  ])('refuses %s', async (input, field) => {
    expect((await setHook(input)).errors).toMatchObject([{ code: 'VALIDATION_FAILED', field }]);
  });

  test('the outbound guard also applies at the call', async () => {
    await postern.sql(
      `update login_hooks set url = replace(url, '127.0.0.1', 'localhost') where application_id = '${shop.id}'`,
    );
    expect((await shop.authorize(person())).error_code).toBe('HOOK_FAILED');
    expect(calls).toEqual([]);
  });

  test('a test reports each kind of answer, and signs nobody in', async () => {
    answer = () => [200, { claims: { plan: 'pro' } }];
    expect((await change('testLoginHook', TEST)).report).toMatchObject({
      outcome: 'ALLOWED',
      responseStatus: 200,
      claims: { plan: 'pro' },
    });
    answer = () => [200, { deny: true, message: 'No' }];
    expect((await change('testLoginHook', TEST)).report).toMatchObject({ outcome: 'DENIED', message: 'No' });
    expect(calls[0].data).toMatchObject({ intent: 'test', user: null });
    await setHook(`url: "http://127.0.0.1:${await freePort()}"`);
    expect((await change('testLoginHook', TEST)).report).toMatchObject({
      outcome: 'FAILED',
      responseStatus: null,
      error: expect.stringContaining('refused'),
    });
    expect(await shop.userCount()).toBe(0);
  });

  test('a change keeps the secret, and after a rotation the old one signs for a day', async () => {
    const changed = await setHook(`url: "${url.replace('//', '//me:password@')}"`);
    expect(changed).toMatchObject({ secret: null, loginHook: { url: url.replace('//', '//***@') } });
    const { secret: next } = await change('rotateLoginHookSecret', 'secret');
    await shop.login();
    const [{ body, headers }] = calls;
    expect(headers.authorization).toBe(`Basic ${btoa('me:password')}`);
    for (const key of [secret, next]) expect(new Webhook(key).verify(body, headers)).toHaveProperty('data');
    await postern.advance(86_401);
    await change('testLoginHook');
    expect(calls[1].headers['webhook-signature'].split(' ')).toHaveLength(1);
  });

  test('once it is removed, logins do not call it', async () => {
    expect((await change('removeLoginHook')).errors).toEqual([]);
    await shop.login();
    expect([calls, await shop.read('loginHook { id }')]).toEqual([[], { loginHook: null }]);
    for (const name of ['removeLoginHook', 'testLoginHook', 'rotateLoginHookSecret'])
      expect((await change(name)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
    expect((await setHook('timeoutMs: 500')).errors).toMatchObject([{ field: 'url' }]);
  });
});
