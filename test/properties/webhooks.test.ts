import fc from 'fast-check';
import { takeCredentials, withoutCredentials } from '../../src/domain/webhooks/credentials.js';
import { MAX_RETRY_AFTER, secondsToWait } from '../../src/platform/outbound/retry-after.js';

const check = (property) => fc.assert(property, { seed: 1 });
const NOW = new Date('2026-03-01T12:00:00Z');

test('Retry-After means the same as a number and as a date, up to the limit', () => {
  check(
    fc.property(fc.integer({ min: -100_000, max: 100_000 }), (seconds) => {
      const expected = Math.min(Math.max(seconds, 0), MAX_RETRY_AFTER);
      expect(secondsToWait(` ${seconds} `, NOW)).toBe(expected);
      expect(secondsToWait(new Date(NOW.getTime() + seconds * 1000).toUTCString(), NOW)).toBe(expected);
    }),
  );
});

test('any Retry-After gives whole seconds within the limit', () => {
  const odd = fc.oneof(
    fc.string(),
    fc.string().map((text) => `${text} GMT`),
    fc.stringMatching(/^\d{1,400}$/),
  );
  check(
    fc.property(odd, (header) => {
      const seconds = secondsToWait(header, NOW);
      expect(Number.isInteger(seconds) && seconds >= 0 && seconds <= MAX_RETRY_AFTER).toBe(true);
    }),
  );
});

test('any credentials in a URL reach the header whole, and only a mask stays', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  const user = text.filter((name) => !name.includes(':'));
  check(
    fc.property(user, text, (username, password) => {
      const typed = `https://${encodeURIComponent(username)}:${encodeURIComponent(password)}@example.com/a?b=c`;
      const { url, authorization } = takeCredentials(typed);
      expect(Buffer.from(authorization.slice('Basic '.length), 'base64').toString()).toBe(
        `${username}:${password}`,
      );
      expect(url).toBe('https://***@example.com/a?b=c');
      expect(withoutCredentials(url)).toBe('https://example.com/a?b=c');
    }),
  );
});

test('a URL without credentials stays as it was typed', () => {
  check(
    fc.property(
      fc.webUrl({ withQueryParameters: true }),
      (url) => void expect(takeCredentials(url)).toEqual({ url }),
    ),
  );
});
