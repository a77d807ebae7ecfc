import fc from 'fast-check';
import { nextSessionCookie, readSessionCookies } from '../../src/domain/sessions/session-cookie.js';

const check = (property) => fc.assert(property, { seed: 1 });

test('the next cookie has a new secret, and keeps the ids of the tabs that it replaces', () => {
  check(
    fc.property(fc.integer({ min: 0, max: 4 }), (tabs) => {
      const old = Array.from({ length: tabs }, () => nextSessionCookie([]));
      const { cookie, browserHash, secretHash } = nextSessionCookie(old.map((one) => one.cookie));
      const browserHashes = tabs > 0 ? old.map((one) => one.browserHash) : [browserHash];
      expect(readSessionCookies([cookie])).toEqual({ browserHashes, secretHashes: [secretHash] });
      expect(old.map((one) => one.secretHash)).not.toContain(secretHash);
    }),
  );
});

test('whatever a browser sends, its next cookie stays small and finds the new session', () => {
  const sent = fc.array(fc.string({ unit: fc.constantFrom('.', 'a', 'b', '-') }), { maxLength: 10 });
  check(
    fc.property(sent, (cookies) => {
      const { cookie, browserHash, secretHash } = nextSessionCookie(cookies);
      const { browserHashes, secretHashes } = readSessionCookies([cookie]);
      expect([browserHashes[0], secretHashes]).toEqual([browserHash, [secretHash]]);
      expect(cookie.split('.').length).toBeLessThanOrEqual(5);
    }),
  );
});
