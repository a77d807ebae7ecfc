import { generateKeyPairSync } from 'node:crypto';
import { text as readText } from 'node:stream/consumers';
import { decodeJwt } from 'jose';
import type { Page } from 'playwright-core';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings, expectMarkupAsText, MARKUP, overflowsSideways } from './audit.js';
import { useSite } from './site.js';
import { button, heading, link, PHONE, see, useChromium } from './visitor.js';

describeWithChromium('the gate in a browser', () => {
  const postern = usePostern();
  const site = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  let redirect_uri: string;

  beforeAll(async () => {
    redirect_uri = `${site.url}/callback`;
    shop = await postern.createApplication({ name: MARKUP, redirect_uris: [redirect_uri] });
    await postern.admin.mutate(`updateApplication(id: "${shop.id}", input: { brandColor: "#facc15" })`);
    await shop.reconfigure('github', { display_name: MARKUP });
  });

  async function testLoginUrl(slug: string) {
    const { id } = await shop.config(slug);
    return (await postern.admin.data('GET', `${shop.path}/providers/${id}/test-login-url`)).url;
  }

  async function signedInUser(page: Page) {
    await page.waitForURL(`${redirect_uri}?*`);
    const { body } = await shop.exchange(parametersOf(page.url()).code, { redirect_uri });
    return decodeJwt(body.id_token);
  }

  test('signs a user in without JavaScript, and marks the provider they used', async () => {
    const mira = person();
    postern.emulator.signInAs(mira);
    const page = await visit(shop.authorizeUrl({ redirect_uri }), { javaScriptEnabled: false });
    expect(await page.getByText('Last used').count()).toBe(0);
    await link(page, 'Continue with Google').click();
    expect(await signedInUser(page)).toMatchObject({ email: mira.email });
    await page.goto(shop.authorizeUrl({ redirect_uri }));
    await link(page, 'Continue with Google Last used').waitFor();
    await page.goto(await testLoginUrl('google'));
    await heading(page, 'Test login passed').waitFor();
  });

  test('leads back to the application when the provider is asked again after a login', async () => {
    postern.emulator.signInAs(person());
    const page = await visit(shop.authorizeUrl({ redirect_uri }), { expectedStatuses: [400] });
    const toProvider = page.waitForRequest(/accounts\.google\.com\/o\//);
    await link(page, 'Continue with Google').click();
    await signedInUser(page);
    await page.goto((await toProvider).url());
    await heading(page, 'This sign-in link was already used').waitFor();
    await link(page, `Back to ${MARKUP}`).click();
    await page.waitForURL(`${redirect_uri}?*`);
    expect(parametersOf(page.url())).toMatchObject({ error_code: 'ATTEMPT_USED', state: 'xyz' });
  });

  test('finishes a login whose callback the browser has prefetched', async () => {
    const mira = person();
    const page = await visit(shop.authorizeUrl({ redirect_uri }), { expectedStatuses: [403] });
    const choice = await link(page, 'Continue with Google').getAttribute('href');
    const chosen = await page.request.get(choice, { maxRedirects: 0 });
    const callback = postern.emulator.approve(chosen.headers().location, mira);
    // From the gate's own site, so that the prefetch brings the cookie.
    await page.goto(site.url.replace('127.0.0.1', 'localhost'));
    const rules = JSON.stringify({ prefetch: [{ urls: [callback] }] });
    const logged = postern.logLines.length;
    await page.setContent(`<script type="speculationrules">${rules}</script><a href="${callback}">On</a>`);
    await eventually(() =>
      expect(postern.logLines.slice(logged).join()).toMatch(/callback\/[^}]*"status":403/),
    );
    await link(page, 'On').click();
    expect(await signedInUser(page)).toMatchObject({ email: mira.email });
  });

  test('takes Apple’s form post from another site', async () => {
    const key = generateKeyPairSync('ec', { namedCurve: 'P-256' })
      .privateKey.export({ format: 'pem', type: 'pkcs8' })
      .toString();
    const { clientId, callback_url } = await shop.configure('apple', {
      client_secret: undefined,
      settings: { team_id: 'TEAM123456', key_id: 'KEY1234567', private_key: key },
    });
    postern.emulator.register('apple', {
      clientId,
      redirectUri: callback_url,
      signingKey: { teamId: 'TEAM123456', keyId: 'KEY1234567', key },
    });
    postern.emulator.signInAs(person({ name: 'Ines Duarte' }));

    const page = await visit(shop.authorizeUrl({ redirect_uri }), { expectedStatuses: [404] });
    // Chromium lets a young cookie with no SameSite through. One that says Lax gets no such favour.
    expect((await page.context().cookies()).map(({ sameSite }) => sameSite)).toEqual(['Lax']);
    const posted = page.waitForRequest((request) => request.method() === 'POST');
    await link(page, 'Continue with Apple').click();
    expect(await signedInUser(page)).toMatchObject({ name: 'Ines Duarte' });
    const headers = await (await posted).allHeaders();
    expect([headers['sec-fetch-site'], headers.cookie]).toEqual(['cross-site', undefined]);
  });

  test.each([true, false])(
    'posts its answer to the application, with scripts on: %s',
    async (javaScriptEnabled) => {
      const posts: Record<string, string>[] = [];
      site.answer = async (request, response) => {
        if (request.method !== 'POST') return void response.end('Signed in');
        posts.push(Object.fromEntries(new URLSearchParams(await readText(request))));
        // On to another origin, which a `form-action` policy would stop.
        response.writeHead(303, { location: `${site.url.replace('127.0.0.1', 'localhost')}/home` }).end();
      };
      postern.emulator.signInAs(person());
      const url = shop.authorizeUrl({ redirect_uri, response_mode: 'form_post', state: MARKUP });
      const page = await visit(url, { javaScriptEnabled });
      await page.getByRole('link', { name: 'Continue with Google' }).click();
      if (!javaScriptEnabled) await button(page, 'Continue').click();
      await page.waitForURL('**/home');
      expect(posts).toEqual([{ code: expect.any(String), state: MARKUP, iss: postern.apiUrl }]);
    },
  );

  test('has pages that are accessible, fit a phone, and keep names as text', async () => {
    postern.emulator.signInAs(person({ name: MARKUP }));
    await shop.reconfigure('github', { client_secret: 'a-wrong-one' });
    const pages = {
      'Choose how to continue': shop.authorizeUrl({ redirect_uri }),
      redirect_uri: shop.authorizeUrl({ redirect_uri: `${site.url}/${MARKUP}` }),
      'which session to end': `${postern.gateUrl}/logout?client_id=${shop.id}&post_logout_redirect_uri=${site.url}`,
      'Test login passed': await testLoginUrl('google'),
      'Test login failed': await testLoginUrl('github'),
    };
    const page = await visit(site.url, { viewport: PHONE, expectedStatuses: [400] });
    for (const [text, url] of Object.entries(pages)) {
      await page.goto(url);
      await see(page, text);
      await expectMarkupAsText(page);
      expect(await overflowsSideways(page)).toBe(false);
      expect(await accessibilityFindings(page)).toEqual([]);
    }
  });

  test('cannot be framed, and neither can the dashboard', async () => {
    const urls = [
      shop.authorizeUrl({ redirect_uri }),
      shop.authorizeUrl(),
      await testLoginUrl('google'),
      `${postern.gateUrl}/device`,
      postern.apiUrl,
      `${postern.apiUrl}/graphiql`,
    ];
    const page = await visit(site.url, { expectedErrors: /frame-ancestors/, expectedStatuses: [400] });
    for (const url of urls) {
      const refused = page.waitForEvent('requestfailed');
      await page.evaluate(
        (src) => document.body.append(Object.assign(document.createElement('iframe'), { src })),
        url,
      );
      expect((await refused).failure()?.errorText).toBe('net::ERR_BLOCKED_BY_RESPONSE');
    }
  });
});
