// Each kind of access token at each place that takes one.
import { useExamples } from '../interop/examples.js';
import { person, pkce, REDIRECT_URI, type TestApplication } from '../support/application.js';
import { postForm, send } from '../support/browser.js';
import { freePort } from '../support/ports.js';
import { usePostern } from '../support/postern.js';
import { addResource, Agent, type TestResource } from './agent.js';

const postern = usePostern();
const runExample = useExamples();
const bearer = (token: string) => ({ authorization: `Bearer ${token}` });

let shop: TestApplication, agent: Agent, apiPort: number, key: string;
let notes: TestResource, files: TestResource, foreign: TestResource;
beforeAll(async () => {
  shop = await postern.createApplication({ client_type: 'confidential' });
  [notes, files] = [await addResource(shop), await addResource(shop)];
  foreign = await addResource(await postern.createApplication());
  agent = await Agent.register(notes);
  ({ key } = await shop.keyClient('read'));
  apiPort = await freePort();
  await runExample('examples/verify-tokens/api.js', {
    POSTERN_URL: postern.apiUrl,
    AUDIENCE: shop.id,
    PORT: String(apiPort),
  });
});

const isActiveAt = (resource: () => TestResource) => async (token: string) =>
  (await resource().introspect(token)).active;
const opensVaultOf = (resource: () => TestResource) => async (token: string) =>
  (await resource().askVault(token)).status === 200;

const PLACES: Record<string, (token: string) => Promise<boolean>> = {
  notes: isActiveAt(() => notes),
  files: isActiveAt(() => files),
  'another application’s resource': isActiveAt(() => foreign),
  'the vault of notes': opensVaultOf(() => notes),
  'the vault of files': opensVaultOf(() => files),
  'another application’s vault': opensVaultOf(() => foreign),
  'the application’s API': async (token) =>
    (await send(`http://localhost:${apiPort}/me`, { headers: bearer(token) })).status === 200,
  'introspection by the client': async (token) =>
    (await shop.post('/oauth/introspect', { token })).body.active,
  'introspection by a key': async (token) =>
    (await postForm(`${postern.apiUrl}/oauth/introspect`, { token }, bearer(key))).body.active,
  async linking(token) {
    const { verifier, parameters } = pkce();
    const { code } = await shop.authorize(person(), { parameters: { ...parameters, intent: 'link' } });
    const fields = { code, redirect_uri: REDIRECT_URI, code_verifier: verifier };
    return (await shop.post('/oauth/link', fields, bearer(token))).status === 200;
  },
};

async function placesThatTake(token: string) {
  const taking = [];
  for (const [place, takes] of Object.entries(PLACES)) if (await takes(token)) taking.push(place);
  return taking;
}

const ownLogin = (resource?: string, application = shop) =>
  application.login(person(), { provider: 'github', parameters: { resource } });

test.each([
  [
    'an outside client, for notes',
    () => agent.login(person(), { scope: 'openid notes:read' }),
    ['notes', 'the vault of notes'],
  ],
  ['an own client, for files', () => ownLogin(files.url), ['files', 'the vault of files']],
  [
    'another application, for its resource',
    () => ownLogin(foreign.url, foreign.application),
    ['another application’s resource', 'another application’s vault'],
  ],
  [
    'an own client, for no resource',
    () => ownLogin(),
    ['the application’s API', 'introspection by the client', 'introspection by a key', 'linking'],
  ],
])(
  'of the tokens of %s, only the access token counts, and only at its own places',
  async (_, login, places) => {
    const { access_token, id_token } = await login();
    expect(await placesThatTake(access_token)).toEqual(places);
    expect(await placesThatTake(id_token)).toEqual([]);
  },
);

test('an outside client’s refresh token counts nowhere, and works for no other client', async () => {
  const { refresh_token } = await agent.login();
  expect(await placesThatTake(refresh_token)).toEqual([]);
  for (const client of [shop, (await Agent.register(notes)).client])
    expect((await client.refresh(refresh_token)).status).toBeGreaterThanOrEqual(400);
  const unnamed = await postForm(`${postern.apiUrl}/oauth/token`, {
    grant_type: 'refresh_token',
    refresh_token,
  });
  expect(unnamed.status).toBeGreaterThanOrEqual(400);
  expect((await agent.client.refresh(refresh_token)).status).toBe(200);
});

test('a resource’s id and secret make no client', async () => {
  const { refresh_token } = await ownLogin(notes.url);
  expect((await notes.post('/oauth/token', { grant_type: 'refresh_token', refresh_token })).status).toBe(401);
  expect((await send(shop.authorizeUrl({ client_id: notes.id }))).status).toBe(400);
});

test('a token does not pass to the resource that takes over its URL', async () => {
  const first = await addResource(shop);
  const { access_token } = await ownLogin(first.url);
  await first.update({ url: `${first.url}/moved` });
  const heir = await addResource(shop, { url: first.url });
  expect(await heir.introspect(access_token)).toEqual({ active: false });
  expect((await heir.askVault(access_token)).body.error_code).toBe('INVALID_SUBJECT_TOKEN');
});
