// Nothing here opens a connection.
import fc from 'fast-check';
import { goesDirect } from '../../src/platform/outbound/no-proxy.js';
import { readSettings } from '../../src/platform/settings/settings.js';

const SEEDED = { seed: 13, numRuns: 200 };
const HTTPS_PROXY = 'http://proxy.test:3128';
const read = (environment: Record<string, string>) => readSettings(environment, 'task').proxies;

function isDirect(url: string, NO_PROXY: string, proxy = HTTPS_PROXY) {
  const { https, except } = read({ HTTPS_PROXY: proxy, NO_PROXY });
  return goesDirect(new URL(url), https, except);
}

const label = fc.stringMatching(/^[a-w][a-z0-9]{0,6}$/);
const domain = fc.array(label, { minLength: 1, maxLength: 3 }).map((labels) => `${labels.join('.')}.test`);
const port = fc.integer({ min: 1, max: 65_535 });

test('the tests inherit no proxy', () => {
  expect(Object.keys(process.env).filter((name) => /^(https?|all|no)_proxy$/i.test(name))).toEqual([]);
});

test('lower case wins, http is the default scheme, and neither variable stands in for the other', () => {
  expect(read({ HTTPS_PROXY, https_proxy: 'other.test:8080', NO_PROXY: 'a.test', no_proxy: '*' })).toEqual({
    https: { setting: 'https_proxy', origin: 'http://other.test:8080' },
    except: ['*'],
  });
  expect(read({ HTTP_PROXY: HTTPS_PROXY }).https).toBeUndefined();
});

test.each([
  [{ HTTPS_PROXY: 'socks5://me:hunter2@proxy.test' }, /HTTPS_PROXY must begin with http.*SOCKS/],
  [{ http_proxy: 'http://me:hunter2@proxy.test/proxy.pac' }, /http_proxy must be a URL/],
  [{ HTTPS_PROXY: 'http://me:1#hunter2@proxy.test' }, /Percent-encode/],
  [{ HTTPS_PROXY: 'http://me:hunter2%@proxy.test' }, /Percent-encode/],
  [{ HTTPS_PROXY: 'proxy.test:99999' }, /HTTPS_PROXY must be a URL/],
  [{ HTTPS_PROXY, NO_PROXY: 'a.test,10.*' }, /NO_PROXY \(entry 2\) must be a domain/],
  [{ HTTPS_PROXY, NO_PROXY: '10.1/16' }, /NO_PROXY must be/],
  [{ HTTPS_PROXY, NO_PROXY: 'a.test;b.test' }, /NO_PROXY must be/],
])('%j is refused, and not quoted', (environment, message) => {
  expect(() => read(environment)).toThrow(message);
  expect(() => read(environment)).not.toThrow('hunter2');
});

test('with no proxy, NO_PROXY is not read', () => {
  expect(read({ NO_PROXY: '<local>' })).toEqual({ except: [] });
});

test('any credentials reach the header as they were before encoding, and nowhere else', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  fc.assert(
    fc.property(text, text, (user, password) => {
      const url = `http://${encodeURIComponent(user)}:${encodeURIComponent(password)}@proxy.test`;
      expect(read({ HTTPS_PROXY: url }).https).toEqual({
        setting: 'HTTPS_PROXY',
        origin: 'http://proxy.test',
        authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`,
      });
    }),
    SEEDED,
  );
});

test('any text is either usable or refused by name', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'a1.:/*[]@%,', '::', 'http://') }));
  fc.assert(
    fc.property(text, text, (proxy, list) => {
      for (const [one, other] of [
        [proxy.trim() || HTTPS_PROXY, ''],
        [HTTPS_PROXY, list],
      ]) {
        try {
          isDirect('https://10.0.0.1', other, one);
        } catch (error) {
          expect(error.message).toMatch(/^Fix these settings:\n {2}(HTTPS|NO)_PROXY /);
        }
      }
    }),
    SEEDED,
  );
});

test('a domain covers itself and the names below it, however it is spelled, and no look-alike', () => {
  fc.assert(
    fc.property(domain, label, fc.constantFrom('', '.', '*.'), (name, other, prefix) => {
      const list = `x.example, ${prefix}${name.toUpperCase()}`;
      const hosts = [name, `${name}.`, `${other}.${name}`, other + name, `${name}.${other}x`];
      expect(hosts.map((host) => isDirect(`https://${host}`, list))).toEqual([
        true,
        true,
        true,
        false,
        false,
      ]);
    }),
    SEEDED,
  );
});

test('an entry with a port covers that port only', () => {
  const host = fc.oneof(domain, fc.constantFrom('10.0.0.1', '[fd00::1]'));
  const some = fc.oneof(fc.constantFrom(80, 443), port);
  fc.assert(
    fc.property(host, some, some, fc.constantFrom('http', 'https'), (name, listed, asked, scheme) => {
      expect(isDirect(`${scheme}://${name}:${asked}`, `${name}:${listed}`)).toBe(listed === asked);
    }),
    SEEDED,
  );
});

test('a subnet covers the addresses that share its first bits', () => {
  const dotted = (low: number) => `10.0.${low >> 8}.${low & 255}`;
  fc.assert(
    fc.property(fc.nat(65_535), fc.nat(65_535), fc.nat(16), (base, low, free) => {
      const isInside = base >> free === low >> free;
      const list = `${dotted(base)}/${32 - free} fd00::${base.toString(16)}/${128 - free}`;
      expect(isDirect(`https://${dotted(low)}`, list)).toBe(isInside);
      expect(isDirect(`https://[fd00::${low.toString(16)}]`, list)).toBe(isInside);
      expect(isDirect('https://idp.test', list)).toBe(false);
    }),
    SEEDED,
  );
});

test('"*" covers every host, and loopback is never asked of a proxy on another machine', () => {
  expect(isDirect('https://idp.test', 'a.test,*')).toBe(true);
  for (const url of ['http://localhost:9', 'http://127.0.0.1', 'https://[::1]']) {
    expect([isDirect(url, ''), isDirect(url, '', 'localhost:3128')]).toEqual([true, false]);
  }
});
