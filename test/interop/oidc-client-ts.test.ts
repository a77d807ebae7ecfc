import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { UserManager } from 'oidc-client-ts';
import type { Browser } from 'playwright-core';
import { afterTest } from '../platform/fixtures.js';
import { person } from '../support/application.js';
import { send } from '../support/browser.js';
import { describeWithChromium, launchChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';

const BUNDLE = readFileSync('node_modules/oidc-client-ts/dist/browser/oidc-client-ts.min.js');

/** The page's own, for functions that run there. */
declare const manager: UserManager;

/** Every path is the same page, which only sets the library up. */
async function startSite(settings: () => object) {
  const server = createServer((request, response) => {
    if (request.url === '/oidc.js')
      return void response.setHeader('content-type', 'text/javascript').end(BUNDLE);
    response.setHeader('content-type', 'text/html').end(`<!doctype html><script src="/oidc.js"></script>
      <script>const manager = new oidc.UserManager(${JSON.stringify(settings())});</script>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describeWithChromium('oidc-client-ts, as an added public client', () => {
  const postern = usePostern();
  let chromium: Browser;
  beforeAll(async () => void (chromium = await launchChromium()));
  afterAll(() => chromium.close());

  const userinfo = (token: string) =>
    send(`${postern.apiUrl}/oauth/userinfo`, { headers: { authorization: `Bearer ${token}` } });

  test.each([false, true])(
    'signs in, renews and signs out, with idTokenOnRefresh %s',
    async (idTokenOnRefresh) => {
      const site: string = await startSite(() => ({
        authority: postern.apiUrl,
        client_id: client.clientId,
        redirect_uri: `${site}/callback`,
        post_logout_redirect_uri: `${site}/signed-out`,
        scope: 'openid profile email',
        loadUserInfo: true,
      }));
      const application = await postern.createApplication();
      const client = await application.addClient({
        type: 'PUBLIC',
        redirectUris: [`${site}/callback`],
        postLogoutRedirectUris: [`${site}/signed-out`],
        idTokenOnRefresh,
      });
      const who = person();
      const elsewhere = await application.login(who);
      const page = await chromium.newPage();
      afterTest(() => page.close());
      await page.goto(site);

      postern.emulator.signInAs(who);
      // Its promise would settle only if the user came back to this page.
      await page.evaluate(() => void manager.signinRedirect({ state: 'to the basket' }));
      await page.getByRole('link', { name: /Google/ }).click();
      await page.waitForURL(`${site}/callback?*`);
      const first = await page.evaluate(() => manager.signinRedirectCallback());
      expect(first.state).toBe('to the basket');
      const profile = { sub: elsewhere.userId, aud: client.clientId, name: who.name, email: who.email };
      expect(first.profile).toMatchObject(profile);

      // Within one second, a new ID token could equal the old.
      await postern.advance(2);
      const renewed = (await page.evaluate(() => manager.signinSilent()))!;
      expect(renewed.profile).toMatchObject({ ...profile, sid: first.profile.sid });
      expect(renewed.access_token).not.toBe(first.access_token);
      expect(renewed.refresh_token).not.toBe(first.refresh_token);
      expect(renewed.id_token !== first.id_token).toBe(idTokenOnRefresh);
      expect((await userinfo(renewed.access_token)).status).toBe(200);

      await page.evaluate(() => void manager.signoutRedirect({ state: 'to the front page' }));
      await page.waitForURL(`${site}/signed-out?*`);
      const signedOut = await page.evaluate(() => manager.signoutRedirectCallback());
      expect(signedOut.userState).toBe('to the front page');
      expect(await page.evaluate(() => manager.getUser())).toBeNull();

      expect((await userinfo(renewed.access_token)).status).toBe(401);
      expect(postern.reasonFor(await client.refresh(renewed.refresh_token!))).toBe('session_ended');
      expect(await application.events('session.revoked')).toMatchObject([
        { data: { session_id: first.profile.sid, client_id: client.clientId, reason: 'signed_out' } },
      ]);
      expect((await application.refresh(elsewhere.refresh_token)).status).toBe(200);
    },
  );
});
