// Every field of the account API, with every wrong kind of token and with another user's ids.
import { accountSchema } from '../../src/api/graphql/account/schema.js';
import { addMachine, askToken } from '../machines/machine.js';
import { addResource, Agent } from '../resources/agent.js';
import { person } from '../support/application.js';
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { accountApi, areLive, createAccountApp, WITH_SCOPE } from './account.js';

const postern = usePostern();

type Ids = { connection: string; session: string; app: string };

/** With the feature that opens each. */
const FIELDS: Record<string, [operation: (ids: Ids) => string, feature?: string]> = {
  me: [() => '{ me { id email emailVerified name avatarUrl features hasRecentLogin } }'],
  connections: [() => '{ me { connections { id } } }', 'connections'],
  sessions: [() => '{ me { sessions { nodes { id } } } }', 'sessions'],
  authorizedApps: [() => '{ me { authorizedApps { id } } }', 'sessions'],
  unlinkConnection: [(ids) => mutation(`unlinkConnection(id: "${ids.connection}")`), 'connections'],
  endSession: [(ids) => mutation(`endSession(id: "${ids.session}")`), 'sessions'],
  revokeAuthorizedApp: [(ids) => mutation(`revokeAuthorizedApp(id: "${ids.app}")`), 'sessions'],
  endOtherSessions: [() => mutation('endOtherSessions'), 'sessions'],
  deleteAccount: [() => mutation('deleteAccount'), 'deletion'],
};

function mutation(call: string) {
  return `mutation { result: ${call} { errors { code } } }`;
}

async function outcomes(token: string | undefined, ids: Ids, names = Object.keys(FIELDS), headers = {}) {
  const codes: Record<string, string> = {};
  for (const name of names) {
    const { body } = await accountApi(postern, token).request(FIELDS[name][0](ids), headers);
    codes[name] = body.errors?.[0].extensions.code ?? body.data.result?.errors[0]?.code ?? 'done';
  }
  return codes;
}

const all = (code: string, names = Object.keys(FIELDS)) =>
  Object.fromEntries(names.map((name) => [name, code]));

/** A user with two connections, two sessions and an agent. */
async function createUser() {
  const [shop, who] = [await createAccountApp(postern), person()];
  // A resource may have a scope of its own with that name.
  const resource = await addResource(shop, { scopes: [{ name: 'notes:read' }, { name: 'account' }] });
  const agent = await Agent.register(resource);
  const own = await shop.login(who, WITH_SCOPE);
  const [other, ofAgent] = [await shop.login(who), await agent.login(who, WITH_SCOPE.parameters)];
  const me = await accountApi(postern, own.access_token).me('connections { id } authorizedApps { id }');
  const ids = { connection: me.connections[1].id, session: other.sessionId, app: me.authorizedApps[0].id };
  async function expectUntouched() {
    expect(await areLive(postern, own, other, ofAgent)).toEqual([true, true, true]);
    expect(await shop.connectionsOf(own.userId)).toHaveLength(2);
  }
  return { shop, who, resource, agent, own, other, ofAgent, ids, expectUntouched };
}

test('the table has every root field, and every field of Me that leads to other objects', () => {
  const fieldsOf = (type: string) =>
    Object.values<{ name: string; type: object }>(accountSchema.getType(type).getFields());
  const leading = fieldsOf('Me').filter(({ type }) => /Account(Conn|Sess)|App/.test(String(type)));
  const names = [...fieldsOf('Query'), ...fieldsOf('Mutation'), ...leading].map(({ name }) => name);
  expect(names.sort()).toEqual(Object.keys(FIELDS).sort());
  expect(fieldsOf('Me').filter(({ name }) => !FIELDS[name] && !FIELDS.me[0](null).includes(name))).toEqual(
    [],
  );
});

test('the right token opens every field', async () => {
  const { own, ids } = await createUser();
  // Unlinking GitHub would end the agent's session.
  const agentFirst = [...new Set(['revokeAuthorizedApp', ...Object.keys(FIELDS)])];
  expect(await outcomes(own.access_token, ids, agentFirst)).toEqual(all('done'));
});

describe('no field is opened by', () => {
  let user: Awaited<ReturnType<typeof createUser>>;
  beforeAll(async () => void (user = await createUser()));

  async function endedToken() {
    const { access_token, refresh_token } = await user.shop.login(user.who, WITH_SCOPE);
    await user.shop.post('/oauth/revoke', { token: refresh_token });
    return access_token;
  }

  async function narrowedToken() {
    const { refresh_token } = await user.shop.login(user.who, WITH_SCOPE);
    return (await user.shop.refresh(refresh_token, { scope: 'openid' })).body.access_token;
  }

  async function resourceToken() {
    const parameters = { ...WITH_SCOPE.parameters, resource: user.resource.url };
    return (await user.shop.login(user.who, { parameters })).access_token;
  }

  async function machineToken() {
    const resourceAccess = [{ resourceId: user.resource.id, scopes: ['account'] }];
    return (await askToken(await addMachine(user.resource, { resourceAccess }))).body.access_token;
  }

  /** The right token's claims under another token's signature. */
  const forged = () => user.own.access_token.replace(/[^.]*$/, user.other.access_token.split('.')[2]);

  test.each([
    ['no token', 'UNAUTHENTICATED', () => undefined],
    ['a forged token', 'UNAUTHENTICATED', forged],
    ['an ID token', 'UNAUTHENTICATED', () => user.own.id_token],
    ['a refresh token', 'UNAUTHENTICATED', () => user.own.refresh_token],
    [
      'an API key',
      'UNAUTHENTICATED',
      async () => (await user.shop.keyClient('read', 'write', 'configure')).key,
    ],
    ['a machine’s token', 'UNAUTHENTICATED', machineToken],
    ['the token of an ended session', 'UNAUTHENTICATED', endedToken],
    ['a token without the scope', 'FORBIDDEN', () => user.other.access_token],
    ['a token that a refresh has narrowed', 'FORBIDDEN', narrowedToken],
    ['a token for a resource', 'FORBIDDEN', resourceToken],
    ['an outside client’s token', 'FORBIDDEN', () => user.ofAgent.access_token],
  ])('%s', async (kind, code, tokenOf) => {
    const token = await tokenOf();
    expect(Boolean(token)).toBe(kind !== 'no token');
    expect(await outcomes(token, user.ids)).toEqual(all(code));
    await user.expectUntouched();
  });

  test('an admin’s cookie', async () => {
    const { browser } = postern.admin;
    const headers = { cookie: browser.cookieHeader, 'x-xsrf-token': browser.cookies.get('XSRF-TOKEN') };
    expect(await outcomes(undefined, user.ids, undefined, headers)).toEqual(all('UNAUTHENTICATED'));
  });

  test('an expired token', async () => {
    await postern.advance(901);
    expect(await outcomes(user.own.access_token, user.ids)).toEqual(all('UNAUTHENTICATED'));
  });
});

test('another user’s ids are not found, in this application or in another', async () => {
  const [victim, elsewhere] = [await createUser(), await createUser()];
  const neighbour = await victim.shop.login(person(), WITH_SCOPE);
  const names = ['unlinkConnection', 'endSession', 'revokeAuthorizedApp'];
  for (const { access_token } of [neighbour, elsewhere.own])
    expect(await outcomes(access_token, victim.ids, names)).toEqual(all('NOT_FOUND', names));
  const nonsense = { connection: 'x', session: "' or true", app: '' };
  // An agent's session is not among `sessions`, and an own client is not among `authorizedApps`.
  const misplaced = { connection: victim.own.userId, session: victim.ofAgent.sessionId, app: victim.shop.id };
  for (const ids of [nonsense, misplaced])
    expect(await outcomes(victim.own.access_token, ids, names)).toEqual(all('NOT_FOUND', names));
  await victim.expectUntouched();
});

test('each feature opens its own fields, and none leaves the API off', async () => {
  const { shop, own, ids, expectUntouched } = await createUser();
  for (const missing of ['connections', 'sessions', 'deletion']) {
    const names = Object.keys(FIELDS).filter((name) => FIELDS[name][1] === missing);
    const account_features = ['connections', 'sessions', 'deletion'].filter((feature) => feature !== missing);
    await postern.admin.data('PUT', shop.path, { account_features });
    expect(await outcomes(own.access_token, ids, ['me', ...names])).toEqual({
      me: 'done',
      ...all('FORBIDDEN', names),
    });
  }
  await postern.admin.data('PUT', shop.path, { account_features: [] });
  expect(await outcomes(own.access_token, ids)).toEqual(all('FORBIDDEN'));
  await expectUntouched();
});

test('the scope is granted only on request, to an own client, while there is a feature', async () => {
  const shop = await createAccountApp(postern);
  const resource = await addResource(shop);
  const granted = await shop.login(person(), WITH_SCOPE);
  expect(granted.scope).toBe('openid profile email account');
  expect((await shop.refresh(granted.refresh_token, { scope: 'account' })).body.scope).toBe('account');
  const atResource = await shop.login(person(), {
    parameters: { ...WITH_SCOPE.parameters, resource: resource.url },
  });
  const ofAgent = await (await Agent.register(resource)).login(person(), WITH_SCOPE.parameters);
  const machine = await askToken(await addMachine(resource), { scope: 'account' });
  expect(machine.body.scope ?? machine.body.error).not.toContain('account');
  const whileOff = await postern.createApplication();
  const dropped = await whileOff.login(person(), WITH_SCOPE);
  // Its client keeps asking for what it asked at the login.
  const refreshed = (await whileOff.refresh(dropped.refresh_token, WITH_SCOPE.parameters)).body;
  const plain = await shop.login();
  const widened = (await shop.refresh(plain.refresh_token, WITH_SCOPE.parameters)).body;
  for (const { scope } of [atResource, ofAgent, dropped, refreshed, plain, widened])
    expect(scope).toBe('openid profile email');
});

test('a user’s token reaches nothing at /graphql, and this schema has none of its types', async () => {
  const { access_token } = await (await createAccountApp(postern)).login(person(), WITH_SCOPE);
  const { status } = await send(`${postern.apiUrl}/graphql?query={applications{totalCount}}`, {
    headers: { authorization: `Bearer ${access_token}` },
  });
  expect(status).toBe(401);
  const { body } = await accountApi(postern).request('{ __schema { types { name } } }');
  const names = body.data.__schema.types.map(({ name }) => name);
  expect(names).toContain('Me');
  expect(
    names.filter((name) => ['Application', 'User', 'Session', 'Connection', 'Node'].includes(name)),
  ).toEqual([]);
});

test('any origin may call, without cookies, under the limits of /graphql', async () => {
  const origin = 'https://anywhere.example';
  const asking = {
    origin,
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization',
  };
  const preflight = await send(`${postern.apiUrl}/graphql/account`, { method: 'OPTIONS', headers: asking });
  expect(preflight.headers.get('access-control-allow-headers')).toBe('authorization');
  const { request } = accountApi(postern);
  const refused = await request('{ me { id } }', { origin });
  const aliases = Array.from({ length: 26 }, (_, index) => `m${index}: endOtherSessions { errors { code } }`);
  const tooMany = await request(`mutation { ${aliases.join(' ')} }`, { origin });
  const tooLarge = await request(`{ me { id } } #${'x'.repeat(300_000)}`, { origin });
  expect(tooMany.body.errors[0].message).toContain('26 mutations');
  expect(refused.headers.get('www-authenticate')).toContain('Bearer');
  expect(
    [preflight, refused, tooMany, tooLarge].map(({ status, headers }) => [
      status,
      headers.get('access-control-allow-origin'),
      headers.get('access-control-allow-credentials'),
    ]),
  ).toEqual([204, 401, 400, 413].map((status) => [status, '*', null]));
});
