import { person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';

const postern = usePostern();
let shop: TestApplication;
beforeEach(async () => void (shop = await postern.createApplication({}, ['google'])));

const FIELDS = `id name type isDefault redirectUris postLogoutRedirectUris backchannelLogoutUri requirePkce
                idTokenOnRefresh grants`;
const clients = async () => (await shop.read(`clients { ${FIELDS} }`)).clients;
const deleteClient = (id: string) => postern.admin.mutate(`deleteClient(id: "${id}")`, 'deletedId');
const rotate = (clientId: string, more = '') =>
  postern.admin.mutate(
    `rotateClientSecret(applicationId: "${shop.id}", clientId: "${clientId}" ${more})`,
    'clientSecret',
  );

test('an application begins with its default client, and a new one is public with no extra grant', async () => {
  const phone = await shop.addClient({ redirectUris: undefined, requirePkce: false });
  const common = {
    type: 'PUBLIC',
    postLogoutRedirectUris: [],
    backchannelLogoutUri: null,
    idTokenOnRefresh: false,
    grants: [],
  };
  expect(await clients()).toEqual([
    {
      ...common,
      id: shop.id,
      name: 'Shop',
      isDefault: true,
      redirectUris: [REDIRECT_URI],
      requirePkce: false,
    },
    { ...common, id: phone.clientId, name: 'Phone', isDefault: false, redirectUris: [], requirePkce: true },
  ]);
});

test('the application’s own fields are its default client’s, whichever way they are written', async () => {
  const input =
    '{ name: "Site", type: CONFIDENTIAL, redirectUris: ["https://a.example/cb"], requirePkce: true }';
  const saved = await postern.admin.mutate(`updateClient(id: "${shop.id}", input: ${input})`, 'clientSecret');
  expect(saved.clientSecret).toMatch(/^pcs_/);
  expect(await postern.admin.data('GET', shop.path)).toMatchObject({
    name: 'Shop',
    client_type: 'confidential',
    redirect_uris: ['https://a.example/cb'],
    require_pkce: true,
  });
  expect((await shop.events('client.updated'))[0].data.changed).toEqual([
    'name',
    'type',
    'redirect_uris',
    'require_pkce',
  ]);

  await postern.admin.data('PUT', shop.path, { client_type: 'public', redirect_uris: [] });
  expect(await clients()).toMatchObject([
    { name: 'Site', type: 'PUBLIC', redirectUris: [], requirePkce: true },
  ]);
});

test('an update changes what it names, and null removes the back-channel address', async () => {
  const settings = {
    postLogoutRedirectUris: ['https://app.example.com/bye'],
    backchannelLogoutUri: 'https://app.example.com/logout?tenant=1',
    idTokenOnRefresh: true,
    grants: ['DEVICE_CODE', 'NATIVE_TOKEN'],
  };
  const phone = await shop.addClient(settings);
  expect(await phone.updateClient({ name: 'Tablet' })).toEqual([]);
  expect((await clients())[1]).toMatchObject({ ...settings, name: 'Tablet' });
  await phone.updateClient({ backchannelLogoutUri: null });
  expect((await clients())[1].backchannelLogoutUri).toBeNull();
});

test.each([
  [{ name: ' ' }, 'empty'],
  [{ type: null }, 'null'],
  [{ grants: null }, 'list'],
  [{ redirectUris: ['http://app.example.com/cb'] }, 'https'],
  [{ postLogoutRedirectUris: ['javascript:/alert(1)'] }, 'scheme'],
  [{ backchannelLogoutUri: 'https://app.example.com/#out' }, 'fragment'],
  [{ backchannelLogoutUri: 'https://10.0.0.1/out' }, 'private IP address'],
  [{ backchannelLogoutUri: 'app.example.com' }, 'not a URL'],
])('%j is refused by its field', async (input, cause) => {
  expect(await shop.updateClient(input)).toEqual([
    { code: 'VALIDATION_FAILED', field: Object.keys(input)[0], message: expect.stringContaining(cause) },
  ]);
});

test('an application takes 50 more clients, and a deleted one frees its place', async () => {
  const added = await Promise.all(Array.from({ length: 50 }, () => shop.addClient()));
  await expect(shop.addClient()).rejects.toThrow('50 clients');
  await deleteClient(added[0].clientId);
  await shop.addClient();
});

test('a client’s secret is rotated by itself, and the old one lasts as long as was asked', async () => {
  const [site, other] = [
    await shop.addClient({ type: 'CONFIDENTIAL' }),
    await shop.addClient({ type: 'CONFIDENTIAL' }),
  ];
  const { clientSecret } = await rotate(site.clientId, 'oldSecretTtl: 60');
  const renewed = await site.refresh((await site.login()).refresh_token);
  await postern.advance(61);
  expect((await site.refresh(renewed.body.refresh_token)).body.error).toBe('invalid_client');
  expect((await site.refresh(renewed.body.refresh_token, { client_secret: clientSecret })).status).toBe(200);
  await other.login();
  expect((await shop.events('client.secret_rotated'))[0].data).toMatchObject({ client_id: site.clientId });
  expect(await postern.dump()).not.toContain(clientSecret);
});

test('a public client, or one of another application, gets no secret', async () => {
  const foreign = await (await postern.createApplication({}, [])).addClient({ type: 'CONFIDENTIAL' });
  expect((await rotate((await shop.addClient()).clientId)).errors).toMatchObject([{ code: 'CONFLICT' }]);
  expect((await rotate(foreign.clientId)).errors).toMatchObject([{ code: 'NOT_FOUND' }]);
});

test('the default client cannot be deleted', async () => {
  expect((await deleteClient(shop.id)).errors).toMatchObject([{ code: 'CONFLICT' }]);
  await shop.login();
});

test('deleting a client ends its sessions, codes and logins, and no other client’s', async () => {
  const [site, who] = [await shop.addClient({ type: 'CONFIDENTIAL' }), person()];
  const [kept, ended] = [await shop.login(who), await site.login(who)];
  const { code } = await site.authorize(who);
  const { browser, providerUrl } = await site.begin();

  expect(await deleteClient(site.clientId)).toEqual({ deletedId: site.clientId, errors: [] });
  expect((await site.refresh(ended.refresh_token)).status).toBe(401);
  expect((await site.exchange(code)).status).toBe(401);
  expect(await browser.open(postern.emulator.approve(providerUrl, who))).toMatchObject({
    status: 400,
    location: '',
  });
  expect((await send(site.authorizeUrl())).text).toContain('Unknown application');
  expect((await shop.refresh(kept.refresh_token)).status).toBe(200);
  expect((await shop.events('session.revoked')).map(({ data }) => data)).toMatchObject([
    { session_id: ended.sessionId, client_id: site.clientId, reason: 'client_deleted' },
  ]);
  expect(await clients()).toHaveLength(1);
  expect(await site.updateClient({ name: 'Back' })).toMatchObject([{ code: 'NOT_FOUND' }]);
});

test('a job ends the rest of many sessions, which are dead before it runs, and the row then goes', async () => {
  const phone = await shop.addClient();
  const { refresh_token, userId, sessionId } = await phone.login();
  await postern.sql(
    `insert into sessions select (jsonb_populate_record(s, jsonb_build_object(
       'id', '00000000' || substr(gen_random_uuid()::text, 9), 'token_hash', gen_random_uuid()))).*
     from sessions s, generate_series(1, 450) where s.id = '${sessionId}'`,
  );
  const where = `client_id = '${phone.clientId}'`;
  await postern.sql(`update clients set deleted_at = now() where id = '${phone.clientId}'`);
  expect(postern.reasonFor(await phone.refresh(refresh_token))).toBe('client_unknown');
  expect(
    (await shop.read(`user(id: "${userId}") { sessions { totalCount } }`)).user.sessions.totalCount,
  ).toBe(0);

  await postern.sql(`update clients set deleted_at = null where id = '${phone.clientId}'`);
  await deleteClient(phone.clientId);
  await postern.runJobs();
  expect(await postern.sql(`select from sessions where ${where}`)).toEqual([]);
  await postern.advance(86_401);
  await postern.runJobs('clean_up');
  expect(await postern.sql(`select from clients where id = '${phone.clientId}'`)).toEqual([]);
});
