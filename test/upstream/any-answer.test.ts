import fc from 'fast-check';
import { loginResultSchema } from '../../src/upstream/contract.js';
import type { FakeRequest } from '../fakes/emulator.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';
import { CALLBACK_URL, MIRA, useHarness } from './harness.js';

const harness = useHarness();

const ECHO = '<echo>';
const FIELDS = (
  'error error_description message errcode errmsg ok access_token refresh_token id_token token_type expires_in ' +
  'scope id sub data email email_verified name picture keys issuer __proto__'
).split(' ');

const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(ECHO, `\0${ECHO}\ud800`, '-1', '1e400'));
const value = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }), fc.record({ message: text, code: text }));
const oddAnswer = fc.record({
  status: fc.constantFrom(200, 200, 200, 204, 302, 400, 401, 403, 429, 500),
  /** Text replaces the usual body; fields are laid over it. */
  body: fc.oneof(text, {
    weight: 4,
    arbitrary: fc.dictionary(fc.constantFrom(...FIELDS), value, { maxKeys: 4 }),
  }),
  /** How many requests are answered as usual first. */
  after: fc.nat(2),
});

/** Everything that the provider has been told so far, as a careless one would repeat it. */
function echo(requests: FakeRequest[]): string {
  const told = requests.flatMap(({ form, query, json, headers }) => [
    ...Object.values({ ...form, ...query, ...json }),
    headers.authorization,
  ]);
  return told.reverse().join(' ');
}

test('whatever a provider answers, the result is a value that holds no secret', async () => {
  const property = fc.asyncProperty(fc.constantFrom(...FAKE_PROVIDERS), oddAnswer, async ({ id }, odd) => {
    const { emulator, upstream } = harness;
    const { client, grant } = await harness.connect(id);
    const { login, url } = await harness.start(client);
    const callback = new URL(emulator.approve(url, MIRA)).searchParams;
    const first = emulator.requests.length;

    const restore = emulator.intercept(/./, async (_, usual) => {
      const answer = await usual();
      if (emulator.requests.length - first <= odd.after) return answer;
      const body =
        typeof odd.body === 'string' ? odd.body : JSON.stringify({ ...Object(answer.body), ...odd.body });
      const echoed = JSON.stringify(echo(emulator.requests.slice(first))).slice(1, -1);
      return { status: odd.status, body: body.replaceAll(ECHO, () => echoed) };
    });
    const result = await upstream.finishLogin(login, callback);
    const others = [
      await upstream.refresh(client, grant),
      await upstream.revoke(client, grant),
      await upstream.check(client, CALLBACK_URL),
    ];
    restore();

    loginResultSchema.parse(result);
    const shown = (outcome) => JSON.stringify({ ...outcome, tokens: undefined, identity: undefined });
    for (const secret of [client.clientSecret, callback.get('code'), login.codeVerifier]) {
      expect(shown(result)).not.toContain(secret);
    }
    const everything = [result, ...others].map(shown).join();
    expect(everything).not.toContain(client.clientSecret);
    expect(others.slice(0, 2).map(shown).join()).not.toContain(grant.refreshToken ?? grant.accessToken);
    // The last resort for an exception that nothing foresaw.
    expect(everything).not.toContain('could not be processed');
    expect(everything + JSON.stringify(result.ok && result.identity)).not.toMatch(/\\u0000|\\ud[89a-f]/);
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 200 });
});
