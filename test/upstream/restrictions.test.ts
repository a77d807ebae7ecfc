import { useHarness } from './harness.js';

const harness = useHarness();

describe("Google's hosted_domain", () => {
  test('steers the picker and admits the domain', async () => {
    const client = await harness.register('google', { hosted_domain: 'Example.com' });
    expect((await harness.start(client)).asked.hd).toBe('example.com');
    expect((await harness.logIn(client, { person: { claims: { hd: 'example.com' } } })).ok).toBe(true);
  });

  test.each([{}, { hd: 'other.example' }, { hd: 'sub.example.com' }])(
    'refuses an address in the domain when the signed claims are %j',
    async (claims) => {
      const client = await harness.register('google', { hosted_domain: 'example.com' });
      expect(await harness.failure(client, { person: { claims } })).toMatchObject({ cause: 'restricted' });
    },
  );
});

describe("Microsoft's tenants", () => {
  const OURS = 'aaaaaaaa-0000-4000-8000-000000000001';
  const THEIRS = 'bbbbbbbb-0000-4000-8000-000000000002';
  const PERSONAL = '9188040d-6c67-4c5b-b112-36a304b66dad';

  test.each([
    [{}, THEIRS, 'admitted'],
    [{}, PERSONAL, 'admitted'],
    [{ tenant: 'organizations' }, THEIRS, 'admitted'],
    [{ tenant: 'organizations' }, PERSONAL, 'restricted'],
    [{ tenant: 'consumers' }, PERSONAL, 'admitted'],
    [{ tenant: 'consumers' }, THEIRS, 'restricted'],
    [{ tenant: OURS.toUpperCase() }, OURS, 'admitted'],
    [{ tenant: OURS }, THEIRS, 'restricted'],
    [{ allowed_tenants: [OURS] }, OURS, 'admitted'],
    [{ allowed_tenants: [OURS] }, THEIRS, 'restricted'],
  ])('with %j, an account of %s is %s', async (settings, tid, outcome) => {
    const result = await harness.logIn(await harness.register('microsoft', settings), {
      person: { claims: { tid } },
    });
    expect(result.ok ? 'admitted' : result.failure.cause).toBe(outcome);
  });

  test("refuses a token whose issuer is not its tenant's", async () => {
    const idToken = { tid: OURS, iss: `https://login.microsoftonline.com/${THEIRS}/v2.0` };
    expect((await harness.failure('microsoft', { approval: { idToken } })).message).toContain(
      'does not match its tenant',
    );
  });

  test('keeps the same subject in two tenants apart', async () => {
    for (const tid of [OURS, THEIRS]) {
      const { issuer } = await harness.identity('microsoft', { person: { claims: { tid } } });
      expect(issuer).toBe(`https://login.microsoftonline.com/${tid}/v2.0`);
    }
  });

  test.each([
    [{ email_verified: true }, false],
    [{ xms_edov: 'false' }, false],
    [{ xms_edov: '0' }, false],
    [{ xms_edov: true }, true],
    [{ xms_edov: 'true' }, true],
  ])('with %j, the address is verified: %s', async (claims, verified) => {
    const identity = await harness.identity('microsoft', { person: { emailVerified: false, claims } });
    expect(identity.emailVerified).toBe(verified);
  });
});

test("Slack's team_id admits one workspace", async () => {
  const client = await harness.register('slack', { team_id: 'T00FAKE01' });
  expect((await harness.logIn(client)).ok).toBe(true);
  const claims = { 'https://slack.com/team_id': 'T00OTHER1' };
  expect((await harness.failure(client, { person: { claims } })).cause).toBe('restricted');
});

test.each([
  ['box', { status: 'inactive' }],
  ['linear', { data: { viewer: { id: '1', active: false } } }],
])('%s turns away a suspended account', async (id, claims) => {
  expect(await harness.failure(id, { person: { claims } })).toMatchObject({
    step: 'profile',
    cause: 'restricted',
  });
});

test.each(['cannot_delete_edit', 'cannot_delete_edit_upload'])(
  'Box admits an account that is %s',
  async (status) => {
    expect((await harness.logIn('box', { person: { claims: { status } } })).ok).toBe(true);
  },
);
