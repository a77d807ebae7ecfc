import fc from 'fast-check';
import { decodeJwt } from 'jose';
import { afterTest } from '../platform/fixtures.js';
import { person } from '../support/application.js';
import { postForm, type Answer } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { createPhoneApp, IOS_CLIENT_ID, sha256, TOKEN_EXCHANGE, type PhoneApp } from './phone.js';

const postern = usePostern();
let app: PhoneApp;
beforeAll(async () => void (app = await createPhoneApp(postern)));

const now = () => Math.floor(postern.clock.now().getTime() / 1000);
const userOf = ({ body }: Answer) => decodeJwt(body.access_token).sub;

/** The caller learns nothing; the log and the event have the reason. Returns the event's data. */
async function expectRefused(answer: Answer, reason: string, { shop, phone } = app) {
  const description =
    /^The subject_token, its nonce or the provider_code was not accepted\. Reference: (\w+)$/;
  expect([answer.status, answer.body]).toEqual([
    400,
    { error: 'invalid_request', error_description: expect.stringMatching(description) },
  ]);
  expect(postern.reasonFor(answer)).toBe(reason);
  const [{ reference, data }] = await shop.events('login.failed');
  expect(answer.body.error_description).toContain(reference);
  expect(data).toMatchObject({ reason, client_id: phone.clientId, grant: 'native_token' });
  return data;
}

describe.each(['apple', 'google'] as const)('a token from %s', (provider) => {
  test('gives the tokens of a code grant, for the user that the web knows', async () => {
    const who = person();
    const { userId } = await app.shop.login(who, { provider });
    const { fields } = await app.sheet(provider, who);
    const { body } = await app.exchange(
      { ...fields, scope: 'openid email' },
      { 'x-forwarded-for': '10.1.2.3', 'user-agent': 'Shop/1' },
    );
    expect(body).toEqual({
      access_token: expect.any(String),
      issued_token_type: 'urn:ietf:params:oauth:token-type:access_token',
      token_type: 'Bearer',
      expires_in: 900,
      refresh_token: expect.any(String),
      scope: 'openid email',
      id_token: expect.any(String),
    });
    expect(decodeJwt(body.id_token)).toMatchObject({
      sub: userId,
      aud: app.phone.clientId,
      email: who.email,
    });
    expect((await app.phone.refresh(body.refresh_token)).status).toBe(200);
    expect(await app.shop.connectionsOf(userId)).toHaveLength(1);
    expect((await app.shop.events('user.login'))[0].data).toMatchObject({
      grant: 'native_token',
      ip_address: '10.1.2.3',
      user_agent: 'Shop/1',
    });
  });

  test.each<[string, () => object]>([
    ['token_forged', () => ({ signature: 'foreign_key' })],
    ['token_forged', () => ({ signature: 'none' })],
    ['token_forged', () => ({ idToken: { iss: 'https://evil.test' }, signature: 'foreign_key' })],
    ['other_issuer', () => ({ idToken: { iss: 'https://accounts.google.com.evil.test' } })],
    ['other_audience', () => ({ idToken: { aud: 'com.example.other' } })],
    ['other_audience', () => ({ idToken: { aud: 'com.example.other', azp: app[provider].clientId } })],
    ['other_audience', () => ({ idToken: { aud: [app[provider].clientId, 'com.example.other'] } })],
    ['other_audience', () => ({ idToken: { aud: [] } })],
    ['token_too_old', () => ({ idToken: { iat: now() - 600 } })],
    ['token_out_of_date', () => ({ idToken: { exp: now() - 120 } })],
    ['token_out_of_date', () => ({ idToken: { iat: now() + 3600 } })],
    ['token_out_of_date', () => ({ idToken: { iat: undefined } })],
    ['nonce_missing', () => ({ idToken: { nonce: undefined } })],
    ['nonce_wrong', () => ({ idToken: { nonce: sha256('another') } })],
    ['no_subject', () => ({ idToken: { sub: undefined } })],
  ])('is refused as %s (%#), and makes no user', async (reason, options) => {
    const who = person();
    await expectRefused(await app.exchange((await app.sheet(provider, who, options())).fields), reason);
    expect(await postern.sql(`select from users where email = '${who.email}'`)).toEqual([]);
  });

  test('needs the raw nonce, of which it holds the hash in hex', async () => {
    const { fields } = await app.sheet(provider, person());
    await expectRefused(await app.exchange({ ...fields, nonce: undefined }), 'nonce_missing');
    await expectRefused(await app.exchange({ ...fields, nonce: sha256(fields.nonce) }), 'nonce_unhashed');
    for (const [claim, reason] of [
      ['raw', 'nonce_unhashed'],
      [sha256('raw', 'base64'), 'nonce_in_base64'],
      [sha256('raw', 'base64url'), 'nonce_in_base64'],
    ]) {
      const odd = await app.sheet(provider, person(), { idToken: { nonce: claim } });
      expect(
        (await expectRefused(await app.exchange({ ...odd.fields, nonce: 'raw' }), reason)).advice,
      ).toContain('hex');
    }
    expect((await app.exchange(fields)).status).toBe(200);
  });

  test('works once, however its signature is spelt, and when sent many times at once', async () => {
    const { fields, code } = await app.sheet(provider, person());
    const answers = await Promise.all(Array.from({ length: 6 }, () => app.exchange(fields)));
    expect(answers.map((answer) => postern.reasonFor(answer) ?? answer.status).sort()).toEqual([
      200,
      ...Array(5).fill('token_replayed'),
    ]);
    // The last character of an RS256 signature has four bits that nothing reads.
    const respelt = fields.subject_token.replace(/.$/, (last) => String.fromCharCode(last.charCodeAt(0) + 1));
    await expectRefused(await app.exchange({ ...fields, subject_token: respelt }), 'token_replayed');
    await expectRefused(await app.exchange({ ...fields, provider_code: code }), 'token_replayed');
  });

  test('is refused with a code of another person, or with a bad one, and then still works', async () => {
    const [mine, theirs] = [await app.sheet(provider, person()), await app.sheet(provider, person())];
    await expectRefused(
      await app.exchange({ ...mine.fields, provider_code: theirs.code }),
      'code_of_other_person',
    );
    await expectRefused(
      await app.exchange({ ...mine.fields, provider_code: 'made-up-code' }),
      'code_refused',
    );
    expect((await app.exchange({ ...mine.fields, provider_code: mine.code })).status).toBe(200);
    const written = (await postern.dump()) + postern.logLines.join();
    for (const secret of [mine.code, theirs.code, mine.fields.nonce, mine.fields.subject_token.split('.')[2]])
      expect(written).not.toContain(secret);
  });

  test('can be sent again after an outage', async () => {
    const { fields, code } = await app.sheet(provider, person());
    const restore = postern.emulator.intercept('/token', () => ({ status: 503, body: 'down' }));
    const { status, body, headers } = await app.exchange({ ...fields, provider_code: code });
    restore();
    expect([status, body.error, body.error_code, headers.has('retry-after')]).toEqual([
      503,
      'temporarily_unavailable',
      'PROVIDER_UNAVAILABLE',
      true,
    ]);
    expect((await app.exchange({ ...fields, provider_code: code })).status).toBe(200);
  });
});

test('a spent token is remembered for as long as it would work, also by another application', async () => {
  const { fields } = await app.sheet('apple', person());
  await app.exchange(fields);
  await postern.advance(540);
  await postern.runJobs('clean_up');
  const other = await createPhoneApp(postern);
  await expectRefused(await other.exchange(fields), 'token_replayed', other);
  await postern.advance(3700);
  await postern.runJobs('clean_up');
  expect(await postern.sql('select from spent_tokens')).toEqual([]);
});

test('Android’s token names the web client and the app, and Google has two spellings', async () => {
  const idToken = {
    aud: app.google.clientId,
    azp: '42-android.apps.googleusercontent.com',
    iss: 'accounts.google.com',
  };
  const who = person();
  const { fields, code } = await app.sheet('google', who, { idToken });
  expect(userOf(await app.exchange({ ...fields, provider_code: code }))).toBe(
    (await app.shop.login(who)).userId,
  );
});

test('one provider’s token does not pass for another’s', async () => {
  const { fields } = await app.sheet('apple', person(), { idToken: { aud: IOS_CLIENT_ID } });
  await expectRefused(await app.exchange({ ...fields, provider: 'google' }), 'other_issuer');
});

test('an optional nonce may be left out, but one that is sent must fit', async () => {
  const lax = await createPhoneApp(postern);
  await lax.shop.reconfigure('google', { settings: { native_nonce: 'optional' } });
  const { fields } = await lax.sheet('google', person(), { idToken: { nonce: 'the SDK’s own' } });
  await expectRefused(await lax.exchange(fields), 'nonce_wrong', lax);
  expect((await lax.exchange({ ...fields, nonce: undefined })).status).toBe(200);
});

test('the name is for display, gives way to a signed one, and no address comes from the request', async () => {
  const claimsAt = async (provider: 'apple' | 'google') => {
    const { fields } = await app.sheet(provider, person({ email: undefined }));
    return decodeJwt(
      (await app.exchange({ ...fields, name: ' Ines\nDuarte ', email: 'ines@example.com' })).body.id_token,
    );
  };
  const atApple = await claimsAt('apple');
  expect([atApple.name, atApple.email, (await claimsAt('google')).name]).toEqual([
    'Ines Duarte',
    undefined,
    'Mira Okafor',
  ]);
});

test('the web’s rules hold: linking, manual linking, disabled users, sign-ups and restrictions', async () => {
  const { shop, signIn } = await createPhoneApp(postern);
  async function refusalOf(answer: Promise<Answer>) {
    const { status, body } = await answer;
    expect([status, body.error]).toEqual([400, 'invalid_request']);
    expect((await shop.events('login.failed'))[0].data.error_code).toBe(body.error_code);
    return body.error_code;
  }
  const who = person();
  const { userId } = await shop.login(who, { provider: 'github' });
  expect(userOf(await signIn('apple', who))).toBe(userId);
  expect(userOf(await signIn('apple', person({ email: who.email, emailVerified: false })))).not.toBe(userId);
  await postern.admin.data('PUT', shop.path, { account_linking: 'manual' });
  expect(await refusalOf(signIn('google', who))).toBe('ACCOUNT_EXISTS');
  await postern.admin.mutate(`disableUser(id: "${userId}")`);
  expect(await refusalOf(signIn('apple', who))).toBe('USER_DISABLED');
  await shop.reconfigure('apple', { auto_provision: false });
  expect(await refusalOf(signIn('apple', person()))).toBe('SIGNUP_DISABLED');
  await shop.reconfigure('google', { settings: { hosted_domain: 'example.org' } });
  expect(await refusalOf(signIn('google', person()))).toBe('ACCOUNT_NOT_ALLOWED');
  await shop.reconfigure('google', { is_enabled: false });
  expect(await refusalOf(signIn('google', person()))).toBe('PROVIDER_NOT_CONFIGURED');
});

test.each([
  [{ provider: 'github' }, 'supports native sign-in'],
  [{ provider: 'nobody' }, 'supports native sign-in'],
  [{ provider: undefined }, 'provider is missing'],
  [{ provider: 'a\0' }, 'provider must be a slug'],
  [{ subject_token: undefined }, 'subject_token is missing'],
  [{ subject_token_type: 'urn:ietf:params:oauth:token-type:jwt' }, 'subject_token_type must be'],
  [{ requested_token_type: 'urn:ietf:params:oauth:token-type:saml2' }, 'requested_token_type must be'],
  [{ actor_token: 'x' }, 'actor_token is not supported'],
  [{ name: 'a\0' }, 'name must not contain NUL'],
])('%j is refused by its cause', async (change, cause) => {
  const { status, body } = await app.exchange({ ...(await app.sheet('google', person())).fields, ...change });
  expect([status, body.error, body.error_description]).toEqual([
    400,
    'invalid_request',
    expect.stringContaining(cause),
  ]);
});

test('no change to what was signed gets through, or causes a fault', async () => {
  const { fields } = await app.sheet('google', person());
  const signed = fields.subject_token.lastIndexOf('.');
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: signed }),
      fc.string({ unit: 'binary', minLength: 1, maxLength: 3 }),
      async (at, text) => {
        const subject_token = fields.subject_token.slice(0, at) + text + fields.subject_token.slice(at);
        expect(postern.reasonFor(await app.exchange({ ...fields, subject_token }))).toBe('token_forged');
      },
    ),
    { seed: 15, numRuns: 40 },
  );
});

test('forgeries cost the provider one request for its keys in half a minute, and an outage there is a 503', async () => {
  const downloads = () => postern.emulator.requests.filter(({ path }) => path.endsWith('/auth/keys')).length;
  await postern.advance(601);
  const restore = postern.emulator.intercept('/auth/keys', () => ({ status: 503, body: 'down' }));
  afterTest(restore);
  expect((await app.signIn('apple', person())).status).toBe(503);
  restore();
  expect((await app.signIn('apple', person())).status).toBe(200);

  const { fields } = await app.sheet('apple', person(), { signature: 'foreign_key' });
  const before = downloads();
  for (let tries = 0; tries < 5; tries++) await app.exchange(fields);
  expect(downloads() - before).toBe(1);
  await postern.advance(31);
  await app.exchange(fields);
  expect(downloads() - before).toBe(2);
});

test.each([TOKEN_EXCHANGE, 'urn:ietf:params:oauth:grant-type:device_code'])(
  'for a caller without it, %s is like any unknown grant',
  async (grant_type) => {
    const url = `${postern.apiUrl}/oauth/token`;
    const unknown = await postForm(url, { grant_type: 'password' });
    const site = await app.shop.addClient({
      type: 'CONFIDENTIAL',
      grants: [grant_type === TOKEN_EXCHANGE ? 'DEVICE_CODE' : 'NATIVE_TOKEN'],
    });
    const callers = [{}, { client_id: app.shop.id }, { client_id: site.clientId, client_secret: 'wrong' }];
    for (const caller of callers)
      expect(await postForm(url, { grant_type, ...caller })).toMatchObject({
        status: 400,
        body: unknown.body,
      });
    expect((await postForm(url, { grant_type, client_id: 'nobody' })).body.error).toBe('invalid_client');
    expect((await postForm(url, { grant_type }, { authorization: 'Basic !' })).body).toEqual(unknown.body);

    await site.updateClient({ grants: ['DEVICE_CODE', 'NATIVE_TOKEN'] });
    expect((await site.post('/oauth/token', { grant_type, client_secret: 'wrong' })).body.error).toBe(
      'invalid_client',
    );
    expect((await site.post('/oauth/token', { grant_type })).body.error).toBe('invalid_request');
  },
);
