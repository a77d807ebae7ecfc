import fc from 'fast-check';
import { blamesRefreshToken } from '../../src/upstream/kit/dead-grant.js';
import { ProviderFailure } from '../../src/upstream/kit/provider-failure.js';
import {
  deniesSuccess,
  saysTokenEnded,
  suggestsTokenEnded,
} from '../../src/upstream/kit/revocation-answers.js';

const RUNS = { seed: 20_261_222, numRuns: 200 };
const filler = fc.stringMatching(/^[\d .:'-]{0,12}$/);
const refreshToken = fc.mixedCase(fc.constantFrom('refresh_token', 'refresh token', 'RefreshToken'));
const vagueCode = fc.constantFrom('invalid_request', 'unauthorized_client');

test('a vague refusal that names the refresh token blames it, unless it names a mistake of ours', () => {
  const ourMistake = fc.mixedCase(fc.constantFrom('grant_type', 'client secret', 'missing', 'not allowed'));
  const property = fc.property(
    vagueCode,
    filler,
    refreshToken,
    ourMistake,
    (code, around, token, mistake) => {
      const blames = (description: string) => blamesRefreshToken({ status: 400, code, description });
      expect([around + token + around, token + around + mistake, around].map(blames)).toEqual([
        true,
        false,
        false,
      ]);
    },
  );
  fc.assert(property, RUNS);
});

test("no status or description makes the refusal of another client's token a sign that it ended", () => {
  const code = fc.constantFrom('invalid_grant', 'unauthorized_client', 'invalid_client');
  const description = fc.oneof(fc.string(), fc.constant('The token is invalid or expired'));
  const refusals = fc.record({ status: fc.constantFrom(200, 400, 401, 403, 404), code, description });
  const property = fc.property(refusals, (refusal) => {
    const problem = new ProviderFailure('provider_refused', 'Refused.', { refusal });
    expect([saysTokenEnded(problem), suggestsTokenEnded(problem)]).toEqual([false, false]);
  });
  fc.assert(property, RUNS);
});

test('a body denies success by its verdict, whatever else it holds', () => {
  const others = fc.dictionary(fc.stringMatching(/^x\w{0,6}$/), fc.jsonValue({ maxDepth: 2 }), {
    maxKeys: 4,
  });
  const property = fc.property(
    others,
    fc.constantFrom('success', 'revoked'),
    fc.boolean(),
    (body, name, verdict) => {
      expect([deniesSuccess(body), deniesSuccess({ ...body, [name]: verdict })]).toEqual([false, !verdict]);
    },
  );
  fc.assert(property, RUNS);
});
