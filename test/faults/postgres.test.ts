import { createDeployment, exchange, refresh, statusOf } from '../operations/deployment.js';
import type { Deployment, Replica, Shop } from '../operations/deployment.js';
import { eventually } from '../support/eventually.js';
import { send } from '../support/browser.js';
import { startReceiver } from '../support/receiver.js';
import { startRelay } from './relay.js';

let deployment: Deployment;
let relay: Awaited<ReturnType<typeof startRelay>>;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let postern: Replica;
let shop: Shop;

beforeAll(async () => {
  deployment = await createDeployment();
  relay = await startRelay(deployment.databaseUrl);
  receiver = await startReceiver();
  postern = await deployment.start(undefined, { DATABASE_URL: relay.url });
  shop = await deployment.createShop(postern.apiUrl);
  await shop.addWebhook(receiver.url, 'user.login');
});
afterEach(() => expect(deployment.errors()).toEqual([]));
afterAll(async () => {
  relay.stop();
  receiver.close();
  await deployment.stop();
});

async function expectJobsDone() {
  const unfinished = `select from background_jobs where kind = 'deliver_webhook'`;
  await eventually(async () => expect(await deployment.sql(unfinished)).toEqual([]));
  const logins = await deployment.sql(`select id from events where type = 'user.login'`);
  const delivered = receiver.received.map(({ headers }) => headers['webhook-id']);
  expect(new Set(delivered)).toEqual(new Set(logins.map(({ id }) => id)));
}

test.each(['stop', 'freeze'] as const)(
  'after a %s of PostgreSQL all is 503, and then all works again',
  async (fault) => {
    const { apiUrl, gateUrl } = postern;
    const { refresh_token, access_token } = await shop.login(postern);
    const { code } = await shop.authorize(gateUrl);
    await expectJobsDone();
    relay[fault]();

    const grants = await Promise.all([
      ...Array.from({ length: 20 }, () => [refresh(apiUrl, refresh_token), exchange(apiUrl, code)]).flat(),
      send(`${apiUrl}/oauth/userinfo`, { headers: { authorization: `Bearer ${access_token}` } }),
    ]);
    for (const { status, body, headers } of grants) {
      expect([status, body.error, headers.get('retry-after')]).toEqual([503, 'temporarily_unavailable', '1']);
    }
    expect((await shop.admin.rest('GET', '/applications')).status).toBe(503);
    expect((await shop.admin.graphql('{ viewer { id } }')).status).toBe(503);
    expect((await shop.authorize(gateUrl)).answer.text).toContain('Sign-in is unavailable');
    for (const url of [apiUrl, gateUrl]) {
      expect([await statusOf(`${url}/healthz`), await statusOf(`${url}/readyz`)]).toEqual([200, 503]);
    }
    expect((await send(`${apiUrl}/.well-known/jwks.json`)).body.keys).toHaveLength(1);

    await relay.mend();
    await eventually(async () => expect(await statusOf(`${gateUrl}/readyz`)).toBe(200));
    expect((await refresh(apiUrl, refresh_token)).status).toBe(200);
    expect((await exchange(apiUrl, code)).status).toBe(200);
    await shop.login(postern);
    await expectJobsDone();
  },
);

// These are in lower case as Postern sends them. PostgreSQL's answer "COMMIT" comes when the code is spent already.
test.each(['begin isolation', 'insert into "sessions"', 'commit\0'])(
  'a connection lost at %j gives 503 and leaves the code unspent',
  async (words) => {
    // Now and then a background job is the one that loses its connection.
    const code = await eventually(async () => {
      const { code } = await shop.authorize(postern.gateUrl);
      await expectJobsDone();
      relay.cutAt(words);
      expect((await exchange(postern.apiUrl, code)).body.error).toBe('temporarily_unavailable');
      return code;
    });
    expect((await exchange(postern.apiUrl, code)).status).toBe(200);
  },
);

test("a connection lost while a job's outcome is recorded ends neither the process nor the runner", async () => {
  relay.cutAt('delete from background_jobs');
  await shop.login(postern);
  await eventually(() => expect(postern.output()).toContain('A background job lost its database connection'));
  const before = receiver.received.length;
  await shop.login(postern);
  await eventually(() => expect(receiver.received.length).toBeGreaterThan(before));
  await expectJobsDone();
});

test('SIGTERM ends the process also while PostgreSQL is frozen', async () => {
  relay.freeze();
  expect((await postern.stop()).code).toBe(0);
});
