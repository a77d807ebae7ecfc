import { MIRA, useHarness } from './harness.js';

const harness = useHarness();

describe('subjects', () => {
  test('keep every digit of a number beyond 2^53', async () => {
    for (const subject of ['9007199254740992', '9007199254740993']) {
      expect((await harness.identity('github', { person: { subject } })).subject).toBe(subject);
    }
  });

  test.each([null, '', ' ', 1.5, true, {}, ['1'], 'a\0b', '\ud800', 'x'.repeat(256)])(
    'cannot be %j',
    async (id) => {
      expect(await harness.failure('discord', { person: { claims: { id } } })).toMatchObject({
        step: 'profile',
        message: 'The profile has no usable user ID.',
      });
    },
  );

  test.each([
    ['spotify', { account_id: undefined }],
    ['pinterest', { id: undefined }],
    ['notion', { bot: { owner: { type: 'workspace', workspace: true } } }],
  ])('of %s never fall back to another id', async (id, claims) => {
    expect((await harness.failure(id, { person: { claims } })).message).toContain('no usable user ID');
  });

  // Stored identities are found by these. A change here signs everyone in as somebody new.
  test.each([
    ['google', 'https://accounts.google.com'],
    ['github', 'https://github.com/login/oauth'],
    ['facebook', 'facebook'],
    ['gitlab', 'https://gitlab.com'],
    ['auth0', 'https://acme.eu.auth0.com'],
    ['keycloak', 'https://sso.example.com/realms/staff'],
    ['mastodon', 'https://social.example.com'],
  ])('of %s belong to %s', async (id, issuer) => {
    expect((await harness.identity(id)).issuer).toBe(issuer);
  });
});

describe('profile text', () => {
  test('is made safe to store', async () => {
    const name = ` Mi\0ra\n\ud800\u202e ${'😀'.repeat(500)}`;
    const identity = await harness.identity('google', { person: { name } });
    expect(identity.name).toMatch(/^Mira \ufffd (😀)+…$/u);
    expect(identity.name.length).toBeLessThanOrEqual(200);
  });

  test.each([
    'javascript:alert(1)',
    'data:image/png;base64,AA',
    '/me.png',
    `https://example.com/${'a'.repeat(3000)}`,
  ])('has no picture that is not a plain web address: %#', async (avatarUrl) => {
    expect((await harness.identity('google', { person: { avatarUrl } })).avatarUrl).toBeNull();
  });

  test.each([
    '+15550100',
    'mira@',
    'a b@example.com',
    'mira\0@example.com',
    'a@b@example.com',
    '\u212aate@example.com',
  ])('has no address for %j', async (email) => {
    expect(await harness.identity('google', { person: { email } })).toMatchObject({
      email: null,
      emailVerified: false,
    });
  });

  test.each([
    ['github', 'mira-o'],
    ['discord', 'lumen'],
    ['naver', 'mira'],
    ['microsoft', null],
  ])('of %s names a nameless person %s', async (id, name) => {
    expect((await harness.identity(id, { person: { name: null } })).name).toBe(name);
  });
});

describe('a verified address', () => {
  test('comes with the reason', async () => {
    const reasons = [
      await harness.identity('google'),
      await harness.identity('google', { person: { emailVerified: false } }),
      await harness.identity('microsoft', { person: { emailVerified: false } }),
      await harness.identity('salesforce'),
      await harness.identity('reddit'),
    ].map((identity) => identity.emailVerifiedReason);
    expect(reasons).toEqual([
      'The provider sent email_verified as true.',
      "The provider's email_verified is not true.",
      'The provider did not send xms_edov.',
      expect.stringContaining('anyone can create a tenant'),
      'The provider sent no email.',
    ]);
  });

  test("follows the admin's trust_email, but needs an address", async () => {
    expect((await harness.identity('facebook', { login: { trustEmail: true } })).emailVerified).toBe(true);
    expect((await harness.identity('google', { login: { trustEmail: false } })).emailVerified).toBe(false);
    const withoutAddress = { login: { trustEmail: true }, person: { email: null } };
    expect((await harness.identity('facebook', withoutAddress)).emailVerified).toBe(false);
  });

  test('needs both of the flags at Kakao', async () => {
    const kakao_account = { email: MIRA.email, is_email_verified: true, is_email_valid: false };
    expect((await harness.identity('kakao', { person: { claims: { kakao_account } } })).emailVerified).toBe(
      false,
    );
  });
});
