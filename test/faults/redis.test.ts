import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { createDeployment, refresh, statusOf } from '../operations/deployment.js';
import type { Deployment, Replica, Shop } from '../operations/deployment.js';
import { rawClient } from '../operations/raw-client.js';
import { eventually } from '../support/eventually.js';
import { afterTest } from '../platform/fixtures.js';
import { Browser } from '../support/browser.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { describeWithRedis, startRedis } from '../support/redis.js';

describeWithRedis('two replicas on one Redis', () => {
  let redis: Awaited<ReturnType<typeof startRedis>>;
  let deployment: Deployment;
  let replicas: Replica[];
  let shop: Shop;

  beforeAll(async () => {
    redis = await startRedis();
    deployment = await createDeployment({ REDIS_URL: redis.url, POSTERN_LOGINS_PER_MINUTE: '4' });
    replicas = await Promise.all([deployment.start(), deployment.start()]);
    shop = await deployment.createShop(replicas[0].apiUrl);
  });
  afterEach(() => expect(deployment.errors()).toEqual([]));
  afterAll(async () => {
    await deployment.stop();
    await redis.stop();
  });

  /** Wrong passwords, sent to each replica in turn. */
  async function guess(count: number, next: (index: number) => { email: string; address?: string }) {
    const answers = [];
    for (let index = 0; index < count; index++) {
      const { email, address } = next(index);
      const client = new DashboardClient(replicas[index % 2].apiUrl);
      if (address) client.browser.address = address;
      await client.request('GET', '/sanctum/csrf-cookie');
      const { status, body } = await client.rest('POST', '/login', { email, password: 'a wrong password' });
      answers.push(`${status} ${body.error.message.replace(/ Try again.*/, '')}`);
    }
    return answers;
  }

  /** How many logins one address can start, at each gate in turn. */
  async function countStarts() {
    const browser = new Browser();
    let allowed = 0;
    for (let index = 0; index < 12; index++) {
      const { status } = await browser.open(replicas[index % 2].gateUrl + shop.authorizePath);
      if (status !== 429) allowed++;
    }
    return allowed;
  }

  /** A replica that finds Redis slow counts alone for a second, so a busy machine may need another go. */
  const fromZero = (check: () => Promise<void>) =>
    eventually(async () => {
      await (
        await rawClient(redis.url, 'FLUSHALL\r\nQUIT\r\n')
      ).closed;
      await check();
    });

  const WRONG = '401 The email or password is incorrect.';

  test('one address has 10 password attempts a minute in all', () =>
    fromZero(async () => {
      const answers = await guess(11, (index) => ({
        email: `guess${index}@example.com`,
        address: '10.9.9.9',
      }));
      expect(answers).toEqual([
        ...Array(10).fill(WRONG),
        expect.stringMatching(/^429 .*address: the limit is 10/),
      ]);
    }));

  test('one account has 20 attempts in all, and the answers are the same if it does not exist', () =>
    fromZero(async () => {
      const real = await guess(21, (index) => ({
        email: index % 3 ? ADMIN.email : ADMIN.email.toUpperCase(),
      }));
      expect(real).toEqual([
        ...Array(20).fill(WRONG),
        expect.stringMatching(/^429 .*account: the limit is 20/),
      ]);
      expect(await guess(21, () => ({ email: 'nobody@example.com' }))).toEqual(real);
    }));

  test('while Redis is down logins go on and each process limits alone; then sharing resumes', async () => {
    const [first, second] = replicas;
    const heard: string[] = [];
    const client = createClient({
      url: `${second.apiUrl.replace('http', 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${shop.key}` },
      retryAttempts: 0,
    });
    afterTest(() => client.dispose());
    client.subscribe<{ events: { type: string } }>(
      { query: `subscription { events(applicationId: "${shop.id}") { type } }` },
      { next: ({ data }) => heard.push(data.events.type), error: () => heard.push('ended'), complete() {} },
    );
    const expectToHear = (type: string, cause: () => Promise<unknown>) =>
      eventually(async () => {
        await cause();
        expect(heard).toContain(type);
      });
    await expectToHear('user.login', () => shop.login(first));
    await eventually(async () => expect(await countStarts()).toBe(4));

    await redis.stop();
    const { refresh_token } = await shop.login(first);
    expect((await refresh(second.apiUrl, refresh_token)).status).toBe(200);
    expect(await statusOf(`${first.apiUrl}/readyz`)).toBe(200);
    expect(await countStarts()).toBe(8);

    await redis.start();
    const rename = () =>
      shop.admin.data('PUT', `/applications/${shop.id}`, { name: `Shop ${Math.random()}` });
    await expectToHear('application.updated', rename);
    await eventually(async () => expect(await countStarts()).toBe(4));
    expect(heard).not.toContain('ended');
  });
});
