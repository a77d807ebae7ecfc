// A rolling upgrade, halfway: a release's real code goes on running while this version migrates and serves beside it.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJwt } from 'jose';
import { startEmulator } from '../fakes/emulator.js';
import { recordingLog } from '../platform/fixtures.js';
import { parametersOf, person, pkce, REDIRECT_URI, TestApplication } from '../support/application.js';
import { Browser, send, type Answer } from '../support/browser.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { SECRET } from '../support/postern.js';
import { createDatabase, queryOnce } from '../support/postgres.js';
import { freePorts } from '../support/processes.js';
import { describeIfPossible } from '../support/programs.js';
import { ARCHIVED_PATHS, archivedVersions, commitOf, spawnRelease, unpack } from './release-source.js';
import { migrationDigests } from './releases.js';

const { startPostern, readSettings, shiftedClock } = await importPostern();
const OTHER_URI = 'https://app.example.com/other';

type Side = TestApplication['at'];

const originAt = (port: string) => `http://localhost:${port}`;

/** As behind a load balancer that sends the provider's callback to this gate. */
class BrowserAt extends Browser {
  constructor(readonly gateUrl: string) {
    super();
  }

  override open(url: string | URL) {
    const { pathname, search } = new URL(url);
    return super.open(this.gateUrl + pathname + search);
  }
}

const through = ({ gateUrl }: Side) => ({ browser: new BrowserAt(gateUrl) });

function granted({ status, body }: Answer) {
  expect({ status, error: body.error }).toEqual({ status: 200 });
  return body;
}

const userinfo = ({ apiUrl }: Side, token: string) =>
  send(`${apiUrl}/oauth/userinfo`, { headers: { authorization: `Bearer ${token}` } });

describe.each(archivedVersions)('release %s', (version) => {
  let folder: string;
  beforeAll(() => void (folder = unpack(version)));
  afterAll(() => rmSync(folder, { recursive: true }));

  const commit = commitOf(version);
  const hasCommit = spawnSync('git', ['cat-file', '-e', commit]).status === 0;
  describeIfPossible(hasCommit, `git does not have ${commit}`, 'in its archive', () => {
    test('is the code of its commit', () => {
      const git = (...args: string[]) => execFileSync('git', args, { encoding: 'utf8' }).trim().split('\n');
      const entries = git('ls-tree', '-r', commit, ...ARCHIVED_PATHS).map((line) => line.split(/\s/));
      const unpacked = git('hash-object', '--no-filters', ...entries.map((entry) => join(folder, entry[3])));
      expect(unpacked).toEqual(entries.map((entry) => entry[2]));
      expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version).toBe(version);
    });
  });

  describe('on a database that this version has migrated under it', () => {
    const sides = {} as Record<'old' | 'new', Side>;
    const cleanUps: (() => unknown)[] = [];
    const { log, lines: newErrors } = recordingLog('error');
    let oldOutput: () => string;
    let refusedMeanwhile: string[];
    let stored: Awaited<ReturnType<typeof store>>;

    async function store() {
      const application = await TestApplication.create(sides.old, { client_type: 'confidential' });
      const who = person();
      const login = await application.login(who);
      return {
        application,
        who,
        login,
        // Once before, so that what the release prepares or remembers dates from the old tables.
        refreshed: granted(await application.refresh(login.refresh_token)),
        code: (await application.authorize(who)).code,
        begun: await application.begin(),
      };
    }

    /** Logins, and refreshes on both paths, while `work` runs. Returns what went wrong with them. */
    async function underLoad(work: () => Promise<unknown>) {
      const { application } = stored;
      const refresher = async (path: Record<string, string>) => {
        let { refresh_token } = await application.login();
        return async () => void ({ refresh_token } = granted(await application.refresh(refresh_token, path)));
      };
      const paths = [{}, {}, {}, { scope: 'openid' }, { scope: 'openid' }, { scope: 'openid' }];
      const steps = [
        ...(await Promise.all(paths.map(refresher))),
        ...Array(3).fill(() => application.login()),
      ];
      const faults: string[] = [];
      let isWorking = true;
      const loops = steps.map(async (step) => {
        for (let round = 0; isWorking && round < 20_000; round++)
          await step().catch((error) => faults.push(String(error)));
      });
      await work().finally(() => (isWorking = false));
      await Promise.all(loops);
      return faults;
    }

    beforeAll(async () => {
      const clock = shiftedClock(() => 0);
      const [database, emulator] = [await createDatabase(), await startEmulator({ clock })];
      cleanUps.push(database.drop, emulator.close);
      const [oldPorts, newPorts] = [await freePorts(), await freePorts()];
      const shared = {
        DATABASE_URL: database.url,
        POSTERN_SECRET: SECRET,
        POSTERN_API_URL: originAt(oldPorts.POSTERN_API_PORT),
        POSTERN_GATE_URL: originAt(oldPorts.POSTERN_GATE_PORT),
        POSTERN_ADMIN_EMAIL: ADMIN.email,
        POSTERN_ADMIN_PASSWORD: ADMIN.password,
        POSTERN_PROVIDER_EMULATOR: emulator.url,
        POSTERN_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
        POSTERN_TRUST_PROXY: 'loopback',
        POSTERN_LOGINS_PER_MINUTE: '0',
      };
      async function sideAt(ports: typeof oldPorts) {
        const [apiUrl, gateUrl] = [ports.POSTERN_API_PORT, ports.POSTERN_GATE_PORT].map(originAt);
        return { apiUrl, gateUrl, emulator, admin: await new DashboardClient(apiUrl).signIn() };
      }
      const applied = () => queryOnce(database.url, 'select from migrations');

      const release = spawnRelease(folder, { ...shared, ...oldPorts });
      cleanUps.push(() => release.stop('SIGKILL'));
      oldOutput = (await release.ready()).output;
      sides.old = await sideAt(oldPorts);
      stored = await store();
      const itsMigrations = readdirSync(join(folder, 'migrations')).filter((name) => /^\d/.test(name));
      expect(await applied()).toHaveLength(itsMigrations.length);

      const settings = readSettings({ ...shared, ...newPorts }, 'task');
      refusedMeanwhile = await underLoad(async () =>
        cleanUps.push((await startPostern({ settings, log, clock })).stop),
      );
      sides.new = await sideAt(newPorts);
      expect(await applied()).toHaveLength(Object.keys(migrationDigests()).length);
    }, 120_000);

    afterAll(async () => {
      for (const cleanUp of cleanUps.reverse()) await cleanUp();
      expect(newErrors).toEqual([]);
      expect(oldOutput()).not.toMatch(/ERROR|FATAL/);
    });

    test('answered every login and refresh while the migrations ran', () => {
      expect(refusedMeanwhile).toEqual([]);
    });

    test('goes on with the session, the code and the login that it began before', async () => {
      const { application, who, login, refreshed, code, begun } = stored;
      const { location } = await begun.browser.open(sides.old.emulator.approve(begun.providerUrl, who));
      const answers = [
        await application.refresh(refreshed.refresh_token),
        await application.exchange(code),
        await application.exchange(parametersOf(location).code),
      ];
      for (const { access_token } of answers.map(granted)) {
        expect(granted(await userinfo(sides.old, access_token)).sub).toBe(login.userId);
        expect(granted(await userinfo(sides.new, access_token)).sub).toBe(login.userId);
      }
    });

    test('serves whole logins and refreshes, to known people and to new ones', async () => {
      const { application, who, login } = stored;
      const [known, stranger] = [
        await application.login(who),
        await application.login(person(), { provider: 'github' }),
      ];
      expect(known.userId).toBe(login.userId);
      expect(stranger.userId).not.toBe(login.userId);
      for (const { refresh_token } of [known, stranger]) granted(await application.refresh(refresh_token));
    });

    test('creates and updates an application, which both then serve', async () => {
      const application = await TestApplication.create(sides.old, { redirect_uris: [OTHER_URI] });
      await sides.old.admin.data('PUT', application.path, { name: 'Kiosk', redirect_uris: [REDIRECT_URI] });
      const atNew = application.via(sides.new);
      expect(await atNew.read('name clients { id isDefault redirectUris postLogoutRedirectUris }')).toEqual({
        name: 'Kiosk',
        clients: [
          { id: application.id, isDefault: true, redirectUris: [REDIRECT_URI], postLogoutRedirectUris: [] },
        ],
      });
      const who = person();
      expect((await atNew.login(who, through(sides.new))).userId).toBe((await application.login(who)).userId);
    });

    test.each([
      ['old', 'new'],
      ['new', 'old'],
    ] as const)('a code and tokens from the %s version work at the %s', async (maker, taker) => {
      const [here, there] = [stored.application.via(sides[maker]), stored.application.via(sides[taker])];
      const { verifier, parameters } = pkce();
      const { code } = await here.authorize(stored.who, { parameters, ...through(sides[maker]) });
      const exchanged = granted(await there.exchange(code, { code_verifier: verifier }));
      expect(decodeJwt(exchanged.access_token).sub).toBe(stored.login.userId);

      let tokens = await here.login(stored.who, through(sides[maker]));
      expect(granted(await userinfo(sides[taker], tokens.access_token)).sub).toBe(stored.login.userId);
      for (const side of [there, here, there]) tokens = granted(await side.refresh(tokens.refresh_token));
      expect((await there.post('/oauth/revoke', { token: tokens.refresh_token })).status).toBe(200);
      expect((await here.refresh(tokens.refresh_token)).body.error).toBe('invalid_grant');
    });

    test.each([
      ['old', 'new'],
      ['new', 'old'],
    ] as const)('a login that begins at the %s version ends at the %s', async (first, last) => {
      const { browser, providerUrl } = await stored.application.via(sides[first]).begin();
      const callback = sides.old.emulator.approve(providerUrl, stored.who);
      const { location } = await browser.open(callback.replace(sides.old.gateUrl, sides[last].gateUrl));
      const tokens = granted(await stored.application.via(sides[last]).exchange(parametersOf(location).code));
      expect(decodeJwt(tokens.access_token).sub).toBe(stored.login.userId);
    });

    test('each sees the other’s changes to the default client, and the release loses no new field', async () => {
      const atNew = await TestApplication.create(sides.new, { redirect_uris: [OTHER_URI] });
      const atOld = atNew.via(sides.old);
      expect((await send(atOld.authorizeUrl())).status).toBe(400);
      const newFields = {
        name: 'Site',
        postLogoutRedirectUris: ['https://app.example.com/signed-out'],
        backchannelLogoutUri: `https://127.0.0.1:${await freePort()}/backchannel`,
        idTokenOnRefresh: true,
        grants: ['DEVICE_CODE'],
      };
      expect(await atNew.updateClient({ ...newFields, redirectUris: [REDIRECT_URI] })).toEqual([]);
      expect(await atOld.read('redirectUris')).toEqual({ redirectUris: [REDIRECT_URI] });
      const { refresh_token } = await atOld.login();
      const refreshed = granted(await atNew.refresh(refresh_token));

      const changes = { name: 'Kiosk', redirect_uris: [OTHER_URI], client_type: 'confidential' };
      await sides.old.admin.data('PUT', atOld.path, { ...changes, require_pkce: true });
      const rotate = `rotateClientSecret(applicationId: "${atOld.id}")`;
      const { clientSecret } = await sides.old.admin.mutate(rotate, 'clientSecret');
      const fields = `${Object.keys(newFields).join(' ')} redirectUris type requirePkce`;
      expect((await atNew.read(`clients { ${fields} }`)).clients).toEqual([
        { ...newFields, redirectUris: [OTHER_URI], type: 'CONFIDENTIAL', requirePkce: true },
      ]);
      expect((await atNew.refresh(refreshed.refresh_token)).body.error).toBe('invalid_client');
      granted(await new TestApplication(sides.new, atNew.id, clientSecret).refresh(refreshed.refresh_token));
    });

    // Later releases know of added clients.
    if (version !== '0.1.0') return;

    test.each(['PUBLIC', 'CONFIDENTIAL'])(
      'refuses the code and refresh token of an added %s client, and spoils neither',
      async (type) => {
        // A public default client asks for no proof. With no grace, a token that was spent cannot be used again.
        const application = await TestApplication.create(sides.new, { refresh_grace: 0 });
        const client = await application.addClient({ type });
        const callers = [
          {},
          { client_id: application.id },
          { client_id: client.clientId, client_secret: client.secret },
        ];
        const atOld = application.via(sides.old);
        const expectRefusal = ({ body }: Answer) => expect(body.error).toMatch(/^invalid_(grant|client)$/);
        const { verifier: code_verifier, parameters } = pkce();
        const { code } = await client.authorize(person(), { parameters, ...through(sides.new) });

        for (const caller of callers) expectRefusal(await atOld.exchange(code, { code_verifier, ...caller }));
        const { refresh_token } = granted(await client.exchange(code, { code_verifier }));
        // A code that it took for a replay would end the session.
        for (const caller of callers) expectRefusal(await atOld.exchange(code, { code_verifier, ...caller }));
        for (const caller of callers) expectRefusal(await atOld.refresh(refresh_token, caller));
        granted(await client.refresh(refresh_token));
      },
    );

    test('does not finish an added client’s login as the default client’s', async () => {
      // The two share a redirect URI, or the release would stop at that.
      const client = await (await TestApplication.create(sides.new)).addClient({ type: 'CONFIDENTIAL' });
      const { browser, providerUrl } = await client.begin();
      const callback = sides.old.emulator.approve(providerUrl, person());
      expect(await browser.open(callback)).toMatchObject({ status: 400, location: '' });

      const { location } = await browser.open(callback.replace(sides.old.gateUrl, sides.new.gateUrl));
      granted(await client.exchange(parametersOf(location).code));
    });
  });
});
