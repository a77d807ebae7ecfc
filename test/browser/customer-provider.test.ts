// A customer's own identity provider, played by oidc-provider, whose admin can give an account any email.
import { decodeJwt } from 'jose';
import { startOidcIssuer, type OidcIssuer } from '../fakes/oidc-issuer.js';
import { parametersOf, person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { describeWithChromium } from '../support/chromium.js';
import { usePostern } from '../support/postern.js';
import { accessibilityFindings } from './audit.js';
import { useSite } from './site.js';
import { see, useChromium } from './visitor.js';

describeWithChromium('a customer’s provider in a browser', () => {
  const postern = usePostern();
  const site = useSite();
  const visit = useChromium();
  let shop: TestApplication;
  let issuer: OidcIssuer;
  let redirect_uri: string;

  beforeAll(async () => {
    redirect_uri = `${site.url}/callback`;
    shop = await postern.createApplication({}, ['google']);
    await postern.admin.data('PUT', shop.path, { redirect_uris: [redirect_uri, REDIRECT_URI] });
    const client = { clientId: 'postern', clientSecret: 'a-client-secret' };
    issuer = await startOidcIssuer({
      ...client,
      redirectUris: [`${postern.gateUrl}/oauth/acme/callback/${shop.id}`],
    });
    await postern.admin.data('POST', `${shop.path}/providers/configure`, {
      provider_id: 'oidc',
      slug: 'acme',
      display_name: 'Acme Corp',
      client_id: client.clientId,
      client_secret: client.clientSecret,
      settings: { issuer: issuer.issuer },
      trust_email: true,
      is_listed: false,
    });
  });
  afterAll(() => issuer.close());

  async function outcomeOf(page) {
    await page.waitForURL(`${redirect_uri}?*`);
    const { code, error_code } = parametersOf(page.url());
    return error_code ?? decodeJwt((await shop.exchange(code, { redirect_uri })).body.id_token);
  }

  test('its admin can take over one of our users until it has domains, and not afterwards', async () => {
    async function takeOver(email: string) {
      const { userId } = await shop.login(person({ email }));
      issuer.signInAs(person({ email }));
      const outcome = await outcomeOf(await visit(shop.authorizeUrl({ redirect_uri, provider: 'acme' })));
      return { outcome, isTakenOver: outcome.sub === userId, connections: await shop.connectionsOf(userId) };
    }
    expect(await takeOver('grace@ourco.example')).toMatchObject({ isTakenOver: true });
    await shop.reconfigure('acme', { email_domains: ['acme.example'] });
    expect(await takeOver('ada@ourco.example')).toMatchObject({ isTakenOver: false, connections: [{}] });
  });

  test('its staff sign in from the email field, also after a typing mistake', async () => {
    await shop.reconfigure('acme', { email_domains: ['acme.example'] });
    issuer.signInAs(person({ email: 'lin@acme.example' }));
    const page = await visit(shop.authorizeUrl({ redirect_uri }));
    expect(await page.getByText('Acme Corp').count()).toBe(0);
    const field = page.getByLabel('Work email');
    await field.fill('lin@acme.exmaple');
    await field.press('Enter');
    await see(page, 'There is no company sign-in for this email');
    await page.reload();
    expect(await field.inputValue()).toBe('lin@acme.exmaple');
    expect(await accessibilityFindings(page)).toEqual([]);

    const toIssuer = page.waitForRequest((request) => request.url().startsWith(issuer.issuer));
    await field.fill('Lin@Acme.example');
    await field.press('Enter');
    expect(parametersOf((await toIssuer).url()).login_hint).toBe('Lin@Acme.example');
    expect(await outcomeOf(page)).toMatchObject({
      email: 'lin@acme.example',
      email_verified: true,
      idp: 'acme',
    });
  });
});
