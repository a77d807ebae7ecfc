import type { Answer } from '../fakes/emulator.js';
import { failureOf, MIRA, useHarness } from './harness.js';

const FAULTS: [name: string, answer: Answer, cause: string, words: string][] = [
  ['a server error', { status: 502, body: '<html>Bad gateway</html>' }, 'provider_unreachable', 'HTTP 502'],
  ['a rate limit', { status: 429, body: { error: 'invalid_grant' } }, 'provider_unreachable', 'HTTP 429'],
  ['a web page', { body: '<html>Welcome</html>' }, 'invalid_answer', 'a web page'],
  ["a firewall's page", { status: 403, body: '<html>Blocked</html>' }, 'invalid_answer', 'a web page'],
  ['a redirect', { status: 302, headers: { location: '/elsewhere' } }, 'invalid_answer', 'a redirect'],
  ['a huge body', { body: { padding: 'x'.repeat(2_000_000) } }, 'invalid_answer', '1 MiB'],
];

describe('a provider that answers with', () => {
  const harness = useHarness();

  describe.each(FAULTS)('%s', (_, answer, cause, words) => {
    test.each([
      ['token_exchange', 'gitlab.com/oauth/token'],
      ['id_token', 'gitlab.com/oauth/discovery/keys'],
      ['profile', 'gitlab.com/oauth/userinfo'],
    ])('fails that login alone, at %s', async (step, place) => {
      const restore = harness.emulator.intercept(place, () => answer);
      expect(await harness.failure('gitlab')).toMatchObject({
        step,
        cause,
        message: expect.stringContaining(words),
      });
      expect((await harness.logIn('google')).ok).toBe(true);
      restore();
      expect((await harness.logIn('gitlab')).ok).toBe(true);
    });

    test('leaves refresh and revocation for later', async () => {
      const { client, grant } = await harness.connect('gitlab');
      harness.emulator.intercept('gitlab.com', () => answer);
      const later = { outcome: 'unavailable', reason: expect.stringContaining(words) };
      expect(await harness.upstream.refresh(client, grant)).toEqual(later);
      expect(await harness.upstream.revoke(client, grant)).toEqual(later);
    });
  });
});

describe('a provider that does not answer', () => {
  const harness = useHarness({ timeoutMs: 2000 });

  test('is given up on, while other logins go on', async () => {
    harness.emulator.intercept('github.com', () => new Promise(() => {}));
    const [slow, other] = await Promise.all([harness.failure('github'), harness.logIn('discord')]);
    expect(slow).toMatchObject({
      cause: 'provider_unreachable',
      message: expect.stringContaining('in time'),
    });
    expect(other.ok).toBe(true);
  });

  test('because it is down is named as unreachable', async () => {
    const { login, url } = await harness.start(await harness.register('github'));
    const callback = new URL(harness.emulator.approve(url, MIRA)).searchParams;
    await harness.emulator.close();
    expect(failureOf(await harness.upstream.finishLogin(login, callback))).toMatchObject({
      step: 'token_exchange',
      cause: 'provider_unreachable',
      message: expect.stringContaining('refused the connection'),
    });
  });
});
