import { addressKey, createRateLimit } from '../../src/platform/limits/rate-limit.js';
import { describeWithRedis } from '../support/redis.js';
import { connection, redisServer } from './redis-fixtures.js';

const limitOf = (limit, more = {}) =>
  createRateLimit({ name: 'login', limit, windowSeconds: 60, redis: undefined, ...more });
const allows = async (limit, key = 'a') => (await limit.take(key)).allowed;

describe('a rate limit in memory', () => {
  test('refuses past its limit until the window ends', async () => {
    let seconds = 0;
    const limit = limitOf(2, { clock: { now: () => new Date(seconds * 1000) } });
    await limit.take('someone earlier');
    seconds = 30;
    expect(await limit.take('a')).toEqual({ allowed: true, limit: 2, remaining: 1, retryAfterSeconds: 60 });
    expect(await limit.take('a')).toMatchObject({ allowed: true, remaining: 0 });
    seconds = 89.5;
    expect(await allows(limit, 'b')).toBe(true);
    expect(await limit.take('a')).toEqual({ allowed: false, limit: 2, remaining: 0, retryAfterSeconds: 1 });
    seconds = 90;
    expect(await limit.take('a')).toMatchObject({ allowed: true, remaining: 1 });
  });

  test('forgets a key that is reset', async () => {
    const limit = limitOf(1);
    await limit.take('a');
    await limit.reset('a');
    expect([await allows(limit), await allows(limit)]).toEqual([true, false]);
  });

  test('is off at 0', async () => {
    expect(await allows(limitOf(0))).toBe(true);
  });

  test('sheds idle keys in a flood, but not one in use', async () => {
    const limit = limitOf(1, { clock: { now: () => new Date(0) } });
    await Promise.all([limit.take('idle'), limit.take('busy')]);
    for (let key = 1; key <= 110_000; key++) {
      await limit.take(String(key));
      if (key % 10_000 === 0) expect(await allows(limit, 'busy')).toBe(false);
    }
    expect(await allows(limit, 'idle')).toBe(true);
  });
});

describeWithRedis('a rate limit in Redis', () => {
  async function replicas(limit) {
    const server = await redisServer();
    const [first, second] = [await connection(server.url), await connection(server.url)];
    await Promise.all([first.answers(), second.answers()]);
    const limits = [first, second].map(({ redis }) => limitOf(limit, { redis }));
    return { server, first, second, limits };
  }

  test('is exact across replicas, and reset for all', async () => {
    const { limits } = await replicas(5);
    const answers = await Promise.all(Array.from({ length: 20 }, (_, index) => allows(limits[index % 2])));
    expect(answers.filter(Boolean)).toHaveLength(5);
    await limits[0].reset('a');
    expect(await limits[1].take('a')).toMatchObject({ allowed: true, remaining: 4 });
  });

  test('a use that one replica gives back is free at the other', async () => {
    const { limits } = await replicas(1);
    await limits[0].take('a');
    await limits[0].giveBack('a');
    expect([await allows(limits[1]), await allows(limits[0])]).toEqual([true, false]);
  });

  test('stores a hash that expires, apart from other limits', async () => {
    const { first, limits } = await replicas(1);
    await limits[0].take('someone@example.com');
    const keys = await first.redis.client.keys('*');
    expect(keys).toEqual([expect.stringMatching(/^postern:limit:login:[\w-]{43}$/)]);
    expect(await first.redis.client.ttl(keys[0])).toBeGreaterThan(0);
    expect(await allows(limitOf(1, { name: 'other', redis: first.redis }), 'someone@example.com')).toBe(true);
  });

  test.each([
    ['down', 'stop', 'start'],
    ['hanging', 'freeze', 'thaw'],
  ])('goes on counting while Redis is %s, and is shared again after', async (_, fail, recover) => {
    const { server, first, second, limits } = await replicas(2);
    await limits[0].take('a');
    await server[fail]();
    expect([await allows(limits[0]), await allows(limits[0])]).toEqual([true, false]);
    await limits[0].reset('a');
    expect(await allows(limits[0])).toBe(true);
    await server[recover]();
    await Promise.all([first.answers(), second.answers()]);
    await limits[0].take('b');
    expect(await limits[1].take('b')).toMatchObject({ remaining: 0 });
  });
});

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['192.0.2.7:51234', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:DB8:1:2:aaaa::1', '2001:db8:1:2::/64'],
  ['[2001:db8:1:2::9]:51234', '2001:db8:1:2::/64'],
  ['fe80::1%eth0', 'fe80::/64'],
  ['anything else', 'unknown'],
  [undefined, 'unknown'],
])('the address %s is counted as %s', (ip, key) => {
  expect(addressKey(ip)).toBe(key);
});
