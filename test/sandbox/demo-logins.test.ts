// The demo with a whole Postern behind it.
import { Browser } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern({}, 'dev');

const start = async (browser: Browser) => (await browser.open(`${postern.sandboxUrl}/demo/login`)).location;
const startLink = async (browser: Browser) =>
  (await browser.open(`${postern.sandboxUrl}/demo/link`, { method: 'POST' })).location;

/** From the chooser to the demo's next page. */
async function finish(browser: Browser, authorizeUrl: string, email: string) {
  let answer = await browser.open(`${authorizeUrl}&provider=sandbox&login_hint=${email}`);
  while (answer.location) answer = await browser.open(new URL(answer.location, postern.sandboxUrl));
  return answer.text;
}

async function signedIn(email: string) {
  const browser = new Browser();
  await finish(browser, await start(browser), email);
  return browser;
}

test('logins in two tabs both finish', async () => {
  const browser = new Browser();
  const [first, second] = [await start(browser), await start(browser)];
  expect(await finish(browser, first, 'one@example.com')).toContain('one@example.com');
  expect(await finish(browser, second, 'two@example.com')).toContain('two@example.com');
});

test('of many abandoned logins the newest ten are kept', async () => {
  const browser = new Browser();
  const urls = [];
  for (let count = 0; count < 12; count++) urls.push(await start(browser));
  expect(await finish(browser, urls[1], 'one@example.com')).toContain('This sign-in has expired');
  expect(await finish(browser, urls[2], 'one@example.com')).toContain('You are signed in');
});

test('a linked account signs in as the same user, and cannot be linked to another', async () => {
  const browser = await signedIn('home@example.com');
  const page = await finish(browser, await startLink(browser), 'work@example.com');
  expect(page).toContain('You linked <bdi>work@example.com');
  const subjectOn = (text: string) => /<code>sub<[^]*?<bdi>([\w-]+)/.exec(text)[1];
  const later = new Browser();
  expect(subjectOn(await finish(later, await start(later), 'work@example.com'))).toBe(subjectOn(page));

  const other = await signedIn('other@example.com');
  expect(await finish(other, await startLink(other), 'work@example.com')).toContain('already_linked');
  expect((await other.open(`${postern.sandboxUrl}/demo/refresh`, { method: 'POST' })).location).toBe('/');
});

test('a link does not go to someone who signed in after it began', async () => {
  const browser = await signedIn('first@example.com');
  const link = await startLink(browser);
  await finish(browser, await start(browser), 'second@example.com');
  expect(await finish(browser, link, 'third@example.com')).toContain('no longer signed in');
});

test('the error page shows no words from its URL', async () => {
  expect((await new Browser().open(`${postern.sandboxUrl}/demo/error?error=Call+us`)).location).toBe('/');
});

test('a link after more than 10 minutes offers to sign in again', async () => {
  const browser = await signedIn('late@example.com');
  await postern.advance(601);
  expect(await finish(browser, await startLink(browser), 'later@example.com')).toMatch(
    /insufficient_user_authentication[^]*Sign in again/,
  );
});
