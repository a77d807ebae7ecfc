import { randomUUID } from 'node:crypto';
import { getNamedType, isLeafType, type GraphQLObjectType } from 'graphql';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { schema } from '../../src/api/graphql/schema.js';
import { REST_ROUTES } from '../../src/api/rest/routes.js';
import { management, MANAGEMENT_KEY } from '../configuration/applying.js';
import { NODE_TYPES, storeOneOfEach } from '../graphql/stored-objects.js';
import { addMachine } from '../machines/machine.js';
import { addResource } from '../resources/agent.js';
import { person, type TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { eventually } from '../support/eventually.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { documentOf, GRAPHQL, objectMaker, REST, type Needs, type Values } from './operations.js';

const postern = usePostern({ POSTERN_MANAGEMENT_KEY: MANAGEMENT_KEY });
const SCOPES = ['read', 'write', 'configure', 'provider_tokens'];
const OUTSIDERS = ['another application’s owner', 'another application’s key'];

const ALLOWED: Record<Exclude<Needs, 'nothing'>, string[]> = {
  read: ['viewer', 'admin', 'owner', 'management key', 'key: read'],
  write: ['admin', 'owner', 'management key', 'key: write'],
  configure: ['admin', 'owner', 'management key', 'key: configure'],
  provider_tokens: ['key: provider_tokens'],
  own: ['owner', 'management key'],
  admin: [OUTSIDERS[0], 'viewer', 'admin', 'owner'],
  create: [OUTSIDERS[0], 'viewer', 'admin', 'owner', 'management key'],
  list: [...OUTSIDERS, 'viewer', 'admin', 'owner', 'management key', 'key: read'],
};

function expected(needs: Needs, caller: string) {
  if (needs === 'nothing' || ALLOWED[needs].includes(caller)) return 'allowed';
  if (caller === 'stranger') return 'UNAUTHENTICATED';
  return OUTSIDERS.includes(caller) && needs !== 'admin' && needs !== 'create' ? 'NOT_FOUND' : 'FORBIDDEN';
}

async function createStage() {
  const application = await postern.createApplication({ client_type: 'confidential' });
  const other = await postern.createApplication({}, []);
  const callers: Record<string, DashboardClient> = {
    stranger: new DashboardClient(postern.apiUrl),
    [OUTSIDERS[0]]: await other.memberClient('OWNER'),
    [OUTSIDERS[1]]: await other.keyClient(...SCOPES),
    viewer: await application.memberClient('VIEWER'),
    admin: await application.memberClient('ADMIN'),
    owner: postern.admin,
    'management key': management(postern),
  };
  for (const scope of SCOPES) callers[`key: ${scope}`] = await application.keyClient(scope);
  return { application, callers, fill: objectMaker(postern, application, await freePort()) };
}
let shared: Awaited<ReturnType<typeof createStage>>;
beforeAll(async () => void (shared = await createStage()));

type Attempt<Request> = (
  caller: DashboardClient,
  request: Request,
  application: TestApplication,
) => Promise<string>;

/** The refused go first and must change nothing. Then each allowed caller gets objects of its own. */
async function walk<Request>(
  needs: Needs,
  template: Request,
  attempt: Attempt<Request>,
  spoilsApplication: boolean,
) {
  const { application, callers, fill } = spoilsApplication ? await createStage() : shared;
  const names = Object.keys(callers);
  const outcomes: Record<string, string> = {};
  const request = await fill(template);
  const traces = () =>
    postern.sql(
      'select (select count(*) from events) as events, (select count(*) from login_attempts) as attempts',
    );
  const before = await traces();
  for (const name of names.filter((name) => expected(needs, name) !== 'allowed')) {
    outcomes[name] = await attempt(callers[name], request, application);
  }
  expect(await traces()).toEqual(before);
  for (const name of names.filter((name) => expected(needs, name) === 'allowed')) {
    // The caller before this one may have deleted the application.
    const stage =
      spoilsApplication && name === 'management key' ? await createStage() : { application, fill };
    outcomes[name] = await attempt(
      callers[name],
      await stage.fill(template, callers[name]),
      stage.application,
    );
  }
  expect(outcomes).toEqual(Object.fromEntries(names.map((name) => [name, expected(needs, name)])));
}

async function subscribe(
  caller: DashboardClient,
  query: string,
  variables: Values,
  application: TestApplication,
) {
  const headers = { origin: postern.apiUrl, cookie: caller.browser.cookieHeader };
  const client = createClient({
    url: `${postern.apiUrl.replace('http', 'ws')}/graphql`,
    retryAttempts: 0,
    connectionParams: { authorization: caller.key && `Bearer ${caller.key}` },
    webSocketImpl: class extends WebSocket {
      constructor(url: string, protocol: string) {
        super(url, protocol, { headers });
      }
    },
  });
  let outcome: string | undefined;
  client
    .iterate({ query, variables })
    .next()
    .then(
      ({ value }) => (outcome = value.errors?.[0].extensions.code ?? 'allowed'),
      (error) => (outcome = error.code === 4403 ? 'UNAUTHENTICATED' : error[0].extensions.code),
    );
  const [{ id }] = await application.events('application.created');
  await eventually(() => {
    postern.api().runtime.broadcast.publish(`events:${application.id}`, id);
    expect(outcome).toBeDefined();
  });
  await client.dispose();
  return outcome!;
}

test('every GraphQL operation and every REST route has an entry', () => {
  const fieldsOf = (type: string) => Object.values((schema.getType(type) as GraphQLObjectType).getFields());
  const roots = ['Query', 'Mutation', 'Subscription'].flatMap((type) =>
    fieldsOf(type).map(({ name }) => `${type}.${name}`),
  );
  const gateways = fieldsOf('Application')
    .filter(
      ({ name, type, args }) =>
        name === 'configuration' || args.length > 0 || !isLeafType(getNamedType(type)),
    )
    .map(({ name }) => `Application.${name}`);
  expect(Object.keys(GRAPHQL).sort()).toEqual([...roots, ...gateways].sort());
  const routes = REST_ROUTES.map(
    ({ method, path }) => `${method.toUpperCase()} ${path.replace('/api/dashboard', '')}`,
  );
  const shapes = (all: string[]) => all.map((route) => route.replace(/[$:]\w+/g, '*')).sort();
  expect(shapes(Object.keys(REST))).toEqual(shapes(routes));
});

test.each(Object.keys(GRAPHQL))('GraphQL %s', (name) => {
  const [needs, template = {}] = GRAPHQL[name];
  const attempt: Attempt<Values> = async (caller, variables, application) => {
    const document = documentOf(name, application.id);
    if (name.startsWith('Subscription')) return subscribe(caller, document, variables, application);
    const { data, errors } = (await caller.graphql(document, variables)).body;
    const result = name.startsWith('Application') ? data?.application?.result : data?.result;
    const isHidden = result == null && needs !== 'nothing';
    return errors?.[0].extensions.code ?? result?.errors?.[0]?.code ?? (isHidden ? 'NOT_FOUND' : 'allowed');
  };
  return walk(needs, template, attempt, /deleteApplication|rotateClientSecret/.test(name));
});

test.each(Object.keys(REST))('REST %s', (route) => {
  const [needs, body] = REST[route];
  const [method, path] = route.split(' ');
  const codes: Record<number, string> = { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 404: 'NOT_FOUND' };
  const attempt: Attempt<{ path: string; body?: Values }> = async (caller, request) => {
    const { status, text } = await caller.rest(method, request.path, request.body);
    return status < 300 ? 'allowed' : (codes[status] ?? text);
  };
  return walk(needs, { path, body }, attempt, route === 'DELETE /applications/$application');
});

describe('node', () => {
  let nodeIds: Record<string, string>;
  beforeAll(async () => void (nodeIds = await storeOneOfEach(postern, shared.application)));

  test.each(NODE_TYPES)('gives %s to those who may list it', (type) => {
    const owner = type.getFields().application ? `... on ${type} { application { id } }` : '';
    const attempt: Attempt<string> = async (caller, nodeId, application) => {
      const { data, errors } = (
        await caller.graphql(`{ node(nodeId: "${nodeId}") { __typename nodeId ${owner} } }`)
      ).body;
      if (!data.node) return errors?.[0].extensions.code ?? 'NOT_FOUND';
      expect(data.node).toEqual({
        __typename: type.name,
        nodeId,
        ...(owner && { application: { id: application.id } }),
      });
      return 'allowed';
    };
    return walk(
      ['ApiKey', 'Invitation'].includes(type.name) ? 'own' : 'read',
      nodeIds[type.name],
      attempt,
      false,
    );
  });
});

test('whoever holds an invitation cannot read its application through it', async () => {
  const query = await shared.fill('{ invitation(token: "$invitationToken") { application { id } } }');
  for (const caller of ['stranger', ...OUTSIDERS, 'key: write'])
    expect(await shared.callers[caller].query(query)).toEqual({ application: null });
});

test('someone else’s object is answered exactly as a missing one is', async () => {
  const { application, callers, fill } = shared;
  const ask = async (id: string) => [
    (
      await callers[OUTSIDERS[0]].graphql(
        `mutation { revokeConnection(id: "${id}") { errors { code message field } } }`,
      )
    ).text,
    (await callers[OUTSIDERS[0]].rest('GET', `/applications/${id}`)).body.error.message,
  ];
  expect(await ask(await fill('$connection'))).toEqual(await ask(randomUUID()));
  expect(await ask(application.id)).toEqual(await ask('not an id'));
});

test('an application’s look-ups by id do not reach into another application', async () => {
  const other = await postern.createApplication({}, []);
  const lookUps =
    'user(id: "$user") { id } connection(id: "$connection") { id } providerConfig(id: "$config") { id } webhook(id: "$webhook") { id }';
  expect(await other.read(await shared.fill(lookUps))).toEqual({
    user: null,
    connection: null,
    providerConfig: null,
    webhook: null,
  });
});

test.each([
  ['write', 'revokeConnection(id: "$connection") { connection { user { email } } }'],
  ['write', 'revokeConnection(id: "$connection") { connection { providerConfig { clientId } } }'],
  ['write', 'enableUser(id: "$user") { user { application { name } } }'],
  ['configure', 'updateClient(id: "$client", input: {}) { client { sessions { totalCount } } }'],
  ['write', 'enableUser(id: "$user") { user { connections { id } } }'],
  ['write', 'enableUser(id: "$user") { user { sessions { totalCount } } }'],
  ['configure', 'updateProvider(id: "$config", input: {}) { providerConfig { connectionCount } }'],
  [
    'configure',
    'updateProvider(id: "$config", input: {}) { providerConfig { impactOfDeletion { endedSessions } } }',
  ],
  [
    'configure',
    'updateProvider(id: "$config", input: {}) { providerConfig { impactOfUpdate { endedSessions } } }',
  ],
  ['configure', 'updateWebhook(id: "$webhook", input: {}) { webhook { lastError } }'],
  ['configure', 'updateWebhook(id: "$webhook", input: {}) { webhook { nextAttemptAt } }'],
  ['configure', 'updateWebhook(id: "$webhook", input: {}) { webhook { deliveries { totalCount } } }'],
  ['configure', 'redeliverWebhook(deliveryId: "$delivery") { delivery { event { data } } }'],
  ...[
    'members { id }',
    'users { totalCount }',
    'connections { totalCount }',
    'events { totalCount }',
    'figures { logins }',
    'webhooks { id }',
    'providerConfigs { id }',
    'apiKeys { id }',
    'configuration',
    'invitations { id }',
    'user(id: "$user") { id }',
  ].map((field) => [
    'configure',
    `updateApplication(id: "$application", input: {}) { application { ${field} } }`,
  ]),
])('a key with only %s cannot read through %s', async (scope, mutation) => {
  const { body } = await shared.callers[`key: ${scope}`].graphql(
    await shared.fill(`mutation { ${mutation} }`),
  );
  expect(body.errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});

test('a key with only configure cannot read a resource through a client’s access', async () => {
  const { clientId } = await addMachine(await addResource(shared.application));
  const ask = async (caller: string, selection: string) =>
    (
      await shared.callers[caller].graphql(
        `mutation { updateClient(id: "${clientId}", input: {}) { client { resourceAccess { ${selection} } } } }`,
      )
    ).body.errors;
  expect(await ask('key: configure', 'resourceId scopes')).toBeUndefined();
  expect(await ask('key: configure', 'resource { url }')).toMatchObject([
    { extensions: { code: 'FORBIDDEN' } },
  ]);
  expect(await ask('admin', 'resource { url }')).toBeUndefined();
});

const PROFILE = 'email emailVerified name avatarUrl';

test.each([
  ...['enableUser(id', 'disableUser(id', 'endUserSessions(userId'].map((call) => [
    'write',
    `${call}: "$user")`,
  ]),
  ['configure', 'allowRelink(userId: "$user")'],
  ['configure', 'mergeUsers(sourceId: "$user", targetId: "$user")'],
])('a key with only %s gets no profile from %s', async (scope, call) => {
  const selection = `user { id ${PROFILE} }`;
  const payload = await shared.callers[`key: ${scope}`].mutate(await shared.fill(call), selection);
  expect(payload.user).toEqual({
    id: expect.any(String),
    email: null,
    emailVerified: false,
    name: null,
    avatarUrl: null,
  });
  const reader = await shared.application.keyClient(scope, 'read');
  expect((await reader.mutate(await shared.fill(call), selection)).user.name).toBe('Mira Okafor');
});

test('a key that may not read gets no profile from a connection or a test login', async () => {
  const { application, callers, fill } = shared;
  const path = await fill('/applications/$application/connections/$connection/revoke');
  expect(await callers['key: write'].data('POST', path)).toMatchObject({
    status: 'revoked',
    provider_user_info: { email: null, name: null, avatar: null },
  });

  const { id } = await application.config('google');
  const { url } = await postern.admin.mutate(`createTestLoginUrl(providerConfigId: "${id}")`, 'url');
  const browser = new Browser();
  await browser.open(postern.emulator.approve((await browser.open(url)).location!, person()));
  const lastTest = async (caller: DashboardClient) =>
    (
      await caller.mutate(
        `updateProvider(id: "${id}", input: {})`,
        'providerConfig { lastTest { status profile { name } } }',
      )
    ).providerConfig.lastTest;
  expect(await lastTest(callers['key: configure'])).toEqual({ status: 'PASSED', profile: null });
  expect(await lastTest(postern.admin)).toEqual({ status: 'PASSED', profile: { name: 'Mira Okafor' } });
});
