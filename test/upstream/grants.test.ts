// Refresh and revocation beyond the ordinary case, which the contract test covers for every provider.
import { useHarness } from './harness.js';

const harness = useHarness();

describe('a refresh', () => {
  test('with a wrong secret is refused, and does not declare the grant dead', async () => {
    const { client, grant } = await harness.connect('google');
    expect(await harness.upstream.refresh({ ...client, clientSecret: 'mistyped' }, grant)).toEqual({
      outcome: 'refused',
      reason: 'Google refused the refresh (HTTP 401). It said: invalid_client: Not authenticated',
    });
  });

  test('with a token that was already rotated finds the grant dead', async () => {
    const { client, grant } = await harness.connect('discord');
    await harness.upstream.refresh(client, grant);
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe('dead');
  });

  test('without a refresh token asks nobody', async () => {
    const { client, grant } = await harness.connect('linkedin');
    const before = harness.emulator.requests.length;
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe('dead');
    expect(harness.emulator.requests).toHaveLength(before);
  });

  test('keeps a rotated token even if the ID token beside it is unreadable', async () => {
    const { client, grant } = await harness.connect('gitlab');
    harness.editAnswer('/oauth/token', (body) => ({ ...body, id_token: 'unreadable' }));
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe('refreshed');
  });

  test("takes Slack's outage with status 200 for an outage", async () => {
    const { client, grant } = await harness.connect('slack');
    harness.emulator.intercept('slack.com', () => ({ body: { ok: false, error: 'service_unavailable' } }));
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe('unavailable');
  });
});

describe('a revocation', () => {
  test.each(['google', 'github', 'dropbox', 'discord'])('at %s may be repeated', async (id) => {
    const { client, grant } = await harness.connect(id);
    await harness.upstream.revoke(client, grant);
    expect(await harness.upstream.revoke(client, grant)).toEqual({ outcome: 'confirmed' });
  });

  test.each(['dropbox', 'github', 'slack'])(
    'at %s ends a grant whose access token has expired',
    async (id) => {
      const { client, grant } = await harness.connect(id);
      harness.secondsAhead = 86_400;
      expect(await harness.upstream.revoke(client, grant)).toEqual({ outcome: 'confirmed' });
      const last = harness.emulator.requests.at(-1);
      expect(last.path).toMatch(/revoke|applications/);
      expect(harness.emulator.isLive(grant.refreshToken)).toBe(false);
    },
  );

  test('is not left for later once it has spent a rotating token', async () => {
    const { client, grant } = await harness.connect('github');
    const answers = [{ status: 404 }, { status: 503 }];
    harness.emulator.intercept('/applications/', () => answers.shift());
    expect((await harness.upstream.revoke(client, grant)).outcome).toBe('refused');
  });

  test('uses the access token when there is no other, unless the provider takes none', async () => {
    const approval = { refreshToken: false };
    const google = await harness.connect('google', { approval });
    expect(await harness.upstream.revoke(google.client, google.grant)).toEqual({ outcome: 'confirmed' });
    expect(harness.emulator.isLive(google.grant.accessToken)).toBe(false);
    const auth0 = await harness.connect('auth0', { approval });
    expect(await harness.upstream.revoke(auth0.client, auth0.grant)).toEqual({ outcome: 'unsupported' });
  });

  test('with a wrong secret is refused', async () => {
    const { client, grant } = await harness.connect('zoom');
    expect((await harness.upstream.revoke({ ...client, clientSecret: 'mistyped' }, grant)).outcome).toBe(
      'refused',
    );
  });

  test('that Slack refuses with status 200 is not confirmed', async () => {
    const { client, grant } = await harness.connect('slack', { approval: { refreshToken: false } });
    harness.emulator.intercept('auth.revoke', () => ({ body: { ok: false, error: 'access_denied' } }));
    expect((await harness.upstream.revoke(client, grant)).outcome).toBe('refused');
  });
});
