import type { Page } from 'playwright-core';
import { parametersOf, person } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { describeWithApache, startApache, startSite } from './apache.js';

describeWithApache('as an added confidential client', (newPage) => {
  const postern = usePostern();

  async function protectSite() {
    const ports = { https: await freePort(), http: await freePort() };
    // Another site than the gate's localhost, so the form crosses sites. Only over https may cookies go with it.
    const site = `https://127.0.0.1:${ports.https}`;
    const application = await postern.createApplication();
    const client = await application.addClient({
      type: 'CONFIDENTIAL',
      redirectUris: [`${site}/private/callback`],
      postLogoutRedirectUris: [`${site}/signed-out`],
      // Postern would not trust the certificate.
      backchannelLogoutUri: `http://127.0.0.1:${ports.http}/private/callback?logout=backchannel`,
    });
    const origin = await startSite(({ oidc_claim_sub: sub, oidc_claim_email: email }) =>
      sub ? `Signed in as ${email} (${sub})` : 'Open to all',
    );
    const log = await startApache(
      ports,
      `OIDCProviderMetadataURL ${postern.apiUrl}/.well-known/openid-configuration
        OIDCClientID ${client.clientId}
        OIDCClientSecret ${client.secret}
        OIDCRedirectURI /private/callback
        OIDCCryptoPassphrase a-passphrase-for-this-test
        OIDCScope "openid email profile"
        OIDCResponseMode form_post
        OIDCPKCEMethod S256
        ProxyPass / ${origin}/ disablereuse=On
        <Location /private>
          AuthType openid-connect
          Require valid-user
        </Location>`,
    );

    /** A new person, in a browser of their own. */
    async function signIn() {
      const who = person();
      const page = await newPage();
      postern.emulator.signInAs(who);
      await page.goto(`${site}/private/orders`);
      await page.getByRole('link', { name: /Google/ }).click();
      await page.waitForURL(`${site}/private/orders`);
      const [{ data }] = await application.events('user.login');
      const greeting = `Signed in as ${who.email} (${data.user_id})`;
      expect(await page.textContent('h1')).toBe(greeting);
      return { page, greeting, connectionId: data.connection_id };
    }

    async function privateHeading(page: Page) {
      await page.goto(`${site}/private/orders`);
      return page.textContent('h1');
    }

    return { site, application, client, log, signIn, privateHeading };
  }

  test('signs in by form_post, and revokeConnection signs that person out, and no other', async () => {
    const { application, log, signIn, privateHeading } = await protectSite();
    const [revoked, other] = [await signIn(), await signIn()];
    await eventually(() => expect(log().match(/^POST \/private\/callback 302$/gm)).toHaveLength(2));
    expect(log()).not.toContain('code=');
    expect(await privateHeading(revoked.page)).toBe(revoked.greeting);

    const { errors } = await postern.admin.mutate(`revokeConnection(id: "${revoked.connectionId}")`);
    expect(errors).toEqual([]);
    await eventually(() => expect(log()).toContain('POST /private/callback?logout=backchannel 200'));
    expect(await privateHeading(revoked.page)).toBe('Sign in to Shop');
    expect(await privateHeading(other.page)).toBe(other.greeting);
    await postern.runJobs();
    expect(await application.events('session.logout_undelivered')).toEqual([]);
  });

  test('signs out through end_session_endpoint, and returns to the site', async () => {
    const { site, application, client, log, signIn, privateHeading } = await protectSite();
    const { page } = await signIn();

    const atGate = page.waitForRequest(`${postern.gateUrl}/logout?**`);
    await page.goto(`${site}/private/callback?${new URLSearchParams({ logout: `${site}/signed-out` })}`);
    // Apache revokes its tokens first, so the hint names a session that is over. It sends no client_id.
    expect(parametersOf((await atGate).url())).toHaveProperty('id_token_hint');
    expect(page.url()).toBe(`${site}/signed-out`);
    expect(await privateHeading(page)).toBe('Sign in to Shop');
    expect(await application.events('session.revoked')).toMatchObject([
      { data: { client_id: client.clientId } },
    ]);
    // It is told of the session that it has itself ended, and must not take that amiss.
    await postern.runJobs();
    await eventually(() => expect(log()).toContain('POST /private/callback?logout=backchannel 200'));
    expect(await application.events('session.logout_undelivered')).toEqual([]);
  });
});
