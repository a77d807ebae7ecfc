import fc from 'fast-check';
import {
  isRegistered,
  redirectUriMistake,
  withParameters,
} from '../../src/domain/applications/redirect-uris.js';

const options = { seed: 20_261_221, numRuns: 10_000 };
const REGISTERED = [
  'https://app.example.com/cb',
  'http://127.0.0.1/cb',
  'http://[::1]:80/cb?a=1',
  'http://localhost:3000/',
  'com.example:/cb',
];
const PIECES = [
  ':',
  ':1',
  ':8080',
  '@',
  '/',
  '\\',
  '.',
  '..',
  '?',
  '#',
  '%2f',
  '%00',
  ' ',
  '\t',
  '\n',
  'evil.example',
  '0',
  'A',
];

/** A registered URI with a few pieces put in or taken out, half of them where a port would stand. */
const nearMiss = fc
  .tuple(
    fc.constantFrom(...REGISTERED),
    fc.array(
      fc.tuple(
        fc.oneof(fc.nat(30), fc.constantFrom(12, 15, 16)),
        fc.constantFrom(0, 0, 0, 1),
        fc.constantFrom('', ...PIECES),
      ),
      { maxLength: 3 },
    ),
  )
  .map(([uri, edits]) =>
    edits.reduce((text, [at, drop, piece]) => text.slice(0, at) + piece + text.slice(at + drop), uri),
  );

test('whatever matches leads a browser to a registered place, but for a loopback port', () => {
  const place = (uri: string) => {
    const url = new URL(uri);
    if (['127.0.0.1', '[::1]'].includes(url.hostname)) url.port = '';
    return url.href;
  };
  let variants = 0;
  fc.assert(
    fc.property(nearMiss, (uri) => {
      if (!isRegistered(REGISTERED, uri)) return;
      if (!REGISTERED.includes(uri)) variants += 1;
      expect(REGISTERED.map(place)).toContain(place(uri));
      expect(redirectUriMistake(uri)).toBeNull();
    }),
    options,
  );
  expect(variants).toBeGreaterThan(10);
});

test('any port matches on a loopback address, and no other port elsewhere', () => {
  fc.assert(
    fc.property(fc.integer({ min: 3001, max: 65_535 }), (port) => {
      const uris = [
        `http://127.0.0.1:${port}/cb`,
        `http://[::1]:${port}/cb?a=1`,
        `http://localhost:${port}/`,
        `https://app.example.com:${port}/cb`,
      ];
      expect(uris.map((uri) => isRegistered(REGISTERED, uri))).toEqual([true, true, false, false]);
    }),
    { ...options, numRuns: 200 },
  );
});

test('whatever may be registered takes any state unchanged, and stays fit for a header', () => {
  fc.assert(
    fc.property(nearMiss, fc.string({ unit: 'binary' }), (uri, state) => {
      if (redirectUriMistake(uri)) return;
      const answer = withParameters(uri, { state });
      expect(answer).toMatch(/^[!-~]+$/);
      expect(new URL(answer).searchParams.getAll('state')).toEqual([state]);
    }),
    options,
  );
});

test('whatever fits a pattern leads a browser to one label under its domain, at the same port and path', () => {
  const filling = fc.array(fc.constantFrom(...PIECES, 'a', 'pr', '-', '*', '。', '%2e', 'xn--'), {
    maxLength: 4,
  });
  const pattern = fc.constantFrom('https://*.preview.example.com/cb', 'https://a*a.preview.example.com/cb');
  let matches = 0;
  fc.assert(
    fc.property(pattern, filling, (registered, pieces) => {
      const uri = registered.replace('*', () => pieces.join(''));
      if (!isRegistered([registered], uri)) return;
      matches += 1;
      expect(new URL(uri).href).toMatch(/^https:\/\/[a-z\d-]+\.preview\.example\.com\/cb$/);
    }),
    options,
  );
  expect(matches).toBeGreaterThan(100);
  expect(isRegistered(['https://a*a.preview.example.com/cb'], 'https://a.preview.example.com/cb')).toBe(
    false,
  );
});

test('wherever a `*` is put into an address, it is taken only in the first label of an https host', () => {
  fc.assert(
    fc.property(nearMiss, fc.nat(30), (uri, at) => {
      const pattern = `${uri.slice(0, at)}*${uri.slice(at)}`;
      if (redirectUriMistake(pattern)) return;
      const { protocol, hostname } = new URL(pattern);
      expect([protocol, hostname.split('.')[0].includes('*')]).toEqual(['https:', true]);
    }),
    options,
  );
});
