// The kinds of data that came with 0.3.0: how a fixture stores them, and how they must work when it is opened.
import assert from 'node:assert';
import { decodeJwt, exportJWK } from 'jose';
import { accountApi, ALL_FEATURES, PageVisitor, WITH_SCOPE, wordsOf } from '../account/account.js';
import { exportOf, management, tryApply } from '../configuration/applying.js';
import { addMachine, askToken, keyFrom, newKey } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { visit } from '../single-sign-on/suite.js';
import { person, TestApplication } from '../support/application.js';
import { Browser, postForm } from '../support/browser.js';
import type { TestPostern } from '../support/postern.js';
import { expectSignedWith, startReceiver } from '../support/receiver.js';

const FUTURE_OWNER = 'future-owner@example.com';

export async function startHook(plan: string) {
  return Object.assign(await startReceiver(), { status: 200, body: JSON.stringify({ claims: { plan } }) });
}

export async function storeSince03(postern: TestPostern, hookUrl: string) {
  const suite = await postern.createApplication({ single_sign_on: true, account_features: ALL_FEATURES }, []);
  const google = await suite.configure('google');
  const domains = { email_domains: ['acme.example'], is_required_for_domains: true, is_listed: false };
  await suite.configure('gitlab', { slug: 'acme', trust_email: true, ...domains });
  const hook = await postern.admin.mutate(
    `setLoginHook(applicationId: "${suite.id}", input: { url: "${hookUrl}" })`,
    'secret',
  );

  const [who, browser] = [person(), new Browser()];
  const login = await suite.login(who, { browser, ...WITH_SCOPE });
  const blog = await suite.addClient({ name: 'Blog' });

  const [notes, key] = [await addResource(suite, { providers: [] }), await newKey()];
  const job = await addMachine(notes, { jwks: key.jwks });

  const owners = [FUTURE_OWNER];
  assert.deepEqual((await tryApply(management(postern), { id: suite.id, name: 'Suite', owners })).errors, []);

  return {
    applicationId: suite.id,
    google: { clientId: google.clientId, clientSecret: google.clientSecret },
    hookSecret: hook.secret,
    user: { id: login.userId, email: who.email, access: login.access_token, refresh: login.refresh_token },
    cookies: [...browser.cookies],
    blogId: blog.clientId,
    resource: { id: notes.id, url: notes.url, secret: notes.secret },
    job: {
      id: job.clientId,
      privateJwk: { ...key.jwk, ...(await exportJWK(key.privateKey)) },
      access: (await askToken(job)).body.access_token,
    },
  };
}

export async function expectSince03ToWork(
  at: TestApplication['at'] & Pick<TestPostern, 'clock'> & { issuer: string },
  hook: Awaited<ReturnType<typeof startHook>>,
  held: Awaited<ReturnType<typeof storeSince03>>,
) {
  const { applicationId, user, resource } = held;
  const suite = new TestApplication(at, applicationId);
  const browser = new Browser();
  for (const [name, value] of held.cookies) browser.cookies.set(name, value);

  const refreshed = decodeJwt((await suite.refresh(user.refresh)).body.access_token);
  expect(refreshed).toMatchObject({ plan: 'stored', idp: 'google' });
  expect(await accountApi(at, user.access).me('email')).toEqual({ email: user.email });

  const blog = new TestApplication(at, applicationId, undefined, held.blogId);
  expect((await visit(blog, browser, { prompt: 'none' })).claims).toMatchObject({
    sub: user.id,
    plan: 'new',
  });
  expectSignedWith(held.hookSecret, hook.received[0]);
  expect(wordsOf(await new PageVisitor(suite, browser).open())).toContain(user.email);

  at.emulator.register('google', {
    ...held.google,
    redirectUri: (await suite.config('google')).callback_url,
  });
  expect(await suite.authorize(person({ email: 'ada@acme.example' }))).toMatchObject({
    error_code: 'PROVIDER_REQUIRED',
    required_provider: 'acme',
  });

  const job = new TestApplication(at, applicationId, undefined, held.job.id);
  const assertion = await (await keyFrom(held.job.privateJwk)).sign(job, at.clock.now(), { aud: at.issuer });
  expect(decodeJwt((await askToken(job, assertion)).body.access_token).aud).toBe(resource.url);
  const authorization = `Basic ${btoa(`${resource.id}:${resource.secret}`)}`;
  const introspected = await postForm(
    `${at.apiUrl}/oauth/introspect`,
    { token: held.job.access },
    { authorization },
  );
  expect(introspected.body).toMatchObject({ active: true, scope: 'notes:read' });

  expect(await exportOf(at.admin, applicationId)).toContain(FUTURE_OWNER);
}
