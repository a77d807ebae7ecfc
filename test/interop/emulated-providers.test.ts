// Our own fakes share our reading of each provider. These were written by someone else.
import { generateKeyPairSync } from 'node:crypto';
import { decodeJwt } from 'jose';
import { parametersOf } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { pickAccount, useEmulatedProviders } from './emulated-providers.js';

const providers = await useEmulatedProviders();
const postern = usePostern({ POSTERN_PROVIDER_EMULATOR: providers.url });

const [email, name] = ['mira@example.com', 'Mira Okafor'];
const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const appleKey = {
  team_id: 'TEAM123456',
  key_id: 'KEY1234567',
  private_key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
};

const oktaSettings = { domain: 'https://acme.okta.com/oauth2/default' };

/** A new application, and a new emulator of its one provider. */
async function connect(provider: Parameters<typeof providers.start>[0], config: object, seed: object) {
  const shop = await postern.createApplication({}, []);
  const client = { client_id: 'shop', client_secret: 'a-client-secret' };
  const { callback_url } = await postern.admin.data('POST', `${shop.path}/providers/configure`, {
    provider_id: provider,
    ...client,
    ...config,
  });
  const clients = [{ ...client, name: 'Shop', team_id: appleKey.team_id, redirect_uris: [callback_url] }];
  await providers.start(provider, { ...seed, oauth_apps: clients, oauth_clients: clients });

  async function authorize(address: string) {
    const { browser, providerUrl } = await shop.begin({
      provider,
      parameters: { scope: 'openid profile email groups' },
    });
    return parametersOf((await browser.open(await pickAccount(providerUrl, address))).location);
  }
  return { shop, authorize };
}

test.each([
  { provider: 'github', verified: true, user: { login: 'mira' } },
  { provider: 'google', verified: true, user: { email_verified: true } },
  { provider: 'apple', verified: true, config: { client_secret: undefined, settings: appleKey } },
  // It sends no xms_edov.
  { provider: 'microsoft', verified: false },
  {
    provider: 'okta',
    verified: true,
    user: { login: email, first_name: 'Mira', last_name: 'Okafor' },
    config: { settings: oktaSettings },
  },
  { provider: 'linear', verified: false },
] as const)(
  '$provider signs a user in, and knows them again',
  async ({ provider, verified, user, config }) => {
    const { shop, authorize } = await connect(provider, config, { users: [{ email, name, ...user }] });

    async function signIn() {
      const { code } = await authorize(email);
      expect(await shop.events('login.failed')).toEqual([]);
      return decodeJwt((await shop.exchange(code)).body.id_token);
    }
    const first = await signIn();
    expect(first).toMatchObject({ email, email_verified: verified, name });
    expect((await signIn()).sub).toBe(first.sub);
    expect(await shop.connectionsOf(first.sub)).toMatchObject([{ status: 'active' }]);
  },
);

const outsider = 'noor@example.com';

// Its GitHub has no /user/teams, so only an organisation is tried.
test.each([
  {
    provider: 'github',
    group: 'acme',
    seed: {
      users: [
        { login: 'mira', email },
        { login: 'noor', email: outsider },
      ],
      orgs: [
        { login: 'Acme', members: [{ login: 'mira' }] },
        { login: 'acme-fans', members: [{ login: 'mira' }, { login: 'noor' }] },
      ],
    },
  },
  {
    provider: 'okta',
    group: 'Platform team',
    settings: oktaSettings,
    seed: {
      users: [
        { okta_id: 'mira', login: email, email },
        { okta_id: 'noor', login: outsider, email: outsider },
      ],
      groups: [
        { okta_id: 'platform', name: 'Platform team' },
        { okta_id: 'sales', name: 'Sales' },
      ],
      group_memberships: [
        { group_okta_id: 'platform', user_okta_id: 'mira' },
        { group_okta_id: 'sales', user_okta_id: 'noor' },
      ],
    },
  },
] as const)(
  '$provider admits a member of $group, confirms them later, and refuses another',
  async ({ provider, group, settings, seed }) => {
    const { shop, authorize } = await connect(provider, { groups: [group], settings }, seed);
    const groups = [`${provider}:${group}`];
    await postern.admin.data('PUT', shop.path, { allowlist: groups });

    const member = decodeJwt((await shop.exchange((await authorize(email)).code)).body.id_token);
    expect(member.groups).toEqual(groups);
    expect(await postern.admin.mutate(`recheckUser(id: "${member.sub}")`, 'user { groups }')).toEqual({
      user: { groups },
      errors: [],
    });
    expect(await authorize(outsider)).toMatchObject({ error_code: 'ACCOUNT_NOT_ALLOWED' });
  },
);
