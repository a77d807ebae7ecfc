import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import type { TestApplication } from '../support/application.js';
import type { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { launchPostern, usePostern } from '../support/postern.js';
import { describeWithRedis, startRedis } from '../support/redis.js';
import { startReplica } from '../support/replica.js';

const postern = usePostern();
const disposals: (() => unknown)[] = [];
afterEach(() => Promise.all(disposals.splice(0).map((dispose) => dispose())));

function watch(application: TestApplication, as: DashboardClient, apiUrl = as.apiUrl) {
  const headers = { origin: as.apiUrl, cookie: as.browser.cookieHeader };
  const client = createClient({
    url: `${apiUrl.replace('http', 'ws')}/graphql`,
    retryAttempts: 0,
    connectionParams: as.key ? { authorization: `Bearer ${as.key}` } : {},
    webSocketImpl: class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
      }
    },
  });
  disposals.push(() => client.dispose());
  const watcher = { types: [] as string[], end: undefined as unknown };
  client.subscribe<{ events: { type: string } }>(
    { query: `subscription { events(applicationId: "${application.id}") { id type createdAt } }` },
    {
      next: ({ data }) => watcher.types.push(data!.events.type),
      error: (error) => (watcher.end = error),
      complete() {},
    },
  );
  return watcher;
}

/** The protocol does not say when a subscription has begun, so this causes events until one arrives. */
async function watching(...parameters: Parameters<typeof watch>) {
  const [watcher, [application]] = [watch(...parameters), parameters];
  await eventually(async () => {
    await application.at.admin.data('PUT', application.path, { description: String(Math.random()) });
    expect(watcher.types).not.toEqual([]);
  });
  return { watcher, news: () => watcher.types.filter((type) => type !== 'application.updated') };
}

test('a cookie and a key both see their application’s events, in order', async () => {
  const [application, other] = [await postern.createApplication(), await postern.createApplication()];
  const [viewer, key] = [await application.memberClient('VIEWER'), await application.keyClient('read')];
  const watchers = [await watching(application, viewer), await watching(application, key)];
  await other.login();
  await application.login();
  for (const { news } of watchers)
    await eventually(() => expect(news()).toEqual(['user.created', 'connection.created', 'user.login']));
});

test('it stops when access ends, before the next event', async () => {
  const application = await postern.createApplication();
  const [removed, signedOut] = [
    await application.memberClient('VIEWER'),
    await application.memberClient('VIEWER'),
  ];
  const key = await application.keyClient('read');
  const [first, second, third] = [
    await watching(application, removed),
    await watching(application, signedOut),
    await watching(application, key),
  ];
  const { members, apiKeys } = await application.read('members { id } apiKeys { id }');
  await signedOut.rest('POST', '/logout');
  await postern.admin.mutate(`removeMember(id: "${members[1].id}")`);
  await postern.admin.mutate(`deleteApiKey(id: "${apiKeys[0].id}")`);
  await application.login();
  await eventually(() => expect(first.watcher.end).toMatchObject([{ extensions: { code: 'NOT_FOUND' } }]));
  for (const { watcher } of [second, third])
    await eventually(() => expect(watcher.end).toHaveProperty('code', 4403));
  for (const { news } of [first, second, third]) expect(news()).not.toContain('user.created');
});

test('the audit log filters by type, user, actor and time', async () => {
  const application = await postern.createApplication();
  const { userId } = await application.login();
  await postern.advance(60);
  const moment = postern.clock.now().toISOString();
  await postern.admin.mutate(`disableUser(id: "${userId}")`);
  const types = async (filter: string) =>
    (await application.read(`events(${filter}) { nodes { type } }`)).events.nodes.map(
      ({ type }: { type: string }) => type,
    );
  expect(await types(`since: "${moment}"`)).toEqual(['session.revoked', 'user.disabled']);
  expect(await types(`userId: "${userId}", until: "${moment}"`)).toEqual([
    'user.login',
    'connection.created',
    'user.created',
  ]);
  const { id } = await postern.admin.data('GET', '/user');
  expect(await types(`actorId: "${id}", type: "provider.configured"`)).toHaveLength(2);
});

describeWithRedis('with Redis', () => {
  test('an event on one replica reaches a subscriber on another', async () => {
    const redis = await startRedis();
    const first = await launchPostern({ REDIS_URL: redis.url });
    const second = await startReplica(first);
    try {
      const application = await first.createApplication();
      const { news } = await watching(application, first.admin, second.apiUrl);
      await application.login();
      await eventually(() => expect(news()).toEqual(['user.created', 'connection.created', 'user.login']));
    } finally {
      await second.stop();
      await first.stop();
      await redis.stop();
    }
  });
});
