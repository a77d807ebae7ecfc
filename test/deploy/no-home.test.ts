import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { emptyDatabaseUrl } from '../operations/databases.js';
import { SECRET, statusOf } from '../operations/deployment.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { expectRefusal, freePorts, spawnPostern } from '../support/processes.js';
import { describeIfPossible } from '../support/programs.js';

const STRANGER = ['unshare', '--user', '--map-user=54321', '--map-group=54321'];
const works = spawnSync(STRANGER[0], [...STRANGER.slice(1), 'true']).status === 0;

function asStranger(args: string[], settings: Record<string, string>) {
  const postern = spawnPostern(args, { ...settings, HOME: undefined }, { through: STRANGER });
  afterTest(() => postern.stop());
  return postern;
}

describeIfPossible(works, 'unshare cannot map a user', 'a user id with no account or home', () => {
  test.each(['serve', 'dev'])('runs %s on an outside database', async (command) => {
    const settings = {
      ...(await freePorts()),
      DATABASE_URL: await emptyDatabaseUrl(),
      POSTERN_SECRET: SECRET,
    };
    const postern = await asStranger([command], settings).ready();
    expect(await statusOf(`http://127.0.0.1:${settings.POSTERN_GATE_PORT}/readyz`)).toBe(200);
    expect((await postern.stop()).code).toBe(0);
  });

  test('restores and backs up, and is told of a missing secret', async () => {
    const settings = { DATABASE_URL: await emptyDatabaseUrl() };
    const old = join(process.cwd(), 'test/operations/fixtures/0.1.0.backup');
    for (const args of [
      ['restore', old],
      ['backup', join(temporaryFolder(), 'file')],
    ]) {
      expect(await asStranger(args, settings).ended).toMatchObject({ code: 0 });
    }
    expectRefusal(await asStranger(['keys', 'rotate'], settings).ended, /POSTERN_SECRET is required/);
  });

  test('is told what to set where a data folder or an account is needed', async () => {
    const noHome = /no home directory.*POSTERN_DATA_DIR.*DATABASE_URL/;
    expectRefusal(await asStranger(['dev'], await freePorts()).ended, noHome);
    expectRefusal(await asStranger(['migrate'], { POSTERN_DATA_DIR: '~/data' }).ended, noHome);
    const elsewhere = { POSTERN_DATA_DIR: temporaryFolder() };
    expectRefusal(
      await asStranger(['migrate'], elsewhere).ended,
      /54321, which has no account.*DATABASE_URL/,
    );
  });
});
