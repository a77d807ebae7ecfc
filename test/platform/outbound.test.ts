import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { createOutbound } from '../../src/platform/outbound/outbound.js';
import { afterTest } from './fixtures.js';

const MIB = 1024 * 1024;

async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const site = { server, port, url: `http://127.0.0.1:${port}`, connections: 0 };
  server.on('connection', () => site.connections++);
  afterTest(() => server.close().closeAllConnections());
  return site;
}

function door(options = {}) {
  const outbound = createOutbound({
    allowedPrivateHosts: ['127.0.0.1'],
    resolve: async () => ['127.0.0.1'],
    ...options,
  });
  afterTest(outbound.close);
  return outbound;
}

const echo = async (request, response) => {
  const { method, url, headers } = request;
  response.end(JSON.stringify({ method, url, headers, body: await text(request) }));
};

describe('an outbound request', () => {
  test('sends a form with its type, as Postern', async () => {
    const { url } = await serve(echo);
    const body = new URLSearchParams({ code: 'a b' });
    const response = await door().fetch(`${url}/token?x=1#part`, { method: 'post', body });
    expect(JSON.parse(response.text)).toMatchObject({
      method: 'POST',
      url: '/token?x=1',
      body: 'code=a+b',
      headers: { 'user-agent': 'Postern', 'content-type': 'application/x-www-form-urlencoded' },
    });
  });

  test("sends bytes, and the caller's headers in place of the defaults", async () => {
    const { url } = await serve(echo);
    const init = { method: 'PUT', body: new TextEncoder().encode('é'), headers: { 'User-Agent': 'Other' } };
    const received = JSON.parse((await door().fetch(url, init)).text);
    expect(received).toMatchObject({ body: 'é', headers: { 'user-agent': 'Other' } });
  });

  test('returns a redirect without following it', async () => {
    const target = await serve(echo);
    const { url } = await serve((_, response) => response.writeHead(302, { location: target.url }).end());
    const response = await door().fetch(url);
    expect([response.status, response.headers.location]).toEqual([302, target.url]);
    expect(target.connections).toBe(0);
  });

  test.each([204, 205, 304, 500])('returns status %i', async (status) => {
    const { url } = await serve((_, response) => response.writeHead(status).end());
    expect((await door().fetch(url)).status).toBe(status);
  });

  test('reuses connections', async () => {
    const site = await serve(echo);
    const outbound = door();
    for (let count = 0; count < 10; count++) await outbound.fetch(site.url);
    expect(site.connections).toBeLessThanOrEqual(2);
  });
});

describe('the size limit', () => {
  test('admits 1 MiB and refuses one byte more', async () => {
    const { url } = await serve((request, response) => response.end('x'.repeat(+request.url.slice(1))));
    expect((await door().fetch(`${url}/${MIB}`)).text).toHaveLength(MIB);
    await expect(door().fetch(`${url}/${MIB + 1}`)).rejects.toMatchObject({ reason: 'too_large' });
  });

  test('stops an answer that does not end', async () => {
    const { url } = await serve((_, response) => response.write(Buffer.alloc(8 * MIB)));
    await expect(door().fetch(url)).rejects.toMatchObject({ reason: 'too_large' });
  });

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('also holds after %s decompression', async (encoding, compress) => {
    const { url } = await serve((request, response) => {
      response.writeHead(200, { 'content-encoding': encoding });
      response.end(compress('x'.repeat(+request.url.slice(1))));
    });
    expect((await door().fetch(`${url}/${MIB}`)).text).toHaveLength(MIB);
    await expect(door().fetch(`${url}/${MIB + 1}`)).rejects.toMatchObject({ reason: 'too_large' });
  });
});

describe('the time limit', () => {
  test.each([
    ['headers', () => {}],
    ['the rest of the body', (_, response) => response.write('{')],
  ])('ends a wait for %s', async (_, handler) => {
    const { url } = await serve(handler);
    await expect(door({ timeoutMs: 200 }).fetch(url)).rejects.toMatchObject({ reason: 'timeout' });
  });

  test('ends a wait for DNS', async () => {
    const outbound = door({ timeoutMs: 50, resolve: () => new Promise(() => {}) });
    await expect(outbound.fetch('https://idp.test')).rejects.toMatchObject({ reason: 'timeout' });
  });

  test("yields to the caller's signal", async () => {
    const caller = new AbortController();
    const site = await serve(() => caller.abort());
    const request = () => door({ timeoutMs: 600_000 }).fetch(site.url, { signal: caller.signal });
    await expect(request()).rejects.toMatchObject({ reason: 'timeout' });
    await expect(request()).rejects.toMatchObject({ reason: 'timeout' });
  });
});

describe('a failure', () => {
  test('names the host, and neither path nor query', async () => {
    const { server, url, port } = await serve(echo);
    await once(server.close(), 'close');
    await expect(door().fetch(`${url}/hook?key=secret`)).rejects.toMatchObject({
      name: 'OutboundError',
      reason: 'unreachable',
      message: `127.0.0.1:${port} refused the connection.`,
    });
  });

  test('says when a name has no address', async () => {
    const request = door({ resolve: async () => [] }).fetch('https://idp.test');
    await expect(request).rejects.toThrow('idp.test was not found in DNS.');
  });

  test.each([
    ['is not HTTP', 'secret\r\n\r\n'],
    ['has an impossible status', 'HTTP/1.1 999 Odd\r\ncontent-length: 0\r\n\r\n'],
    ['is cut short', 'HTTP/1.1 200 OK\r\ncontent-length: 99\r\n\r\nsecret'],
    ['is not the gzip it claims', 'HTTP/1.1 200 OK\r\ncontent-encoding: gzip\r\n\r\nsecret'],
  ])('quotes nothing of an answer that %s', async (_, bytes) => {
    const { url } = await serve((request) => request.socket.end(bytes));
    const error = await door()
      .fetch(url)
      .catch((thrown) => thrown);
    expect(error.reason).toBe('unreachable');
    expect(error.message).not.toContain('secret');
    expect(error.cause).toBeUndefined();
  });
});

describe('the address guard', () => {
  test.each(['idp.test', 'localhost', '127.0.0.1', '127.1', '2130706433', '[::ffff:127.0.0.1]'])(
    'opens no connection to loopback spelled %s',
    async (host) => {
      const site = await serve(echo);
      await expect(
        door({ allowedPrivateHosts: [] }).fetch(`https://${host}:${site.port}`),
      ).rejects.toMatchObject({
        reason: 'blocked',
        message: expect.stringContaining('POSTERN_ALLOW_PRIVATE_HOSTS'),
      });
      expect(site.connections).toBe(0);
    },
  );

  test('refuses a name that resolves to IPv4 loopback inside IPv6', async () => {
    const site = await serve(echo);
    const outbound = door({ resolve: async () => ['::ffff:127.0.0.1'] });
    await expect(outbound.fetch(`https://idp.test:${site.port}`)).rejects.toMatchObject({
      reason: 'blocked',
    });
    expect(site.connections).toBe(0);
  });

  test('admits an allowed name, on its port only', async () => {
    const [allowed, other] = [await serve(echo), await serve(echo)];
    const outbound = door({ allowedPrivateHosts: [`IDP.test:${allowed.port}`] });
    expect((await outbound.fetch(`http://idp.test:${allowed.port}`)).status).toBe(200);
    await expect(outbound.fetch(`https://idp.test:${other.port}`)).rejects.toMatchObject({
      reason: 'blocked',
    });
    expect(other.connections).toBe(0);
  });

  test.each([
    ['idp.test', /not a URL/],
    ['ftp://idp.test', /must begin with https/],
    ['https://me:secret@idp.test', /username or password/],
    ['http://idp.test/path', /idp.test must be reached over https.*POSTERN_ALLOW_PRIVATE_HOSTS/],
    ['https://app.localhost.', /private IP address/],
    ['https://10.0.0.6', /private IP address/],
    ['https://[fd00::2]', /private IP address/],
    ['https://wiki.localhost:8443', /private IP address/],
  ])('explains without DNS why %s is refused', (url, reason) => {
    const { refusal } = door({ allowedPrivateHosts: ['10.0.0.5', 'fd00::1', 'wiki.localhost:443'] });
    expect(refusal(url)).toMatch(reason);
  });

  test.each(['https://idp.test/x', 'http://10.0.0.5:81', 'http://[fd00:0::1]', 'https://wiki.localhost'])(
    'has no objection to %s',
    (url) => {
      const { refusal } = door({ allowedPrivateHosts: ['10.0.0.5', 'fd00::1', 'wiki.localhost:443'] });
      expect(refusal(url)).toBeNull();
    },
  );
});
