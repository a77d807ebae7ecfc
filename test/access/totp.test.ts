import type { TestApplication } from '../support/application.js';
import { codeOf, enrol, prove, trySignIn, wrongCode } from '../support/authenticator.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication({}, [])));

async function enrolledAdmin() {
  const client = await shop.memberClient('VIEWER');
  const { account } = client;
  const factor = await enrol(postern, client, account.password);
  return {
    ...factor,
    client,
    account,
    signIn: (code?: unknown) => trySignIn(postern, account, code),
    code: (steps?: number) => codeOf(postern, factor.secret, steps),
    wrong: () => wrongCode(postern, factor.secret),
    events: async (type: string) =>
      (await shop.events(type)).filter(({ data }) => data.email === account.email),
  };
}

const viewerOf = (client: DashboardClient) => client.query('{ viewer { hasTotp recoveryCodesLeft } }');
const statusesOf = (answers: { status: number }[]) => answers.map(({ status }) => status).sort();
const times = <Value>(count: number, make: () => Promise<Value>) =>
  Promise.all(Array.from({ length: count }, make));

describe('signing in', () => {
  test('an admin with no second factor needs no code, and one that is sent is ignored', async () => {
    const { account } = await shop.memberClient('VIEWER');
    for (const code of [undefined, null, '', '123456', 'anything']) {
      expect((await trySignIn(postern, account, code)).status).toBe(200);
    }
  });

  test('the right password alone asks for a code and starts no session', async () => {
    const { signIn, code } = await enrolledAdmin();
    for (const missing of [undefined, null, ' ']) {
      const { status, body, client } = await signIn(missing);
      expect([status, body.error.code]).toEqual([401, 'TOTP_REQUIRED']);
      expect(body.error.details).toEqual({ code: [expect.stringContaining('authenticator app')] });
      expect((await client.rest('GET', '/user')).status).toBe(401);
    }
    expect((await (await signIn(code(1))).client.rest('GET', '/user')).status).toBe(200);
  });

  test('a wrong password tells nothing of the second factor, and neither spends nor counts a code', async () => {
    const { account, signIn, code, wrong } = await enrolledAdmin();
    const good = code(1);
    for (const sent of [undefined, good, 'nonsense', ...Array(5).fill(wrong())]) {
      const { body } = await trySignIn(postern, { ...account, password: 'not the password' }, sent);
      expect(body.error).toMatchObject({ message: 'The email or password is incorrect.' });
      expect([body.error.code, body.error.details]).toEqual(['UNAUTHENTICATED', {}]);
    }
    expect((await signIn(good)).status).toBe(200);
  });

  test.each([
    [123456, 'Must be text.'],
    ['12345', 'Must be the 6 digits from your authenticator app, or a recovery code.'],
  ])('the code %j is refused for its form', async (code, message) => {
    const { status, body } = await (await enrolledAdmin()).signIn(code);
    expect([status, body.error.details]).toEqual([422, { code: [message] }]);
  });

  test('a code is good one step either way, once, and not after a later one', async () => {
    const { signIn, code, spentCode } = await enrolledAdmin();
    const refusalOf = async (sent: string) => (await signIn(sent)).body.error?.message;
    expect(await refusalOf(spentCode)).toContain('already been used');
    // To the start of a step, so that none ends during the test.
    await postern.advance(120 - ((postern.clock.now().getTime() / 1000) % 30));
    expect(await refusalOf(code(-2))).toContain('wrong');
    expect(await refusalOf(code(2))).toContain('wrong');
    expect(await refusalOf(code(-1))).toBeUndefined();
    expect(await refusalOf(code(1))).toBeUndefined();
    expect(await refusalOf(code(1))).toContain('already been used');
    expect(await refusalOf(code(0))).toContain('already been used');
  });

  test('of parallel requests with one code, one gets in', async () => {
    const { signIn, code, recoveryCodes } = await enrolledAdmin();
    for (const sent of [code(1), recoveryCodes[0]]) {
      expect(statusesOf(await times(4, () => signIn(sent)))).toEqual([200, 401, 401, 401]);
    }
  });

  test('a recovery code works once, however it is typed, and only for its admin', async () => {
    const [{ signIn, recoveryCodes, client, events }, other] = [await enrolledAdmin(), await enrolledAdmin()];
    expect(new Set(recoveryCodes).size).toBe(10);
    expect((await other.signIn(recoveryCodes[3])).status).toBe(401);
    expect((await signIn(recoveryCodes[3].toUpperCase().replaceAll('-', ' '))).status).toBe(200);
    expect((await signIn(recoveryCodes[3])).status).toBe(401);
    expect(await viewerOf(client)).toEqual({ hasTotp: true, recoveryCodesLeft: 9 });
    expect(await events('member.recovery_code_used')).toMatchObject([{ data: { recovery_codes_left: 9 } }]);
  });

  test('a cookie that an earlier release started without a code does not count', async () => {
    const { client, account } = await enrolledAdmin();
    await postern.sql(`update admin_sessions set has_passed_totp = default
                       where admin_id = (select id from admins where email = '${account.email}')`);
    expect((await client.rest('GET', '/user')).status).toBe(401);
  });

  test('an invitation is no way past the second factor', async () => {
    const { account, signIn } = await enrolledAdmin();
    const other = await postern.createApplication({}, []);
    const invite = `inviteMember(applicationId: "${other.id}", input: { role: OWNER, email: "${account.email}" })`;
    const token = (await postern.admin.mutate(invite, 'url')).url.split('=')[1];
    const { client } = await signIn();
    const details = `{ email: "${account.email}", password: "${account.password}" }`;
    const { errors } = await client.mutate(`acceptInvitation(token: "${token}", account: ${details})`);
    expect(errors).toMatchObject([{ code: 'CONFLICT' }]);
    const asSignedIn = `mutation { acceptInvitation(token: "${token}") { applicationId } }`;
    expect((await client.graphql(asSignedIn)).status).toBe(401);
  });
});

describe('the limit on tries', () => {
  test('five wrong codes lock the admin, however they are sent, and each further one doubles the wait', async () => {
    const { signIn, code, wrong, recoveryCodes, events } = await enrolledAdmin();
    expect(statusesOf(await times(8, () => signIn(wrong())))).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429,
    ]);
    expect((await signIn(recoveryCodes[0])).status).toBe(429);
    for (const wait of [60, 120, 240]) {
      const { status, headers, body } = await signIn(code(1));
      expect([status, body.error.message]).toEqual([429, expect.stringContaining('wrong codes')]);
      expect(Number(headers.get('retry-after'))).toBeGreaterThan(wait - 30);
      expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(wait);
      await postern.advance(wait);
      if (wait < 240) expect((await signIn(wrong())).status).toBe(401);
    }
    expect((await events('member.totp_locked')).map(({ data }) => data.wrong_codes)).toEqual([7, 6, 5]);

    expect((await signIn(code())).status).toBe(200);
    expect(statusesOf(await times(4, () => signIn(wrong())))).toEqual([401, 401, 401, 401]);
    expect((await signIn(recoveryCodes[0])).status).toBe(200);
  });

  test('the wait stops growing at a day', async () => {
    const { signIn, wrong, account } = await enrolledAdmin();
    await postern.sql(`update totp_factors set wrong_codes = 5000
                       where admin_id = (select id from admins where email = '${account.email}')`);
    await signIn(wrong());
    expect(Number((await signIn(wrong())).headers.get('retry-after')) / 3600).toBeCloseTo(24, 1);
  });

  test('mutations share the count, and neither a right or new password nor a restart resets it', async () => {
    const { client, account, signIn, code, wrong } = await enrolledAdmin();
    const { password } = account;
    for (const mutation of ['startTotpSetup', 'renewRecoveryCodes', 'disableTotp']) {
      expect((await prove(client, mutation, password, wrong())).errors).toMatchObject([{ field: 'code' }]);
    }
    await signIn();
    await client.mutate(
      `changePassword(input: { currentPassword: "${password}", newPassword: "${password}" })`,
    );
    await postern.restart();
    expect(statusesOf(await times(3, () => signIn(wrong())))).toEqual([401, 401, 429]);
    expect((await prove(client, 'disableTotp', password, code(1))).errors).toMatchObject([
      { code: 'RATE_LIMITED' },
    ]);
  });
});

describe('setting up', () => {
  async function started() {
    const client = await shop.memberClient('VIEWER');
    const { secret } = await prove(client, 'startTotpSetup', client.account.password, '', 'secret');
    const confirm = async (code: string, from: DashboardClient = client) =>
      (await from.mutate(`confirmTotpSetup(code: "${code}")`)).errors;
    return { client, secret, confirm };
  }

  test('takes the password, changes nothing until a code confirms it, and then ends the other cookies', async () => {
    const { client, secret, confirm } = await started();
    expect(await prove(client, 'startTotpSetup', 'not the password', '', 'secret')).toMatchObject({
      secret: null,
      errors: [{ field: 'password' }],
    });
    const elsewhere = await new DashboardClient(postern.apiUrl).signIn(client.account);
    expect(await confirm(codeOf(postern, secret), elsewhere)).toMatchObject([{ code: 'CONFLICT' }]);
    expect(await confirm(wrongCode(postern, secret))).toMatchObject([{ field: 'code' }]);
    expect(await viewerOf(client)).toEqual({ hasTotp: false, recoveryCodesLeft: null });

    const code = codeOf(postern, secret);
    const outcomes = await times(3, () => confirm(code));
    expect(outcomes.flat()).toMatchObject([{ code: 'CONFLICT' }, { code: 'CONFLICT' }]);
    expect(await viewerOf(client)).toEqual({ hasTotp: true, recoveryCodesLeft: 10 });
    expect((await elsewhere.rest('GET', '/user')).status).toBe(401);
  });

  test('ends after 15 minutes, or ten wrong codes', async () => {
    const [late, clumsy] = [await started(), await started()];
    const ended = [{ code: 'CONFLICT', message: expect.stringContaining('Start again') }];
    await times(10, () => clumsy.confirm(wrongCode(postern, clumsy.secret)));
    expect(await clumsy.confirm(codeOf(postern, clumsy.secret))).toMatchObject(ended);
    await postern.advance(15 * 60);
    expect(await late.confirm(codeOf(postern, late.secret))).toMatchObject(ended);
    await postern.runJobs('clean_up');
    expect(await postern.sql('select from totp_setups')).toEqual([]);
  });

  test('the other members see who has a second factor, but not their recovery codes', async () => {
    const { account, events } = await enrolledAdmin();
    const { members } = await shop.read('members { admin { email hasTotp recoveryCodesLeft } }');
    expect([members[0].admin, members.at(-1).admin]).toEqual([
      { email: 'root@example.com', hasTotp: false, recoveryCodesLeft: null },
      { email: account.email, hasTotp: true, recoveryCodesLeft: null },
    ]);
    expect(await events('member.totp_enabled')).toMatchObject([
      { actor: { type: 'ADMIN', name: account.email }, data: { replaced: false } },
    ]);
  });

  test('no seed or recovery code is in the database or the log', async () => {
    const [{ secret, recoveryCodes, signIn }, pending] = [await enrolledAdmin(), await started()];
    await signIn(recoveryCodes[0]);
    const everything = ((await postern.dump()) + postern.logLines.join('')).toLowerCase();
    const secrets = [secret, pending.secret, ...recoveryCodes].flatMap((it) => [it, it.replaceAll('-', '')]);
    expect(secrets.filter((it) => everything.includes(it.toLowerCase()))).toEqual([]);
  });
});

describe('changing a second factor', () => {
  test.each(['startTotpSetup', 'renewRecoveryCodes', 'disableTotp'])(
    '%s takes the password and an unused code',
    async (mutation) => {
      const { client, account, code, spentCode } = await enrolledAdmin();
      const faultsOf = async (password: string, sent: string) =>
        (await prove(client, mutation, password, sent)).errors.map(({ field }) => field);
      expect(await faultsOf('not the password', code(1))).toEqual(['password']);
      expect(await faultsOf(account.password, '')).toEqual(['code']);
      expect(await faultsOf(account.password, spentCode)).toEqual(['code']);
      expect(await faultsOf(account.password, code(1))).toEqual([]);
    },
  );

  test('a new app takes over only when it is confirmed, with new recovery codes', async () => {
    const { client, account, signIn, code, recoveryCodes, events } = await enrolledAdmin();
    const { secret } = await prove(client, 'startTotpSetup', account.password, recoveryCodes[0], 'secret');
    expect((await signIn(code(1))).status).toBe(200);
    await client.mutate(`confirmTotpSetup(code: "${codeOf(postern, secret)}")`);
    await postern.advance(60);
    expect(statusesOf([await signIn(code(1)), await signIn(recoveryCodes[1])])).toEqual([401, 401]);
    expect((await signIn(codeOf(postern, secret))).status).toBe(200);
    expect((await events('member.totp_enabled'))[0].data.replaced).toBe(true);
  });

  test('new recovery codes replace all of the old', async () => {
    const { client, account, signIn, recoveryCodes: old, events } = await enrolledAdmin();
    const renewed = await prove(client, 'renewRecoveryCodes', account.password, old[0], 'recoveryCodes');
    expect(await viewerOf(client)).toEqual({ hasTotp: true, recoveryCodesLeft: 10 });
    expect((await signIn(old[1])).status).toBe(401);
    expect((await signIn(renewed.recoveryCodes[9])).status).toBe(200);
    expect(await events('member.recovery_codes_renewed')).toHaveLength(1);
  });

  test('once it is off, the password alone signs in', async () => {
    const { client, account, signIn, code, events } = await enrolledAdmin();
    const { admin } = await prove(client, 'disableTotp', account.password, code(1), 'admin { hasTotp }');
    expect(admin).toEqual({ hasTotp: false });
    expect((await signIn()).status).toBe(200);
    for (const mutation of ['disableTotp', 'renewRecoveryCodes']) {
      expect((await prove(client, mutation, account.password)).errors).toMatchObject([
        { code: 'CONFLICT', message: 'Two-factor authentication is not turned on for your account.' },
      ]);
    }
    expect(await events('member.totp_disabled')).toHaveLength(1);
  });
});
