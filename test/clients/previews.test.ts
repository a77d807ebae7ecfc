import { parametersOf, person, pkce, REDIRECT_URI } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const PATTERN = 'https://*.preview.example.com/cb';
const redirect_uri = 'https://pr-42.preview.example.com/cb';
const withPattern = () => postern.createApplication({ redirect_uris: [PATTERN, REDIRECT_URI] }, ['google']);

test('a preview signs in with PKCE, and its code works only for its own address', async () => {
  const shop = await withPattern();
  const refused = (await send(shop.authorizeUrl({ redirect_uri }))).location;
  expect(parametersOf(refused).error_description).toContain(
    'PKCE is required for a redirect URI that matches a wildcard pattern',
  );
  await shop.login();

  const { verifier: code_verifier, parameters } = pkce();
  const { code } = await shop.authorize(person(), { parameters: { ...parameters, redirect_uri } });
  const elsewhere = await shop.exchange(code, {
    code_verifier,
    redirect_uri: redirect_uri.replace('42', '43'),
  });
  expect(postern.reasonFor(elsewhere)).toBe('redirect_uri_differs');
  expect((await shop.exchange(code, { code_verifier, redirect_uri })).status).toBe(200);
});

test('a preview can be returned to after signing out', async () => {
  const shop = await withPattern();
  await shop.updateClient({ postLogoutRedirectUris: [PATTERN] });
  const fields = { client_id: shop.id, post_logout_redirect_uri: redirect_uri };
  expect((await postForm(`${postern.gateUrl}/logout`, fields)).location).toBe(redirect_uri);
});

test.each([
  PATTERN,
  'https://a.b.preview.example.com/cb',
  'https://.preview.example.com/cb',
  'https://preview.example.com/cb',
  'https://evil.test/.preview.example.com/cb',
  'https://evil%2etest.preview.example.com/cb',
  'https://a.preview.example.com/cb/more',
])('%s does not match, and the page does not link to the pattern', async (uri) => {
  const { status, text } = await send(
    (await withPattern()).authorizeUrl({ redirect_uri: uri, ...pkce().parameters }),
  );
  expect([status, /href="(https[^?]+)/.exec(text)[1]]).toEqual([400, REDIRECT_URI]);
});

test.each([
  ['https://*.vercel.app/cb', 'public suffix'],
  ['https://*.VERCEL.app./cb', 'public suffix'],
  ['https://*.vercel%2Eapp:8443/cb', 'public suffix'],
  ['https://*.github.io/cb', 'public suffix'],
  ['https://*.co.uk/cb', 'public suffix'],
  ['https://*example.com/cb', 'public suffix'],
  ['https://*.compute.amazonaws.com/cb', 'public suffix'],
  ['https://*/cb', 'first label'],
  ['https://app.*.example.com/cb', 'first label'],
  ['https://*-*.example.com/cb', 'only once'],
  ['https://*.example.com/*', 'only once'],
  ['https://*.example.com@evil.test/cb', 'username'],
  ['http://*.example.com/cb', 'https'],
  ['com.example://*.example.com/cb', 'https'],
])('%s is refused', async (uri, cause) => {
  const { body } = await postern.admin.rest('POST', '/applications', { name: 'X', redirect_uris: [uri] });
  expect(body.error.details.redirect_uris).toEqual([expect.stringContaining(cause)]);
});

test.each([
  'https://shop-*-acme.vercel.app/cb',
  'https://*.shop.pages.dev/cb',
  'https://*.example.co.uk:8443/cb',
])('%s is taken', async (uri) => {
  const shop = await postern.createApplication({ environment: 'staging', redirect_uris: [uri] }, []);
  const url = shop.authorizeUrl({ redirect_uri: uri.replace('*', 'a1'), ...pkce().parameters });
  expect((await send(url)).status).toBe(200);
});

test('production takes no pattern, by any way in', async () => {
  const body = { name: 'X', environment: 'production', redirect_uris: [PATTERN] };
  expect((await postern.admin.rest('POST', '/applications', body)).status).toBe(422);
  const shop = await postern.createApplication({ environment: 'production' }, []);
  expect((await postern.admin.rest('PUT', shop.path, { redirect_uris: [PATTERN] })).status).toBe(422);
  await expect(shop.addClient({ redirectUris: [PATTERN] })).rejects.toThrow('wildcard in production');
  expect(await shop.updateClient({ postLogoutRedirectUris: [PATTERN] })).toMatchObject([
    { field: 'postLogoutRedirectUris' },
  ]);
});

test('an application cannot become production while any of its clients has a pattern', async () => {
  const shop = await withPattern();
  const phone = await shop.addClient({ redirectUris: [PATTERN] });
  const promote = (more = {}) => postern.admin.rest('PUT', shop.path, { environment: 'production', ...more });
  expect((await promote()).body.error.details.environment).toEqual([
    expect.stringContaining('client Shop'),
    expect.stringContaining('client Phone'),
  ]);
  await postern.admin.mutate(`deleteClient(id: "${phone.clientId}")`);
  expect((await promote({ redirect_uris: [REDIRECT_URI] })).status).toBe(200);
});

test('a pattern does not count where an older version made the application production', async () => {
  const shop = await withPattern();
  await postern.sql(`update applications set environment = 'production' where id = '${shop.id}'`);
  expect((await send(shop.authorizeUrl({ redirect_uri, ...pkce().parameters }))).status).toBe(400);
});
