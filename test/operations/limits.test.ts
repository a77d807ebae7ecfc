// The HTTP limits, against a server whose heap is capped.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from '../support/eventually.js';
import { afterTest } from '../platform/fixtures.js';
import { REDIRECT_URI } from '../support/application.js';
import { Browser, postForm, send } from '../support/browser.js';
import { useCappedPostern } from './capped.js';
import { refresh, statusOf, type Shop } from './deployment.js';
import { rawClient, tokenRequestHead } from './raw-client.js';

const KIB = 1024;
const MIB = KIB * KIB;
const PLACES = 8;

const postern = useCappedPostern({
  POSTERN_MAX_REQUESTS_IN_FLIGHT: String(PLACES),
  POSTERN_LOGINS_PER_MINUTE: '5',
});
let shop: Shop;
let unfinished: Promise<string>[];

beforeAll(() => {
  ({ shop } = postern);
  // Begun here, so that the other tests run while their time passes.
  const beginnings = ['GET /healthz HTTP/1.1\r\nHost: loc', `${tokenRequestHead(100)}grant_type=`];
  unfinished = beginnings.map(async (bytes) => (await rawClient(postern.apiUrl, bytes)).closed);
});

const residentBytes = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(postern.child.pid)])) * KIB;

describe.each([
  ['apiUrl', '/oauth/token', 64, '{}', 400],
  ['apiUrl', '/oauth/revoke', 64, '{}', 400],
  ['apiUrl', '/api/dashboard/applications', 64, '{}', 422],
  ['apiUrl', '/graphql', 256, '{"query":"{__typename}"}', 200],
  ['gateUrl', '/oauth/authorize', 64, '{}', 400],
])('a body for %s%s', (host, path, kib, json, usualStatus) => {
  const headers = () => ({
    'content-type': 'application/json',
    cookie: shop.admin.browser.cookieHeader,
    'x-xsrf-token': shop.admin.browser.cookies.get('XSRF-TOKEN'),
  });
  const post = (size: number) =>
    new Browser().open(postern[host] + path, { method: 'POST', headers: headers(), body: json.padEnd(size) });

  test(`may have ${kib} KiB and no more`, async () => {
    expect((await post(kib * KIB)).status).toBe(usualStatus);
    const refusal = (limit: number) => ({ status: 413, text: expect.stringContaining(`${limit} KiB`) });
    expect(await post(kib * KIB + 1)).toMatchObject(refusal(kib));
    // Unread, it may be an import.
    expect(await post(20 * MIB)).toMatchObject(refusal(path === '/graphql' ? 4096 : kib));
  });

  test('is not kept when 300 MiB come in chunks', async () => {
    const before = residentBytes();
    const lines = Object.entries({ ...headers(), host: 'localhost', 'transfer-encoding': 'chunked' });
    const head = `POST ${path} HTTP/1.1\r\n${lines.map((line) => line.join(': ')).join('\r\n')}\r\n\r\n`;
    const { socket, received, closed } = await rawClient(postern[host], head);
    const chunk = Buffer.from(`${MIB.toString(16)}\r\n${' '.repeat(MIB)}\r\n`);
    for (let sent = 0; sent < 300 && socket.writable; sent++) {
      await Promise.race([new Promise((resolve) => socket.write(chunk, resolve)), closed]);
    }
    expect(received()).toMatch(/^HTTP\/1.1 413/);
    expect(residentBytes() - before).toBeLessThan(150 * MIB);
    socket.destroy();
  });
});

test.each(['state', 'nonce'])('%s may have 4,096 bytes and no more', async (name) => {
  const begin = (value: string) =>
    new Browser().open(`${postern.gateUrl}${shop.authorizePath}&${name}=${encodeURIComponent(value)}`);
  expect((await begin('é'.repeat(2048))).location).toMatch(/^http:\/\/127.0.0.1/);
  for (const value of ['s'.repeat(4097), 's'.repeat(90_000), '語'.repeat(1366)]) {
    const { location, text } = await begin(value);
    expect(location + text).toMatch(/4(,|%2C)?096/);
    expect(location).not.toMatch(/^http:\/\/127.0.0.1/);
  }
  expect(await begin('s'.repeat(2 * MIB))).toMatchObject({
    status: 431,
    text: expect.stringContaining('96 KiB'),
  });
});

test('an application may have 100 redirect URIs of 2,048 characters, and no more', async () => {
  const create = (redirect_uris: string[]) =>
    shop.admin.rest('POST', '/applications', { name: 'Shop', redirect_uris });
  const many = (count: number) => Array.from({ length: count }, (_, index) => `https://a.example/${index}`);
  const long = (length: number) => [REDIRECT_URI.padEnd(length, 'k')];
  for (const fits of [many(100), long(2048)]) expect((await create(fits)).status).toBe(201);
  for (const [uris, limit] of [
    [many(101), /100/],
    [many(2000), /100/],
    [long(2049), /2,?048/],
    [long(60_000), /2,?048/],
  ] as const) {
    const { status, body } = await create(uris);
    expect([status, body.error.message]).toEqual([422, expect.stringMatching(limit)]);
  }
});

test('login starts are limited for each address, and token requests from it are not', async () => {
  const browser = new Browser();
  const start = () => browser.open(postern.gateUrl + shop.authorizePath);
  for (let count = 0; count < 5; count++) expect((await start()).status).toBe(302);
  for (let count = 0; count < 30; count++) {
    const { status, headers, text } = await start();
    expect([status, headers.get('x-ratelimit-limit'), headers.has('retry-after')]).toEqual([429, '5', true]);
    expect(text).toContain('the limit is 5');
  }

  let { refresh_token } = await shop.login(postern);
  const ask = (token: string) =>
    postForm(
      `${postern.apiUrl}/oauth/token`,
      { grant_type: 'refresh_token', refresh_token: token },
      { 'x-forwarded-for': browser.address },
    );
  for (let count = 0; count < 100; count++) {
    expect((await ask('ref_wrong')).status).toBe(400);
    const { status, body } = await ask(refresh_token);
    expect(status).toBe(200);
    refresh_token = body.refresh_token;
  }
});

test.each([
  ['a byte-order mark', (json: string) => Buffer.from(`\uFEFF${json}`)],
  ['UTF-16', (json: string) => Buffer.from(`\uFEFF${json}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', (json: string) => Buffer.from(json, 'utf16le').swap16()],
])('JSON saved with CRLF and %s is read as it was meant', async (_form, encode) => {
  const { status, body } = await shop.admin.browser.open(`${postern.apiUrl}/api/dashboard/applications`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'x-xsrf-token': shop.admin.browser.cookies.get('XSRF-TOKEN'),
    },
    body: encode('{\r\n  "name": "Café Zoë"\r\n}\r\n'),
  });
  expect([status, body.data.name]).toEqual([201, 'Café Zoë']);
});

describe('slow clients', () => {
  test('are cut off when their headers or their body do not come', async () => {
    for (const answer of await Promise.all(unfinished)) expect(answer).toMatch(/408 [^]*within 15 s/);
  });

  test('give up their places to others', async () => {
    const { refresh_token } = await shop.login(postern);
    const holders = [];
    for (let count = 0; count < PLACES; count++) {
      const holder = await rawClient(postern.apiUrl, tokenRequestHead(100));
      afterTest(() => holder.socket.destroy());
      await eventually(() => expect(holder.received()).toContain('100 Continue'));
      holders.push(holder);
    }
    await eventually(async () => expect((await refresh(postern.apiUrl, refresh_token)).status).toBe(200));
    expect(await holders[0].closed).toContain('The server is busy, and the request arrived too slowly');
  });

  test('hold one place however many requests they pipeline, and none after they leave', async () => {
    const request = 'GET /readyz HTTP/1.1\r\nHost: localhost\r\n\r\n';
    const patient = await rawClient(postern.apiUrl, request.repeat(3 * PLACES));
    await eventually(() => expect(patient.received().match(/HTTP\/1.1 200/g)).toHaveLength(3 * PLACES));
    patient.socket.destroy();

    for (const count of [3 * PLACES, 100_000]) {
      const { socket, closed } = await rawClient(postern.apiUrl, request.repeat(count));
      await Promise.race([once(socket, 'data').catch(() => undefined), closed]);
      socket.destroy();
    }
    const all = () => Promise.all(Array.from({ length: PLACES }, () => statusOf(`${postern.apiUrl}/readyz`)));
    await eventually(async () => expect(await all()).toEqual(Array(PLACES).fill(200)));
  });
});

test('what is not HTTP gets 400, and the server goes on', async () => {
  expect(await (await rawClient(postern.apiUrl, '\x16\x03\x01 hello\r\n\r\n')).closed).toMatch(
    /^HTTP\/1.1 400/,
  );
  expect((await send(`${postern.apiUrl}/healthz`)).body).toEqual({ status: 'ok' });
});

test.each(['h2c', 'TLS/1.2'])(
  'an offer to upgrade to %s is passed over, and the request is served',
  async (to) => {
    const { refresh_token } = await shop.login(postern);
    const offer = `HTTP/1.1\r\nHost: localhost\r\nConnection: Upgrade\r\nUpgrade: ${to}\r\n`;
    const body = JSON.stringify({ grant_type: 'refresh_token', refresh_token });
    const post = `POST /oauth/token ${offer}Content-Type: application/json\r\nContent-Length: ${body.length}\r\n\r\n`;
    const { socket, received } = await rawClient(postern.apiUrl, post + body);
    afterTest(() => socket.destroy());
    await eventually(() => expect(received()).toContain('access_token'));
    socket.write(`GET /readyz ${offer}\r\n`);
    await eventually(() => expect(received()).toContain('"ready"'));
  },
);
