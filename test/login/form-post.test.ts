import { parametersOf, person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { formOf, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
const NATIVE_URI = 'com.example.shop:/cb';
const state = `"><script>alert(1)</script>&amp;' é`;
const parameters = { response_mode: 'form_post', state };
let shop: TestApplication;
beforeAll(
  async () => void (shop = await postern.createApplication({ redirect_uris: [REDIRECT_URI, NATIVE_URI] })),
);

async function finish(who = person(), approval = {}) {
  const { browser, providerUrl } = await shop.begin({ parameters });
  const callback = postern.emulator.approve(providerUrl, who, approval);
  return { answer: await browser.open(callback), again: () => browser.open(callback) };
}

test('a code comes in a form, whose values stay text', async () => {
  const { answer } = await finish();
  const { action, fields } = formOf(answer);
  expect([answer.status, answer.headers.get('cache-control'), action]).toEqual([
    200,
    'no-store',
    REDIRECT_URI,
  ]);
  expect(fields).toEqual({ code: expect.any(String), state, iss: postern.apiUrl });
  expect(answer.text).not.toContain('<script>alert');
  expect((await shop.exchange(fields.code)).status).toBe(200);
});

test.each([
  [{ prompt: 'none' }, 'login_required'],
  [{ max_age: 'soon' }, 'invalid_request'],
  [{ response_type: 'token' }, 'unsupported_response_type'],
])('a request with %j is refused in a form', async (more, error) => {
  expect(formOf(await send(shop.authorizeUrl({ ...parameters, ...more }))).fields).toMatchObject({
    error,
    state,
  });
});

test('a failed login, and the way back from an error page, are forms too', async () => {
  const who = person();
  await postern.admin.mutate(`disableUser(id: "${(await shop.login(who)).userId}")`);
  const { answer, again } = await finish(who);
  expect(formOf(answer).fields).toMatchObject({ error_code: 'USER_DISABLED', state });
  const page = await again();
  expect(formOf(page)).toMatchObject({ action: REDIRECT_URI, fields: { error_code: 'ATTEMPT_USED', state } });
  expect(page.headers.get('content-security-policy')).not.toMatch(/form-action|script-src/);

  const empty = await postern.createApplication({}, []);
  expect(formOf(await send(empty.authorizeUrl(parameters))).fields.error_code).toBe(
    'PROVIDER_NOT_CONFIGURED',
  );
});

test('an app’s own scheme, which takes no post, is told so in a redirect', async () => {
  const { location } = await send(
    shop.authorizeUrl({ ...parameters, ...pkce().parameters, redirect_uri: NATIVE_URI }),
  );
  expect(parametersOf(location).error_description).toContain('response_mode');
});
