// Relay and Apollo Client, unmodified, with the settings that docs/guides/dashboard.md gives.
import { readFileSync } from 'node:fs';
import { gql } from '@apollo/client';
import { buildSchema, type GraphQLInterfaceType } from 'graphql';
import relay from 'relay-runtime';
import { createApolloClient } from '../../examples/graphql-clients/apollo.js';
import { persistedQueries } from '../../examples/graphql-clients/persisted-queries.js';
import { createRelayEnvironment } from '../../examples/graphql-clients/relay.js';
import { person, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { compileWithRelay } from './relay-project.js';

const NAMES = ['Ada', 'Ben', 'Cy', 'Di', 'Eve'];
const NEW_URI = 'https://app.example.com/new';

// Both libraries run these. Relay would add `nodeId` by itself, but Apollo does not.
const OVERVIEW = `query AppQuery($id: ID!) {
  application(id: $id) { nodeId id name redirectUris clients { nodeId id name } }
}`;
const UPDATE_CLIENT = `mutation AppUpdateClientMutation($id: ID!, $input: UpdateClientInput!) {
  updateClient(id: $id, input: $input) { client { nodeId id name } application { nodeId id name redirectUris } }
}`;
const UPDATE_APPLICATION = `mutation AppUpdateMutation($id: ID!, $input: UpdateApplicationInput!) {
  updateApplication(id: $id, input: $input) { application { nodeId id name } defaultClient { nodeId id name } }
}`;

const RELAY_DELETE = `mutation AppDeleteMutation($id: ID!) { deleteClient(id: $id) { deletedNodeId @deleteRecord } }`;
const RELAY_PAGES = [
  `query AppUsersQuery($id: ID!) { owner: application(id: $id) { ...App_users } }`,
  `fragment App_users on Application
    @refetchable(queryName: "AppUsersPageQuery")
    @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
    list: users(first: $count, after: $cursor, orderBy: { field: NAME }) @connection(key: "AppUsers_list") {
      edges { node { name } }
    }
  }`,
  `query AppSessionsQuery($id: ID!) { owner: user(id: $id) { ...App_sessions } }`,
  `fragment App_sessions on User
    @refetchable(queryName: "AppSessionsPageQuery")
    @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
    list: sessions(first: $count, after: $cursor) @connection(key: "AppSessions_list") { edges { node { id } } }
  }`,
  `query AppLastUsersQuery($id: ID!) { owner: application(id: $id) { ...App_lastUsers } }`,
  `fragment App_lastUsers on Application
    @refetchable(queryName: "AppLastUsersPageQuery")
    @argumentDefinitions(count: { type: "Int", defaultValue: 2 }, cursor: { type: "String" }) {
    list: users(last: $count, before: $cursor, orderBy: { field: NAME }) @connection(key: "AppLastUsers_list") {
      edges { node { name } }
    }
  }`,
];

const postern = usePostern();
let artifacts: Awaited<ReturnType<typeof compileWithRelay>>;
let crowd: { id: string; userId: string; sessionIds: string[] };
let shop: TestApplication;
let requests: { method: string; hasText: boolean }[];

beforeAll(async () => {
  artifacts = await compileWithRelay([
    OVERVIEW,
    UPDATE_CLIENT,
    UPDATE_APPLICATION,
    RELAY_DELETE,
    ...RELAY_PAGES,
  ]);
  const application = await postern.createApplication({}, ['google']);
  const people = NAMES.map((name) => person({ name }));
  const logins = [];
  for (const who of [people[0], people[0], ...people]) logins.push(await application.login(who));
  const sessionIds = logins
    .slice(0, 3)
    .map(({ sessionId }) => sessionId)
    .reverse();
  crowd = { id: application.id, userId: logins[0].userId, sessionIds };
});

beforeEach(async () => {
  shop = await postern.createApplication({}, []);
  requests = [];
  // Node has no cookie jar, so this does a browser's part.
  const { fetch } = globalThis;
  import.meta.jest.spyOn(globalThis, 'fetch').mockImplementation((url, init) => {
    if (init?.credentials !== 'include') return fetch(url, init);
    const { pathname, searchParams } = new URL(String(url));
    const hasText = searchParams.has('query') || 'query' in JSON.parse(String(init.body ?? '{}'));
    if (pathname === '/graphql') requests.push({ method: init.method!, hasText });
    const headers = new Headers(init.headers);
    headers.set('cookie', postern.admin.browser.cookieHeader);
    return fetch(url, { ...init, headers });
  });
});
afterEach(() => void import.meta.jest.restoreAllMocks());

/** `cached` reads the overview from the store alone. */
async function openWithRelay() {
  const environment = createRelayEnvironment(postern.apiUrl);
  const variables = { id: shop.id };
  await relay.fetchQuery(environment, artifacts.AppQuery, variables).toPromise();
  const { fragment } = relay.createOperationDescriptor(artifacts.AppQuery, variables);
  const mutate = (text: string, variables: object) =>
    new Promise((onCompleted, onError) => {
      const mutation = artifacts[/^mutation (\w+)/.exec(text)![1]];
      relay.commitMutation(environment, { mutation, variables, onCompleted, onError });
    });
  return {
    mutate,
    cached: () => environment.lookup(fragment).data.application,
    deleteClient: (id: string) => mutate(RELAY_DELETE, { id }),
    isStored: (nodeId: string) => environment.getStore().getSource().get(nodeId) != null,
  };
}

async function openWithApollo() {
  const client = createApolloClient(postern.apiUrl);
  const overview = { query: gql(OVERVIEW), variables: { id: shop.id } };
  await client.query(overview);
  return {
    mutate: (text: string, variables: object) => client.mutate({ mutation: gql(text), variables }),
    cached: () => client.readQuery(overview).application,
    deleteClient: (id: string) =>
      client.mutate({
        mutation: gql('mutation ($id: ID!) { deleteClient(id: $id) { deletedNodeId } }'),
        variables: { id },
        update: (cache, { data }) => cache.evict({ id: data.deleteClient.deletedNodeId }),
      }),
    isStored: (nodeId: string) => nodeId in client.extract(),
  };
}

describe.each([
  ['Relay', openWithRelay],
  ['Apollo', openWithApollo],
])('the cache of %s', (_library, open) => {
  test('keeps an application apart from its default client, which has the same id', async () => {
    const { mutate, cached } = await open();
    await mutate(UPDATE_CLIENT, { id: shop.id, input: { name: 'Website' } });
    expect(cached()).toMatchObject({
      id: shop.id,
      name: 'Shop',
      clients: [{ id: shop.id, name: 'Website' }],
    });
  });

  test('renames the default client with its application', async () => {
    const { mutate, cached } = await open();
    await mutate(UPDATE_APPLICATION, { id: shop.id, input: { name: 'Emporium' } });
    expect(cached()).toMatchObject({ name: 'Emporium', clients: [{ name: 'Emporium' }] });
  });

  test('has the application’s new redirect URIs after updateClient', async () => {
    const { mutate, cached } = await open();
    expect(cached().redirectUris).toEqual([REDIRECT_URI]);
    await mutate(UPDATE_CLIENT, { id: shop.id, input: { redirectUris: [NEW_URI] } });
    expect(cached().redirectUris).toEqual([NEW_URI]);
  });

  test('drops the record that deletedNodeId names', async () => {
    const { clientId } = await shop.addClient();
    const { cached, deleteClient, isStored } = await open();
    const [kept, deleted] = cached().clients;
    expect(isStored(deleted.nodeId)).toBe(true);
    await deleteClient(clientId);
    expect(isStored(deleted.nodeId)).toBe(false);
    // Relay leaves null in a plain list.
    expect(cached().clients.filter(Boolean)).toEqual([kept]);
  });

  test('is still updated after a new sign-in has changed the CSRF token', async () => {
    const { mutate, cached } = await open();
    await postern.admin.signIn();
    await mutate(UPDATE_APPLICATION, { id: shop.id, input: { name: 'Emporium' } });
    expect(cached().name).toBe('Emporium');
    expect(requests).toHaveLength(3);
  });
});

describe('Relay’s generated pagination queries', () => {
  /** Does what `usePaginationFragment` does, to the list's end. Gives the store's list after each page. */
  async function pageThrough(query: string, fragmentName: string, id: string, direction = 'forward') {
    const environment = createRelayEnvironment(postern.apiUrl);
    const fragment = artifacts[fragmentName];
    const { owner } = await relay.fetchQuery(environment, artifacts[query], { id }).toPromise();
    const { paginationRequest, paginationMetadata } = relay.getPaginationMetadata(fragment, 'test');
    const { identifierField, identifierQueryVariableName } = fragment.metadata.refetch.identifierInfo;
    const lists = [];
    for (;;) {
      const { data } = environment.lookup(relay.getSelector(fragment, owner));
      const { edges, pageInfo } = data.list;
      lists.push(edges.map(({ node }) => node.name ?? node.id));
      const [hasMore, cursor] =
        direction === 'forward'
          ? [pageInfo.hasNextPage, pageInfo.endCursor]
          : [pageInfo.hasPreviousPage, pageInfo.startCursor];
      if (!hasMore) return lists;
      const identity = { [identifierQueryVariableName]: data[identifierField] };
      const variables = relay.getPaginationVariables(direction, 2, cursor, identity, {}, paginationMetadata);
      await relay.fetchQuery(environment, paginationRequest, variables).toPromise();
    }
  }

  test('append an application’s users', async () => {
    const lists = await pageThrough('AppUsersQuery', 'App_users', crowd.id);
    expect(lists).toEqual([NAMES.slice(0, 2), NAMES.slice(0, 4), NAMES]);
  });

  test('prepend them, going backward', async () => {
    const lists = await pageThrough('AppLastUsersQuery', 'App_lastUsers', crowd.id, 'backward');
    expect(lists).toEqual([NAMES.slice(-2), NAMES.slice(-4), NAMES]);
  });

  test('append a user’s sessions', async () => {
    const lists = await pageThrough('AppSessionsQuery', 'App_sessions', crowd.userId);
    expect(lists).toEqual([crowd.sessionIds.slice(0, 2), crowd.sessionIds]);
  });
});

describe('Apollo Client', () => {
  test('appends pages, and keeps each order apart', async () => {
    const client = createApolloClient(postern.apiUrl);
    const query = gql(`query ($id: ID!, $direction: OrderDirection, $after: String) {
      application(id: $id) {
        nodeId
        users(first: 2, after: $after, orderBy: { field: NAME, direction: $direction }) {
          edges { node { nodeId name } }
          pageInfo { endCursor }
        }
      }
    }`);
    const sorted = (direction: string) => ({ query, variables: { id: crowd.id, direction } });
    const cachedNames = (direction: string) =>
      client.readQuery(sorted(direction)).application.users.edges.map(({ node }) => node.name);
    const { data } = await client.query(sorted('ASC'));
    await client.query(sorted('DESC'));
    const after = data.application.users.pageInfo.endCursor;
    await client.watchQuery(sorted('ASC')).fetchMore({ variables: { after } });
    expect(cachedNames('ASC')).toEqual(NAMES.slice(0, 4));
    expect(cachedNames('DESC')).toEqual(['Eve', 'Di']);
  });

  test('matches a fragment on Node to every type that implements it', () => {
    const schema = buildSchema(readFileSync('schema.graphql', 'utf8'));
    const { cache } = createApolloClient(postern.apiUrl);
    const [onNode] = gql('fragment Key on Node { nodeId }').definitions;
    const types = schema
      .getPossibleTypes(schema.getType('Node') as GraphQLInterfaceType)
      .map(({ name }) => name);
    expect(types).toContain('User');
    expect(types.filter((type) => !cache.fragmentMatches(onNode, type))).toEqual([]);
  });

  test.each(['POST', 'GET'])(
    'sends a persisted query’s text once, and then its hash by %s',
    async (method) => {
      const link = persistedQueries({ useGETForHashedQueries: method === 'GET' });
      const client = createApolloClient(postern.apiUrl, [link]);
      // The name makes it a text that the server has not seen.
      const query = gql(`query By${method}($id: ID!) { application(id: $id) { nodeId name } }`);
      const ask = () => client.query({ query, variables: { id: shop.id }, fetchPolicy: 'network-only' });
      const answer = { data: { application: { name: 'Shop' } } };
      expect([await ask(), await ask()]).toMatchObject([answer, answer]);
      expect(requests).toEqual([
        { method, hasText: false },
        { method: 'POST', hasText: true },
        { method, hasText: false },
      ]);

      const variables = { id: shop.id, input: { name: 'Emporium' } };
      const { data } = await client.mutate({ mutation: gql(UPDATE_APPLICATION), variables });
      expect(data.updateApplication.application.name).toBe('Emporium');
    },
  );
});
