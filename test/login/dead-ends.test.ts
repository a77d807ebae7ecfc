import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { nearestRegistered } from '../../src/domain/login/requests/nearest-registered.js';
import { parametersOf, person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, send, type Answer } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern({ POSTERN_LOGINS_PER_MINUTE: '20' });
const NATIVE = 'com.example.shop:/callback';
const STAFF = 'https://staff.example.com/signed-in';
const redirect_uris = ['http://127.0.0.1/done', NATIVE, REDIRECT_URI, STAFF];
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication({ redirect_uris })));

/** The address and parameters of a page's link back. */
function wayBack({ text, location }: Answer) {
  expect(location).toBe('');
  const url = /href="([^"]+)"\s*>Back to Shop</.exec(text)?.[1].replaceAll('&#38;', '&');
  return url && { to: url.split('?')[0], ...parametersOf(url) };
}

function withError(error_code: string, to: string, state?: string) {
  return {
    to,
    error: 'access_denied',
    error_code,
    error_description: expect.any(String),
    state,
    iss: postern.apiUrl,
  };
}

async function atCallback(redirect_uri = STAFF, from = shop) {
  const { browser, providerUrl } = await from.begin({ parameters: { redirect_uri } });
  return { browser, url: postern.emulator.approve(providerUrl, person()) };
}

test.each([STAFF, 'http://127.0.0.1:49152/done'])(
  'a used callback leads its own browser back to %s',
  async (uri) => {
    const { browser, url } = await atCallback(uri);
    await browser.open(url);
    expect(wayBack(await browser.open(url))).toEqual(withError('ATTEMPT_USED', uri, 'xyz'));
  },
);

test('a chooser leads back, and so does a used one', async () => {
  const browser = new Browser();
  const chooser = await browser.open(shop.authorizeUrl());
  expect(wayBack(chooser)).toEqual(withError('USER_CANCELLED', REDIRECT_URI, 'xyz'));
  const [, choice] = /href="(http[^"]+)"/.exec(chooser.text);
  expect(wayBack(await new Browser().open(choice))).toEqual(withError('ATTEMPT_INVALID', REDIRECT_URI));
  await browser.open(postern.emulator.approve((await browser.open(choice)).location, person()));
  expect(wayBack(await browser.open(choice))).toEqual(withError('ATTEMPT_USED', REDIRECT_URI, 'xyz'));
});

test('another browser is led back without the state or the port, before the login and after', async () => {
  const { browser, url } = await atCallback('http://127.0.0.1:49152/done');
  const expected = withError('ATTEMPT_INVALID', 'http://127.0.0.1/done');
  expect(wayBack(await send(url))).toEqual(expected);
  await browser.open(url);
  expect(wayBack(await (await shop.begin()).browser.open(url))).toEqual(expected);
});

test.each(['', '?state=forgotten', '?state=a&state=b'])(
  'a callback with "%s" leads to its application',
  async (query) => {
    const answer = await send(`${postern.gateUrl}/oauth/google/callback/${shop.id}${query}`);
    expect(wayBack(answer)).toEqual(withError('ATTEMPT_INVALID', REDIRECT_URI));
  },
);

test.each([
  [undefined, REDIRECT_URI],
  ['https://evil.example/callback', REDIRECT_URI],
  ['javascript:alert(1)', REDIRECT_URI],
  [`${STAFF}/elsewhere`, STAFF],
  ['com.example.shop:/other', NATIVE],
])('the redirect_uri %s leads to %s, without the state', async (redirect_uri, nearest) => {
  expect(wayBack(await send(shop.authorizeUrl({ redirect_uri })))).toEqual(
    withError('ATTEMPT_INVALID', nearest),
  );
});

test('an address that was removed is never linked, nor is a deleted application', async () => {
  const own = await postern.createApplication({ redirect_uris });
  const { browser, url } = await atCallback(STAFF, own);
  await postern.admin.data('PUT', own.path, { redirect_uris: [REDIRECT_URI] });
  expect(wayBack(await browser.open(url))).toEqual(withError('ATTEMPT_INVALID', REDIRECT_URI));
  expect(wayBack(await browser.open(url))).toEqual(withError('ATTEMPT_USED', REDIRECT_URI));
  await postern.admin.data('DELETE', own.path);
  for (const gone of [url, own.authorizeUrl(), shop.authorizeUrl({ client_id: randomUUID() })]) {
    const { status, text } = await browser.open(gone);
    expect([status, /<a |Shop/.test(text)]).toEqual([400, false]);
  }
});

test('a client that is deleted during a login is called removed, under its application’s brand', async () => {
  const phone = await shop.addClient();
  const { browser, providerUrl } = await phone.begin({ parameters: pkce().parameters });
  await postern.admin.mutate(`deleteClient(id: "${phone.clientId}")`);
  const page = await browser.open(postern.emulator.approve(providerUrl, person()));
  expect([page.status, wayBack(page)]).toEqual([400, undefined]);
  expect(page.text).toMatch(/<bdi>Shop<[^]*An administrator of Shop has removed it/);
});

test('a chooser with nothing to choose leads back', async () => {
  const empty = await postern.createApplication({}, []);
  expect(wayBack(await send(empty.authorizeUrl()))).toEqual({
    ...withError('PROVIDER_NOT_CONFIGURED', REDIRECT_URI, 'xyz'),
    error: 'invalid_request',
  });
});

test('a refusal that passes offers to try again', async () => {
  const browser = new Browser();
  for (let count = 0; count < 20; count++) await browser.open(shop.authorizeUrl());
  expect(await browser.open(shop.authorizeUrl())).toMatchObject({
    status: 429,
    text: expect.stringContaining('href="">Try again'),
  });
});

test('whatever is asked for, the nearest address is a registered one', () => {
  const near = fc.tuple(fc.constantFrom(...redirect_uris), fc.string()).map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      fc.subarray(redirect_uris, { minLength: 1 }),
      fc.oneof(near, fc.webUrl(), fc.string()),
      (registered, asked) => {
        expect(registered).toContain(nearestRegistered(registered, asked));
        for (const uri of registered) expect(nearestRegistered(registered, uri)).toBe(uri);
      },
    ),
    { seed: 1 },
  );
});
