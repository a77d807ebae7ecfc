import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { createServer as createTcpServer, type AddressInfo, type Server } from 'node:net';
import { createOutbound } from '../../src/platform/outbound/outbound.js';
import { readSettings } from '../../src/platform/settings/settings.js';
import { afterTest, temporaryFolder } from '../platform/fixtures.js';
import { makeCertificate } from '../support/certificate.js';
import { freePort } from '../support/ports.js';
import { describeIfFound, findOnPath } from '../support/programs.js';
import { startTinyproxy, TINYPROXY } from './tinyproxy.js';

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = { port: (server.address() as AddressInfo).port, connections: 0 };
  afterTest(() => server.close());
  server.on('connection', (socket) => {
    site.connections++;
    socket.on('error', () => undefined).unref();
  });
  return site;
}

function door(proxy: string, { NO_PROXY = '', ...options } = {}) {
  const outbound = createOutbound({
    proxies: readSettings({ HTTP_PROXY: proxy, HTTPS_PROXY: proxy, NO_PROXY }, 'task').proxies,
    allowedPrivateHosts: ['127.0.0.1'],
    resolve: async () => ['127.0.0.1'],
    ...options,
  });
  afterTest(outbound.close);
  return outbound;
}

const hello = () => listen(createServer((_, response) => response.end('hello')));
const programs = TINYPROXY && findOnPath('openssl');

describeIfFound(programs, 'tinyproxy or openssl is not on PATH', 'through a real proxy', () => {
  test.each(['localhost', 'app.localhost', '127.0.0.1', '[::ffff:127.0.0.1]', 'idp.test'])(
    'the private host %s is refused before the proxy hears of it',
    async (host) => {
      const proxy = await startTinyproxy(443);
      const request = door(proxy.url, { allowedPrivateHosts: [] }).fetch(`https://${host}:${proxy.port}`);
      await expect(request).rejects.toMatchObject({
        reason: 'blocked',
        message: expect.stringMatching(/^\S+ is on a private IP address/),
      });
      expect(proxy.requests()).toEqual([]);
    },
  );

  // The proxy refuses that port, and so never looks the name up.
  test.each([
    ['is unknown here', () => Promise.reject(new Error('Not found'))],
    ['gets no answer from DNS', () => new Promise(() => undefined)],
  ])('a name that %s is left to the proxy', async (_, resolve) => {
    const proxy = await startTinyproxy(await freePort());
    await expect(
      door(proxy.url, { resolve }).fetch('https://idp.test/token?code=secret'),
    ).rejects.toMatchObject({
      reason: 'proxy',
      message: 'The proxy in HTTPS_PROXY refused to reach idp.test:443 (status 403).',
    });
    expect(proxy.requests()).toEqual(['CONNECT idp.test:443']);
  });

  test('a stranger’s name is not left to the proxy, however late DNS answers', async () => {
    const proxy = await startTinyproxy(await freePort());
    const late = () => new Promise((answer) => setTimeout(answer, 1100, ['127.0.0.1']));
    for (const [resolve, reason] of [
      [async () => [], 'unreachable'],
      [late, 'blocked'],
    ])
      await expect(
        door(proxy.url, { resolve, mustResolve: true }).fetch('https://agent.test/a'),
      ).rejects.toMatchObject({ reason });
    expect(proxy.requests()).toEqual([]);
  });

  test('a host in NO_PROXY is reached directly, under the whole guard', async () => {
    const [proxy, site] = [await startTinyproxy(443), await hello()];
    const outbound = door(proxy.url, { NO_PROXY: '.test', allowedPrivateHosts: ['allowed.test'] });
    await expect(outbound.fetch(`https://idp.test:${site.port}`)).rejects.toMatchObject({
      reason: 'blocked',
    });
    expect(site.connections).toBe(0);
    expect((await outbound.fetch(`http://allowed.test:${site.port}`)).text).toBe('hello');
    expect(proxy.requests()).toEqual([]);
  });

  test.each(['', 'postern:wrong@', 'postern@'])(
    'the credentials "%s" are named as the cause',
    async (given) => {
      const site = await hello();
      const proxy = await startTinyproxy(site.port, 'BasicAuth postern right');
      const outbound = door(proxy.url.replace('//', `//${given}`));
      for (const scheme of ['http', 'https']) {
        await expect(outbound.send(`${scheme}://127.0.0.1:${site.port}`)).rejects.toThrow(
          `The proxy in ${scheme.toUpperCase()}_PROXY requires a valid username and password`,
        );
      }
      expect(site.connections).toBe(0);
    },
  );

  test.each(['http', 'https'])('a host that is down for %s is reported by the proxy', async (scheme) => {
    const port = await freePort();
    const proxy = await startTinyproxy(port);
    await expect(door(proxy.url).fetch(`${scheme}://127.0.0.1:${port}`)).rejects.toThrow(
      `_PROXY could not reach 127.0.0.1:${port} (status 500).`,
    );
  });

  test("a host's own error is returned, and the size limit holds", async () => {
    const { port } = await listen(
      createServer(({ url }, response) => response.writeHead(403).end('x'.repeat(Number(url.slice(1))))),
    );
    const outbound = door((await startTinyproxy(443)).url);
    expect((await outbound.fetch(`http://127.0.0.1:${port}/1`)).status).toBe(403);
    await expect(outbound.fetch(`http://127.0.0.1:${port}/${2 ** 20 + 1}`)).rejects.toMatchObject({
      reason: 'too_large',
    });
  });

  test("a host's certificate is checked inside the tunnel", async () => {
    const { port } = await listen(createTlsServer(makeCertificate(temporaryFolder())));
    const proxy = await startTinyproxy(port);
    await expect(door(proxy.url).fetch(`https://127.0.0.1:${port}`)).rejects.toMatchObject({
      reason: 'untrusted',
      message: expect.stringContaining('through the proxy in HTTPS_PROXY'),
    });
  });
});

describe.each(['http', 'https'])('for %s, a proxy is named, and not gone around, when it', (scheme) => {
  test.each<[string, () => Promise<{ port: number }>, RegExp]>([
    ['is down', async () => ({ port: await freePort() }), /^The proxy in \w+ refused the connection\.$/],
    [
      'hangs up',
      () => listen(createTcpServer((socket) => socket.end())),
      /proxy in \w+,? did not send a valid response/,
    ],
    ['is silent', () => listen(createTcpServer()), /proxy in \w+,? did not respond in time/],
  ])('%s', async (fault, start, message) => {
    const [proxy, site] = [await start(), await hello()];
    const outbound = door(`me:secret@127.0.0.1:${proxy.port}`, {
      timeoutMs: fault === 'is silent' ? 200 : 10_000,
    });
    await expect(outbound.fetch(`${scheme}://127.0.0.1:${site.port}`)).rejects.toThrow(message);
    expect(site.connections).toBe(0);
  });
});
