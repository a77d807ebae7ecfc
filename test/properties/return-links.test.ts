import fc from 'fast-check';
import { mayLinkBackTo } from '../../src/domain/account/urls.js';

const options = { seed: 20_270_102, numRuns: 10_000 };
const REGISTERED = [
  'https://app.example.com/cb?a=$&',
  'https://shop-*.preview.example.com/cb',
  'http://127.0.0.1/cb',
  'com.example:/cb',
];
const ORIGINS = ['https://app.example.com', 'https://shop-7.preview.example.com', 'http://127.0.0.1:5173'];
const PIECES = [
  ':',
  ':1',
  '@',
  '/',
  '//',
  '\\',
  '.',
  '?',
  '#',
  '%2f',
  ' ',
  '\t',
  '\n',
  'evil.example',
  'javascript:',
  '*',
  '$&',
  'A',
];

const nearMiss = fc
  .tuple(
    fc.constantFrom(...ORIGINS, ...REGISTERED),
    fc.array(fc.tuple(fc.nat(40), fc.constantFrom(...PIECES)), { maxLength: 3 }),
  )
  .map(([url, edits]) =>
    edits.reduce((text, [at, piece]) => text.slice(0, at) + piece + text.slice(at), url),
  );

test('a link back is accepted only if a browser would take it to a registered origin or URI', () => {
  const isRegisteredOrigin =
    /^(https:\/\/(app|shop-[a-z\d-]+\.preview)\.example\.com|http:\/\/127\.0\.0\.1(:\d+)?)$/;
  fc.assert(
    fc.property(nearMiss, (url) => {
      if (!mayLinkBackTo(REGISTERED, url) || url === 'com.example:/cb') return;
      const { origin, username, password } = new URL(url);
      expect([origin, username + password]).toEqual([expect.stringMatching(isRegisteredOrigin), '']);
    }),
    options,
  );
});

test('any page on a registered origin is accepted', () => {
  fc.assert(
    fc.property(fc.constantFrom(...ORIGINS), fc.webPath(), fc.webQueryParameters(), (origin, path, query) =>
      mayLinkBackTo(REGISTERED, `${origin}${path}?${query}`),
    ),
    { ...options, numRuns: 500 },
  );
});
