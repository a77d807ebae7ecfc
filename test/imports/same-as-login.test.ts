// An import puts an identity where a login would find it, and trusts no more than that login would.
import { findDefinition } from '../../src/upstream/catalog/index.js';
import { doubtAbout, locateIdentity, mayVouch } from '../../src/upstream/imported.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';
import { person } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { keycloakUser, OWN_GITLAB } from './exports.js';
import { importFile, importUsers, lines } from './moving.js';

const postern = usePostern();
const email = 'ann@acme.example';

async function applicationWith(provider: string, more: object = {}) {
  const application = await postern.createApplication({}, []);
  await application.configure(provider, more);
  return application;
}

describe('an identity goes only to a configuration of its own server', () => {
  const realm = (provider: { alias: string }) =>
    lines({
      realm: 'shop',
      users: [keycloakUser('k', provider.alias, '7', { email, emailVerified: true })],
      identityProviders: [provider],
    });
  const own = { slug: 'own', settings: { base_url: 'https://git.example.com' } };

  test.each(['oidc', 'gitlab'])(
    'not from a self-managed GitLab, added as %s, to gitlab.com',
    async (providerId) => {
      const application = await applicationWith('gitlab');
      const file = realm({ ...OWN_GITLAB, providerId });
      expect(await importFile(application, file)).toMatchObject([
        { outcome: 'refused', unmapped: ['gitlab'] },
      ]);
      expect(await importFile(application, file, { mapping: { gitlab: 'gitlab' } })).toMatchObject([
        {
          message: expect.stringMatching(
            /is at "git.example.com", but your provider gitlab is at "https:..gitlab.com"/,
          ),
        },
      ]);
      expect(await importFile(application, file, { mapping: { gitlab: '' }, dryRun: true })).toMatchObject([
        { outcome: 'created', emailVerified: false },
      ]);

      await application.configure('gitlab', own);
      const [{ placed, userId }] = await importFile(application, file);
      expect(placed).toEqual([['gitlab', 'own']]);
      await application.reconfigure('own', { is_enabled: false });
      expect((await application.login(person({ subject: '7' }), { provider: 'gitlab' })).userId).not.toBe(
        userId,
      );
    },
  );

  test('not from gitlab.com to a self-managed GitLab', async () => {
    const application = await applicationWith('gitlab', { settings: own.settings });
    const clerk = { id: 'c', external_accounts: [{ provider: 'oauth_gitlab', provider_user_id: '7' }] };
    for (const file of [realm({ alias: 'gitlab', providerId: 'gitlab' }), lines(clerk)])
      expect(await importFile(application, file)).toMatchObject([
        { message: expect.stringContaining('at "gitlab.com"') },
      ]);
  });

  test('not to another realm on the same host', async () => {
    const application = await applicationWith('keycloak', {
      settings: { base_url: 'https://sso.example.com', realm: 'staff' },
    });
    const from = (name: string) =>
      realm({
        alias: 'keycloak',
        providerId: 'keycloak-oidc',
        config: { issuer: `https://sso.example.com/realms/${name}` },
      });
    expect(await importFile(application, from('guests'))).toMatchObject([{ outcome: 'refused' }]);
    expect(await importFile(application, from('staff'))).toMatchObject([{ outcome: 'created' }]);
  });

  test('not from PayPal’s sandbox to PayPal', async () => {
    const application = await applicationWith('paypal');
    for (const file of [
      realm({ alias: 'paypal', providerId: 'paypal', config: { sandbox: 'true' } }),
      lines({ user_id: 'paypal-sandbox|7' }),
    ])
      expect(await importFile(application, file)).toMatchObject([{ outcome: 'refused' }]);
    expect(await importFile(application, lines({ user_id: 'paypal|7' }))).toMatchObject([
      { outcome: 'created' },
    ]);
  });

  test('an enterprise connection of Auth0’s goes to the slug that has its name', async () => {
    const application = await applicationWith('okta', {
      slug: 'acme',
      settings: { domain: 'acme.okta.com' },
    });
    expect(await importFile(application, lines({ user_id: 'samlp|acme|7' }))).toMatchObject([
      {
        placed: [['acme', 'acme']],
        notes: expect.arrayContaining([expect.stringContaining('has a SAML ID')]),
      },
    ]);
  });
});

describe('a user of Auth0', () => {
  const slackUser = (id: string) => ({
    user_id: `oauth2|sign-in-with-slack|${id}`,
    email: `${id}@example.com`,
    email_verified: true,
  });

  test('at Slack signs in, and is trusted only in the workspace that is allowed', async () => {
    const application = await applicationWith('slack', { settings: { team_id: 'T00FAKE01' } });
    const [member, stranger] = await importFile(
      application,
      lines(slackUser('T00FAKE01-U1'), slackUser('T0OTHER-U2')),
    );
    expect([member, stranger]).toMatchObject([
      { emailVerified: true, mayBeLockedOut: false },
      {
        emailVerified: false,
        mayBeLockedOut: true,
        notes: expect.arrayContaining([expect.stringContaining('outside')]),
      },
    ]);
    const login = async (subject: string, claims = {}) =>
      (await application.login(person({ subject, claims }), { provider: 'slack' })).userId;
    expect(await login('U1')).toBe(member.userId);

    await application.reconfigure('slack', { settings: { team_id: 'T0OTHER' } });
    expect(await login('U2', { 'https://slack.com/team_id': 'T0OTHER' })).toBe(stranger.userId);
  });

  test('at another Slack workspace is not the member who has the same user id', async () => {
    const application = await applicationWith('slack', { settings: { team_id: 'T00FAKE01' } });
    const [{ userId }] = await importFile(application, lines(slackUser('T0OTHER-U1')));
    expect((await application.login(person({ subject: 'U1' }), { provider: 'slack' })).userId).not.toBe(
      userId,
    );
  });

  test('at Salesforce signs in', async () => {
    const [application, id] = [await applicationWith('salesforce'), '005D0000001abcdIAA'];
    const [{ userId, mayBeLockedOut }] = await importFile(
      application,
      lines({ user_id: `salesforce|${id}` }),
    );
    const who = person({
      subject: `https://login.salesforce.com/id/00DD0000000abcdMAA/${id}`,
      claims: { user_id: id },
    });
    expect([(await application.login(who, { provider: 'salesforce' })).userId, mayBeLockedOut]).toEqual([
      userId,
      false,
    ]);
  });
});

test('an id that no login gives does not keep a verified address from finding its user', async () => {
  const application = await applicationWith('dropbox');
  const identities = [{ provider: 'dropbox', subject: '12345' }];
  const [{ userId }] = await importUsers(application, {
    externalId: '1',
    email,
    emailVerified: true,
    identities,
  });
  expect(
    (await application.login(person({ subject: 'dbid:A', email }), { provider: 'dropbox' })).userId,
  ).toBe(userId);
});

test('an enterprise account of Clerk’s verifies an address only once it is mapped to a trusted configuration', async () => {
  const application = await applicationWith('google');
  const file = lines({
    id: 'c',
    primary_email_address_id: 'e',
    email_addresses: [
      { id: 'e', email_address: email, verification: { status: 'verified', strategy: 'saml' } },
    ],
    enterprise_accounts: [
      { protocol: 'saml', provider: 'saml_google', provider_user_id: email, email_address: email },
    ],
  });
  expect(await importFile(application, file, { dryRun: true })).toMatchObject([
    { emailVerified: false, mayBeLockedOut: true },
  ]);
  const [{ userId }] = await importFile(application, file, { mapping: { saml_google: 'google' } });
  expect((await application.login(person({ email }))).userId).toBe(userId);
});

test('an identity that is left out is trusted only if every configuration of its provider is', async () => {
  const application = await applicationWith('gitlab', { slug: 'one' });
  await application.configure('gitlab', { slug: 'other', settings: { base_url: 'https://git.example.com' } });
  const results = await importUsers(
    application,
    ...['gitlab', 'okta', 'one'].map((provider) => ({
      externalId: provider,
      email,
      emailVerified: true,
      identities: [{ provider, skip: true }],
    })),
  );
  expect(results.map(({ emailVerified }) => emailVerified)).toEqual([false, false, true]);
});

describe('the catalog', () => {
  const [TENANT, OTHER] = ['a', 'b'].map((digit) => `${digit.repeat(8)}-0000-4000-8000-000000000000`);
  const issuerOf = (tenant: string) => `https://login.microsoftonline.com/${tenant}/v2.0`;
  const TRUST = [
    ['google', { hosted_domain: 'acme.example' }, {}, true],
    ['google', { hosted_domain: 'acme.example' }, { email: 'ann@notacme.example' }, false],
    ['slack', { team_id: 'T0ACME' }, { id: 'T0ACME-U1' }, true],
    ['slack', { team_id: 'T0ACME' }, { id: 'T0OTHER-U1' }, false],
    ['slack', { team_id: 'T0ACME' }, { id: 'U1' }, false],
    ['slack', { team_id: 'T0ACME' }, { id: 'U1', issuer: 'https://slack.com' }, true],
    ['microsoft', { tenant: 'common' }, { id: OTHER }, true],
    ['microsoft', { tenant: TENANT }, { id: OTHER }, false],
    ['microsoft', { tenant: TENANT }, { issuer: issuerOf(TENANT) }, true],
    ['microsoft', { tenant: TENANT }, { issuer: issuerOf(OTHER) }, false],
    ['microsoft', { tenant: 'consumers' }, { id: '4cf0a30169d55031' }, true],
    ['microsoft', { tenant: 'organizations' }, { id: '4cf0a30169d55031' }, false],
    ['microsoft', { tenant: 'common', allowed_tenants: [TENANT] }, { id: OTHER }, false],
    ['microsoft', { tenant: 'common', allowed_tenants: [TENANT] }, { issuer: issuerOf(OTHER) }, false],
    ['salesforce', { host: 'acme.my.salesforce.com' }, { id: '005D0000001abcdIAA' }, false],
    ['gitlab', { base_url: 'https://gitlab.com' }, { issuer: 'https://git.example.com' }, false],
  ] as const;

  test.each(TRUST)(
    '%s with %j and trustEmail believes the account %j: %s',
    (providerId, settings, account, isTrusted) => {
      const config = { providerId, settings, trustEmail: true, emailDomains: [] };
      expect(mayVouch(config, { id: '1', issuer: null, email, ...account })).toBe(isTrusted);
    },
  );

  test('has a rule for imports wherever a setting can turn a login away', () => {
    const restricting = FAKE_PROVIDERS.map(({ id }) => findDefinition(id)).filter(
      ({ admit }) => admit?.length > 1,
    );
    expect(restricting.map(({ id }) => id)).toContain('slack');
    expect(restricting.filter(({ imports }) => !imports?.admits).map(({ id }) => id)).toEqual([]);
  });

  test('believes a generic OpenID Connect server only with trustEmail, since it may be a Gitea', () => {
    const believes = (trustEmail: boolean | null) =>
      mayVouch(
        { providerId: 'oidc', settings: { issuer: 'https://id.example.com' }, trustEmail, emailDomains: [] },
        { id: '1', issuer: null, email },
      );
    expect([believes(null), believes(true)]).toEqual([false, true]);
  });

  const UUID = '0a1b2c3d-0000-4000-8000-00000000000a';
  test.each([
    ...['amazon', 'line', 'kakao', 'naver'].map((id) => [id, '1', '1', 'app_scoped']),
    ['pinterest', 'ann_pins', 'ann_pins', 'foreign_id'],
    ['google', email, email, 'foreign_id'],
    ['paypal', 'PAYERID123', 'PAYERID123', 'foreign_id'],
    ['salesforce', email, email, 'foreign_id'],
    ['bitbucket', 'ann', 'ann', 'foreign_id'],
    ['bitbucket', UUID, `{${UUID}}`, undefined],
    ['slack', 'T1-W2', 'W2', undefined],
  ])('stores the id of %s %s as %s, with the doubt %s', (providerId, id, stored, doubt) => {
    const config = { providerId, settings: {}, trustEmail: null, emailDomains: [] };
    expect([
      locateIdentity(config, { subject: id }).subject,
      doubtAbout(config, { id, issuer: null, email }),
    ]).toEqual([stored, doubt]);
  });

  test.each(FAKE_PROVIDERS)('takes a subject that $id gives for one of its own', ({ id, example }) => {
    expect(findDefinition(id).imports?.isForeignId?.(example.subject) ?? false).toBe(false);
  });
});
