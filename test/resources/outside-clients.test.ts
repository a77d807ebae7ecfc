import { decodeJwt } from 'jose';
import { TOKEN_EXCHANGE } from '../devices/phone.js';
import { parametersOf, person, type TestApplication } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addResource, Agent, type TestResource } from './agent.js';

const postern = usePostern();
let shop: TestApplication, notes: TestResource, agent: Agent;
beforeEach(async () => {
  shop = await postern.createApplication();
  notes = await addResource(shop);
  agent = await Agent.register(notes);
});

const userinfo = (token: string) =>
  send(`${postern.apiUrl}/oauth/userinfo`, { headers: { authorization: `Bearer ${token}` } });
const endReasons = async () => (await shop.events('session.revoked')).map(({ data }) => data.reason);

test('it learns nothing of the user beyond the scopes granted', async () => {
  const who = person();
  const { userId } = await shop.login(who, { provider: 'github' });
  const stored = 'input: { claims: { plan: "secret-plan" }, externalId: "secret-id" }';
  expect((await postern.admin.mutate(`updateUser(id: "${userId}", ${stored})`)).errors).toEqual([]);
  expect(JSON.stringify((await shop.login(who, { provider: 'github' })).claims)).toMatch(/secret-plan/);

  async function everythingSeenWith(scope?: string) {
    const { claims, access_token, id_token, refresh_token } = await agent.login(who, { scope });
    const refreshed = decodeJwt((await agent.client.refresh(refresh_token)).body.access_token);
    expect([claims, refreshed]).toMatchObject(
      Array(2).fill({ sub: userId, aud: notes.url, client_id: agent.clientId }),
    );
    return JSON.stringify([
      claims,
      refreshed,
      id_token && decodeJwt(id_token),
      (await userinfo(access_token)).body,
    ]);
  }
  const internals = new RegExp(`secret-|"app"|${shop.id}|${who.name}`);
  for (const scope of [undefined, 'openid notes:read']) {
    const seen = await everythingSeenWith(scope);
    expect(seen).not.toMatch(internals);
    expect(seen).not.toContain(who.subject);
  }
  const withEmail = await everythingSeenWith('openid email');
  expect(withEmail).toContain(who.email);
  expect(withEmail).not.toMatch(internals);
});

test('its port on localhost is free', async () => {
  const { claims } = await agent.login(person(), { redirect_uri: 'http://localhost:50123/callback' });
  expect(claims.scope).toBe('notes:read notes:write');
});

test('its code needs its own id and verifier', async () => {
  const other = await Agent.register(notes);
  for (const wrong of [
    { client_id: other.clientId },
    { client_id: shop.id },
    { client_id: undefined },
    { code_verifier: undefined },
  ])
    expect((await (await agent.authorize()).exchange(wrong)).body.error).toMatch(
      /^invalid_(grant|client|request)$/,
    );
});

test('it has neither the native nor the device grant, and cannot introspect', async () => {
  const { access_token } = await agent.login();
  for (const [path, fields] of [
    ['/oauth/device_authorization', {}],
    ['/oauth/token', { grant_type: TOKEN_EXCHANGE, subject_token: access_token, provider: 'github' }],
  ] as const)
    expect((await agent.client.post(path, fields)).body.error).toBe('unsupported_grant_type');
  expect((await agent.client.post('/oauth/introspect', { token: access_token })).status).toBe(401);
});

test('a dead token is invalid_grant while it is registered, and invalid_client afterwards', async () => {
  const own = await Agent.register(notes);
  const errorOf = async (client_id = own.clientId) =>
    (await own.client.refresh('dead', { client_id })).body.error;
  expect(await errorOf()).toBe('invalid_grant');
  expect(await errorOf('https://agent.example.com/client.json')).toBe('invalid_grant');
  await postern.sql(`update client_registrations set expires_at = '2000-01-01' where id = '${own.clientId}'`);
  expect(await errorOf()).toBe('invalid_client');
});

test('it can end its own session', async () => {
  const { access_token, refresh_token } = await agent.login();
  expect((await agent.client.post('/oauth/revoke', { token: refresh_token })).status).toBe(200);
  expect(await notes.introspect(access_token)).toEqual({ active: false });
});

test('the allowlist and a disabled user hold for it', async () => {
  await postern.admin.mutate(`updateApplication(id: "${shop.id}", input: { allowlist: ["@example.com"] })`);
  expect((await agent.authorize(person({ email: 'eve@other.test' }))).returned.error_code).toBe(
    'ACCOUNT_NOT_ALLOWED',
  );
  const who = person();
  const { userId, access_token } = await agent.login(who);
  await postern.admin.mutate(`disableUser(id: "${userId}")`);
  expect(await notes.introspect(access_token)).toEqual({ active: false });
  expect((await agent.authorize(who)).returned.error_code).toBe('USER_DISABLED');
});

test('admins see its sessions apart from their own clients, and can end them', async () => {
  const [{ userId, refresh_token }, own] = [await agent.login(), await shop.login()];
  const waiting = await agent.authorize();
  const sessions = 'sessions { nodes { user { id } resource { id } client { isOutside } } }';
  expect(await shop.read(`clients { id } outsideClients { nodes { clientId name ${sessions} } }`)).toEqual({
    clients: [{ id: shop.id }],
    outsideClients: {
      nodes: [
        {
          clientId: agent.clientId,
          name: 'Helper',
          sessions: {
            nodes: [{ user: { id: userId }, resource: { id: notes.id }, client: { isOutside: true } }],
          },
        },
      ],
    },
  });
  await agent.manage('endOutsideClientSessions');
  expect((await agent.client.refresh(refresh_token)).body.error).toBe('invalid_grant');
  expect((await waiting.exchange()).body.error).toBe('invalid_grant');
  expect((await shop.refresh(own.refresh_token)).status).toBe(200);
  expect((await agent.login()).token_type).toBe('Bearer');
});

test('the mutations for own clients do not reach it', async () => {
  await agent.login();
  const [{ id }] = (await shop.read('outsideClients { nodes { id } }')).outsideClients.nodes;
  for (const call of [
    `updateClient(id: "${id}", input: { grants: [DEVICE_CODE] })`,
    `deleteClient(id: "${id}")`,
  ])
    expect(
      JSON.stringify((await postern.admin.graphql(`mutation { ${call} { errors { code } } }`)).body),
    ).toContain('NOT_FOUND');
  expect((await agent.ask({ client_id: id })).page.status).toBe(400);
});

test.each([
  [
    'a block',
    () => agent.manage('blockOutsideClient'),
    () => agent.manage('unblockOutsideClient'),
    'client_blocked',
  ],
  [
    'closing the resource',
    () => notes.update({ allowOutsideClients: false }),
    () => notes.update({ allowOutsideClients: true }),
    'outside_clients_refused',
  ],
])('%s stops it at every step, and undoing that brings no session back', async (_, shut, open, reason) => {
  const { access_token, refresh_token } = await agent.login();
  const own = await shop.login(person(), { parameters: { resource: notes.url } });
  const [withCode, atConsent, atProvider] = [await agent.authorize(), await agent.ask(), await agent.ask()];
  const { location } = await atProvider.press('allow');
  await shut();

  expect(await notes.introspect(access_token)).toEqual({ active: false });
  expect((await withCode.exchange()).body.error).toBe('invalid_grant');
  expect([(await agent.ask()).page.status, (await atConsent.press('allow')).status]).toEqual([400, 400]);
  const back = await atProvider.browser.open(postern.emulator.approve(location, person()));
  expect(back.location ? parametersOf(back.location) : {}).not.toHaveProperty('code');
  expect(await endReasons()).toEqual([reason]);

  await open();
  expect((await agent.client.refresh(refresh_token)).body.error).toBe('invalid_grant');
  expect((await agent.login()).token_type).toBe('Bearer');
  expect((await notes.introspect(own.access_token)).active).toBe(true);
});

test('a block is an event, and outlives the clean-up', async () => {
  await agent.login();
  await agent.manage('blockOutsideClient');
  expect(await shop.events('client.blocked')).toMatchObject([
    { data: { client_id: agent.clientId, name: 'Helper' } },
  ]);
  await postern.advance(200 * 86_400);
  await postern.runJobs('clean_up');
  expect((await agent.ask()).page.text).toContain('has blocked it');
});

test.each([
  ['ending its sessions', () => agent.manage('endOutsideClientSessions')],
  [
    'a short block',
    () => agent.manage('blockOutsideClient').then(() => agent.manage('unblockOutsideClient')),
  ],
  [
    'a short closing',
    () =>
      notes.update({ allowOutsideClients: false }).then(() => notes.update({ allowOutsideClients: true })),
  ],
])('after %s, what the job has yet to end is dead, and it spares later logins', async (_, signOut) => {
  const { sessionId, refresh_token } = await agent.login();
  const [{ row }] = await postern.sql(
    `select to_jsonb(s)::text as row from sessions s where id = '${sessionId}'`,
  );
  const stored = `jsonb_populate_record(null::sessions, '${row}')`;
  await postern.sql(`insert into sessions select (jsonb_populate_record(${stored}, jsonb_build_object(
    'id', gen_random_uuid(), 'token_hash', gen_random_uuid()))).* from generate_series(1, 1000)`);
  await signOut();
  const later = await agent.login();
  await postern.runJobs();
  expect(await postern.sql(`select id from sessions where resource_id = '${notes.id}'`)).toEqual([
    { id: later.sessionId },
  ]);

  await postern.sql(`insert into sessions select (${stored}).*`);
  expect((await agent.client.refresh(refresh_token)).body.error).toBe('invalid_grant');
  expect((await agent.client.refresh(later.refresh_token)).status).toBe(200);
});
