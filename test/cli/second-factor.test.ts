// A second factor among the operator's commands, and across processes.
import { join } from 'node:path';
import { emptyDatabaseUrl } from '../operations/databases.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import type { TestApplication } from '../support/application.js';
import { codeOf, enrol, trySignIn, wrongCode } from '../support/authenticator.js';
import { usePostern, SECRET } from '../support/postern.js';
import { runPostern } from '../support/processes.js';
import { startReplica } from '../support/replica.js';

const postern = usePostern();
let shop: TestApplication;
beforeAll(async () => void (shop = await postern.createApplication({}, [])));

async function enrolledAdmin() {
  const client = await shop.memberClient('VIEWER');
  return { client, account: client.account, ...(await enrol(postern, client, client.account.password)) };
}

test('two processes without Redis accept a code once between them, and share the five tries', async () => {
  const replica = await startReplica(postern);
  afterTest(replica.stop);
  const { account, secret, recoveryCodes } = await enrolledAdmin();
  async function race(code: string, pairs: number) {
    const targets = Array.from({ length: pairs }, () => [postern, replica]).flat();
    const answers = await Promise.all(targets.map((target) => trySignIn(target, account, code)));
    return answers.map(({ status }) => status).sort();
  }
  expect(await race(recoveryCodes[0], 2)).toEqual([200, 401, 401, 401]);
  expect(await race(codeOf(postern, secret, 1), 2)).toEqual([200, 401, 401, 401]);
  expect(await race(wrongCode(postern, secret), 4)).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
});

test('reset-password keeps the second factor and lifts its lock, and --clear-totp removes it', async () => {
  const { account: old, secret } = await enrolledAdmin();
  const account = { ...old, password: 'a brand new password' };
  const reset = (...flags: string[]) =>
    runPostern(['admin', 'reset-password', '--email', account.email, ...flags], postern.environment, {
      input: account.password,
    });
  for (let tries = 0; tries < 5; tries++) await trySignIn(postern, old, wrongCode(postern, secret));

  expect(await reset()).toEqual({
    code: 0,
    output: expect.stringContaining('To turn it off, add --clear-totp'),
  });
  expect(await shop.events('member.password_changed')).toMatchObject([{ actor: { type: 'SYSTEM' } }]);
  expect((await trySignIn(postern, account)).body.error.code).toBe('TOTP_REQUIRED');
  const { status, client } = await trySignIn(postern, account, codeOf(postern, secret, 1));
  expect(status).toBe(200);

  expect(await reset('--clear-totp')).toEqual({ code: 0, output: expect.stringContaining('is now off') });
  expect((await client.rest('GET', '/user')).status).toBe(401);
  expect((await trySignIn(postern, account)).status).toBe(200);
  expect(await shop.events('member.totp_disabled')).toMatchObject([
    { actor: { type: 'SYSTEM' }, data: { email: account.email } },
  ]);
});

test('it survives a backup, a restore and a new secret, and spent codes stay spent', async () => {
  const { account, secret, recoveryCodes } = await enrolledAdmin();
  await trySignIn(postern, account, recoveryCodes[0]);
  const file = join(temporaryFolder(), 'postern.backup');
  const moved = {
    DATABASE_URL: await emptyDatabaseUrl(),
    POSTERN_SECRET: 'Qm7tB2xVn9KdL4sWy6HcR8fZj3PaE5uG',
  };
  const both = { ...postern.environment, ...moved, POSTERN_SECRET: `${moved.POSTERN_SECRET},${SECRET}` };
  expect((await runPostern(['backup', file], postern.environment)).code).toBe(0);
  expect((await runPostern(['restore', file], both)).code).toBe(0);
  expect((await runPostern(['secrets', 'reseal'], both)).output).toMatch(/totp_factors: \d+ re-encrypted/);

  await postern.restart(moved);
  try {
    expect((await trySignIn(postern, account, recoveryCodes[0])).status).toBe(401);
    expect((await trySignIn(postern, account, recoveryCodes[1])).status).toBe(200);
    expect((await trySignIn(postern, account, codeOf(postern, secret, 1))).status).toBe(200);
  } finally {
    await postern.restart();
  }
});
