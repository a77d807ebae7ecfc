import { once } from 'node:events';
import { createClient } from 'graphql-ws';
import { WebSocket } from 'ws';
import type { TestApplication } from '../support/application.js';
import { eventually, usePostern } from '../support/postern.js';
import { connect, exchange, openSocket } from './socket.js';

const FRONTEND = 'https://admin.example.com';
const postern = usePostern({ POSTERN_DASHBOARD_ORIGINS: FRONTEND });
let application: TestApplication;
let authorization: string;

beforeAll(async () => {
  application = await postern.createApplication({}, []);
  authorization = `Bearer ${(await application.keyClient('read')).key}`;
});

const withKey = () => openSocket(postern.apiUrl, { authorization });
const withCookie = (headers: object) =>
  openSocket(postern.apiUrl, {}, { cookie: postern.admin.browser.cookieHeader, ...headers });

test('the graphql-ws client works as it comes', async () => {
  const url = `${postern.apiUrl.replace('http', 'ws')}/graphql`;
  const client = createClient({ url, webSocketImpl: WebSocket, connectionParams: { authorization } });
  const { value } = await client.iterate({ query: '{ applications { nodes { id } } }' }).next();
  expect(value).toEqual({ data: { applications: { nodes: [{ id: application.id }] } } });
  await client.dispose();
});

test('the cookie counts beside our own origin or a listed one, and beside no other', async () => {
  for (const origin of [postern.apiUrl, FRONTEND]) {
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
    { origin: postern.gateUrl },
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
  expect(postern.logLines.filter((line) => line.includes('Max payload size exceeded'))).toHaveLength(1);
});

test('a message that is not the protocol’s closes the socket', async () => {
  const socket = await withKey();
  socket.send('not JSON');
  expect((await socket.closed).code).toBe(4400);
});

test('a socket runs 25 operations at a time, and another when one has ended', async () => {
  const socket = await withKey();
  const query = `subscription { events(applicationId: "${application.id}") { id } }`;
  for (let id = 1; id <= 25; id++) socket.post({ type: 'subscribe', id: String(id), payload: { query } });
  expect(await exchange(socket, { query: '{ __typename }' })).toMatchObject({
    type: 'error',
    payload: [{ message: 'A socket can run 25 operations at a time.', extensions: { code: 'RATE_LIMITED' } }],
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
