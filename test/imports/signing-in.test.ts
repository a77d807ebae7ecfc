import { randomUUID } from 'node:crypto';
import { locateIdentity } from '../../src/upstream/imported.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';
import { person, pkce, REDIRECT_URI } from '../support/application.js';
import { postForm } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { MIRA, useHarness } from '../upstream/harness.js';
import { importUsers, usersOf } from './moving.js';

const postern = usePostern();
const harness = useHarness();
const email = 'ann@example.com';
const ann = { externalId: 'ann', email, emailVerified: true };
const PROVIDERS = ['google', 'github', 'microsoft', 'facebook', 'linkedin'];

async function imported(user: object, settings = {}) {
  const application = await postern.createApplication(settings, PROVIDERS);
  const [result] = await importUsers(application, { ...ann, ...user });
  return { application, ...result };
}

test.each(FAKE_PROVIDERS)('$id: an import stores the key that a login gives', async ({ id, example }) => {
  const client = await harness.register(id);
  const identity = await harness.identity(client, { person: { ...MIRA, subject: example.subject } });
  const { issuer, subject } = locateIdentity(
    { ...client, trustEmail: null, emailDomains: [] },
    { subject: example.subject },
  );
  expect([identity, ...(identity.aliases ?? [])]).toContainEqual(
    expect.objectContaining({ issuer, subject }),
  );
});

test('an imported connection gets its tokens at its first login, which is no sign-up', async () => {
  const { application, userId } = await imported({ identities: [{ provider: 'github', subject: '7' }] });
  const state = async () =>
    (await application.read(`user(id: "${userId}") { awaitsLogin connections { id awaitsLogin } }`)).user;
  const before = await state();
  expect(before).toMatchObject({ awaitsLogin: true, connections: [{ awaitsLogin: true }] });
  const key = await application.keyClient('provider_tokens');
  const issue = () => key.mutate(`issueProviderToken(connectionId: "${before.connections[0].id}")`);
  expect((await issue()).errors).toMatchObject([{ message: expect.stringContaining('imported') }]);

  await application.login(person({ subject: '7' }), { provider: 'github' });
  expect(await state()).toMatchObject({ awaitsLogin: false, connections: [{ awaitsLogin: false }] });
  expect((await issue()).errors).toEqual([]);
  expect(await application.events('user.created')).toEqual([]);
});

describe('another id', () => {
  const oid = randomUUID();
  test.each([
    ['microsoft', oid.toUpperCase(), { claims: { oid } }],
    ['microsoft', 'pairwise', { subject: 'pairwise' }],
    ['spotify', 'mira_example', {}],
    ['bitbucket', '700000:other', {}],
    ['wechat', 'o6_bmasdasdsad6_2sgVt7hMZOPfL', {}],
  ])('at %s, %s matches once, and then the subject does', async (provider, subject, details) => {
    const user = { externalId: 'ann', identities: [{ provider, subject }] };
    const application = await postern.createApplication({}, [provider]);
    const [{ userId }] = await importUsers(application, user);
    const who = person(details);
    const logins = await Promise.all([1, 2, 3].map(() => application.login(who, { provider })));
    expect(logins.map((login) => login.userId)).toEqual([userId, userId, userId]);
    expect((await usersOf(application)).ann.connections).toMatchObject([{ providerUserId: who.subject }]);

    const other = person({ ...details, subject: 'another' });
    expect((await application.login(other, { provider })).userId).not.toBe(userId);
    expect(await importUsers(application, user)).toMatchObject([{ outcome: 'UNCHANGED', notes: [] }]);
  });

  test('matches nobody at another provider or in another application', async () => {
    const { application, userId } = await imported({
      identities: [{ provider: 'microsoft', subject: '42' }],
    });
    expect((await application.login(person({ subject: '42' }))).userId).not.toBe(userId);
    const elsewhere = await postern.createApplication({}, ['microsoft']);
    expect((await elsewhere.login(person({ subject: '42' }), { provider: 'microsoft' })).userId).not.toBe(
      userId,
    );
  });

  test('is not passed over for an address that has gone to someone else', async () => {
    const application = await postern.createApplication({}, []);
    await application.configure('microsoft', { trust_email: true });
    await importUsers(application, { ...ann, identities: [{ provider: 'microsoft', subject: oid }] });
    const successor = person({ email, claims: { oid: randomUUID() } });
    expect((await application.authorize(successor, { provider: 'microsoft' })).error_code).toBe(
      'ACCOUNT_EXISTS',
    );
  });

  test('goes to no second user, also once the first has signed in', async () => {
    const identities = [{ provider: 'microsoft', subject: oid }];
    const { application } = await imported({ identities });
    await application.login(person({ claims: { oid } }), { provider: 'microsoft' });
    expect(await importUsers(application, { externalId: 'twin', identities })).toMatchObject([
      { outcome: 'REFUSED' },
    ]);
  });

  test('cannot be linked to someone else', async () => {
    const { application } = await imported({ identities: [{ provider: 'microsoft', subject: oid }] });
    const [{ access_token }, { verifier, parameters }] = [await application.login(), pkce()];
    const options = { provider: 'microsoft', parameters: { intent: 'link', ...parameters } };
    const { code } = await application.authorize(person({ claims: { oid } }), options);
    const form = { code, redirect_uri: REDIRECT_URI, code_verifier: verifier };
    const { body } = await postForm(`${postern.apiUrl}/oauth/link`, form, {
      authorization: `Bearer ${access_token}`,
    });
    expect(body.error).toBe('already_linked');
  });
});

describe('a user with no usable identity', () => {
  test('is claimed once by their verified address, also where linking is manual', async () => {
    const { application, userId } = await imported({}, { account_linking: 'manual' });
    expect((await application.login(person({ email, emailVerified: false }))).userId).not.toBe(userId);
    expect((await application.login(person({ email }))).userId).toBe(userId);
    for (const provider of ['google', 'github'])
      expect((await application.authorize(person({ email }), { provider })).error_code).toBe(
        'ACCOUNT_EXISTS',
      );
  });

  test('is not claimed if the file does not call the address verified', async () => {
    const { application, userId, mayBeLockedOut } = await imported({ emailVerified: false });
    expect(mayBeLockedOut).toBe(true);
    expect((await application.login(person({ email }))).userId).not.toBe(userId);
  });

  test('is not claimed while disabled, nor after the address was released', async () => {
    const { application, userId } = await imported({ disabled: true });
    expect((await application.authorize(person({ email }))).error_code).toBe('USER_DISABLED');
    await postern.admin.mutate(`releaseEmail(userId: "${userId}")`);
    expect((await application.login(person({ email }))).userId).not.toBe(userId);
  });

  test('is claimed if their id was another registration’s, but not if it is one that lasts', async () => {
    const scoped = await imported({ identities: [{ provider: 'linkedin', subject: 'old' }] });
    expect((await scoped.application.login(person({ email }), { provider: 'linkedin' })).userId).toBe(
      scoped.userId,
    );
    const { application } = await imported({ identities: [{ provider: 'google', subject: '1' }] });
    expect((await application.authorize(person({ email }))).error_code).toBe('ACCOUNT_EXISTS');
  });
});

describe('an address', () => {
  const at = (provider: string, more = {}) => ({ provider, subject: '1', ...more });
  const own = { email, emailVerified: true };
  test.each([
    [true, 'from Google', { identities: [at('google')] }],
    [false, 'that the file does not verify', { emailVerified: false, identities: [at('google')] }],
    [false, 'that Google did not verify', { identities: [at('google', { email, emailVerified: false })] }],
    [false, 'from Facebook', { identities: [at('facebook', own)] }],
    [false, 'from Microsoft', { identities: [at('microsoft', own)] }],
    [false, 'from Google or from Facebook', { identities: [at('google'), at('facebook')] }],
    [true, 'from Google and from Facebook', { identities: [at('google', own), at('facebook', own)] }],
    [
      false,
      'from Facebook, beside another from Google',
      { identities: [at('google', { ...own, email: 'b@example.com' }), at('facebook')] },
    ],
    [false, 'that Microsoft no longer shows', { identities: [at('microsoft', { email: 'b@example.com' })] }],
    [true, 'that Google no longer shows', { identities: [at('google', { email: 'b@example.com' })] }],
    [false, 'from Facebook, which is left out', { identities: [at('facebook', { skip: true })] }],
    [false, 'from a provider that nobody knows', { identities: [at('acme', { skip: true })] }],
    [true, 'that the old system mailed', { verifiedByMail: true, identities: [at('facebook', own)] }],
  ])('is verified: %s, %s', async (isVerified, _, user) => {
    const { application, userId, emailVerified } = await imported(user);
    expect([emailVerified, (await usersOf(application)).ann.emailVerified]).toEqual([isVerified, isVerified]);
    expect((await application.login(person({ email }), { provider: 'github' })).userId === userId).toBe(
      isVerified,
    );
  });

  test('follows trustEmail', async () => {
    const application = await postern.createApplication({}, []);
    await application.configure('facebook', { trust_email: true });
    await application.configure('google', { trust_email: false });
    const results = await importUsers(
      application,
      { ...ann, identities: [at('google')] },
      { ...ann, externalId: 'other', identities: [at('facebook')] },
    );
    expect(results.map(({ emailVerified }) => emailVerified)).toEqual([false, true]);
  });

  test('is given to no identity that did not show it, and a login there does not replace it', async () => {
    const { application } = await imported({ identities: [at('google'), at('github')] });
    await application.login(person({ subject: '1', email: 'private@example.com' }));
    expect((await usersOf(application)).ann).toMatchObject({
      ...own,
      connections: [{}, { providerUserInfo: { email: null, emailVerified: false } }],
    });
  });

  test('that may have come from a provider is unverified once that is distrusted', async () => {
    const { application } = await imported({ identities: [at('google')] });
    const { providerConfigs } = await application.read('providerConfigs { id slug }');
    const { id } = providerConfigs.find(({ slug }) => slug === 'google');
    await postern.admin.mutate(`updateProvider(id: "${id}", input: { trustEmail: false })`);
    expect((await usersOf(application)).ann).toMatchObject({ email, emailVerified: false });
  });

  test('stays verified in a merge into a user who has none', async () => {
    const { application, userId } = await imported({});
    const [target] = await importUsers(application, { externalId: 'target' });
    await postern.admin.mutate(`mergeUsers(sourceId: "${userId}", targetId: "${target.userId}")`);
    expect((await application.login(person({ email }))).userId).toBe(target.userId);
  });

  test('that the old system mailed stays through other logins, until one verifies it', async () => {
    const { application } = await imported({ verifiedByMail: true, identities: [at('google')] });
    const address = async () => (await usersOf(application)).ann;
    await application.login(person({ subject: '1', email: 'private@example.com' }));
    expect(await address()).toMatchObject(own);
    const atWork = person({ email });
    await application.login(atWork, { provider: 'github' });
    await application.login(person({ subject: '1', email: 'private@example.com' }));
    expect(await address()).toMatchObject(own);
    await application.login({ ...atWork, email: 'new@example.com' }, { provider: 'github' });
    expect(await address()).toMatchObject({ email: 'new@example.com' });
  });
});
