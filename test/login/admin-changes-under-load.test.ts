// Logins that overlap without a gap must not keep an admin's change waiting.
import pg from 'pg';
import { person, type TestApplication } from '../support/application.js';
import { untilBlocked } from '../support/postgres.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';

const postern = usePostern({ POSTERN_LOGINS_PER_MINUTE: '0' });
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let application: TestApplication;
let ids: Record<string, string>;
const clients: pg.Client[] = [];

beforeAll(async () => void (receiver = await startReceiver()));
afterAll(() => receiver.close());
afterEach(() => Promise.all(clients.splice(0).map((client) => client.end())));
beforeEach(async () => {
  application = await postern.createApplication({ client_type: 'confidential' });
  const input = `{ url: "${receiver.url}", events: ["user.login"] }`;
  const { webhook } = await postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: ${input})`,
    'webhook { id }',
  );
  ids = { app: application.id, config: (await application.config('google')).id, webhook: webhook.id };
});

const change = (template: string) =>
  postern.admin.mutate(template.replace(/\$(\w+)/g, (_, name) => `"${ids[name]}"`));

/** An open transaction, which ends with its connection. */
async function hold(statement: string) {
  const client = new pg.Client(postern.environment.DATABASE_URL);
  clients.push(client);
  await client.connect();
  await client.query(`begin; ${statement}`);
  return () => client.query('commit');
}

const untilWaiting = (count: number) => untilBlocked(postern.environment.DATABASE_URL, count);

test.each([
  'rotateClientSecret(applicationId: $app)',
  'updateApplication(id: $app, input: { name: "Renamed" })',
  'inviteMember(applicationId: $app, input: { role: VIEWER })',
  'configureProvider(applicationId: $app, input: { providerId: "discord", clientId: "1", clientSecret: "secret" })',
  'updateProvider(id: $config, input: { isEnabled: false })',
  'checkProvider(providerConfigId: $config)',
  'deleteProvider(id: $config)',
  'updateWebhook(id: $webhook, input: { isEnabled: false })',
  'rotateWebhookSecret(id: $webhook)',
  'deleteApplication(id: $app)',
])('%s does not wait for inserts that reference what it changes', async (mutation) => {
  await hold(`select from applications, provider_configs, webhooks for key share`);
  expect((await change(mutation)).errors).toEqual([]);
});

test.each([
  ['updateProvider(id: $config, input: { isEnabled: false })', 'PROVIDER_DISABLED'],
  ['deleteProvider(id: $config)', 'PROVIDER_DISABLED'],
  ['deleteApplication(id: $app)', 'PROVIDER_DISABLED'],
])('%s waits for the login under way, and the next login waits for it', async (mutation, errorCode) => {
  const who = person();
  const { userId } = await application.login(who);
  const release = await hold(`select from users where id = '${userId}' for update`);
  const underWay = application.authorize(who);
  await untilWaiting(1);
  const changing = change(mutation);
  await untilWaiting(2);
  const next = application.authorize(person());
  await untilWaiting(3);
  await release();
  expect(await underWay).toHaveProperty('code');
  expect((await changing).errors).toEqual([]);
  expect((await next).error_code).toBe(errorCode);
});

test('turning off automatic linking waits for the login under way, so that none links afterwards', async () => {
  const who = person();
  const { userId } = await application.login(who);
  const release = await hold(`select from users where id = '${userId}' for update`);
  const underWay = application.authorize(who);
  await untilWaiting(1);
  const changing = change('updateApplication(id: $app, input: { accountLinking: MANUAL })');
  await untilWaiting(2);
  await release();
  expect(await underWay).toHaveProperty('code');
  expect((await changing).errors).toEqual([]);
});

test('while deleteWebhook waits for a login under way, the next ones add nothing to wait for', async () => {
  const release = await hold(`select from webhooks where id = '${ids.webhook}' for key share`);
  const deleting = change('deleteWebhook(id: $webhook)');
  await untilWaiting(1);
  await application.login();
  expect(await postern.sql(`select from webhook_deliveries where webhook_id = '${ids.webhook}'`)).toEqual([]);
  await release();
  expect((await deleting).errors).toEqual([]);
});
