import { randomUUID } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import {
  API_KEY,
  APPLICATION,
  CLIENT,
  LOGIN_HOOK,
  PROVIDER,
  RESOURCE,
  WEBHOOK,
} from '../../src/domain/configuration/file/document.js';
import { afterTest } from '../platform/fixtures.js';
import { TestApplication } from '../support/application.js';
import { DashboardClient } from '../support/dashboard-client.js';
import { usePostern } from '../support/postern.js';
import { startReceiver } from '../support/receiver.js';
import { apply, entryOf, exportOf, fileOf, newApplication, newSecret, oidc, tryApply } from './applying.js';

const postern = usePostern();
const newUrl = () => `https://api.example.com/${randomUUID()}`;

/** One of everything, in spellings that the services normalise. */
function fullApplication() {
  const url = newUrl();
  return newApplication({
    name: ' Shop ',
    clientType: 'CONFIDENTIAL',
    clientSecret: newSecret(),
    brandColor: 'ABCDEF',
    allowlist: ['GitHub:Acme', '@Example.com'],
    providerOrder: ['Work', 'github'],
    owners: ['Root@example.com'],
    providers: [
      { providerId: 'github', clientId: 'id', clientSecret: newSecret(), groups: ['ACME'], scopes: null },
      oidc('work', { settings: { issuer: 'work.example.com/' }, emailDomains: ['@Bücher.example'] }),
    ],
    resources: [
      { url, name: 'Notes', scopes: [{ name: 'notes:read' }], providers: ['github'], secret: newSecret() },
    ],
    clients: [
      {
        id: randomUUID(),
        name: 'Job',
        type: 'CONFIDENTIAL',
        secret: newSecret(),
        grants: ['CLIENT_CREDENTIALS'],
        resourceAccess: [{ resource: url, scopes: ['notes:read'] }],
      },
    ],
    webhooks: [
      {
        url: 'https://user:hook-password@hooks.example.com/in?token=query-token',
        events: ['user.merged'],
        secret: newSecret(),
      },
    ],
    loginHook: { url: 'https://hook-user@hooks.example.com/login', secret: `whsec_${newSecret()}` },
    apiKeys: [{ name: 'CI', scopes: ['READ'], secret: newSecret() }],
  });
}

const secretsIn = (entry: object) =>
  [...JSON.stringify(entry).matchAll(/ecret":"([^"]+)/g)].map(([, secret]) => secret);

/** Without what requests and schedules change by themselves. */
const stored = async () =>
  (await postern.dump())
    .split('\n')
    .filter((row) => !row.includes('00000000-0000-0000'))
    .sort();

test('a dry run stores nothing and gives the plan that applying then follows', async () => {
  const entry = { ...fullApplication(), apiKeys: [{ name: 'CI', scopes: ['READ'] }] };
  const before = await stored();
  const planned = await apply(postern.admin, entry, { dryRun: true });
  expect(await stored()).toEqual(before);
  expect(planned.secrets).toEqual([]);
  const applied = await apply(postern.admin, entry);
  expect(applied.changes).toEqual(planned.changes);
  expect(applied.lines).toEqual([
    `CREATE APPLICATION ${entry.id}`,
    'CREATE OWNER root@example.com',
    'CREATE PROVIDER github',
    'CREATE PROVIDER work',
    ...[entry.id, entry.clients[0].id].sort().map((id) => `CREATE CLIENT ${id}`),
    `CREATE RESOURCE ${entry.resources[0].url}`,
    'CREATE WEBHOOK https://hooks.example.com/…',
    'CREATE LOGIN_HOOK https://hooks.example.com/…',
    'CREATE API_KEY CI',
  ]);
});

test('a second run, and an export, change nothing; and no secret is shown or stored in the clear', async () => {
  const entry = fullApplication();
  const applied = await apply(postern.admin, entry);
  const exported = await exportOf(postern.admin, entry.id);
  await postern.runJobs();
  const before = await stored();
  for (const file of [entry, exported])
    expect((await apply(postern.admin, file, { prune: true })).changes).toEqual([]);
  expect(await stored()).toEqual(before);

  const shown = JSON.stringify([applied, exported, postern.logLines]);
  for (const secret of [...secretsIn(entry), 'hook-password', 'hook-user'])
    expect(shown + before.join()).not.toContain(secret);
  expect(shown).not.toContain('query-token');
  expect(secretsIn(entry)).toHaveLength(8);
});

test('an export has every field of the file that is not a secret', async () => {
  const entry = fullApplication();
  await apply(postern.admin, entry);
  const exported = await entryOf(postern.admin, entry.id);
  const shapes = {
    providers: PROVIDER,
    clients: CLIENT,
    resources: RESOURCE,
    webhooks: WEBHOOK,
    loginHook: LOGIN_HOOK,
    apiKeys: API_KEY,
  };
  const missingIn = (written: object, { schema }) =>
    Object.keys(schema.properties).filter((name) => !(name in written) && !/ecret$/.test(name));
  expect([
    ...missingIn(exported, APPLICATION),
    ...Object.entries(shapes).flatMap(([name, shape]) => missingIn([exported[name]].flat().at(-1), shape)),
  ]).toEqual(['configurationMode']);
});

test('a plan warns of lists that still name a pruned provider', async () => {
  const entry = fullApplication();
  await apply(postern.admin, entry);
  const { warnings } = await apply(
    postern.admin,
    { id: entry.id, providers: entry.providers.slice(1) },
    { prune: true, dryRun: true },
  );
  expect(warnings).toEqual([expect.stringContaining('"github:acme"'), expect.stringContaining('"github"')]);
});

test('a change records only its own event, and shows old and new values', async () => {
  const entry = fullApplication();
  await apply(postern.admin, entry);
  const events = () =>
    postern.sql(`select type from events where application_id = '${entry.id}' order by id`);
  const before = await events();
  const { changes } = await apply(postern.admin, { ...entry, accessTokenTtl: 60, environment: 'STAGING' });
  expect(changes).toEqual([
    {
      action: 'UPDATE',
      kind: 'APPLICATION',
      label: entry.id,
      fields: [
        { name: 'environment', before: '"DEVELOPMENT"', after: '"STAGING"', isSecret: false },
        { name: 'accessTokenTtl', before: '900', after: '60', isSecret: false },
      ],
    },
  ]);
  expect(await events()).toEqual([...before, { type: 'application.updated' }]);
});

test('a mistake in the last application undoes the first, and names its line', async () => {
  const before = await stored();
  const file = fileOf(
    fullApplication(),
    newApplication({ redirectUris: ['https://ok.example/cb', 'nonsense'] }),
  );
  const { errors } = await tryApply(postern.admin, file);
  const line = file.split('\n').findIndex((text) => text.includes('nonsense')) + 1;
  expect(errors).toEqual([
    {
      code: 'VALIDATION_FAILED',
      path: 'applications.1.redirectUris.1',
      message: expect.stringMatching(`^Line ${line}, .*"nonsense"`),
    },
  ]);
  expect(await stored()).toEqual(before);
});

test('runs at the same time take turns, whatever the order of their applications', async () => {
  const entries = [fullApplication(), fullApplication()];
  const runs = await Promise.all(
    [entries, entries.toReversed(), entries].map((file) => apply(postern.admin, fileOf(...file))),
  );
  expect(runs.map(({ changes }) => changes.length).sort()).toEqual([0, 0, 20]);
});

test('only pruning deletes, only from the lists that the file has, and a pruned id can come back', async () => {
  const [entry, other] = [fullApplication(), fullApplication()];
  await apply(postern.admin, fileOf(entry, other));
  const untouched = await exportOf(postern.admin, other.id);
  const emptied = {
    id: entry.id,
    allowlist: [],
    providers: [],
    clients: [],
    resources: [],
    webhooks: [],
    apiKeys: [],
    loginHook: null,
  };
  expect((await apply(postern.admin, { id: entry.id }, { prune: true })).lines).toEqual([]);
  expect((await apply(postern.admin, emptied)).lines).toEqual([`UPDATE APPLICATION ${entry.id}`]);
  const planned = await apply(postern.admin, emptied, { prune: true, dryRun: true });
  expect((await apply(postern.admin, emptied, { prune: true })).changes).toEqual(planned.changes);
  expect(planned.changes.map(({ action }) => action)).toEqual(Array(7).fill('DELETE'));
  expect(await entryOf(postern.admin, entry.id)).toMatchObject({ ...emptied, clients: [{ id: entry.id }] });
  expect(await exportOf(postern.admin, other.id)).toBe(untouched);
  expect((await apply(postern.admin, entry)).lines).toContain(`CREATE CLIENT ${entry.clients[0].id}`);
});

describe('secrets', () => {
  const machineToken = (entry: ReturnType<typeof fullApplication>, secret: string) =>
    new TestApplication(postern, entry.id, secret, entry.clients[0].id).post('/oauth/token', {
      grant_type: 'client_credentials',
      resource: entry.resources[0].url,
    });
  const keyWorks = async (key: string) =>
    (await new DashboardClient(postern.apiUrl, key).rest('GET', '/applications')).status === 200;

  test('those that are left out are generated once, and work', async () => {
    const entry = JSON.parse(
      JSON.stringify(fullApplication(), (name, value) => (name === 'secret' ? undefined : value)),
    );
    const { secrets } = await apply(postern.admin, entry);
    const byKind = Object.fromEntries(secrets.map(({ kind, secret }) => [kind, secret]));
    expect(Object.keys(byKind)).toEqual(['RESOURCE', 'CLIENT', 'WEBHOOK', 'LOGIN_HOOK', 'API_KEY']);
    expect((await apply(postern.admin, { ...entry, name: 'Other' })).secrets).toEqual([]);
    expect((await machineToken(entry, byKind.CLIENT)).status).toBe(200);
    expect(await keyWorks(byKind.API_KEY)).toBe(true);
  });

  test('a new value is a rotation, and an API key’s old value stops at once', async () => {
    const entry = fullApplication();
    await apply(postern.admin, entry);
    const next = JSON.parse(
      JSON.stringify(entry, (name, value) => (/ecret$/.test(name) ? newSecret() : value)),
    );
    const { changes } = await apply(postern.admin, next);
    expect(changes.flatMap(({ fields }) => fields)).toEqual(
      Array(8).fill({ name: expect.stringMatching(/ecret$/), before: null, after: null, isSecret: true }),
    );
    for (const { clients } of [entry, next])
      expect((await machineToken(entry, clients[0].secret)).status).toBe(200);
    expect([await keyWorks(entry.apiKeys[0].secret), await keyWorks(next.apiKeys[0].secret)]).toEqual([
      false,
      true,
    ]);
  });

  test('a chosen secret signs a webhook’s requests', async () => {
    const [receiver, secret] = [await startReceiver(), newSecret()];
    afterTest(receiver.close);
    await apply(
      postern.admin,
      newApplication({ webhooks: [{ url: receiver.url, events: ['webhook.created'], secret }] }),
    );
    await postern.runJobs();
    const [{ body, headers }] = receiver.received;
    expect(new Webhook(secret).verify(body, headers as Record<string, string>)).toMatchObject({
      type: 'webhook.created',
    });
  });

  test('a variable’s value appears in no plan and no error, and the server’s own are out of reach', async () => {
    const variables = { TOKEN: 'Misplaced"Secret-1234' };
    const planned = await apply(
      postern.admin,
      newApplication({ name: 'A ${TOKEN}', claims: { a: '${TOKEN}' } }),
      { variables, dryRun: true },
    );
    const refused = await tryApply(postern.admin, newApplication({ providerOrder: ['${TOKEN}'] }), {
      variables,
    });
    expect(planned.changes[0].fields[0]).toMatchObject({ name: 'name', after: '"A ${TOKEN}"' });
    expect(refused.errors[0].message).toContain('No provider has the slug "${TOKEN}"');
    expect(JSON.stringify([planned, refused])).not.toMatch(/secret-1234/i);
    for (const name of ['POSTERN_SECRET', 'PATH'])
      expect(
        (await tryApply(postern.admin, newApplication({ name: `\${${name}}` }))).errors[0].message,
      ).toContain(`${name} is not set`);
  });
});

describe('changes that are only valid together', () => {
  const PREVIEWS = ['https://*.preview.example.com/cb'];
  const [clientId, resourceId, url] = [randomUUID(), randomUUID(), newUrl()];
  const defaultClient = (id: string, grants: string[]) => [{ id, grants }];
  const webhooks = (path: string) =>
    Array.from({ length: 20 }, (_, index) => ({
      url: `https://hooks.example.com/${path}${index}`,
      events: ['user.merged'],
    }));

  test.each<[string, (id: string) => object[]]>([
    [
      'production and wildcards',
      () => [
        { environment: 'PRODUCTION', redirectUris: [], clients: [] },
        {
          environment: 'STAGING',
          redirectUris: PREVIEWS,
          clients: [{ id: clientId, name: 'A', redirectUris: PREVIEWS }],
        },
      ],
    ],
    [
      'the default client’s type and grants',
      (id) => [
        { clientType: 'PUBLIC', clients: defaultClient(id, []) },
        { clientType: 'CONFIDENTIAL', clients: defaultClient(id, ['CLIENT_CREDENTIALS']) },
      ],
    ],
    [
      'two providers swap their domains',
      () => [
        {
          providers: [oidc('a', { emailDomains: ['a.example'] }), oidc('b', { emailDomains: ['b.example'] })],
        },
        {
          providers: [oidc('a', { emailDomains: ['b.example'] }), oidc('b', { emailDomains: ['a.example'] })],
        },
      ],
    ],
    [
      'a resource’s URL and scopes, and a client’s access to it',
      (id) =>
        ['read', 'write'].map((scope) => ({
          resources: [{ id: resourceId, url: `${url}/${scope}`, name: 'Notes', scopes: [{ name: scope }] }],
          clients: [{ id, resourceAccess: [{ resource: `${url}/${scope}`, scopes: [scope] }] }],
        })),
    ],
    [
      'as many webhooks as are allowed replace as many',
      () => [{ webhooks: webhooks('old') }, { webhooks: webhooks('new') }],
    ],
  ])('%s', async (_name, statesOf) => {
    const application = newApplication();
    const [first, second] = statesOf(application.id);
    for (const state of [first, second, first]) {
      await apply(postern.admin, { ...application, ...state }, { prune: true });
      const withoutSecrets = JSON.parse(
        JSON.stringify(state, (name, value) => (name === 'clientSecret' ? undefined : value)),
      );
      const entry = await entryOf(postern.admin, application.id);
      if (!withoutSecrets.clients?.some(({ id }) => id === application.id)) entry.clients.shift();
      expect(entry).toMatchObject(withoutSecrets);
    }
  });

  test('a resource moves to an application that comes earlier in the file', async () => {
    const [first, second, resources] = [
      newApplication(),
      newApplication(),
      [{ url: newUrl(), name: 'Notes' }],
    ];
    await apply(postern.admin, fileOf(first, { ...second, resources }));
    await apply(postern.admin, fileOf({ ...first, resources }, { ...second, resources: [] }), {
      prune: true,
    });
    expect((await entryOf(postern.admin, first.id)).resources).toMatchObject(resources);
  });
});

test('webhooks with one URL, and keys with one name, keep their identities', async () => {
  const webhooks = ['user.merged', 'user.deleted'].map((type) => ({
    url: 'https://hooks.example.com',
    events: [type],
  }));
  const entry = newApplication({
    webhooks,
    apiKeys: ['READ', 'WRITE'].map((scope) => ({ name: 'CI', scopes: [scope] })),
  });
  await apply(postern.admin, entry);
  const { lines } = await apply(
    postern.admin,
    { ...entry, webhooks: webhooks.slice(1), apiKeys: entry.apiKeys.slice(1) },
    { prune: true },
  );
  expect(lines).toEqual(['DELETE WEBHOOK https://hooks.example.com', 'DELETE API_KEY CI']);
});

test.each<[string, (id: string) => object, RegExp]>([
  ['name', () => ({ name: undefined }), /"name" is required/],
  ['allowlist', () => ({ allowlist: ['github:acme'] }), /no provider/],
  ['providers.0.clientSecret', () => ({ providers: [{ providerId: 'github', clientId: 'id' }] }), /required/],
  ['providers.1', () => ({ providers: [oidc('a'), oidc('A')] }), /same slug/],
  ['clientSecret', () => ({ clientSecret: newSecret() }), /public client has no secret/],
  ['clients.0.type', (id) => ({ clientType: 'PUBLIC', clients: [{ id, type: 'PUBLIC' }] }), /also sets this/],
  [
    'clients.0.resourceAccess.0',
    (id) => ({ clients: [{ id, resourceAccess: [{ resource: newUrl(), scopes: [] }] }] }),
    /no resource/,
  ],
  [
    'webhooks.0.url',
    () => ({ webhooks: [{ url: 'https://hooks.example.com/in?***', events: ['*'] }] }),
    /full URL/,
  ],
  ['loginHook.url', () => ({ loginHook: { url: 'http://hooks.example.com' } }), /https/],
  ['owners.0', () => ({ owners: ['nobody'] }), /valid email/],
])('a mistake in %s is named', async (path, entryWith, message) => {
  const application = newApplication();
  const { errors } = await tryApply(postern.admin, { ...application, ...entryWith(application.id) });
  expect(errors).toMatchObject([
    {
      path: path === 'name' ? 'applications.0' : `applications.0.${path}`,
      message: expect.stringMatching(message),
    },
  ]);
});

test('an id or a key that belongs to something else is refused', async () => {
  const [other, deleted] = [fullApplication(), await postern.createApplication()];
  await apply(postern.admin, other);
  const { userId } = await (await postern.createApplication()).login();
  await postern.admin.rest('DELETE', deleted.path);
  const resourceId = (await entryOf(postern.admin, other.id)).resources[0].id;
  const entries = [
    ...[other.clients[0].id, resourceId, userId, deleted.id].flatMap((id) => [
      newApplication({ id }),
      newApplication({ clients: [{ id, name: 'A' }] }),
      newApplication({ resources: [{ id, name: 'A', url: newUrl() }] }),
    ]),
    newApplication({ apiKeys: other.apiKeys }),
  ];
  for (const entry of entries)
    expect((await tryApply(postern.admin, entry)).errors).toMatchObject([{ code: 'CONFLICT' }]);
});

test('a masked URL yields to a whole one, and pruning does not guess which webhook it stands for', async () => {
  const at = (query: string) => ({ url: `https://hooks.example.com/in?${query}`, events: ['*'] });
  const entry = newApplication({ webhooks: [at('t=A'), at('t=B')] });
  await apply(postern.admin, entry);
  const prune = (...webhooks: object[]) =>
    tryApply(postern.admin, { id: entry.id, webhooks }, { prune: true });
  expect((await prune(at('***'), at('t=A'))).plan.changes).toEqual([]);
  expect((await prune(at('***'), at('***'))).plan.changes).toEqual([]);
  expect((await prune(at('***'))).errors[0].message).toContain('matches several webhooks');
});
