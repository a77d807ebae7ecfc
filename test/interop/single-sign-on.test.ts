// Three unmodified clients of one application in one browser. Each is on another site than the gate's localhost.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import express from 'express';
import { accessibilityFindings } from '../browser/audit.js';
import { afterTest } from '../platform/fixtures.js';
import { person, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeWithApache, startApache, startSite } from './apache.js';

const LIBRARY = join(
  dirname(createRequire(import.meta.url).resolve('oidc-client-ts')),
  '../browser/oidc-client-ts.js',
);

describeWithApache('with express-openid-connect and oidc-client-ts', (newPage) => {
  const postern = usePostern();

  async function serve(app: express.Express, port: number) {
    const server = app.listen(port, '127.0.0.1');
    afterTest(() => server.close().closeAllConnections());
    await once(server, 'listening');
  }

  async function startApacheSite(shop: TestApplication) {
    const ports = { https: await freePort(), http: await freePort() };
    const site = `https://127.0.0.1:${ports.https}`;
    const client = await shop.addClient({
      type: 'CONFIDENTIAL',
      redirectUris: [`${site}/callback`],
      backchannelLogoutUri: `http://127.0.0.1:${ports.http}/callback?logout=backchannel`,
    });
    const origin = await startSite(({ oidc_claim_email: email }) => `Apache: ${email}`);
    await startApache(
      ports,
      `OIDCProviderMetadataURL ${postern.apiUrl}/.well-known/openid-configuration
        OIDCClientID ${client.clientId}
        OIDCClientSecret ${client.secret}
        OIDCRedirectURI /callback
        OIDCCryptoPassphrase a-passphrase-for-this-test
        OIDCScope "openid email"
        OIDCPKCEMethod S256
        ProxyPass / ${origin}/ disablereuse=On
        <Location />
          AuthType openid-connect
          Require valid-user
        </Location>`,
    );
    return site;
  }

  async function startExpressSite(shop: TestApplication) {
    const port = await freePort();
    const site = `http://127.0.0.1:${port}`;
    const client = await shop.addClient({
      type: 'CONFIDENTIAL',
      redirectUris: [`${site}/callback`],
      backchannelLogoutUri: `${site}/backchannel-logout`,
    });
    const env = {
      ISSUER_BASE_URL: postern.apiUrl,
      BASE_URL: site,
      CLIENT_ID: client.clientId,
      CLIENT_SECRET: client.secret,
      SECRET: 'a secret for the cookie of this site',
    };
    const child = spawn(process.execPath, ['test/interop/express-site.js'], {
      env,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const ended = once(child, 'close');
    afterTest(() => (child.kill(), ended));
    await eventually(() => send(`${site}/ready`));
    return site;
  }

  async function startSinglePageApp(shop: TestApplication) {
    const port = await freePort();
    const site = `http://127.0.0.1:${port}/`;
    const { clientId } = await shop.addClient({ redirectUris: [site], postLogoutRedirectUris: [site] });
    const settings = {
      authority: postern.apiUrl,
      client_id: clientId,
      redirect_uri: site,
      post_logout_redirect_uri: site,
      scope: 'openid email',
    };
    const page = `<script src="/library.js"></script><script type="module">
      const manager = new oidc.UserManager(${JSON.stringify(settings)});
      const isBack = location.search.includes('state=');
      const user = await (isBack ? manager.signinCallback().catch(() => null) : manager.getUser());
      if (user || isBack) {
        document.body.innerHTML = '<h1>Page: ' + (user?.profile.email ?? 'nobody') + '</h1><button>Sign out</button>';
        document.querySelector('button').onclick = () => manager.signoutRedirect();
      } else await manager.signinRedirect({ prompt: 'none' });
    </script>`;
    const app = express()
      .get('/library.js', (_request, response) => response.sendFile(LIBRARY))
      .get('/', (_request, response) => response.send(page));
    await serve(app, port);
    return site;
  }

  test('one login signs in to all three with no click, and one logout signs out of all three', async () => {
    const shop = await postern.createApplication({ single_sign_on: true });
    const sites = {
      apache: await startApacheSite(shop),
      express: await startExpressSite(shop),
      page: await startSinglePageApp(shop),
    };
    const [who, page] = [person(), await newPage()];
    const headingAt = async (url: string) => (await page.goto(url), page.textContent('h1'));
    postern.emulator.signInAs(who);
    await page.goto(sites.apache);
    await page.getByRole('link', { name: /Google/ }).click();
    await page.getByRole('heading', { name: `Apache: ${who.email}` }).waitFor();

    // A trip to the provider would now sign someone else in.
    postern.emulator.signInAs(person());
    expect(await headingAt(sites.express)).toBe(`Express: ${who.email}`);
    expect(await headingAt(sites.page)).toBe(`Page: ${who.email}`);
    expect((await shop.events('user.login')).map(({ data }) => data.single_sign_on)).toEqual([
      true,
      true,
      undefined,
    ]);

    await page.getByRole('button', { name: 'Sign out' }).click();
    await page.getByRole('heading', { name: 'Page: nobody' }).waitFor();
    await eventually(async () => expect(await headingAt(sites.express)).toBe('Express: nobody'));
    await eventually(async () => expect(await headingAt(sites.apache)).toBe('Sign in to Shop'));
    expect(await shop.events('session.logout_undelivered')).toEqual([]);
  }, 60_000);

  test('a logout that another site posts with no hint asks first, on a page that works by keyboard', async () => {
    const port = await freePort();
    const site = `http://127.0.0.1:${port}/`;
    const shop = await postern.createApplication({ single_sign_on: true, redirect_uris: [site] });
    await shop.updateClient({ postLogoutRedirectUris: [site] });
    const form = `<form method="post" action="${postern.gateUrl}/logout"><button>Leave</button>
      <input name="client_id" value="${shop.id}"><input name="post_logout_redirect_uri" value="${site}"></form>`;
    await serve(
      express().get('/', (_request, response) => response.send(form)),
      port,
    );
    const page = await newPage();
    postern.emulator.signInAs(person());
    await page.goto(shop.authorizeUrl({ redirect_uri: site, provider: 'google' }));
    await page.getByRole('button', { name: 'Leave' }).click();
    await page.getByRole('heading', { name: 'Do you want to sign out?' }).waitFor();
    await page.reload();
    expect(await accessibilityFindings(page)).toEqual([]);
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL(site);
    await page.goto(shop.authorizeUrl({ redirect_uri: site, prompt: 'none' }));
    expect(page.url()).toContain('error=login_required');
  });
});
