// A whole Postern in the test's own process: real listeners, its own database, and a clock that tests move.
import type { Purpose } from '../../src/platform/settings/settings.js';
import { startEmulator } from '../fakes/emulator.js';
import { TestApplication } from './application.js';
import { ADMIN, DashboardClient } from './dashboard-client.js';
import { eventually } from './eventually.js';
import { makeDue, NO_ROW } from './jobs.js';
import { freePort } from './ports.js';
import { createDatabase, MIGRATED, queryOnce } from './postgres.js';

export const SECRET = 'Zk3vQ9xLw2Tn7RbY5hJc8MdA1sGf6UeP';

type Environment = Record<string, string | undefined>;

export type TestPostern = Awaited<ReturnType<typeof launchPostern>>;

/** `purpose` 'dev' adds the sandbox. The default is as `serve`, but lets the emulator in. */
export async function launchPostern(
  overrides: Environment = {},
  purpose: Purpose = 'task',
  databaseOptions = MIGRATED,
) {
  const { startPostern, createLogger, readSettings, shiftedClock } = await importPostern();
  let offset = 0;
  const clock = shiftedClock(() => offset);
  const database = await createDatabase(databaseOptions);
  const emulator = await startEmulator({ clock });
  const [apiPort, gatePort, sandboxPort] = [await freePort(), await freePort(), await freePort()];
  const environment: Environment = {
    DATABASE_URL: database.url,
    POSTERN_SECRET: SECRET,
    POSTERN_API_PORT: String(apiPort),
    POSTERN_GATE_PORT: String(gatePort),
    POSTERN_SANDBOX_PORT: String(sandboxPort),
    POSTERN_ADMIN_EMAIL: ADMIN.email,
    POSTERN_ADMIN_PASSWORD: ADMIN.password,
    POSTERN_PROVIDER_EMULATOR: emulator.url,
    POSTERN_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
    POSTERN_TRUST_PROXY: 'loopback',
    ...overrides,
  };
  const logLines: string[] = [];
  const log = createLogger({ level: 'debug', readable: false }, { write: (line) => logLines.push(line) });
  const settings = readSettings(environment, purpose);
  let started = await startPostern({ settings, log, clock });

  const apiUrl = `http://localhost:${settings.apiPort}`;
  const admin = new DashboardClient(apiUrl);
  if (environment.POSTERN_ADMIN_EMAIL) await admin.signIn();
  const at = {
    apiUrl,
    gateUrl: `http://localhost:${settings.gatePort ?? settings.apiPort}`,
    emulator,
    admin,
  };
  const sql = (statement: string) => queryOnce(database.url, statement);

  return {
    ...at,
    environment,
    clock,
    logLines,
    sql,
    sandboxUrl: settings.sandboxUrl,
    api: () => started.api!,
    createApplication: (settings?: object, providers?: string[]) =>
      TestApplication.create(at, settings, providers),

    /** Moves the clock ahead for good. The admin signs in again if the cookie would have expired. */
    async advance(seconds: number) {
      offset += seconds * 1000;
      if (seconds > 3600 && environment.POSTERN_ADMIN_EMAIL) {
        admin.browser.changeAddress();
        await admin.signIn();
      }
    },

    /** Every row of every table, as text. */
    async dump() {
      const tables = await sql(
        `select schemaname || '.' || tablename as name from pg_tables where schemaname = 'public'`,
      );
      const rows = await sql(
        tables.map(({ name }) => `select t::text as row from ${name} t`).join(' union all '),
      );
      return rows.map(({ row }) => row).join('\n');
    },

    /** Why a grant was refused. The caller is never told, so only the log knows. */
    reasonFor({ headers }: { headers: Headers }) {
      const lines = logLines.filter((line) => line.includes(headers.get('x-request-id')!));
      return lines.map((line) => JSON.parse(line).reason).find(Boolean);
    },

    /** Runs a scheduled task and all waiting retries now, and returns when no job is due. */
    async runJobs(task?: string) {
      await sql(`update background_jobs set run_at = now() where locked_at is null and row_id <> '${NO_ROW}';
                 ${task ? makeDue(task) : ''}; notify postern_jobs`);
      const due = `select from background_jobs where locked_at is not null or run_at <= now()`;
      await eventually(async () => expect(await sql(due)).toEqual([]));
    },

    async restart(changes: Environment = {}) {
      await started.stop();
      started = await startPostern({
        settings: readSettings({ ...environment, ...changes }, purpose),
        log,
        clock,
      });
    },

    async stop() {
      await started.stop();
      await emulator.close();
      await database.drop();
    },
  };
}

/** One Postern for a test file. The file fails if anything was logged as an error, or an event is not as described. */
export function usePostern(overrides?: Environment, purpose?: Purpose) {
  const postern = {} as TestPostern;
  beforeAll(async () => void Object.assign(postern, await launchPostern(overrides, purpose)));
  afterAll(async () => {
    const { misdescribedEvents } = await importPostern();
    const mistakes = await misdescribedEvents(postern.environment.DATABASE_URL!).finally(postern.stop);
    expect(postern.logLines.find((line) => line.includes('"level":"error"'))).toBeUndefined();
    expect(mistakes).toEqual([]);
  });
  return postern;
}
