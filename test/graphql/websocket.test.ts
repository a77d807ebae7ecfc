import { once } from 'node:events';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import { useCappedPostern } from '../operations/capped.js';
import { eventually } from '../support/eventually.js';
import { connect, exchange, openSocket } from './socket.js';

const FRONTEND = 'https://admin.example.com';
const postern = useCappedPostern({ POSTERN_DASHBOARD_ORIGINS: FRONTEND, POSTERN_LOG_LEVEL: 'debug' });

const authorization = () => `Bearer ${postern.shop.key}`;
const withKey = () => openSocket(postern.apiUrl, { authorization: authorization() });
const withCookie = (headers: object) =>
  openSocket(postern.apiUrl, {}, { cookie: postern.shop.admin.browser.cookieHeader, ...headers });

test('the graphql-ws client works as it comes', async () => {
  const url = `${postern.apiUrl.replace('http', 'ws')}/graphql`;
  const client = createClient({
    url,
    webSocketImpl: WebSocket,
    connectionParams: { authorization: authorization() },
  });
  const { value } = await client.iterate({ query: '{ applications { nodes { id } } }' }).next();
  expect(value).toEqual({ data: { applications: { nodes: [{ id: postern.shop.id }] } } });
  await client.dispose();
});

test('the cookie counts beside our own origin or a listed one, and beside no other', async () => {
  for (const origin of [postern.settings.POSTERN_API_URL, FRONTEND]) {
    const socket = await withCookie({ origin });
    expect((await exchange(socket, { query: '{ viewer { __typename } }' })).payload.data.viewer).toEqual({
      __typename: 'Admin',
    });
    socket.close();
  }
  for (const headers of [
    {},
    { origin: 'null' },
    { origin: `${FRONTEND}.anyone.example` },
    { origin: postern.settings.POSTERN_GATE_URL },
  ]) {
    expect((await (await withCookie(headers)).closed).code).toBe(4403);
  }
});

test.each([{}, { authorization: 'Bearer wrong' }, { authorization: 42 }])(
  'a socket that brings %j is closed',
  async (payload) => {
    expect((await (await openSocket(postern.apiUrl, payload)).closed).code).toBe(4403);
  },
);

test('a socket that never initialises is closed, and runs nothing before it does', async () => {
  const [silent, hasty] = [await connect(postern.apiUrl), await connect(postern.apiUrl)];
  hasty.post({ type: 'subscribe', id: '1', payload: { query: '{ __typename }' } });
  expect([(await hasty.closed).code, hasty.messages]).toEqual([4401, []]);
  expect((await silent.closed).code).toBe(4408);
});

test('a message of 256 KiB passes, and a larger one closes the socket with nothing printed', async () => {
  const message = (bytes: number) => '{"type":"ping"}'.padEnd(bytes);
  const socket = await withKey();
  socket.send(message(256 * 1024));
  await eventually(() => expect(socket.messages.at(-1)).toEqual({ type: 'pong' }));
  socket.send(message(256 * 1024 + 1));
  expect((await socket.closed).code).toBe(1009);
  const flood = (await withKey()).on('error', () => undefined);
  flood.send(message(50 * 1024 * 1024));
  expect((await flood.closed).code).toBe(1009);
  await eventually(() => expect(postern.output().match(/Max payload size exceeded/g)).toHaveLength(2));
});

test('a message that is not the protocol’s closes the socket', async () => {
  const socket = await withKey();
  socket.send('not JSON');
  expect((await socket.closed).code).toBe(4400);
});

test('a socket runs 25 operations at a time, and another when one has ended', async () => {
  const socket = await withKey();
  const query = `subscription { events(applicationId: "${postern.shop.id}") { id } }`;
  for (let id = 1; id <= 25; id++) socket.post({ type: 'subscribe', id: String(id), payload: { query } });
  expect(await exchange(socket, { query: '{ __typename }' })).toMatchObject({
    type: 'error',
    payload: [
      {
        message: 'A WebSocket can run at most 25 operations at a time.',
        extensions: { code: 'RATE_LIMITED' },
      },
    ],
  });
  socket.post({ type: 'complete', id: '1' });
  expect((await exchange(socket, { query: '{ __typename }' })).type).toBe('next');
  expect(socket.messages.filter(({ type }) => type === 'error')).toHaveLength(1);
  socket.close();
});

test('200 messages in a burst are answered, and more close the socket', async () => {
  const socket = await withKey();
  // The first was connection_init.
  for (let count = 2; count <= 200; count++) socket.post({ type: 'ping' });
  await eventually(() => expect(socket.messages).toHaveLength(200));
  for (let count = 0; count < 201; count++) socket.post({ type: 'ping' });
  expect(await socket.closed).toEqual({ code: 1008, reason: 'More than 200 messages in 10 s' });
});

test('a client that ignores the close and sends on is cut off', async () => {
  const socket = await withKey();
  socket.on('error', () => undefined).pause();
  // Paused, it learns that the connection is gone only by failing to write.
  await eventually(() => {
    if (socket.readyState !== WebSocket.OPEN) return;
    for (let count = 0; count < 100; count++) socket.post({ type: 'ping' });
    throw new Error('The socket is still open.');
  }, 200);
  socket.terminate();
});

test('the limits on operations, and validation, hold over the socket too', async () => {
  const socket = await withKey();
  for (const [query, message] of [
    [`{ ${'a { '.repeat(12)} id ${'}'.repeat(13)}`, /depth 13/],
    [`{ ${'__typename '.repeat(201)} }`, /over 200 times/],
    ['{ nothing }', /Cannot query field/],
    ['{', /Syntax Error/],
  ] as const) {
    expect(await exchange(socket, { query })).toMatchObject({
      type: 'error',
      payload: [{ message: expect.stringMatching(message) }],
    });
  }
  socket.close();
});

test('no other path takes a WebSocket', async () => {
  const [error] = await once(new WebSocket(`${postern.apiUrl.replace('http', 'ws')}/api`), 'error');
  expect(error.message).toContain('404');
});

test('anonymous sockets, even deaf ones, keep no caller out and displace none', async () => {
  const early = await withKey();
  const anonymous = [];
  const openDeaf = async () => {
    const socket = await connect(postern.apiUrl);
    anonymous.push(socket);
    socket.on('error', () => undefined).pause();
  };
  try {
    for (let batch = 0; batch < 20; batch++) await Promise.allSettled(Array.from({ length: 100 }, openDeaf));
    const late = await withKey();
    for (const socket of [early, late]) {
      expect((await exchange(socket, { query: '{ __typename }' })).type).toBe('next');
      socket.close();
    }
  } finally {
    for (const socket of anonymous) socket.terminate();
  }
}, 120_000);

test('a key’s 201st socket is closed, with the reason', async () => {
  const sockets = await Promise.all(Array.from({ length: 201 }, withKey));
  const reason = 'An API key or an admin can have at most 200 open WebSockets';
  expect(await Promise.race(sockets.map(({ closed }) => closed))).toEqual({ code: 1013, reason });
  for (const socket of sockets) socket.terminate();
});

test('a process holds 2,000 sockets, refuses more, and goes on serving', async () => {
  const sockets = [];
  async function openMore() {
    const path = `/applications/${postern.shop.id}/api-keys`;
    const { key } = await postern.shop.admin.data('POST', path, { name: 'Test', scopes: ['read'] });
    const open = () => openSocket(postern.apiUrl, { authorization: `Bearer ${key}` });
    return Promise.allSettled(Array.from({ length: 100 }, open));
  }
  const refusals = new Set<string>();
  for (let batch = 0; batch < 30; batch++) {
    for (const outcome of await openMore()) {
      if (outcome.status === 'fulfilled') sockets.push(outcome.value);
      else refusals.add(outcome.reason.message);
    }
  }
  expect([sockets.length, [...refusals]]).toEqual([2000, ['Unexpected server response: 503']]);
  expect((await exchange(sockets[0], { query: '{ __typename }' })).type).toBe('next');
  for (const socket of sockets) socket.terminate();
  await eventually(async () => (await withKey()).close());
}, 240_000);
