import { generateKeyPairSync } from 'node:crypto';
import { exportJWK } from 'jose';
import { useSite } from '../browser/site.js';
import { addResource, type TestResource } from '../resources/agent.js';
import type { TestApplication } from '../support/application.js';
import { usePostern } from '../support/postern.js';
import { addMachine, askToken, newKey } from './machine.js';

const postern = usePostern();
const keyHost = useSite();
const key = await newKey();
const JWKS_URI = 'https://job.example.com/jwks.json';
let shop: TestApplication, notes: TestResource, job: TestApplication;
beforeAll(async () => {
  shop = await postern.createApplication({}, ['github']);
  notes = await addResource(shop);
  job = await addMachine(notes);
});

const read = ({ clientId }: TestApplication, fields: string) =>
  postern.admin.query(`{ client(id: "${clientId}") { ${fields} } }`);
const changesOf = async ({ clientId }: TestApplication) =>
  (await shop.events('client.updated'))
    .filter(({ data }) => data.client_id === clientId)
    .map(({ data }) => data.changed);
const mistake = (field: string, cause: string) => [
  expect.objectContaining({ field, message: expect.stringContaining(cause) }),
];

test('access and keys are shown, and only a real change is an event', async () => {
  const client = await addMachine(notes, { jwks: key.jwks });
  const resourceAccess = [{ resourceId: notes.id, scopes: ['notes:read'] }];
  expect(await read(client, 'jwks jwksUri resourceAccess { resourceId scopes resource { url } }')).toEqual({
    jwks: key.jwks,
    jwksUri: null,
    resourceAccess: [{ ...resourceAccess[0], resource: { url: notes.url } }],
  });
  expect(await client.updateClient({ jwks: key.jwks, resourceAccess })).toEqual([]);
  expect(await client.updateClient({ jwks: null, jwksUri: JWKS_URI, resourceAccess: [] })).toEqual([]);
  expect(await read(client, 'jwks jwksUri')).toEqual({ jwks: null, jwksUri: JWKS_URI });
  expect(await changesOf(client)).toEqual([['resource_access', 'jwks', 'jwks_uri']]);
});

test('access names the application’s own resources once, and their scopes', async () => {
  const foreign = await addResource(await postern.createApplication({}, []), { providers: [] });
  const own = { resourceId: notes.id, scopes: [] };
  for (const [resourceAccess, cause] of [
    [[{ ...own, resourceId: foreign.id }], 'no resource with this ID'],
    [[{ ...own, scopes: ['openid'] }], 'Notes has no scope "openid"'],
    [[own, own], 'twice'],
    [null, 'list'],
  ] as const)
    expect(await job.updateClient({ resourceAccess })).toEqual(mistake('resourceAccess', cause));
  await expect(addMachine({ id: foreign.id, application: shop })).rejects.toThrow('no resource with this ID');
});

test('a client loses for good what its resource loses', async () => {
  const resource = await addResource(shop);
  const client = await addMachine(resource);
  await resource.update({ scopes: [] });
  await resource.update({ scopes: [{ name: 'notes:read' }] });
  expect(await read(client, 'resourceAccess { scopes }')).toEqual({ resourceAccess: [{ scopes: [] }] });
  await postern.admin.mutate(`deleteResource(id: "${resource.id}")`);
  expect(await read(client, 'resourceAccess { scopes }')).toEqual({ resourceAccess: [] });
  expect((await askToken(client)).body.error).toBe('invalid_target');
  expect(await changesOf(client)).toEqual([['resource_access'], ['resource_access']]);
});

test('the grant and keys are for confidential clients only', async () => {
  await expect(addMachine(notes, { type: 'PUBLIC' })).rejects.toThrow('Only a confidential client');
  expect(await job.updateClient({ type: 'PUBLIC' })).toEqual(mistake('type', 'client credentials'));
  expect(await shop.updateClient({ jwks: key.jwks })).toEqual(mistake('jwks', 'confidential'));

  const site = await postern.createApplication({ client_type: 'confidential' }, []);
  expect(await site.updateClient({ grants: ['CLIENT_CREDENTIALS'] })).toEqual([]);
  expect(await postern.admin.rest('PUT', site.path, { client_type: 'public' })).toMatchObject({
    status: 422,
    text: expect.stringContaining('client credentials'),
  });
});

test('a private key is refused, and is not repeated or kept anywhere', async () => {
  const jwk = await exportJWK(key.privateKey);
  const errors = await job.updateClient({ jwks: { keys: [key.jwk, jwk] } });
  expect(errors).toEqual(mistake('jwks', 'Key 2 contains private key material'));
  expect(await job.updateClient({ jwks: jwk })).toEqual(mistake('jwks', 'JWK Set'));
  const asText = await postern.admin.graphql(
    `mutation ($input: UpdateClientInput!) { updateClient(id: "${job.clientId}", input: $input) { errors { message } } }`,
    { input: { jwks: JSON.stringify({ keys: [jwk] }) } },
  );
  expect(asText.body.errors[0].message).toContain('jwks');
  expect(
    JSON.stringify(errors) + asText.text + postern.logLines.join() + (await postern.dump()),
  ).not.toContain(jwk.d);
});

test('keys that could verify nothing are refused', async () => {
  const weak = generateKeyPairSync('rsa', { modulusLength: 1024 }).publicKey.export({ format: 'jwk' });
  for (const [keys, cause] of [
    [[], '1 to 20'],
    [[{ kty: 'oct', k: 'c2VjcmV0' }], 'private key'],
    [[weak], '2048 bits'],
    [[{ ...key.jwk, x: key.jwk.y }], 'not a valid public key'],
    [[{ ...key.jwk, use: 'enc' }], 'signature verification'],
    [[{ ...key.jwk, alg: 'RS256' }], 'ES256'],
    [[{ ...key.jwk, kid: '\0' }], 'NUL'],
  ] as const)
    expect(await job.updateClient({ jwks: { keys } })).toEqual(mistake('jwks', cause));
  expect(await job.updateClient({ jwksUri: 'http://job.example.com/keys' })).toEqual(
    mistake('jwksUri', 'https'),
  );
  expect(await job.updateClient({ jwks: key.jwks, jwksUri: JWKS_URI })).toEqual(
    mistake('jwksUri', 'not both'),
  );
});

test('keys are not fetched from a private host that the operator no longer allows', async () => {
  let fetches = 0;
  keyHost.answer = (_, response) => {
    fetches++;
    response.end(JSON.stringify(key.jwks));
  };
  const client = await addMachine(notes, { jwksUri: keyHost.url });
  const ask = async () => askToken(client, await key.sign(client, postern.clock.now()));
  expect((await ask()).status).toBe(200);
  await postern.restart({ POSTERN_ALLOW_PRIVATE_HOSTS: undefined, POSTERN_PROVIDER_EMULATOR: undefined });
  expect((await ask()).body.error_description).toContain('could not be fetched');
  expect(fetches).toBe(1);
  expect(await job.updateClient({ jwksUri: keyHost.url })).toEqual(
    mistake('jwksUri', 'POSTERN_ALLOW_PRIVATE_HOSTS'),
  );
});
