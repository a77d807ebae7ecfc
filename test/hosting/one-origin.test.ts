import { OAUTH_ENDPOINTS } from '../../src/domain/tokens/urls.js';
import { createAccountApp, PageVisitor, wordsOf } from '../account/account.js';
import { afterTest } from '../platform/fixtures.js';
import { decide } from '../resources/agent.js';
import { createSuite } from '../single-sign-on/suite.js';
import { parametersOf, person } from '../support/application.js';
import { Browser, send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { launchPostern, usePostern } from '../support/postern.js';

const PORT = String(await freePort());
const url = `http://localhost:${PORT}`;
const postern = usePostern({ POSTERN_URL: url, PORT, POSTERN_HOST: '127.0.0.1' });

test('one listener serves a login, a refresh and discovery, and no other is open', async () => {
  const shop = await postern.createApplication();
  expect((await shop.refresh((await shop.login()).refresh_token)).status).toBe(200);
  expect((await send(`${url}/.well-known/openid-configuration`)).body).toMatchObject({
    issuer: url,
    authorization_endpoint: `${url}/oauth/authorize`,
  });
  expect((await send(`${url}/logout/`, { headers: { accept: 'text/html' } })).text).toContain(
    'which session to end',
  );
  expect((await send(`${url}/device`, { headers: { accept: 'text/html' } })).text).toContain(
    'Sign in a device',
  );
  for (const port of [postern.environment.POSTERN_API_PORT, postern.environment.POSTERN_GATE_PORT]) {
    await expect(send(`http://127.0.0.1:${port}/healthz`)).rejects.toThrow('fetch failed');
  }
});

test('single sign-on and its logout work there', async () => {
  const { browser, first, silently } = await createSuite(postern);
  expect(await silently()).toBe(first.userId);
  await decide(browser, url, await browser.open(`${url}/logout`));
  expect(await silently()).toBe('login_required');
});

test('the account page is the gate’s, and /account the dashboard’s', async () => {
  const [shop, who] = [await createAccountApp(postern), person()];
  await shop.login(who);
  expect(wordsOf(await new PageVisitor(shop).signIn(who))).toContain('Linked accounts');
  expect((await send(`${url}/account`, { headers: { accept: 'text/html' } })).text).toContain('/assets/');
});

// No slug has an underscore.
test.each(OAUTH_ENDPOINTS.filter((name) => !name.includes('_')))(
  "/oauth/%s stays the API's, and a provider with that slug still works",
  async (slug) => {
    const shop = await postern.createApplication({}, ['github']);
    await shop.configure('gitlab', { slug });
    expect((await send(`${url}/oauth/${slug}/?state=x`)).body).toHaveProperty('error');

    const browser = new Browser();
    const { text } = await browser.open(shop.authorizeUrl());
    const { location } = await browser.open(new RegExp(`href="(${url}/oauth/${slug}[^"]+)"`).exec(text)![1]);
    const returned = await browser.open(postern.emulator.approve(location, person()));
    expect((await shop.exchange(parametersOf(returned.location).code)).status).toBe(200);
  },
);

test('the private listener stays private', async () => {
  const { internalUrl } = postern.api();
  expect((await send(`${internalUrl}/metrics`)).text).toMatch(/service="gate"/);
  expect((await send(`${internalUrl}/login/begin`, { method: 'POST' })).status).toBe(401);
  expect((await send(`${url}/metrics`)).status).toBe(404);
  expect((await send(`${url}/login/begin`, { method: 'POST' })).status).toBe(404);
});

test("with equal URLs by the old settings, both ports serve the gate's pages with the gate's headers", async () => {
  const [apiPort, gatePort] = [await freePort(), await freePort()];
  const both = `http://localhost:${apiPort}`;
  const old = await launchPostern({
    POSTERN_API_URL: both,
    POSTERN_GATE_URL: both,
    POSTERN_API_PORT: String(apiPort),
    POSTERN_GATE_PORT: String(gatePort),
  });
  afterTest(old.stop);
  const shop = await old.createApplication();
  expect((await shop.via({ gateUrl: both }).login()).userId).toBeDefined();

  async function headersAt(gateUrl: string) {
    const { status, headers } = await send(shop.via({ gateUrl }).authorizeUrl());
    const varying = ['date', 'set-cookie', 'x-request-id'];
    return { status, ...Object.fromEntries([...headers].filter(([name]) => !varying.includes(name))) };
  }
  const own = await headersAt(`http://localhost:${gatePort}`);
  expect(own).toMatchObject({
    status: 200,
    'content-security-policy': expect.stringMatching(/^default-src 'none'/),
  });
  expect(await headersAt(both)).toEqual(own);
});
