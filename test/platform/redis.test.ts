import { once } from 'node:events';
import { createServer } from 'node:tls';
import { connectRedis } from '../../src/platform/redis/redis.js';
import { eventually } from '../support/eventually.js';
import { describeWithRedis } from '../support/redis.js';
import { afterTest, recordingLog } from './fixtures.js';
import { connection, redisServer } from './redis-fixtures.js';

const states = (lines) => lines.map((line) => /Redis is (\w+)/.exec(JSON.parse(line).msg)[1]);

test('without a URL there is no Redis', async () => {
  expect(await connectRedis(undefined, recordingLog().log)).toBeUndefined();
});

test('a rediss:// URL sends its host as the TLS server name', async () => {
  const names: string[] = [];
  const server = createServer({ SNICallback: (name, done) => done(new Error(String(names.push(name)))) });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterTest(() => server.close());
  await connection(`rediss://localhost:${server.address().port}`);
  await eventually(() => expect(names[0]).toBe('localhost'));
});

describeWithRedis('the Redis connection', () => {
  test('starts while Redis is down, and logs each change of state once', async () => {
    const server = await redisServer();
    await server.stop();
    const { redis, lines, answers } = await connection(server.url);
    for (let tries = 0; tries < 3; tries++) await once(redis.client, 'error');
    expect(states(lines)).toEqual(['unavailable']);
    await server.start();
    await answers();
    await server.stop();
    await eventually(() => expect(states(lines)).toEqual(['unavailable', 'connected', 'unavailable']));
  });

  test('starts and closes while Redis accepts connections and says nothing', async () => {
    const server = await redisServer();
    server.freeze();
    const { redis, lines } = await connection(server.url);
    await redis.close();
    expect(states(lines)).toEqual(['unavailable']);
  });

  test('stops asking a Redis that hangs, and replaces the connection', async () => {
    const server = await redisServer();
    const { redis, answers } = await connection(server.url);
    await answers();
    server.freeze();
    let asked = 0;
    for (let tries = 0; tries < 3; tries++) {
      expect(await redis.attempt(() => redis.client.echo(String(++asked)))).toBeUndefined();
    }
    expect(asked).toBe(1);
    await new Promise((resolve) => redis.client.once('reconnecting', resolve));
    server.thaw();
    await answers();
  });

  test('logs a wrong password as the cause, but not the password', async () => {
    const server = await redisServer();
    const { lines } = await connection(server.url.replace('//', '//someone:hunter2@'));
    expect(lines.join()).toContain('WRONGPASS');
    expect(lines.join()).not.toContain('hunter2');
  });
});
