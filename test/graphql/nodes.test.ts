import fc from 'fast-check';
import { getNamedType, isObjectType } from 'graphql';
import { schema } from '../../src/api/graphql/schema.js';
import { parseNodeId, toNodeId } from '../../src/model/kit/node.js';
import { documentOf, GRAPHQL, objectMaker } from '../access/operations.js';
import type { TestApplication } from '../support/application.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { NODE_TYPES } from './stored-objects.js';

const postern = usePostern();
let shop: TestApplication;
let fill: ReturnType<typeof objectMaker>;
beforeAll(async () => {
  shop = await postern.createApplication();
  fill = objectMaker(postern, shop, await freePort());
});

const nodeOf = (nodeId: string) => postern.admin.query(`{ node(nodeId: "${nodeId}") { __typename } }`);

test('every type with an id and a time of creation is a Node', () => {
  const stored = Object.values(schema.getTypeMap()).filter(
    (type) => isObjectType(type) && type.getFields().id && type.getFields().createdAt,
  );
  expect(NODE_TYPES.map(String).sort()).toEqual(stored.map(String).sort());
});

test('a nodeId has one spelling, and any other text is none', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...NODE_TYPES.map(String)),
      fc.uuid(),
      fc.string({ minLength: 1 }),
      (typeName, rowId, junk) => {
        const nodeId = toNodeId(typeName, rowId);
        expect(parseNodeId(nodeId)).toEqual({ typeName, rowId });
        expect([parseNodeId(junk), parseNodeId(nodeId + junk), parseNodeId(rowId)]).toEqual([
          null,
          null,
          null,
        ]);
      },
    ),
    { seed: 20_261_225 },
  );
});

test('the default client has its application’s id, and a nodeId of its own', async () => {
  const { id, nodeId, clients } = await shop.read('id nodeId clients { id nodeId }');
  expect(clients[0].id).toBe(id);
  expect([await nodeOf(nodeId), await nodeOf(clients[0].nodeId)]).toEqual([
    { __typename: 'Application' },
    { __typename: 'Client' },
  ]);
  for (const type of ['OutsideClient', 'User', 'Query', 'constructor'])
    expect(await nodeOf(toNodeId(type, id))).toBeNull();
});

test('a session that has expired is null, as it is missing from the lists', async () => {
  const phone = await shop.addClient();
  const [{ sessionId }, live] = [await phone.login(), await phone.login()];
  await shop.login();
  await postern.sql(`update sessions set last_used_at = now() - interval '8 days' where id = '${sessionId}'`);
  const { body } = await postern.admin.graphql(`{
    expired: session(id: "${sessionId}") { id }
    live: session(id: "${live.sessionId}") { scope scopes }
    client(id: "${phone.clientId}") { sessions { totalCount nodes { id } } }
  }`);
  expect(body.data).toMatchObject({
    expired: null,
    client: { sessions: { totalCount: 1, nodes: [{ id: live.sessionId }] } },
  });
  expect(body.data.live.scopes).toEqual(body.data.live.scope.split(' '));
});

test('the audit log can be narrowed to one client', async () => {
  const phone = await shop.addClient();
  await Promise.all([phone.login(), shop.login()]);
  const { events } = await shop.read(
    `events(clientId: "${phone.clientId.toUpperCase()}") { nodes { type } }`,
  );
  expect(events.nodes).toEqual([{ type: 'user.login' }, { type: 'client.created' }]);
});

test('the common names hold what the deprecated ones do', async () => {
  const [avatarUrl, subject] = ['https://example.com/ann.png', '4711'];
  const user = `{ externalId: "ann", avatarUrl: "${avatarUrl}", isAvatarPinned: true, identities: [{ provider: "google", providerUserId: "${subject}" }] }`;
  const { results } = await postern.admin.mutate(
    `importUsers(applicationId: "${shop.id}", users: [${user}])`,
    'results { userId }',
  );
  await postern.sql(
    `update connections set avatar_url = '${avatarUrl}' where user_id = '${results[0].userId}'`,
  );
  const selection =
    'avatarUrl isAvatarPinned connections { providerUserId providerUserInfo { avatar avatarUrl } }';
  expect(await postern.admin.query(`{ user(id: "${results[0].userId}") { ${selection} } }`)).toEqual({
    avatarUrl,
    isAvatarPinned: true,
    connections: [{ providerUserId: subject, providerUserInfo: { avatar: avatarUrl, avatarUrl } }],
  });
});

describe('a payload', () => {
  const mutations = Object.values(schema.getMutationType()!.getFields()).filter(
    ({ name }) => !['admin', 'nothing', 'provider_tokens'].includes(GRAPHQL[`Mutation.${name}`][0]),
  );

  test.each(mutations.filter(({ name }) => !/^(deleteApplication|rotateClientSecret)$/.test(name)))(
    'of $name has each object that it promises, and what it calls deleted is gone',
    async ({ name, type }) => {
      const fields = Object.values(getNamedType(type).getFields());
      const nodes = fields
        .filter((field) => NODE_TYPES.includes(getNamedType(field.type)))
        .map((field) => field.name);
      const isDeletion = fields.some((field) => field.name === 'deletedId');
      const selection = `${nodes.map((node) => `${node} { nodeId }`)} ${isDeletion ? 'deletedId deletedNodeId' : ''} errors`;
      const document = documentOf(`Mutation.${name}`, shop.id).replace('errors', selection);
      const payload = await postern.admin.query(document, await fill(GRAPHQL[`Mutation.${name}`][1]));
      expect(payload).toMatchObject({
        errors: [],
        ...Object.fromEntries(nodes.map((node) => [node, { nodeId: expect.any(String) }])),
      });
      if (!isDeletion) return;
      const { typeName, rowId } = parseNodeId(payload.deletedNodeId)!;
      expect([NODE_TYPES.map(String).includes(typeName), rowId]).toEqual([true, payload.deletedId]);
      expect(await nodeOf(payload.deletedNodeId)).toBeNull();
    },
  );

  test('shows the state after the change', async () => {
    const { sessionId } = await shop.login();
    const { user } = await postern.admin.mutate(
      `endSession(id: "${sessionId}")`,
      'user { sessions { totalCount } }',
    );
    expect(user.sessions.totalCount).toBe(0);
  });

  test('leaves out what a key may not read', async () => {
    const key = await shop.keyClient('write');
    const payload = await key.mutate(await fill('deleteUser(id: "$user")'), 'deletedId application { name }');
    expect(payload).toEqual({ deletedId: expect.any(String), application: null, errors: [] });
    expect((await key.mutate(await fill('endSession(id: "$session")'), 'user { id }')).user).toBeNull();
  });
});
