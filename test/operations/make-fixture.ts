// `npm run fixture:upgrade`: stores one of everything with this version, for later versions to be tested on.
import assert from 'node:assert';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { writeBackup } from '../../src/platform/backup/write.js';
import { MANAGEMENT_KEY } from '../configuration/applying.js';
import { person } from '../support/application.js';
import { ADMIN } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { launchPostern, SECRET, type TestPostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { FIXTURES, migrationDigests } from './releases.js';
import { storeNewKinds } from './since-0.2.js';
import { startHook, storeSince03 } from './since-0.3.js';
import setUp from '../support/global-setup.js';
import tearDown from '../support/global-teardown.js';

// Outside Jest, no environment provides it.
globalThis.importPostern = () => import('../support/product.js');

async function storeEverything(postern: TestPostern, webhookUrl: string, hookUrl: string) {
  const application = await postern.createApplication({ client_type: 'confidential' }, []);
  const { clientId, clientSecret } = await application.configure('github');
  const { key } = await application.keyClient('read', 'provider_tokens');
  const webhook = await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${webhookUrl}", events: ["user.created"] })`,
    'secret',
  );
  const who = person({ name: 'Zoë Okafor' });
  const login = await application.login(who, { provider: 'github' });
  const { body: refreshed } = await application.refresh(login.refresh_token);
  const [connection] = await application.connectionsOf(login.userId);
  const asKey = await application.keyClient('provider_tokens');
  const issued = await asKey.mutate(`issueProviderToken(connectionId: "${connection.id}")`, 'accessToken');
  const newKinds = await storeNewKinds(postern);
  const since03 = await storeSince03(postern, hookUrl);
  // The receiver refuses, so the delivery stays behind as a waiting job.
  const waiting = 'select from background_jobs where last_error is not null and locked_at is null';
  await eventually(async () => assert.notEqual((await postern.sql(waiting)).length, 0));

  return {
    storedAt: new Date().toISOString(),
    migrations: migrationDigests(),
    secret: SECRET,
    apiUrl: postern.apiUrl,
    admin: { ...ADMIN, cookies: [...postern.admin.browser.cookies] },
    application: { id: application.id, secret: application.secret, key },
    github: { clientId, clientSecret },
    webhookSecret: webhook.secret,
    user: { id: login.userId, person: who, connectionId: connection.id, providerToken: issued.accessToken },
    tokens: {
      access: refreshed.access_token,
      refresh: refreshed.refresh_token,
      replaced: login.refresh_token,
    },
    newKinds,
    since03,
  };
}

const name = `${FIXTURES}/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
await setUp();
const receiver = Object.assign(await startReceiver(), { status: 503 });
const hook = await startHook('stored');
const postern = await launchPostern({ POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY });
try {
  const held = JSON.stringify(await storeEverything(postern, receiver.url, hook.url));
  rmSync(`${name}.backup`, { force: true });
  await writeBackup(postern.api().runtime.db, `${name}.backup`, postern.api().runtime.log);
  writeFileSync(`${name}.json`, await format(held, { ...(await resolveConfig(name)), parser: 'json' }));
  console.log(`Wrote ${name}.backup and ${name}.json`);
} finally {
  await postern.stop();
  receiver.close();
  hook.close();
  await tearDown();
}
