// What the OpenID Foundation's Basic, Form Post and RP-Initiated Logout plans check about prompt, max_age, hints and
// logout, under the names of their test modules. This is not their suite.
import { decodeJwt, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { decide } from '../resources/agent.js';
import { parametersOf, person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { BYE } from './suite.js';

type Fields = Record<string, string | undefined>;

const postern = usePostern();
let client: TestApplication;
let browser: Browser;
let response_mode: string;
const who = person();

beforeAll(async () => {
  client = await postern.createApplication({ single_sign_on: true, client_type: 'confidential' }, ['google']);
  await client.updateClient({ postLogoutRedirectUris: [BYE] });
});
beforeEach(() => void (browser = new Browser()));

/** The provider says when it signed the user in, as those plans expect of every login. */
async function authorize(parameters: Fields = {}) {
  let answer = await browser.open(client.authorizeUrl({ provider: 'google', response_mode, ...parameters }));
  const sawProvider = answer.location.startsWith(postern.emulator.url);
  if (sawProvider) {
    const claims = { auth_time: Math.floor(postern.clock.now().getTime() / 1000) };
    answer = await browser.open(postern.emulator.approve(answer.location, { ...who, claims }));
  }
  if (response_mode === 'form_post') expect(formOf(answer).action).toBe(REDIRECT_URI);
  const { code, error, state } =
    response_mode === 'form_post' ? formOf(answer).fields : parametersOf(answer.location);
  expect(state).toBe('xyz');
  const id_token = code && (await client.exchange(code)).body.id_token;
  const { sub, auth_time } = code ? decodeJwt<{ auth_time: number }>(id_token) : ({} as never);
  return { sawProvider, error, id_token, sub, auth_time };
}

describe.each(['query', 'form_post'])('with response_mode=%s', (mode) => {
  beforeEach(() => void (response_mode = mode));

  test('oidcc-prompt-none-not-logged-in', async () => {
    expect(await authorize({ prompt: 'none' })).toMatchObject({
      sawProvider: false,
      error: 'login_required',
    });
  });

  test.each<[string, Fields, (idToken: string) => Fields]>([
    ['oidcc-prompt-none-logged-in', {}, () => ({ prompt: 'none' })],
    ['oidcc-id-token-hint', {}, (id_token_hint) => ({ prompt: 'none', id_token_hint })],
    ['oidcc-max-age-10000', { max_age: '15000' }, () => ({ max_age: '10000' })],
    ['oidcc-login-hint', { login_hint: who.email }, () => ({ login_hint: who.email })],
  ])('%s: no second login, and the same sub and auth_time', async (_, first, second) => {
    const { id_token, sub, auth_time } = await authorize(first);
    await postern.advance(2);
    expect(auth_time).toEqual(expect.any(Number));
    expect(await authorize(second(id_token))).toMatchObject({ sawProvider: false, sub, auth_time });
  });

  test.each<[string, Fields]>([
    ['oidcc-prompt-login', { prompt: 'login' }],
    ['oidcc-max-age-1', { max_age: '1' }],
  ])('%s: a second login, and a later auth_time', async (_, parameters) => {
    const first = await authorize();
    await postern.advance(2);
    const second = await authorize(parameters);
    expect([second.sawProvider, second.auth_time > first.auth_time]).toEqual([true, true]);
    expect((await authorize({ prompt: 'none' })).auth_time).toBe(second.auth_time);
  });

  test('max_age=0 is like prompt=login, and none goes with no other prompt', async () => {
    await authorize();
    expect(await authorize({ max_age: '0' })).toMatchObject({ sawProvider: true, error: undefined });
    expect((await authorize({ prompt: 'none login' })).error).toBe('invalid_request');
  });
});

describe('oidcc-rp-initiated-logout', () => {
  let hint: string;
  beforeEach(async () => {
    response_mode = 'query';
    hint = (await authorize()).id_token;
  });
  const logout = (fields: Record<string, string>) =>
    browser.open(`${postern.gateUrl}/logout?${new URLSearchParams(fields)}`);
  const isSignedIn = async () => (await authorize({ prompt: 'none' })).error === undefined;

  test.each([
    ['with state', { state: 's-1' }, `${BYE}?state=s-1`],
    ['-no-state', {}, BYE],
  ])('%s returns, and prompt=none then fails', async (_, fields, location) => {
    expect((await logout({ id_token_hint: hint, post_logout_redirect_uri: BYE, ...fields })).location).toBe(
      location,
    );
    expect(await isSignedIn()).toBe(false);
  });

  test.each([
    ['-no-post-logout-redirect-uri', {}],
    ['-bad-post-logout-redirect-uri', { post_logout_redirect_uri: 'https://app.example.com/bad' }],
    ['-query-added-to-post-logout-redirect-uri', { post_logout_redirect_uri: `${BYE}?foo=bar` }],
  ])('%s shows a page, and does not redirect', async (_, fields) => {
    expect(await logout({ id_token_hint: hint, ...fields })).toMatchObject({
      location: '',
      text: expect.stringContaining('You are signed out'),
    });
    expect(await isSignedIn()).toBe(false);
  });

  test.each([
    ['-no-params', {}],
    ['-only-state', { state: 's-1' }],
    ['-no-id-token-hint', { post_logout_redirect_uri: BYE }],
  ])('%s asks, and then says that the user is signed out', async (_, fields) => {
    const question = await logout(fields);
    expect(await isSignedIn()).toBe(true);
    expect(await decide(browser, postern.gateUrl, question)).toMatchObject({
      location: '',
      text: expect.stringContaining('You are signed out'),
    });
    expect(await isSignedIn()).toBe(false);
  });

  test('-modified-id-token-hint and -bad-id-token-hint show an error, and end nothing', async () => {
    const { privateKey } = await generateKeyPair('RS256');
    const claims = decodeJwt(hint);
    const signedByOther = await new SignJWT(claims).setProtectedHeader({ alg: 'RS256' }).sign(privateKey);
    for (const id_token_hint of [new UnsecuredJWT(claims).encode(), signedByOther])
      expect(await logout({ id_token_hint, post_logout_redirect_uri: BYE })).toMatchObject({
        status: 400,
        location: '',
      });
    expect(await isSignedIn()).toBe(true);
  });
});
