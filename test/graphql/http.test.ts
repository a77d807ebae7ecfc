import { auditServer } from 'graphql-http';
import { send } from '../support/browser.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { exchange, openSocket } from './socket.js';

const postern = usePostern();

test('graphql-http’s audit reports no error', async () => {
  const results = await auditServer({ url: `${postern.apiUrl}/graphql` });
  expect(results.filter(({ name }) => name.startsWith('MUST')).length).toBeGreaterThan(10);
  expect(results.filter(({ status }) => status === 'error').map(({ name }) => name)).toEqual([]);
});

test('a query can come as a plain GET, with no header but the key', async () => {
  const { key } = await (await postern.createApplication({}, [])).keyClient('read');
  const url = `${postern.apiUrl}/graphql?${new URLSearchParams({ query: '{ applications { totalCount } }' })}`;
  const { body, headers } = await send(url, { headers: { authorization: `Bearer ${key}` } });
  expect([body, headers.get('cache-control')]).toEqual([
    { data: { applications: { totalCount: 1 } } },
    'no-store',
  ]);
});

test('a stranger gets 401 with a challenge, and a browser is sent to GraphiQL', async () => {
  const { status, headers, body } = await new DashboardClient(postern.apiUrl).graphql(
    '{ applications { totalCount } }',
  );
  expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer realm="postern"']);
  expect(body.errors[0].extensions).toEqual({
    code: 'UNAUTHENTICATED',
    requestId: headers.get('x-request-id'),
  });
  expect((await send(`${postern.apiUrl}/graphql`, { headers: { accept: 'text/html' } })).location).toBe(
    '/graphiql',
  );
});

test('a cookie runs no mutation without its CSRF token, by POST or by GET', async () => {
  const query = 'mutation { createApplication(input: { name: "Forged" }) { application { id } } }';
  expect((await postern.admin.request('POST', '/graphql', { query }, { 'x-xsrf-token': '' })).status).toBe(
    419,
  );
  expect((await postern.admin.request('GET', `/graphql?${new URLSearchParams({ query })}`)).status).toBe(405);
  expect(await postern.sql(`select from applications where name = 'Forged'`)).toEqual([]);
});

test('an internal error is masked behind a request id, under which the log has its cause', async () => {
  const application = await postern.createApplication({}, []);
  const query = `{ application(id: "${application.id}") { webhooks { id } } }`;
  const socket = await openSocket(postern.apiUrl, {
    authorization: `Bearer ${(await application.keyClient('read')).key}`,
  });
  await postern.sql('alter table webhooks rename to mislaid');
  const answers = [(await postern.admin.graphql(query)).body, (await exchange(socket, { query })).payload];
  await postern.sql('alter table mislaid rename to webhooks');
  socket.close();

  for (const { errors } of answers) {
    const { requestId } = errors[0].extensions;
    expect(errors).toEqual([
      {
        message: `Something went wrong on our side. Reference: ${requestId}`,
        locations: expect.any(Array),
        path: ['application', 'webhooks'],
        extensions: { code: 'INTERNAL_SERVER_ERROR', requestId: expect.stringMatching(/^[\da-f-]{36}$/) },
      },
    ]);
    expect(takeLoggedError(requestId)).toContain('42P01');
  }
});

test('a stored value that does not fit the schema is masked too', async () => {
  const application = await postern.createApplication({}, []);
  await application.keyClient('read');
  await postern.sql(
    `update api_keys set scopes = '["not_a_scope"]' where application_id = '${application.id}'`,
  );
  const { body, text } = await postern.admin.graphql(
    `{ application(id: "${application.id}") { apiKeys { scopes } } }`,
  );
  expect(text).not.toContain('not_a_scope');
  expect(takeLoggedError(body.errors[0].extensions.requestId)).toContain('not_a_scope');
});

/** Removes the line, since the suite fails on any error that stays in the log. */
function takeLoggedError(requestId: string) {
  const index = postern.logLines.findIndex(
    (line) => line.includes('"level":"error"') && line.includes(requestId),
  );
  expect(index).not.toBe(-1);
  return postern.logLines.splice(index, 1)[0];
}

const SECRET = 'hunter2-s3cret';
const CONFIGURE =
  'mutation ($v: ConfigureProviderInput!) { configureProvider(applicationId: "x", input: $v) { __typename } }';
const SINCE = 'query ($v: DateTime) { application(id: "x") { events(since: $v) { totalCount } } }';
const github = { providerId: 'github', clientSecret: SECRET };

test.each([
  ['an unknown field', CONFIGURE, { ...github, clientSecrt: SECRET }, 'Field "clientSecrt" is not defined'],
  ['a missing field', CONFIGURE, { clientSecret: SECRET }, 'Field "providerId" of required type'],
  ['a null', CONFIGURE, { ...github, providerId: null }, 'not to be null'],
  [
    'a list for text',
    CONFIGURE,
    { ...github, clientSecret: [SECRET] },
    'at "v.clientSecret"; Expected a valid String.',
  ],
  [
    'text for a flag',
    CONFIGURE,
    { ...github, isEnabled: SECRET },
    'at "v.isEnabled"; Expected a valid Boolean.',
  ],
  [
    'text for an enum',
    CONFIGURE,
    { ...github, configurationMode: SECRET },
    'Expected a valid ConfigurationMode.',
  ],
  [
    'a list for an enum',
    CONFIGURE,
    { ...github, configurationMode: [SECRET] },
    'Expected a valid ConfigurationMode.',
  ],
  ['text for settings', CONFIGURE, { ...github, settings: SECRET }, 'Expected a valid JSONObject.'],
  ['text for an input', CONFIGURE, SECRET, 'to be an object'],
  ['text for a time', SINCE, SECRET, 'Expected a valid DateTime.'],
])('a variable with %s is named, and never quoted', async (_, query, v, complaint) => {
  const { status, text, body } = await postern.admin.graphql(query, { v });
  expect(status).toBe(400);
  expect(body.errors[0]).toMatchObject({
    message: expect.stringContaining(complaint),
    extensions: { code: 'BAD_USER_INPUT' },
  });
  const socket = await openSocket(
    postern.apiUrl,
    {},
    { origin: postern.apiUrl, cookie: postern.admin.browser.cookieHeader },
  );
  const overSocket = await exchange(socket, { query, variables: { v } });
  socket.close();
  expect(overSocket.payload.errors[0].message).toBe(body.errors[0].message);
  expect([text, JSON.stringify(overSocket), ...postern.logLines].filter((it) => it.includes(SECRET))).toEqual(
    [],
  );
});

test('a null where an argument needs a value stays the caller’s mistake', async () => {
  const { body } = await postern.admin.graphql('query ($id: ID = "x") { application(id: $id) { id } }', {
    id: null,
  });
  expect(body.errors[0].message).toMatch(/must not be null/);
  expect(body.errors[0].extensions.code).toBe('BAD_USER_INPUT');
});
