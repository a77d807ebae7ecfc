import fc from 'fast-check';
import { keySet } from '../../src/domain/applications/key-set.js';
import { isAddressedTo, readAssertion, requireCurrent } from '../../src/domain/tokens/requests/assertion.js';
import { OAuthError } from '../../src/domain/tokens/requests/errors.js';
import { usableKeys } from '../../src/domain/tokens/requests/public-keys.js';
import { newKey } from '../machines/machine.js';

const RUNS = { seed: 7523, numRuns: 500 };
const NOW = 1_800_000_000;
const ISSUER = 'https://login.example.com';
const { jwk } = await newKey();

const encode = (part: unknown) => Buffer.from(JSON.stringify(part)).toString('base64url');
const mostly = (usual: fc.Arbitrary<unknown>) =>
  fc.oneof(
    { weight: 9, arbitrary: usual },
    { weight: 1, arbitrary: fc.option(fc.jsonValue(), { nil: undefined }) },
  );

test('an assertion is refused with an OAuth error, or is short-lived, current and for the issuer alone', () => {
  const time = mostly(fc.integer({ min: NOW - 100, max: NOW + 400 }));
  const audience = fc.constantFrom(ISSUER, ISSUER, `${ISSUER}/`);
  const claims = fc.record({
    iss: mostly(fc.constant('job')),
    sub: mostly(fc.constant('job')),
    jti: mostly(fc.string()),
    aud: mostly(fc.oneof(audience, fc.array(audience, { maxLength: 2 }))),
    exp: time,
    iat: time,
  });
  let taken = 0;
  fc.assert(
    fc.property(mostly(fc.constantFrom('ES256', 'RS256', 'HS256', 'none')), claims, (alg, payload) => {
      try {
        const read = readAssertion(`${encode({ alg })}.${encode(payload)}.c2ln`);
        requireCurrent(read, new Date(NOW * 1000));
        if (!isAddressedTo(read, ISSUER)) return;
      } catch (error) {
        return expect(error).toBeInstanceOf(OAuthError);
      }
      taken++;
      const { exp, iat = exp } = payload as { exp: number; iat?: number };
      expect(['ES256', 'RS256']).toContain(alg);
      expect([ISSUER, [ISSUER]]).toContainEqual(payload.aud);
      expect(payload.iss).toBe(payload.sub);
      expect([exp - iat <= 300, exp > NOW - 10, exp <= NOW + 310]).toEqual([true, true, true]);
    }),
    RUNS,
  );
  expect(taken).toBeGreaterThan(10);
});

test('a key with any members is refused, or is public and usable', () => {
  const name = fc.constantFrom(
    'kty',
    'crv',
    'x',
    'kid',
    'alg',
    'use',
    'key_ops',
    'ext',
    'x5c',
    'd',
    'k',
    'p',
  );
  let taken = 0;
  fc.assert(
    fc.property(fc.dictionary(name, fc.oneof(fc.string(), fc.jsonValue()), { maxKeys: 2 }), (members) => {
      const jwks = { keys: [{ ...jwk, ...members }] };
      const { success } = keySet.safeParse(jwks);
      expect(usableKeys(jwks) !== null).toBe(success);
      if (['d', 'k', 'p'].some((secret) => secret in members)) expect(success).toBe(false);
      if (success) taken++;
    }),
    RUNS,
  );
  expect(taken).toBeGreaterThan(10);
});
