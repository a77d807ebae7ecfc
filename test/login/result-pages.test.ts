import { randomBytes } from 'node:crypto';
import { DAY } from '../../src/platform/clock.js';
import { parametersOf, person, pkce, type TestApplication } from '../support/application.js';
import { AS_PAGE, Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication()));

async function post(path: string, fields: Record<string, string>, headers: object = AS_PAGE) {
  const browser = new Browser();
  const body = new URLSearchParams(fields);
  const answer = await browser.open(postern.gateUrl + path, {
    method: 'POST',
    body,
    headers: { ...headers },
  });
  return { browser, answer, url: postern.gateUrl + answer.location };
}

const authorizeFields = (more = {}) => parametersOf(shop.authorizeUrl(more));

test.each([
  ['/oauth/authorize', () => authorizeFields(), 200, 'Sign in to Shop'],
  [
    '/oauth/authorize',
    () => authorizeFields({ response_mode: 'form_post', prompt: 'none' }),
    200,
    'login_required',
  ],
  ['/oauth/authorize', () => ({}), 400, 'link is incomplete'],
  ['/oauth/consent', () => ({}), 403, 'form was not accepted'],
  ['/device', () => ({}), 403, 'form was not accepted'],
  ['/logout', () => ({}), 200, 'no session to sign out of'],
  ['/logout', () => ({ id_token_hint: 'none' }), 400, 'Nobody was signed out'],
  ['/oauth/apple/callback/any', () => ({ code: 'x'.repeat(66_000) }), 413, 'larger than'],
  ['/nowhere', () => ({}), 404, 'Page not found'],
])(
  'a post to %s (%#) sends a browser to the page that a program gets at once',
  async (path, fields, status, words) => {
    const page = { status, text: expect.stringContaining(words) };
    expect((await post(path, fields(), {})).answer).toMatchObject(page);
    const { browser, answer, url } = await post(path, fields());
    expect([answer.status, new URL(url).pathname]).toEqual([303, '/oauth/pages/result']);
    for (let time = 0; time < 2; time++) expect(await browser.open(url)).toMatchObject(page);
  },
);

test('the URL gives nothing away, and opens in no other browser', async () => {
  const state = 'the-secret-state';
  const { browser, url } = await post('/oauth/authorize', authorizeFields({ state }));
  expect((await browser.open(url)).text).toContain(state);
  expect(Object.keys(parametersOf(url))).toEqual(['client_id', 'flow', 'ui_locales', 'page']);
  for (const other of [new Browser(), (await shop.begin()).browser]) {
    const { status, text } = await other.open(url);
    expect([status, text]).toEqual([400, expect.stringMatching(/This page has expired[^]*Back to Shop/)]);
    expect(text).not.toContain(state);
  }
});

test('a result that is too long for a URL is shown at once', async () => {
  const { answer } = await post(
    '/oauth/authorize',
    authorizeFields({ state: randomBytes(3000).toString('base64url') }),
  );
  expect(answer).toMatchObject({ status: 200, text: expect.stringContaining('Sign in to Shop') });
});

test('a page that posts a code has no URL at which it could post it again', async () => {
  const { browser, providerUrl } = await shop.begin({ parameters: { response_mode: 'form_post' } });
  const answer = await browser.open(postern.emulator.approve(providerUrl, person()), { headers: AS_PAGE });
  expect([answer.status, formOf(answer).fields.code]).toEqual([200, expect.any(String)]);
});

test('a browser that blocks cookies is told the cause at the callback', async () => {
  const { providerUrl } = await shop.begin();
  const answer = await new Browser().open(postern.emulator.approve(providerUrl, person()), {
    headers: AS_PAGE,
  });
  expect(answer).toMatchObject({ status: 400, text: expect.stringContaining('began in another browser') });
});

test('a chooser for a link says so, also as a result', async () => {
  const { browser, url } = await post(
    '/oauth/authorize',
    authorizeFields({ intent: 'link', ...pkce().parameters }),
  );
  const { text } = await browser.open(url);
  expect(text).toMatch(/<h1>Link another account<[^]*link to your Shop account/);
  expect(text).not.toContain('Sign in');
});

test('a test login’s report calls the provider by its display name in every line', async () => {
  const own = await postern.createApplication({}, ['github']);
  const { id } = await own.reconfigure('github', { display_name: 'Staff login' });
  const { url } = await postern.admin.data('GET', `${own.path}/providers/${id}/test-login-url`);
  const browser = new Browser();
  const callback = postern.emulator.approve((await browser.open(url)).location, person());
  const { text } = await browser.open(
    postern.gateUrl + (await browser.open(callback, { headers: AS_PAGE })).location,
  );
  expect(text).toContain('Sent the browser to Staff login');
  expect(text).not.toContain('GitHub');
});

test('a result outlives a restart, but not a day', async () => {
  const { browser, url } = await post('/oauth/authorize', authorizeFields());
  await postern.restart();
  expect((await browser.open(url)).status).toBe(200);
  await postern.advance(DAY);
  expect((await browser.open(url)).text).toContain('This page has expired');
});
