// Gate and API as two processes, and what an operator sees of them.
import { decide } from '../resources/agent.js';
import { eventually } from '../support/eventually.js';
import { Browser, send } from '../support/browser.js';
import { ADMIN } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { createDeployment, GATE_SECRET, refresh, SECRET, statusOf } from './deployment.js';
import type { Deployment, Replica, Shop } from './deployment.js';

let deployment: Deployment;
let api: Replica;
let gate: Replica;
let shop: Shop;
let gateMetricsUrl: string;

beforeAll(async () => {
  deployment = await createDeployment({
    POSTERN_LOG_LEVEL: 'debug',
    POSTERN_API_URL: 'https://api.example.com',
  });
  const [internalPort, metricsPort] = [await freePort(), await freePort()];
  gateMetricsUrl = `http://127.0.0.1:${metricsPort}/metrics`;
  [api, gate] = await Promise.all([
    deployment.start('api', { POSTERN_INTERNAL_PORT: String(internalPort) }),
    deployment.start('gate', {
      POSTERN_INTERNAL_URL: `http://127.0.0.1:${internalPort}`,
      POSTERN_GATE_METRICS_PORT: String(metricsPort),
    }),
  ]);
  shop = await deployment.createShop(api.apiUrl);
});
afterAll(() => deployment.stop());

const login = () => shop.login({ apiUrl: api.apiUrl, gateUrl: gate.gateUrl });

test('a login works with a gate that holds neither the database nor the secret', async () => {
  expect(Object.keys(gate.settings).filter((name) => /^(DATABASE_URL|POSTERN_SECRET)$/.test(name))).toEqual(
    [],
  );
  expect((await refresh(api.apiUrl, (await login()).refresh_token)).status).toBe(200);
  for (const url of [api.gateUrl, gate.apiUrl]) await expect(statusOf(url)).rejects.toThrow();
});

test('a browser session that began at this gate works at another replica, until it is ended here', async () => {
  const replica = await deployment.start();
  const suite = await deployment.createShop(api.apiUrl, { single_sign_on: true });
  const { browser } = await suite.authorize(gate.gateUrl);
  const silently = async () =>
    (await browser.open(`${replica.gateUrl}${suite.authorizePath}&prompt=none`)).location;
  expect(await silently()).toContain('?code=');
  await decide(browser, gate.gateUrl, await browser.open(`${gate.gateUrl}/logout`));
  expect(await silently()).toContain('login_required');
  await replica.stop();
});

test('the logs are JSON throughout, and hold no secret', async () => {
  const { code } = await shop.authorize(gate.gateUrl);
  const { access_token, refresh_token } = await login();
  const id = (await refresh(api.apiUrl, refresh_token)).headers.get('x-request-id');
  await eventually(() => expect(api.output()).toContain(id));
  for (const { output, logLines } of [api, gate]) {
    expect(logLines()).toHaveLength(output().split('\n').length - 1);
    const secrets = [
      code,
      access_token,
      refresh_token,
      shop.key,
      ADMIN.password,
      SECRET,
      GATE_SECRET,
      'a-client-secret',
    ];
    for (const secret of secrets) expect(output()).not.toContain(secret);
  }
});

test("a browser's request has one id in both logs, which the browser cannot choose", async () => {
  const chosen = '11111111-1111-4111-8111-111111111111';
  const { headers } = await new Browser().open(gate.gateUrl + shop.authorizePath, {
    headers: { 'x-request-id': chosen },
  });
  const requestId = headers.get('x-request-id');
  expect(requestId).not.toBe(chosen);
  const pathsIn = ({ logLines }: Replica) =>
    logLines()
      .filter((line) => line.requestId === requestId)
      .map(({ path }) => path);
  await eventually(() =>
    expect([pathsIn(gate), pathsIn(api)]).toEqual([['/oauth/authorize'], ['/login/begin']]),
  );
});

test('metrics are served in private only, by route and not by path', async () => {
  await login();
  const [ofApi, ofGate] = [
    (await send(`${api.internalUrl}/metrics`)).text,
    (await send(gateMetricsUrl)).text,
  ];
  expect(ofApi).toMatch(/_count\{service="api",route="\/oauth\/token",status="200"\} [1-9]/);
  expect(ofApi).toMatch(/^postern_jobs_due \d+$/m);
  expect(ofGate).toMatch(
    /_count\{service="gate",route="\/oauth\/:slug\/callback\/:applicationId",status="302"\}/,
  );
  expect(ofApi + ofGate).not.toContain(shop.id);
  for (const url of [api.apiUrl, gate.gateUrl]) expect(await statusOf(`${url}/metrics`)).toBe(404);
});

test('answers carry security headers, and HSTS where the public address is https', async () => {
  const headersOf = async (url: string) => Object.fromEntries((await send(url)).headers);
  for (const url of [
    `${gate.gateUrl}/oauth/authorize`,
    `${api.apiUrl}/api/dashboard/user`,
    `${api.apiUrl}/nothing`,
  ]) {
    const headers = await headersOf(url);
    expect(headers).toMatchObject({
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-store',
    });
    expect(headers).not.toHaveProperty('x-powered-by');
    expect('strict-transport-security' in headers).toBe(url.startsWith(api.apiUrl));
  }
  expect(await headersOf(`${api.apiUrl}/.well-known/jwks.json`)).toHaveProperty('strict-transport-security');
});

test('a gate with another secret is not ready, and its log says why', async () => {
  const stranger = await deployment.start('gate', {
    POSTERN_INTERNAL_URL: api.internalUrl,
    POSTERN_GATE_SECRET: SECRET,
  });
  expect(await statusOf(`${stranger.gateUrl}/readyz`)).toBe(503);
  await eventually(() => expect(stranger.output()).toContain('POSTERN_GATE_SECRET differs'));
});

test('a log reader that stalls holds up neither requests nor the end of the process', async () => {
  gate.child.stdout.pause();
  // More than a pipe holds.
  for (let count = 0; count < 800; count++)
    expect(await statusOf(`${gate.gateUrl}/${'x'.repeat(300)}`)).toBe(404);
  gate.child.kill();
  await eventually(() => expect(gate.child.exitCode).toBe(0));
  gate.child.stdout.resume();
});
