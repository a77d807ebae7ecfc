// Groups from a real issuer, which ends a grant if one of its refresh tokens is used twice.
import { decodeJwt } from 'jose';
import { startOidcIssuer } from '../fakes/oidc-issuer.js';
import { afterTest } from '../platform/fixtures.js';
import { parametersOf, person } from '../support/application.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();

test('groups from oidc-provider last through rotating refreshes, and go when the person has left', async () => {
  const application = await postern.createApplication({}, []);
  const client = { clientId: 'postern', clientSecret: 'a-client-secret' };
  const issuer = await startOidcIssuer({
    ...client,
    redirectUris: [`${postern.gateUrl}/oauth/oidc/callback/${application.id}`],
  });
  afterTest(() => issuer.close());
  await postern.admin.data('POST', `${application.path}/providers/configure`, {
    provider_id: 'oidc',
    client_id: client.clientId,
    client_secret: client.clientSecret,
    settings: { issuer: issuer.issuer },
    groups: ['platform', 'finance'],
  });
  await postern.admin.data('PUT', application.path, { allowlist: ['oidc:platform'] });

  const who = person({ claims: { groups: ['platform', 'chess'] } });
  const { browser, providerUrl } = await application.begin({
    provider: 'oidc',
    parameters: { scope: 'openid groups' },
  });
  const { location } = await browser.open(await issuer.approve(providerUrl, who));
  const { body: tokens } = await application.exchange(parametersOf(location).code);
  const { sub, groups } = decodeJwt(tokens.id_token);
  expect(groups).toEqual(['oidc:platform']);

  const recheck = () => postern.admin.mutate(`recheckUser(id: "${sub}")`, 'user { groups }');
  for (const spent of [1, 2]) {
    expect(await recheck()).toEqual({ user: { groups }, errors: [] });
    expect(issuer.spentRefreshTokens()).toBe(spent);
  }
  const refreshed = await application.refresh(tokens.refresh_token);
  expect(decodeJwt(refreshed.body.access_token).groups).toEqual(groups);

  who.claims.groups = ['chess'];
  expect(await recheck()).toEqual({ user: { groups: [] }, errors: [] });
  // A dead grant would drop the groups too.
  expect(await application.connectionsOf(sub)).toMatchObject([{ status: 'active' }]);
  expect((await application.refresh(refreshed.body.refresh_token)).body.error).toBe('invalid_grant');
});
