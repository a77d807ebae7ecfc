import { decodeJwt } from 'jose';
import { person, type TestApplication } from '../support/application.js';
import { Browser, formOf, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern({ POSTERN_LOGINS_PER_MINUTE: '20' });
let shop: TestApplication;
let tv: TestApplication;

beforeAll(async () => {
  shop = await postern.createApplication();
  tv = await shop.addClient({ name: 'Living <room>', grants: ['DEVICE_CODE'], redirectUris: [] });
});

async function startDevice(client = tv, fields = {}) {
  const { address } = new Browser();
  const { body } = await client.post('/oauth/device_authorization', fields, {
    'x-forwarded-for': address,
    'user-agent': 'Telly/2',
  });
  const poll = (as = client) =>
    as.post('/oauth/token', {
      grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
      device_code: body.device_code,
    });
  return { ...body, address, poll, error: async () => (await poll()).body.error };
}
type Device = Awaited<ReturnType<typeof startDevice>>;

const type = (code: string, browser = new Browser()) =>
  browser.open(`${postern.gateUrl}/device?${new URLSearchParams({ user_code: code })}`);
const submit = (browser: Browser, fields: Record<string, string>, headers = {}) =>
  browser.open(`${postern.gateUrl}/device`, { method: 'POST', body: new URLSearchParams(fields), headers });

async function decide(device: Device, decision: string, browser = new Browser()) {
  return submit(browser, {
    ...formOf(await browser.open(device.verification_uri_complete)).fields,
    decision,
  });
}

/** Presses Allow, and goes as far as Google's page. */
async function allow(device: Device) {
  const browser = new Browser();
  const { text } = await decide(device, 'allow', browser);
  const { location } = await browser.open(/href="([^"]+\/oauth\/google\?[^"]+)"/.exec(text)[1]);
  return {
    browser,
    location,
    finish: (who = person()) => browser.open(postern.emulator.approve(location, who)),
  };
}

test('a device is signed in as the user that the web knows, once', async () => {
  const who = person();
  const { userId } = await shop.login(who);
  const device = await startDevice(tv, { scope: 'openid email' });
  expect(device).toMatchObject({
    user_code: expect.stringMatching(/^[B-Z]{4}-[B-Z]{4}$/),
    verification_uri: `${postern.gateUrl}/device`,
    expires_in: 600,
    interval: 5,
  });
  const { finish } = await allow(device);
  expect(await device.error()).toBe('authorization_pending');
  expect((await finish(who)).text).toContain('Your device is signed in');
  expect((await type(device.user_code)).status).toBe(400);

  const answers = await Promise.all([device.poll(), device.poll(), device.poll()]);
  expect(answers.map((answer) => postern.reasonFor(answer) ?? answer.status).sort()).toEqual([
    200,
    'device_code_used',
    'device_code_used',
  ]);
  const { body } = answers.find(({ status }) => status === 200);
  expect([body.scope, decodeJwt(body.id_token)]).toEqual([
    'openid email',
    expect.objectContaining({ sub: userId, aud: tv.clientId }),
  ]);
  expect((await tv.refresh(body.refresh_token)).status).toBe(200);
  expect((await shop.events('user.login'))[0].data).toMatchObject({
    client_id: tv.clientId,
    grant: 'device_code',
  });
  const written = (await postern.dump()) + postern.logLines.join();
  for (const secret of [device.device_code, device.user_code]) expect(written).not.toContain(secret);
});

test('the page takes the code as people type it, and names application, client and code before any provider', async () => {
  const { user_code } = await startDevice();
  const spellings = [
    user_code.toLowerCase(),
    user_code.replace('-', ''),
    ` ${[...user_code].join(' ')} `,
    user_code.replace('-', '–'),
  ];
  for (const typed of spellings) {
    const { status, text } = await type(typed);
    expect(status).toBe(200);
    for (const part of ['Shop', 'Living &#60;room&#62;', `>${user_code}<`, '>Allow<', '>Deny<'])
      expect(text).toContain(part);
    expect(text).not.toContain('/oauth/');
  }
  expect(await type('"><b>')).toMatchObject({
    status: 400,
    text: expect.stringContaining('value="&#34;&#62;&#60;b&#62;"'),
  });
});

test('the page and the session show the device’s address, and the login’s event the browser’s', async () => {
  const device = await startDevice();
  expect((await type(device.user_code)).text).toContain(device.address);
  const { browser, finish } = await allow(device);
  await finish();
  const { sub } = decodeJwt((await device.poll()).body.id_token);
  const { user } = await shop.read(`user(id: "${sub}") { sessions { nodes { ipAddress userAgent } } }`);
  expect(user.sessions.nodes).toEqual([{ ipAddress: device.address, userAgent: 'Telly/2' }]);
  expect((await shop.events('user.login'))[0].data.ip_address).toBe(browser.address);
});

test('Deny ends it, also for a browser that had pressed Allow', async () => {
  const device = await startDevice();
  const { finish } = await allow(device);
  expect((await decide(device, 'deny')).text).toContain('You denied the request');
  const who = person();
  expect(await finish(who)).toMatchObject({
    status: 400,
    text: expect.stringContaining('expired or was used'),
  });
  expect((await device.poll()).body).toMatchObject({ error: 'access_denied', error_code: 'DEVICE_DENIED' });
  expect(await postern.sql(`select from users where email = '${who.email}'`)).toEqual([]);
});

test('of two people who allow one code, the first to finish gets the device', async () => {
  const device = await startDevice();
  const [first, second, who] = [await allow(device), await allow(device), person()];
  await second.finish(who);
  expect((await first.finish()).status).toBe(400);
  expect(decodeJwt((await device.poll()).body.id_token).email).toBe(who.email);
});

test('only the page itself, in its own browser, can decide', async () => {
  const device = await startDevice();
  const browser = new Browser();
  const fields = { ...formOf(await type(device.user_code, browser)).fields, decision: 'deny' };
  const stranger = formOf(await type(device.user_code)).fields;
  const refused = [
    await submit(new Browser(), fields),
    await submit(browser, { ...fields, ...stranger }),
    await submit(browser, { user_code: device.user_code, decision: 'allow' }),
    await submit(browser, fields, { origin: 'https://evil.test' }),
    await submit(browser, fields, { origin: 'null', 'sec-fetch-site': 'same-site' }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
  expect((await browser.open(`${postern.gateUrl}/device?${new URLSearchParams(fields)}`)).text).toContain(
    '>Allow<',
  );
  expect(await device.error()).toBe('authorization_pending');
  expect((await submit(browser, fields, { origin: 'null', 'sec-fetch-site': 'same-origin' })).status).toBe(
    200,
  );
});

test('the chooser and the provider’s callback work only in the browser that pressed Allow', async () => {
  const device = await startDevice();
  const { text } = await decide(device, 'allow');
  const { location } = await allow(device);
  for (const url of [/href="(http[^"]+)"/.exec(text)[1], postern.emulator.approve(location, person())])
    expect((await new Browser().open(url)).text).toContain('began in another browser');
  expect(await device.error()).toBe('authorization_pending');
});

test('polling too fast adds five seconds, and a device that missed one such answer catches up', async () => {
  const device = await startDevice();
  const errors = [];
  for (const wait of [0, 5, 0, 5, 10, 10]) {
    await postern.advance(wait);
    errors.push(await device.error());
  }
  const pending = 'authorization_pending';
  expect(errors).toEqual([pending, pending, 'slow_down', 'slow_down', pending, pending]);
});

test('after 10 minutes the codes are expired, however far the person got', async () => {
  const [untouched, allowed, approved] = [await startDevice(), await startDevice(), await startDevice()];
  await postern.advance(400);
  const { finish } = await allow(allowed);
  await (await allow(approved)).finish();
  await postern.advance(200);
  expect([(await type(untouched.user_code)).status, (await finish()).status]).toEqual([400, 400]);
  for (const device of [untouched, allowed, approved]) expect(await device.error()).toBe('expired_token');
  await postern.advance(86_400);
  await postern.runJobs('clean_up');
  expect(postern.reasonFor(await untouched.poll())).toBe('device_code_unknown');
});

test('a device that is slow to collect its tokens still gets them', async () => {
  const device = await startDevice();
  await (await allow(device)).finish();
  await postern.advance(540);
  expect((await device.poll()).status).toBe(200);
});

test('a device that is approved in the last seconds still gets its tokens', async () => {
  const device = await startDevice();
  const { finish } = await allow(device);
  await postern.advance(585);
  await finish();
  await postern.advance(16);
  expect((await device.poll()).status).toBe(200);
});

test('a device code is its own client’s, and no authorization code', async () => {
  const device = await startDevice();
  await (await allow(device)).finish();
  expect(postern.reasonFor(await device.poll(await shop.addClient({ grants: ['DEVICE_CODE'] })))).toBe(
    'other_client',
  );
  expect(postern.reasonFor(await tv.exchange(device.device_code))).toBe('code_unknown');
  expect((await device.poll()).status).toBe(200);
});

test('a refused or cancelled login is denied to the device, with its error code', async () => {
  const who = person();
  await postern.admin.mutate(`disableUser(id: "${(await shop.login(who)).userId}")`);
  const [disabled, cancelled] = [await startDevice(), await startDevice()];
  const page = await (await allow(disabled)).finish(who);
  expect(page.text).toContain('This account is disabled');
  expect(page.text).toContain((await shop.events('login.failed'))[0].reference);
  const { browser, location } = await allow(cancelled);
  await browser.open(postern.emulator.deny(location));
  expect((await disabled.poll()).body).toMatchObject({ error: 'access_denied', error_code: 'USER_DISABLED' });
  expect((await cancelled.poll()).body).toMatchObject({
    error: 'access_denied',
    error_code: 'USER_CANCELLED',
  });
});

test('after a provider’s outage the same code works', async () => {
  const device = await startDevice();
  const restore = postern.emulator.intercept('/token', () => ({ status: 503, body: 'down' }));
  const page = await (await allow(device)).finish();
  restore();
  expect([page.text, await device.error()]).toEqual([
    expect.stringContaining('device still works'),
    'authorization_pending',
  ]);
  await (await allow(device)).finish();
  expect((await device.poll()).status).toBe(200);
});

test.each(['disableUser(id: $user)', 'endUserSessions(userId: $user)', 'deleteUser(id: $user)'])(
  '%s before the device has polled leaves it with nothing',
  async (mutation) => {
    const [device, who] = [await startDevice(), person()];
    const { userId } = await shop.login(who);
    await (await allow(device)).finish(who);
    await postern.admin.mutate(mutation.replace('$user', `"${userId}"`));
    expect(await device.error()).toBe('access_denied');
  },
);

test('a client needs the grant, at every step, and a confidential one its secret', async () => {
  const ask = (client: TestApplication, more = {}) =>
    client.post('/oauth/device_authorization', { client_id: client.clientId, ...more });
  expect((await ask(shop)).body.error).toBe('unsupported_grant_type');
  const server = await shop.addClient({ type: 'CONFIDENTIAL', grants: ['DEVICE_CODE'] });
  expect((await ask(server, { client_secret: undefined })).status).toBe(401);
  const device = await startDevice(server);
  const { finish } = await allow(device);
  await server.updateClient({ grants: [] });
  expect([(await type(device.user_code)).status, (await finish()).status, await device.error()]).toEqual([
    400,
    400,
    'unsupported_grant_type',
  ]);
});

test('a client that is deleted or loses the grant during a login is not reported as an expired code', async () => {
  const [deleted, changed] = [
    await shop.addClient({ grants: ['DEVICE_CODE'] }),
    await shop.addClient({ grants: ['DEVICE_CODE'] }),
  ];
  const [first, second] = [await allow(await startDevice(deleted)), await allow(await startDevice(changed))];
  await postern.admin.mutate(`deleteClient(id: "${deleted.clientId}")`);
  await changed.updateClient({ grants: [] });
  expect((await first.finish()).text).toContain('An administrator of Shop has removed it');
  expect((await second.finish()).text).toContain('no longer has the device code grant type');
});

test('an address gets ten wrong guesses a minute, also at once, and right ones cost none', async () => {
  const [device, browser] = [await startDevice(), new Browser()];
  for (let tries = 0; tries < 3; tries++) await type(device.user_code, browser);
  const guesses = await Promise.all(Array.from({ length: 12 }, () => type('BBBB-BBBB', browser)));
  expect(guesses.map(({ status }) => status).sort()).toEqual([...Array(10).fill(400), 429, 429]);
  expect((await type(device.user_code, browser)).status).toBe(429);
  expect((await type(device.user_code)).status).toBe(200);
});

test('new codes and native tokens count as logins of their address', async () => {
  const both = await shop.addClient({ grants: ['DEVICE_CODE', 'NATIVE_TOKEN'] });
  const from = { 'x-forwarded-for': '10.9.9.9' };
  const answers = await Promise.all(
    Array.from({ length: 21 }, () => both.post('/oauth/device_authorization', {}, from)),
  );
  expect(
    answers
      .filter(({ status }) => status !== 200)
      .map(({ status, headers }) => [status, headers.has('retry-after')]),
  ).toEqual([[429, true]]);
  expect(
    (await both.post('/oauth/token', { grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange' }, from))
      .status,
  ).toBe(429);
  expect((await startDevice(both)).user_code).toBeDefined();
});

test('discovery names the endpoint and both grants', async () => {
  const { body } = await send(`${postern.apiUrl}/.well-known/openid-configuration`);
  expect(body.device_authorization_endpoint).toBe(`${postern.apiUrl}/oauth/device_authorization`);
  expect(body.grant_types_supported.slice(2, 4)).toEqual([
    'urn:ietf:params:oauth:grant-type:token-exchange',
    'urn:ietf:params:oauth:grant-type:device_code',
  ]);
});
