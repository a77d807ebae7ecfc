import { Webhook } from 'standardwebhooks';
import { person, type TestApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { usePostern } from '../support/postern.js';
import { expectSignedWith, startReceiver } from '../support/receiver.js';

const postern = usePostern({ POSTERN_EVENT_RETENTION_DAYS: '10' });
let application: TestApplication;
let receiver: Awaited<ReturnType<typeof startReceiver>>;

beforeEach(async () => {
  application = await postern.createApplication();
  receiver = await startReceiver();
});
afterEach(() => receiver.close());

const create = (events: string[], url = receiver.url) =>
  postern.admin.mutate(
    `createWebhook(applicationId: "${application.id}", input: { url: "${url}", events: ${JSON.stringify(events)} })`,
    'secret webhook { id url }',
  );
const deliveries = async () =>
  (
    await application.read(
      'webhooks { deliveries { nodes { id status attempts responseStatus error event { type } } } }',
    )
  ).webhooks[0].deliveries.nodes;

test('the standardwebhooks library verifies deliveries, of the chosen types of this application alone', async () => {
  const { secret } = await create(['user.created']);
  const who = person({ name: 'Zoë "Z"' });
  const { userId, refresh_token } = await application.login(who);
  await application.refresh(refresh_token);
  await (await postern.createApplication()).login();
  await postern.runJobs();
  expect(receiver.received).toHaveLength(1);
  const [{ body, headers }] = receiver.received;
  expect(new Webhook(secret).verify(body, headers)).toEqual({
    id: headers['webhook-id'],
    type: 'user.created',
    created_at: expect.any(String),
    data: {
      application_id: application.id,
      user_id: userId,
      email: who.email,
      email_verified: true,
      username: expect.stringMatching(/^person\d+$/),
      external_id: null,
      name: who.name,
    },
  });
});

test('a receiver that was down gets the event later, and the log shows each state', async () => {
  await create(['user.login']);
  receiver.status = 500;
  await application.login();
  await postern.runJobs();
  expect(await deliveries()).toMatchObject([
    { status: 'PENDING', responseStatus: 500, error: expect.stringContaining('500') },
  ]);
  receiver.status = 200;
  await postern.runJobs();
  expect(receiver.types()).toEqual(['user.login']);
  expect(await deliveries()).toMatchObject([{ status: 'DELIVERED', error: null }]);
});

test('after the last attempt it fails, and can be redelivered without a deleted user’s details', async () => {
  await create(['user.created']);
  receiver.status = 500;
  const { userId } = await application.login();
  for (let attempt = 0; attempt < 12; attempt++) await postern.runJobs();
  const [failed] = await deliveries();
  expect(failed).toMatchObject({ status: 'FAILED', attempts: 12 });
  await postern.admin.mutate(`deleteUser(id: "${userId}")`);
  receiver.status = 200;
  await postern.admin.mutate(`redeliverWebhook(deliveryId: "${failed.id}")`);
  await postern.runJobs();
  expect(JSON.parse(receiver.received[0].body).data).toEqual({
    application_id: application.id,
    user_id: userId,
  });
});

test('a redelivery that succeeds stops the retries of the original', async () => {
  await create(['user.login']);
  receiver.status = 500;
  await application.login();
  await postern.runJobs();
  const [original] = await deliveries();
  receiver.status = 200;
  await postern.sql(
    `update background_jobs set run_at = now() + interval '1 hour' where kind = 'deliver_webhook'`,
  );
  await postern.admin.mutate(`redeliverWebhook(deliveryId: "${original.id}")`);
  await eventually(async () =>
    expect(await deliveries()).toMatchObject([{ status: 'DELIVERED' }, { status: 'SUPERSEDED' }]),
  );
  await postern.runJobs();
  expect(receiver.types()).toEqual(['user.login']);
});

test('410 disables the webhook, and says so in the audit log', async () => {
  const { webhook } = await create(['user.login']);
  receiver.status = 410;
  await application.login();
  await postern.runJobs();
  expect(await deliveries()).toMatchObject([{ status: 'FAILED', attempts: 1, responseStatus: 410 }]);
  expect((await application.read('webhooks { isEnabled }')).webhooks).toEqual([{ isEnabled: false }]);
  expect(await application.events('webhook.disabled')).toMatchObject([
    { actor: { type: 'SYSTEM' }, data: { webhook_id: webhook.id, host: new URL(receiver.url).host } },
  ]);
});

test('the next attempt waits for Retry-After, at webhooks and back-channel logout alike', async () => {
  await create(['session.revoked']);
  await application.updateClient({ backchannelLogoutUri: receiver.url });
  Object.assign(receiver, { status: 429, headers: { 'retry-after': '3600' } });
  await postern.admin.mutate(`endSession(id: "${(await application.login()).sessionId}")`);
  await postern.runJobs();
  const late = `select from background_jobs where kind like 'deliver%' and run_at > now() + interval '59 minutes'`;
  expect(await postern.sql(late)).toHaveLength(2);
  receiver.status = 200;
  await postern.runJobs();
  expect(receiver.received).toHaveLength(2);
});

describe('credentials in the URL', () => {
  const withUser = (credentials: string) => receiver.url.replace('//', `//${credentials}@`);
  const update = (id: string, url: string) =>
    postern.admin.mutate(`updateWebhook(id: "${id}", input: { url: "${url}" })`, 'webhook { url }');
  async function sentCredentials() {
    await application.login();
    await postern.runJobs();
    const { authorization } = receiver.received.at(-1).headers;
    return authorization && Buffer.from(authorization.replace(/^Basic /, ''), 'base64').toString();
  }

  test.each([
    ['hook%40shop:hunter2%2F%C3%A9', 'hook@shop:hunter2/é'],
    ['hunter2', 'hunter2:'],
    ['hunter2:x', 'hunter2:x'],
  ])('%s is sent as Basic authentication, and never shown or stored in the clear', async (typed, sent) => {
    const { webhook } = await create(['*'], withUser(typed));
    expect(webhook.url).toBe(withUser('***'));
    await postern.admin.mutate(`rotateWebhookSecret(id: "${webhook.id}")`);
    expect(await sentCredentials()).toBe(sent);
    const everything = (await postern.dump()) + postern.logLines + receiver.received.map(({ body }) => body);
    expect(everything).not.toContain('hunter2');
    expect(everything).not.toContain(Buffer.from(sent).toString('base64'));
  });

  test('stay while the URL is unchanged, and never follow it elsewhere', async () => {
    const { webhook } = await create(['user.login'], withUser('hook:first'));
    for (const same of [webhook.url, withUser('hook:first')]) await update(webhook.id, same);
    expect(await application.events('webhook.updated')).toEqual([]);
    expect((await update(webhook.id, `${webhook.url}/other`)).errors).toMatchObject([{ field: 'url' }]);
    expect(await sentCredentials()).toBe('hook:first');

    await update(webhook.id, withUser('hook:second'));
    expect(await application.events('webhook.updated')).toMatchObject([{ data: { changed: ['url'] } }]);
    expect(await sentCredentials()).toBe('hook:second');
    await update(webhook.id, receiver.url);
    expect(await sentCredentials()).toBeUndefined();
  });

  test('do not get a private host past the guard', async () => {
    expect((await create(['*'], 'https://hook:secret@localhost/hooks')).errors).toMatchObject([
      { field: 'url', message: expect.stringContaining('private IP address') },
    ]);
  });
});

test('a change that rolls back leaves no event and sends nothing', async () => {
  const { userId } = await application.login();
  await create(['user.disabled']);
  // It fails at the commit, after the event and its job were written.
  await postern.sql(`
    create function refuse() returns trigger language plpgsql as $$ begin raise sqlstate '53100'; end $$;
    create constraint trigger refuse after update on users initially deferred for each row execute function refuse()`);
  expect(
    (await postern.admin.graphql(`mutation { disableUser(id: "${userId}") { errors { code } } }`)).status,
  ).toBe(503);
  await postern.sql('drop function refuse cascade');
  await postern.runJobs();
  expect([receiver.received, await deliveries(), await application.events('user.disabled')]).toEqual([
    [],
    [],
    [],
  ]);
  await postern.admin.mutate(`disableUser(id: "${userId}")`);
  await postern.runJobs();
  expect(receiver.types()).toEqual(['user.disabled']);
});

test('bad input is refused by its field', async () => {
  expect((await create(['user.exploded'])).errors).toMatchObject([{ field: 'events' }]);
  expect((await create([])).errors).toMatchObject([{ field: 'events' }]);
  for (const url of ['nowhere', 'https://localhost/hooks'])
    expect((await create(['*'], url)).errors).toMatchObject([{ field: 'url' }]);
});

test('a webhook that is switched off or deleted gets nothing', async () => {
  const [off, gone] = [await create(['user.login']), await create(['user.login'])];
  await postern.admin.mutate(`updateWebhook(id: "${off.webhook.id}", input: { isEnabled: false })`);
  await postern.admin.mutate(`deleteWebhook(id: "${gone.webhook.id}")`);
  await application.login();
  await postern.runJobs();
  expect(receiver.received).toEqual([]);
});

test('after a rotation both secrets verify, for a day', async () => {
  const { secret: old, webhook } = await create(['user.login']);
  const { secret } = await postern.admin.mutate(`rotateWebhookSecret(id: "${webhook.id}")`, 'secret');
  await application.login();
  await postern.runJobs();
  const [{ body, headers }] = receiver.received;
  for (const each of [old, secret]) expect(new Webhook(each).verify(body, headers)).toBeDefined();

  await postern.advance(86_400);
  await application.login();
  await postern.runJobs();
  expectSignedWith(secret, receiver.received[1]);
});

test('clean-up removes what has expired, events after their retention, and nothing else', async () => {
  await create(['*']);
  await application.login();
  await postern.runJobs();
  // Or the admin's later sign-ins would be new events here.
  await postern.sql(`delete from members where application_id = '${application.id}'`);
  const tablesInUse = async () => {
    const tables = [
      'login_attempts',
      'authorization_codes',
      'sessions',
      'events',
      'webhook_deliveries',
      'users',
    ];
    const rows = await Promise.all(
      tables.map((table) => postern.sql(`select from ${table} where application_id = '${application.id}'`)),
    );
    return tables.filter((_table, index) => rows[index].length > 0);
  };
  const after = async (days: number) => {
    await postern.advance(days * 86_400);
    await postern.runJobs('clean_up');
    return tablesInUse();
  };
  expect(await after(0)).toHaveLength(6);
  expect(await after(2)).toEqual(['sessions', 'events', 'webhook_deliveries', 'users']);
  expect(await after(6)).toEqual(['events', 'webhook_deliveries', 'users']);
  expect(await after(3)).toEqual(['users']);
});
