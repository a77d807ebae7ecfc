import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/eventually.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { descendantsOf, liveProcesses } from '../platform/postgres-fixtures.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { createDatabase } from '../support/postgres.js';
import { expectRefusal, freePorts, runPostern, spawnPostern } from '../support/processes.js';
import { signInToDemo } from './demo.js';

const SLOW_MS = 180_000;

async function newInstallation() {
  const ports = await freePorts();
  const settings = { ...ports, POSTERN_DATA_DIR: join(temporaryFolder(), 'data') };
  return {
    settings,
    apiUrl: `http://localhost:${ports.POSTERN_API_PORT}`,
    sandboxUrl: `http://localhost:${ports.POSTERN_SANDBOX_PORT}`,
    /** In a process group of its own, as a shell starts it. */
    start(changes = {}) {
      const dev = spawnPostern(['dev'], { ...settings, ...changes }, { detached: true });
      afterTest(() => dev.stop());
      return dev.ready();
    },
  };
}

const stillRunning = (pids: number[]) => liveProcesses().filter(({ pid }) => pids.includes(pid));

test(
  'dev signs someone in from nothing, ends wholly, and keeps the session across Ctrl-C and kill -9',
  async () => {
    const { settings, apiUrl, sandboxUrl, start } = await newInstallation();
    const first = await start();
    await eventually(() => expect(first.output()).toContain('Press Ctrl-C to stop'));
    for (const place of [sandboxUrl, `${apiUrl}/graphiql`, '#token=', settings.POSTERN_DATA_DIR]) {
      expect(first.output()).toContain(place);
    }
    const expectRefreshToWork = await signInToDemo(sandboxUrl);

    const children = descendantsOf(first.child.pid);
    expect(children.length).toBeGreaterThan(2);
    process.kill(-first.child.pid, 'SIGINT');
    const { code, output } = await first.ended;
    expect(output).not.toMatch(/WARN|ERROR/);
    expect(code).toBe(0);
    expect(stillRunning(children)).toEqual([]);

    const second = await start();
    await expectRefreshToWork();
    const orphans = descendantsOf(second.child.pid);
    await second.stop('SIGKILL');
    await start();
    await expectRefreshToWork();
    expect(stillRunning(orphans)).toEqual([]);
  },
  SLOW_MS,
);

test(
  'beside a running dev, admins are managed and a backup moves everything to an outside PostgreSQL',
  async () => {
    const { settings, apiUrl, sandboxUrl, start } = await newInstallation();
    const dev = await start();
    const expectRefreshToWork = await signInToDemo(sandboxUrl);

    const create = ['admin', 'create', '--email', 'Root@Example.com'];
    expect(await runPostern(create, settings, { input: '\uFEFFthe first long password\r\n' })).toEqual({
      code: 0,
      output: `Created the admin ${ADMIN.email}.\n`,
    });
    const earlier = await new DashboardClient(apiUrl).signIn({
      ...ADMIN,
      password: 'the first long password',
    });
    const reset = ['admin', 'reset-password', '--email', ADMIN.email];
    expect((await runPostern(reset, settings, { input: ADMIN.password })).code).toBe(0);
    expect((await earlier.rest('GET', '/user')).status).toBe(401);

    const file = join(temporaryFolder(), 'postern.backup');
    expect((await runPostern(['backup', file], settings)).output).toMatch(/^Wrote .*dev-secret/);
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await dev.stop();

    const outside = await createDatabase();
    afterTest(outside.drop);
    expect((await runPostern(['restore', file], { DATABASE_URL: outside.url })).output).toMatch(/^Restored/);
    await start({ DATABASE_URL: outside.url });
    await expectRefreshToWork();
    await signInToDemo(sandboxUrl);
    const admin = await new DashboardClient(apiUrl).signIn();
    expect(await admin.data('GET', '/applications')).toMatchObject([{ name: 'Demo' }]);
  },
  SLOW_MS,
);

test('a backup from the wrong directory makes neither a file nor a database', async () => {
  const folder = temporaryFolder();
  const [file, dataDir] = [join(folder, 'postern.backup'), join(folder, 'data')];
  expectRefusal(await runPostern(['backup', file], { POSTERN_DATA_DIR: dataDir }), /There is no database in/);
  expect([file, dataDir].filter(existsSync)).toEqual([]);
});
