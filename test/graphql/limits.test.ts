import { hash } from 'node:crypto';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { useCappedPostern } from '../operations/capped.js';
import { send } from '../support/browser.js';
import { DashboardClient } from '../support/dashboard-client.js';

const postern = useCappedPostern();

const times = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join(' ');

async function refusalOf(query: string, variables?: object) {
  const { status, body } = await postern.shop.admin.graphql(query, variables);
  if (status === 200) return body.errors ?? null;
  expect({ status, data: body.data }).toEqual({ status: 400, data: undefined });
  return body.errors[0].message;
}

/** Users and their connections in turn, with `id` at the given depth. */
function nested(depth: number) {
  const inner = times(depth - 3, (index) => (index % 2 === 0 ? 'user {' : 'connections {'));
  return `{ application(id: "none") { connection(id: "none") { ${inner} id ${'}'.repeat(depth - 3)} } } }`;
}

/** It costs 205 for the pages, and for each entry 1 + 5 + 3 × the inner page's size. */
const pages = (outer: string, inner: string) =>
  `applications(first: ${outer}) { nodes { users(first: ${inner}) { nodes { id name } } } }`;

describe('depth', () => {
  test('12 passes, and 13 is refused by name', async () => {
    expect(await refusalOf(nested(12))).toBeNull();
    expect(await refusalOf(nested(13))).toBe('The operation has depth 13; the limit is 12.');
  });

  test('is counted through fragments', async () => {
    const chain = times(
      6,
      (n) => `fragment F${n} on User { connections { ... on Connection { user { ...F${n + 1} } } } }`,
    );
    const query = `{ application(id: "none") { user(id: "none") { ...F0 } } } ${chain} fragment F6 on User { id }`;
    expect(await refusalOf(query)).toMatch(/depth 15/);
  });

  test.each([
    ['selections', `{${times(1600, (n) => `a${n} {`)} id ${'}'.repeat(1601)}`],
    ['braces', '{a'.repeat(100_000)],
    ['list values', `{ application(id: ${'['.repeat(100_000)}) }`],
  ])('far too many nested %s are refused with a limit’s name', async (_, query) => {
    expect(await refusalOf(query)).toMatch(/deeper than 64|5000 tokens/);
  });
});

test.each([
  ['inline fragments', `{ ${'... {'.repeat(1600)} nothing ${'}'.repeat(1601)}`],
  [
    'an unused fragment',
    `{ __typename } fragment F on Query { ${'... {'.repeat(1600)} id ${'}'.repeat(1601)}`,
  ],
  ['a list', `{ application(id: ${'['.repeat(2400)}${']'.repeat(2400)}) { id } }`],
  [
    'two lists to compare',
    `{ ${`application(id: ${'['.repeat(1200)}${']'.repeat(1200)}) { id }`.repeat(2)} }`,
  ],
  [
    'a variable’s type',
    `query ($v: ${'['.repeat(2400)}ID${']'.repeat(2400)}) { application(id: $v) { id } }`,
  ],
])('nesting in %s that stays within the token limit is refused by name', async (_, query) => {
  expect(await refusalOf(query)).toMatch(/deeper than 64/);
});

test('brackets nest 64 deep, and not 65', async () => {
  const query = (levels: number) => `{ ${'... {'.repeat(levels - 1)} __typename ${'}'.repeat(levels)}`;
  expect(await refusalOf(query(64))).toBeNull();
  expect(await refusalOf(query(65))).toBe('The document nests brackets deeper than 64 levels.');
});

describe('cost', () => {
  test('50,000 passes, and 50,001 is refused by name', async () => {
    const exactly = `applications(first: 100) { nodes { ${times(497, (n) => `a${n}: id`)} } } ${'__typename '.repeat(95)}`;
    expect(await refusalOf(`{ ${exactly} }`)).toBeNull();
    expect(await refusalOf(`{ ${exactly} __typename }`)).toMatch(
      /^The operation costs 50001; the limit is 50000/,
    );
  });

  test('aliases add up', async () => {
    expect(await refusalOf(`{ a: ${pages('100', '100')} }`)).toBeNull();
    expect(await refusalOf(`{ a: ${pages('100', '100')} b: ${pages('100', '100')} }`)).toMatch(/costs 61610/);
    const deletions = (count: number) =>
      `mutation { ${times(count, (n) => `a${n}: deleteUser(id: "x") { deletedId }`)} }`;
    expect(await refusalOf(deletions(25))).toBeNull();
    expect(await refusalOf(deletions(26))).toBe('The operation has 26 mutations; the limit is 25.');
  });

  test('page sizes count whether they come as variables or as their defaults', async () => {
    const twice = `{ a: ${pages('$n', '$n')} b: ${pages('$n', '$n')} }`;
    expect(await refusalOf(`query ($n: Int) ${twice}`, { n: 100 })).toMatch(/costs 61610/);
    expect(await refusalOf(`query ($n: Int = 100) ${twice}`)).toMatch(/costs 61610/);
    expect(await refusalOf(`query ($n: Int = 100) ${twice}`, { n: 5 })).toBeNull();
  });

  test.each(['-2147483648', '-1', '0', '1e400', 'null', '"x"'])(
    'a page of size %s cancels no other cost',
    async (size) => {
      const query = `{ a: ${pages('100', '100')} b: ${pages('100', '100')} c: ${pages(size, '100')} }`;
      const [, cost] = /costs (\d+);/.exec(await refusalOf(query));
      expect(Number(cost)).toBeGreaterThan(61_610);
    },
  );

  test('`last` counts as `first` does, and so does what lies behind `node`', async () => {
    const twice = `a: ${pages('100', '100')} b: ${pages('100', '100')}`;
    expect(await refusalOf(`{ ${twice.replaceAll('first', 'last')} }`)).toMatch(/costs 61610/);
    const users =
      'users(first: 100) { nodes { sessions(first: 100) { nodes { id scopes ipAddress userAgent } } } }';
    expect(await refusalOf(`{ node(nodeId: "x") { ... on Application { ${users} } } }`)).toMatch(
      /the limit is 50000/,
    );
  });

  test('a count for each of 100 users is an ordinary query', async () => {
    const users = 'users(first: 100) { nodes { sessions { totalCount } } }';
    expect(await refusalOf(`{ application(id: "${postern.shop.id}") { ${users} } }`)).toBeNull();
  });

  test('a page is counted once, also when totalCount is in a fragment', async () => {
    const query =
      '{ applications(first: 100) { ...Page } } fragment Page on ApplicationPage { totalCount nodes { id } }';
    expect(await refusalOf(query)).toBeNull();
  });

  test('fragments that double at every step are measured without being expanded', async () => {
    const chain = times(98, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
    expect(await refusalOf(`{ ...F0 } ${chain} fragment F98 on Query { __typename }`)).toMatch(
      /the limit is 50000/,
    );
  });

  test('a cycle of fragments is refused', async () => {
    expect(await refusalOf('{ ...A } fragment A on Query { ...B } fragment B on Query { ...A }')).toMatch(
      /within itself/,
    );
  });

  test('a costly operation cannot hide behind a cheap one', async () => {
    const query = `query Cheap { __typename } query Deep ${nested(13)}`;
    const { body } = await postern.shop.admin.request('POST', '/graphql', { query, operationName: 'Deep' });
    expect(body.errors[0].message).toMatch(/depth 13/);
  });

  test('a page holds 100 at most', async () => {
    expect(await refusalOf('{ applications(first: 101) { totalCount } }')).toMatchObject([
      { message: expect.stringContaining('to 100'), extensions: { code: 'VALIDATION_FAILED' } },
    ]);
  });
});

describe('size', () => {
  test('5,000 tokens pass, and 5,001 do not', async () => {
    const fields = times(1666, (n) => `a${n}: __typename`);
    expect(await refusalOf(`{ ${fields} }`)).toBeNull();
    expect(await refusalOf(`{ ${fields} __typename }`)).toBe('The document has over 5000 tokens.');
  });

  test('a field may occur 200 times, and not 201 or 4,000', async () => {
    expect(await refusalOf(`{ ${'__typename '.repeat(200)} }`)).toBeNull();
    for (const count of [201, 4000]) {
      expect(await refusalOf(`{ ${'__typename '.repeat(count)} }`)).toBe('A field occurs over 200 times.');
    }
  });

  test('fields that could merge count together, also across fragments', async () => {
    const fragment = (n: number) => `fragment F${n} on Query { server { ${'apiUrl '.repeat(67)} } }`;
    expect(await refusalOf(`{ ...F0 ...F1 ...F2 } ${times(3, fragment)}`)).toBe(
      'A field occurs over 200 times.',
    );
  });

  test('50 fragments pass with the `__typename` that Apollo adds to each selection', async () => {
    const inside = 'id user { id __typename } provider { id __typename } providerConfig { id __typename }';
    const fragment = (n: number) =>
      `fragment F${n} on Connection { ${inside} providerUserInfo { name __typename } __typename }`;
    const query = `{ connection(id: "none") { ${times(50, (n) => `...F${n}`)} __typename } } ${times(50, fragment)}`;
    expect(await refusalOf(query)).toBeNull();
  });

  test('5,000 lines pass, and 5,001 do not', async () => {
    expect(await refusalOf(`${'\r\n'.repeat(4999)}{ __typename }`)).toBeNull();
    expect(await refusalOf(`${'\r'.repeat(5000)}{ __typename }`)).toBe('The document has over 5000 lines.');
  });

  test('only the first 20 errors have a line and a column', async () => {
    const { status, body } = await new DashboardClient(postern.apiUrl).graphql(
      `{ ${times(30, (n) => `a${n}: user(id: 1) { id }`)} }`,
    );
    expect([status, body.errors.filter(({ locations }) => locations).length]).toEqual([401, 20]);
    expect(body.errors[29]).toMatchObject({ path: ['a29'], extensions: { code: 'UNAUTHENTICATED' } });
  });

  test('an alias has 200 characters at most', async () => {
    expect(await refusalOf(`{ ${'a'.repeat(200)}: __typename }`)).toBeNull();
    expect(await refusalOf(`{ ${'a'.repeat(201)}: __typename }`)).toBe('An alias has over 200 characters.');
  });

  test('a document holds 100 operations and fragments, and not 101', async () => {
    const document = (count: number) =>
      `{ ${times(count, (n) => `...F${n}`)} } ${times(count, (n) => `fragment F${n} on Query { __typename }`)}`;
    expect(await refusalOf(document(99))).toBeNull();
    expect(await refusalOf(document(100))).toMatch(/over 100 operations and fragments/);
  });

  test('a body of 256 KiB passes, and one byte more does not', async () => {
    const padded = (bytes: number) => '{ __typename }'.padEnd(bytes - '{"query":""}'.length);
    expect(await refusalOf(padded(256 * 1024))).toBeNull();
    const { status, body } = await postern.shop.admin.graphql(padded(256 * 1024 + 1));
    expect([status, body.errors[0].message]).toEqual([413, 'The request body is larger than 256 KiB.']);
  });

  test('operations cannot be batched past the limits', async () => {
    const batch = await postern.shop.admin.request('POST', '/graphql', [{ query: nested(13) }]);
    expect(batch.status).toBe(400);
  });
});

describe('a persisted query', () => {
  const named = (query: string) => ({ persistedQuery: { version: 1, sha256Hash: hash('sha256', query) } });
  const post = async (body: object) => (await postern.shop.admin.request('POST', '/graphql', body)).body;
  const codeOf = async (body: object) => (await post(body)).errors?.[0].extensions.code;

  test('runs by its hash once its text has been sent with that hash, and not before', async () => {
    const query = '{ first: __typename }';
    await post({ query });
    expect(await codeOf({ extensions: named(query) })).toBe('PERSISTED_QUERY_NOT_FOUND');
    await post({ query, extensions: named(query) });
    expect(await post({ extensions: named(query) })).toEqual({ data: { first: 'Query' } });
  });

  test('cannot be stored under another text’s hash', async () => {
    const extensions = named('{ second: __typename }');
    expect((await post({ query: '{ planted: __typename }', extensions })).errors[0].message).toMatch(
      /sha does not match/,
    );
    expect(await codeOf({ extensions })).toBe('PERSISTED_QUERY_NOT_FOUND');
  });

  test('may be large if it is an import', async () => {
    const query = 'mutation ($id: ID!) { importUsers(applicationId: $id, users: []) { errors { code } } }';
    const request = {
      extensions: named(query),
      variables: { id: postern.shop.id, unused: 'x'.repeat(300_000) },
    };
    expect(await codeOf(request)).toBe('PERSISTED_QUERY_NOT_FOUND');
    await post({ ...request, query });
    expect(await post(request)).toEqual({ data: { importUsers: { errors: [] } } });
    const small = { query: '{ third: __typename }', extensions: named('{ third: __typename }') };
    await post(small);
    expect(await codeOf({ extensions: small.extensions, variables: request.variables })).toBe('TOO_LARGE');
  });

  test('meets the limits with the variables of each request, by POST and by GET', async () => {
    const query = `query ($n: Int) { a: ${pages('$n', '$n')} b: ${pages('$n', '$n')} }`;
    const extensions = named(query);
    expect(await codeOf({ query, extensions, variables: { n: 1 } })).toBeUndefined();
    expect((await post({ extensions, variables: { n: 100 } })).errors[0].message).toMatch(/costs 61610/);
    const parameters = new URLSearchParams({
      extensions: JSON.stringify(extensions),
      variables: '{"n":100}',
    });
    expect((await send(`${postern.apiUrl}/graphql?${parameters}`)).body.errors[0].message).toMatch(
      /costs 61610/,
    );
  });
});

test.each([0, 1500])('the limits hold for a GET, behind %i other parameters', async (count) => {
  const query = `query ($n: Int) { a: ${pages('$n', '$n')} b: ${pages('$n', '$n')} }`;
  const url = `${postern.apiUrl}/graphql?${'a=&'.repeat(count)}${new URLSearchParams({ query, variables: '{"n":100}' })}`;
  const { body } = await send(url);
  expect(body.errors[0].message).toMatch(/costs 61610/);
});

describe('introspection', () => {
  test('passes with every option, for anyone', async () => {
    const query = getIntrospectionQuery({
      specifiedByUrl: true,
      directiveIsRepeatable: true,
      schemaDescription: true,
      inputValueDeprecation: true,
      oneOf: true,
    });
    const { body } = await new DashboardClient(postern.apiUrl).graphql(query);
    expect(buildClientSchema(body.data).getType('Application')).toBeDefined();
  });

  test('cannot be multiplied by aliases or by recursion', async () => {
    const descriptions = times(30, (n) => `a${n}: description`);
    expect(
      await refusalOf(`{ __schema { types { fields { type { ofType { fields { ${descriptions} } } } } } } }`),
    ).toMatch(/the limit is 50000/);
    expect(
      await refusalOf(`{ __schema { types { ${'fields { type { '.repeat(3)} name ${'}'.repeat(6)} } } }`),
    ).toMatch(/introspection depth/);
  });
});
