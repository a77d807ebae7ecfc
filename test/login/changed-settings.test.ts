// An admin changes a configuration while Postern waits for the provider. The answer must not count.
import { randomUUID } from 'node:crypto';
import { findDefinition, listProviders } from '../../src/upstream/catalog/index.js';
import { createTool, GITHUB, member } from '../admission/tool.js';
import { createPhoneApp } from '../devices/phone.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';
import { afterTest } from '../platform/fixtures.js';
import { parametersOf, person, pkce, REDIRECT_URI } from '../support/application.js';
import { Browser, formOf } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { newPrivateKey } from '../upstream/harness.js';

const postern = usePostern({ POSTERN_LOGINS_PER_MINUTE: '0' });
const fakeOf = (providerId: string) => FAKE_PROVIDERS.find(({ id }) => id === providerId);

/** Makes the change when the provider is next asked anything, before it answers. */
function whileProviderIsAsked(change: () => Promise<unknown>) {
  let changed: Promise<unknown> | undefined;
  const restore = postern.emulator.intercept(/./, async () => void (await (changed ??= change())));
  afterTest(restore);
  return async () => {
    restore();
    expect(changed).toBeDefined();
    await changed;
  };
}

const SIGNING_KEY = { teamId: 'TEAM123456', keyId: 'KEY1234567', key: newPrivateKey() };

/** The entries that need more than their fake's example. A generic one signs in at the fake of another. */
const SET_UPS = {
  apple: {
    settings: { team_id: SIGNING_KEY.teamId, key_id: SIGNING_KEY.keyId, private_key: SIGNING_KEY.key },
  },
  oidc: { at: 'keycloak', settings: { issuer: fakeOf('keycloak').issuer } },
  oauth2: {
    at: 'box',
    settings: {
      authorization_url: fakeOf('box').endpoints.authorization,
      token_url: fakeOf('box').endpoints.token,
      userinfo_url: fakeOf('box').endpoints.userinfo,
    },
  },
};

/** Each setting takes the first of these that it accepts. Add one if a new setting accepts none. */
const OTHER_VALUES = [
  ...['other.example.com', 'other.okta.com', 'other.my.salesforce.com', 'other', 'OTHER12345', 'v1.0'],
  ...['eu-west-1_Other1234', 'sandbox', 'china', 'optional', 'off', 'client_secret_post', randomUUID()],
];

/** Microsoft's groups need a tenant. */
const TENANT = { microsoft: { tenant: randomUUID() } };

function changesOf(providerId: string): [name: string, change: object, errorCode: string][] {
  const { settings = [], groups } = findDefinition(providerId);
  const group = ['acme', '42', randomUUID()].find((name) => groups?.normalize(name));
  return [
    ['trustEmail', { trust_email: false }, 'PROVIDER_CHANGED'],
    ['emailDomains', { email_domains: [`${providerId}.example`] }, 'PROVIDER_CHANGED'],
    ['isEnabled', { is_enabled: false }, 'PROVIDER_DISABLED'],
    ['autoProvision', { auto_provision: false }, 'SIGNUP_DISABLED'],
    ...(groups ? [['groups', { groups: [group], settings: TENANT[providerId] }, 'PROVIDER_CHANGED']] : []),
    // A secret setting only signs our own requests.
    ...settings
      .filter(({ secret }) => !secret)
      .map(({ name, normalize, namesHost }) => {
        const value = OTHER_VALUES.find((candidate) => normalize(candidate) !== undefined);
        if (!value) throw new Error(`OTHER_VALUES has nothing for ${name} of ${providerId}.`);
        const errorCode = namesHost ? 'PROVIDER_DISABLED' : 'PROVIDER_CHANGED';
        return [name, { settings: { [name]: value } }, errorCode];
      }),
  ];
}

// The sandbox has no settings, and exists only under `postern dev`.
test.each(listProviders().flatMap(({ id }) => (id === 'sandbox' ? [] : id)))(
  'no login at %s commits under settings that have changed',
  async (providerId) => {
    const { at = providerId, settings = fakeOf(providerId).example.settings } = SET_UPS[providerId] ?? {};
    const application = await postern.createApplication({}, []);
    const secret = providerId === 'apple' ? { client_secret: undefined } : {};
    const config = await application.configure(providerId, { settings, ...secret });
    const { clientId, clientSecret, callback_url: redirectUri } = config;
    const credentials = providerId === 'apple' ? { signingKey: SIGNING_KEY } : { clientSecret };
    postern.emulator.register(at, { clientId, redirectUri, ...credentials });
    const update = (change: object) =>
      postern.admin.data('PUT', `${application.path}/providers/${config.id}`, {
        client_secret: credentials.clientSecret,
        ...change,
      });
    const unset = findDefinition(providerId).settings?.filter(({ secret }) => !secret) ?? [];
    const original = {
      ...{ trust_email: null, is_enabled: true, auto_provision: true, groups: [] },
      settings: { ...Object.fromEntries(unset.map(({ name }) => [name, null])), ...config.settings },
    };

    async function logInWhile(change: object) {
      const { browser, providerUrl } = await application.begin({ provider: providerId });
      const callback = postern.emulator.approve(providerUrl, person({ subject: fakeOf(at).example.subject }));
      const confirmChange = whileProviderIsAsked(() => update(change));
      const { location } = await browser.open(callback);
      await confirmChange();
      return parametersOf(location);
    }

    for (const [name, change, errorCode] of changesOf(providerId)) {
      expect({ name, errorCode: (await logInWhile(change)).error_code }).toEqual({ name, errorCode });
      await update(original);
    }
    expect((await application.read('users { totalCount }')).users.totalCount).toBe(0);
    expect(await logInWhile({ display_name: 'Renamed', keep_tokens_fresh: true })).toHaveProperty('code');
  },
);

test('turning off trustEmail during the exchange links nobody, and the next login is a new user', async () => {
  const application = await postern.createApplication({}, ['google']);
  await application.configure('github', { trust_email: true });
  const owner = person();
  const { userId } = await application.login(owner);
  const stranger = person({ email: owner.email, emailVerified: false });
  const confirmChange = whileProviderIsAsked(() => application.reconfigure('github', { trust_email: null }));
  expect(await application.authorize(stranger, GITHUB)).toMatchObject({
    error: 'temporarily_unavailable',
    error_code: 'PROVIDER_CHANGED',
  });
  await confirmChange();
  expect((await application.events('login.failed'))[0].data.slug).toBe('github');
  expect((await application.login(stranger, GITHUB)).userId).not.toBe(userId);
  expect(await application.connectionsOf(userId)).toHaveLength(1);
});

const GOOGLE_CHANGES = [{ trust_email: false }, { settings: { hosted_domain: 'other.example.com' } }];

test.each(GOOGLE_CHANGES)('a link code from before %j links nothing', async (change) => {
  const application = await postern.createApplication();
  const { access_token, userId } = await application.login(person(), { provider: 'github' });
  const { verifier, parameters } = pkce();
  const { code } = await application.authorize(person(), { parameters: { ...parameters, intent: 'link' } });
  await application.reconfigure('google', change);
  const fields = { code, code_verifier: verifier, redirect_uri: REDIRECT_URI };
  const answer = await application.post('/oauth/link', fields, { authorization: `Bearer ${access_token}` });
  expect([answer.body.error, postern.reasonFor(answer)]).toEqual(['invalid_grant', 'provider_changed']);
  expect(await application.connectionsOf(userId)).toHaveLength(1);
});

test.each(GOOGLE_CHANGES)('a device keeps waiting after %j', async (change) => {
  const application = await postern.createApplication();
  const tv = await application.addClient({ grants: ['DEVICE_CODE'] });
  const { body: device } = await tv.post('/oauth/device_authorization', {});
  const browser = new Browser();
  const { fields } = formOf(await browser.open(device.verification_uri_complete));
  const body = new URLSearchParams({ ...fields, decision: 'allow' });
  const chooser = await browser.open(`${postern.gateUrl}/device`, { method: 'POST', body });
  const { location } = await browser.open(/href="([^"]+\/oauth\/google\?[^"]+)"/.exec(chooser.text)[1]);

  const confirmChange = whileProviderIsAsked(() => application.reconfigure('google', change));
  const { text } = await browser.open(postern.emulator.approve(location, person()));
  await confirmChange();
  expect(text).toContain('The sign-in settings changed');
  const poll = {
    grant_type: 'urn:ietf:params:oauth:grant-type:device_code',
    device_code: device.device_code,
  };
  expect((await tv.post('/oauth/token', poll)).body.error).toBe('authorization_pending');
});

describe('a native login', () => {
  async function signInWhile(provider, change) {
    const app = await createPhoneApp(postern);
    const confirmChange = whileProviderIsAsked(() => change(app));
    const { body } = await app.signIn(provider, person(), { withCode: true });
    await confirmChange();
    expect((await app.shop.read('users { totalCount }')).users.totalCount).toBe(0);
    return body;
  }

  const cases = listProviders()
    .filter(({ supportsNativeTokens }) => supportsNativeTokens)
    .flatMap(({ id }) => changesOf(id).map((change) => [id, ...change]));

  test.each(cases)('at %s is refused after a change of %s', async (provider, _, change, errorCode) => {
    const body = await signInWhile(provider, ({ shop }) => shop.reconfigure(provider, change));
    expect(body.error_code).toBe(errorCode);
  });

  test('is refused once its client has lost the grant', async () => {
    const body = await signInWhile('google', ({ phone }) => phone.updateClient({ grants: [] }));
    expect(body.error).toBe('unsupported_grant_type');
  });
});

test('a check of groups stores no answer that was given under other settings', async () => {
  const tool = await createTool(postern);
  const who = member({ groups: [] });
  const { userId } = await tool.login(who, GITHUB);
  who.groups = ['acme/platform'];
  const groups = ['acme', 'acme/platform', 'acme/sales'];
  const confirmChange = whileProviderIsAsked(() => tool.reconfigure('github', { groups }));
  expect((await tool.recheck(userId)).errors).toMatchObject([{ code: 'PROVIDER_UNAVAILABLE' }]);
  await confirmChange();
  expect(await tool.user(userId)).toEqual({ groups: [] });
  expect((await tool.recheck(userId)).user.groups).toEqual(['github:acme', 'github:acme/platform']);
});
