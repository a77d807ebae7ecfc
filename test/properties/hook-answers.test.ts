import fc from 'fast-check';
import { MAX_MESSAGE_LENGTH, readAnswer } from '../../src/domain/login-hook/answer.js';

const check = (property) => fc.assert(property, { seed: 1 });
const body = fc.dictionary(
  fc.constantFrom('deny', 'message', 'claims', 'denied', 'allow'),
  fc.oneof(fc.boolean(), fc.jsonValue()),
);

test('only 200 and 204 are answers', () => {
  check(
    fc.property(fc.integer({ min: 100, max: 599 }), fc.json(), (status, text) => {
      fc.pre(status !== 200);
      expect(readAnswer(status, text).outcome).toBe(status === 204 ? 'allowed' : 'failed');
    }),
  );
});

test('a 200 allows only with claims, and with nothing that could have been meant as a refusal', () => {
  check(
    fc.property(fc.oneof(body, fc.jsonValue()), (value) => {
      const { outcome } = readAnswer(200, JSON.stringify(value));
      const { deny, claims, denied, allow } = Object(value);
      expect(outcome === 'denied').toBe(deny === true);
      if (outcome === 'allowed')
        expect([deny ?? false, typeof claims, denied, allow]).toEqual([
          false,
          'object',
          undefined,
          undefined,
        ]);
    }),
  );
});

test('plain claims come through whole', () => {
  const claims = fc.dictionary(
    fc.stringMatching(/^x[a-z]{1,8}$/),
    fc.oneof(fc.integer(), fc.boolean(), fc.string()),
  );
  check(
    fc.property(claims, (given) => {
      expect(readAnswer(200, JSON.stringify({ claims: given }))).toEqual({
        outcome: 'allowed',
        claims: given,
      });
    }),
  );
});

test('any message becomes one short line that can be stored', () => {
  const odd = fc.string({
    unit: fc.constantFrom('a', '😀', '\n', '\0', '\ud800', ' '),
    maxLength: 2000,
    size: 'max',
  });
  check(
    fc.property(odd, (typed) => {
      const { message = '' } = readAnswer(200, JSON.stringify({ deny: true, message: typed })) as {
        message?: string;
      };
      expect(message).not.toMatch(/[\p{Cc}\p{Cs}]/u);
      expect([...message].length).toBeLessThanOrEqual(MAX_MESSAGE_LENGTH);
    }),
  );
});
