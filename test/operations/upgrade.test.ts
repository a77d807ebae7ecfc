import { readdirSync, readFileSync } from 'node:fs';
import { decodeJwt } from 'jose';
import { startEmulator } from '../fakes/emulator.js';
import { afterTest, recordingLog } from '../platform/fixtures.js';
import { TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { queryOnce } from '../support/postgres.js';
import { freePorts } from '../support/processes.js';
import { expectSignedWith, startReceiver } from '../support/receiver.js';
import { emptyDatabaseUrl, restore } from './databases.js';
import { FIXTURES, migrationDigests } from './releases.js';
import { expectNewKindsToWork } from './since-0.2.js';
import { expectSince03ToWork, startHook } from './since-0.3.js';

const { startPostern, readSettings, shiftedClock, misdescribedEvents } = await importPostern();
const versions = readdirSync(FIXTURES).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

test('this version has a fixture (npm run fixture:upgrade)', () => {
  expect(versions).toContain(JSON.parse(readFileSync('package.json', 'utf8')).version);
});

describe.each(versions)('what version %s stored', (version) => {
  const held = JSON.parse(readFileSync(`${FIXTURES}/${version}.json`, 'utf8'));

  test('came from migrations that have not been edited since', () => {
    expect(migrationDigests()).toMatchObject(held.migrations);
  });

  test('has events that fit today’s descriptions', async () => {
    const url = await emptyDatabaseUrl();
    await restore(`${FIXTURES}/${version}.backup`, url);
    expect(await queryOnce(url, 'select from events')).not.toEqual([]);
    expect(await misdescribedEvents(url)).toEqual([]);
  });

  test('has its login counts under the slugs of their configurations', async () => {
    const url = await emptyDatabaseUrl();
    await restore(`${FIXTURES}/${version}.backup`, url);
    expect(
      await queryOnce(url, `select distinct slug from login_counts where provider_id = 'github'`),
    ).toEqual([{ slug: 'github' }]);
  });

  /** Starts this version on that data, as if five minutes later. */
  async function upgrade() {
    const [url, ports, receiver] = [await emptyDatabaseUrl(), await freePorts(), await startReceiver()];
    const hook = await startHook('new');
    afterTest(receiver.close);
    afterTest(hook.close);
    await restore(`${FIXTURES}/${version}.backup`, url);
    await queryOnce(
      url,
      `update webhooks set url = '${receiver.url}'; update login_hooks set url = '${hook.url}';
       update background_jobs set run_at = now()`,
    );
    const offset = Date.parse(held.storedAt) + 300_000 - Date.now();
    const clock = shiftedClock(() => offset);
    const emulator = await startEmulator({ clock });
    afterTest(emulator.close);
    const environment = {
      ...ports,
      DATABASE_URL: url,
      POSTERN_SECRET: held.secret,
      POSTERN_API_URL: held.apiUrl,
      POSTERN_PROVIDER_EMULATOR: emulator.url,
      POSTERN_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
    };
    const started = await startPostern({
      settings: readSettings(environment, 'task'),
      log: recordingLog().log,
      clock,
    });
    afterTest(started.stop);
    const [apiUrl, gateUrl] = [ports.POSTERN_API_PORT, ports.POSTERN_GATE_PORT].map(
      (port) => `http://localhost:${port}`,
    );
    const admin = new DashboardClient(apiUrl);
    return { receiver, hook, at: { apiUrl, gateUrl, issuer: held.apiUrl, emulator, clock, admin } };
  }

  if (version !== '0.1.0') {
    test('still works: clients, groups, claims, imported users, resources, branding and a second factor', async () => {
      const { at } = await upgrade();
      await at.admin.signIn({ email: held.admin.email, password: held.admin.password });
      await expectNewKindsToWork(at, held.newKinds);
    });
  }

  if (!['0.1.0', '0.2.0'].includes(version)) {
    test('still works: single sign-on, the account page, a login hook, email domains, machine clients and owners', async () => {
      const { at, hook } = await upgrade();
      await at.admin.signIn({ email: held.admin.email, password: held.admin.password });
      await expectSince03ToWork(at, hook, held.since03);
    });
  }

  test('still works: cookie, password, API key, tokens, connection, provider secret and webhook', async () => {
    const { at, receiver } = await upgrade();
    const { admin, user, tokens } = held;
    const application = new TestApplication(at, held.application.id, held.application.secret);

    for (const [name, value] of admin.cookies) at.admin.browser.cookies.set(name, value);
    expect(await at.admin.data('GET', '/user')).toMatchObject({ email: admin.email });
    await at.admin.signIn({ email: admin.email, password: admin.password });

    const asKey = new DashboardClient(at.apiUrl, held.application.key);
    const issued = await asKey.mutate(
      `issueProviderToken(connectionId: "${user.connectionId}")`,
      'accessToken',
    );
    expect(issued.accessToken).toBe(user.providerToken);

    const info = await send(`${at.apiUrl}/oauth/userinfo`, {
      headers: { authorization: `Bearer ${tokens.access}` },
    });
    expect(info.body).toMatchObject({ sub: user.id, name: user.person.name });
    const refreshed = await application.refresh(tokens.refresh);
    const slugs = (await application.read('providerConfigs { slug }')).providerConfigs.map(
      ({ slug }) => slug,
    );
    expect(slugs).toContain(decodeJwt(refreshed.body.access_token).idp);
    expect((await application.refresh(tokens.replaced)).body.error).toBe('invalid_grant');
    expect((await application.refresh(refreshed.body.refresh_token)).body.error).toBe('invalid_grant');

    at.emulator.register('github', {
      ...held.github,
      redirectUri: (await application.config('github')).callback_url,
    });
    expect((await application.login(user.person, { provider: 'github' })).userId).toBe(user.id);

    await eventually(() => expect(receiver.types()).toEqual(['user.created']));
    expectSignedWith(held.webhookSecret, receiver.received[0]);
  });
});
