// Clients whose id is the URL of their metadata.
import { send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addResource, Agent, AGENT_URI, useDocuments, type TestResource } from './agent.js';

const postern = usePostern({}, 'dev');
const documents = useDocuments();
let notes: TestResource;
beforeAll(async () => void (notes = await addResource(await postern.createApplication())));

const pageFor = async (url: string, parameters = {}) => (await new Agent(notes, url).ask(parameters)).page;

test('it signs in and refreshes, and its document is fetched once', async () => {
  const url = documents.publish();
  const agent = new Agent(notes, url);
  expect((await pageFor(url)).text).toMatch(new RegExp(`Published by[^]*${new URL(url).host}`));
  const { claims, refresh_token } = await agent.login();
  expect(claims).toMatchObject({ client_id: url, aud: notes.url });
  expect((await agent.client.refresh(refresh_token)).status).toBe(200);
  expect(documents.timesFetched(url)).toBe(1);
});

test('one client is two rows in two applications, and a block in one leaves the other', async () => {
  const url = documents.publish();
  const [here, there] = [
    new Agent(notes, url),
    new Agent(await addResource(await postern.createApplication()), url),
  ];
  const [mine, theirs] = [await here.login(), await there.login()];
  await here.manage('blockOutsideClient');
  expect((await here.client.refresh(mine.refresh_token)).body.error).toBe('invalid_grant');
  expect((await there.client.refresh(theirs.refresh_token)).status).toBe(200);
});

test('what only other servers take is passed over', async () => {
  const url = documents.publish({
    redirect_uris: ['http://agent.example.com/callback', AGENT_URI],
    token_endpoint_auth_method: 'private_key_jwt',
    token_endpoint_auth_methods_supported: ['none', 'private_key_jwt'],
  });
  expect((await pageFor(url)).status).toBe(200);
  expect((await pageFor(url, { redirect_uri: 'http://agent.example.com/callback' })).status).toBe(400);
});

test.each([
  [
    'names another id',
    () => documents.publish({ client_id: 'https://agent.example.com/a' }),
    'does not match its URL',
  ],
  ['holds a secret', () => documents.publish({ client_secret: 'x' }), 'secret'],
  [
    'signs with no key',
    () => documents.publish({ token_endpoint_auth_method: 'private_key_jwt' }),
    'jwks_uri',
  ],
  [
    'needs a secret',
    () => documents.publish({ token_endpoint_auth_method: 'client_secret_post' }),
    'must be none',
  ],
  ['has no redirect URI', () => documents.publish({ redirect_uris: undefined }), 'redirect_uris'],
  ['is no JSON', () => documents.publish('<html>'), 'not a JSON object'],
  ['is too large', () => documents.publish({ padding: 'x'.repeat(9000) }), 'larger than 8 KiB'],
  ['is missing', () => documents.publish({}, { status: 404 }), 'HTTP 404'],
  [
    'has a dot segment in its URL',
    () => documents.publish().replace(/\/(?=[^/]+$)/, '/a/../'),
    'dot segment',
  ],
])('a document that %s gives a page that says so', async (_, publish, cause) => {
  expect(await pageFor(publish())).toMatchObject({ status: 400, text: expect.stringContaining(cause) });
});

test('a redirect is not followed', async () => {
  const location = documents.publish();
  expect((await pageFor(documents.publish({}, { status: 302, headers: { location } }))).status).toBe(400);
  expect(documents.timesFetched(location)).toBe(0);
});

test('nothing is fetched for a resource that takes no outside client', async () => {
  const [url, closed] = [
    documents.publish(),
    await addResource(notes.application, { allowOutsideClients: false }),
  ];
  expect((await pageFor(url, { resource: closed.url })).text).toContain('invalid_target');
  expect(documents.timesFetched(url)).toBe(0);
});

test('it signs out under an id with capitals', async () => {
  const agent = new Agent(notes, documents.publish());
  const { id_token, access_token } = await agent.login(undefined, { scope: 'openid' });
  const query = new URLSearchParams({ id_token_hint: id_token, client_id: agent.clientId });
  expect((await send(`${postern.gateUrl}/logout?${query}`)).text).toContain('You are signed out');
  expect(await notes.introspect(access_token)).toEqual({ active: false });
});
