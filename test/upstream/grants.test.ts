// Refresh beyond the ordinary case, which the contract test covers for every provider.
import { MIRA, succeeded, useHarness } from './harness.js';

const harness = useHarness();

describe('a refresh', () => {
  test('with a wrong secret is refused, and does not declare the grant dead', async () => {
    const { client, grant } = await harness.connect('google');
    expect(await harness.upstream.refresh({ ...client, clientSecret: 'mistyped' }, grant)).toEqual({
      outcome: 'refused',
      reason: 'Google refused the refresh (HTTP 401). Provider error: invalid_client: Not authenticated',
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

  test('outlives the SSO session at Keycloak', async () => {
    const { client, grant } = await harness.connect('keycloak');
    harness.secondsAhead = 11 * 3600;
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe('refreshed');
  });

  test.each([
    ['gitea', 'https://git.example.com'],
    ['zitadel', 'https://acme.zitadel.cloud'],
  ])('finds a grant of %s dead through oidc too', async (id, issuer) => {
    const client = await harness.registerGeneric('oidc', id, { issuer });
    const { tokens } = succeeded(await harness.logIn(client, { login: { offline: true } }));
    harness.emulator.endGrants(MIRA.subject);
    expect((await harness.upstream.refresh(client, { subject: MIRA.subject, ...tokens })).outcome).toBe(
      'dead',
    );
  });

  test.each([
    ['gitea', 'unauthorized_client', 'unable to parse refresh token', 'dead'],
    ['gitea', 'unauthorized_client', 'invalid empty client secret', 'refused'],
    ['atlassian', 'unauthorized_client', "Grant type 'refresh_token' not allowed for the client.", 'refused'],
    ['bitbucket', 'invalid_request', 'Missing required field: refresh_token', 'refused'],
    ['okta', 'invalid_request', 'The request is malformed', 'refused'],
  ])('that %s answers with %s (%s) is %s', async (id, error, description, outcome) => {
    const { client, grant } = await harness.connect(id);
    harness.emulator.intercept(/token$/, () => ({
      status: 400,
      body: { error, error_description: description },
    }));
    expect((await harness.upstream.refresh(client, grant)).outcome).toBe(outcome);
  });
});
