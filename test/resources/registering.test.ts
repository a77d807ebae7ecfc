import { Browser, send } from '../support/browser.js';
import { usePostern } from '../support/postern.js';
import { addResource, Agent, AGENT_URI, register, useDocuments, type TestResource } from './agent.js';

const postern = usePostern({ POSTERN_REGISTRATIONS_PER_HOUR: '3' });
const documents = useDocuments();

test('registering is refused while no resource allows outside clients', async () => {
  const closed = await addResource(await postern.createApplication(), { allowOutsideClients: false });
  expect(await register(postern.apiUrl)).toMatchObject({ status: 403, body: { error: 'access_denied' } });
  await closed.update({ allowOutsideClients: true });
  expect((await register(postern.apiUrl)).status).toBe(201);
});

describe('with an open resource', () => {
  let notes: TestResource;
  beforeAll(async () => void (notes = await addResource(await postern.createApplication())));

  test('discovery says where and how', async () => {
    expect((await send(`${postern.apiUrl}/.well-known/oauth-authorization-server`)).body).toMatchObject({
      registration_endpoint: `${postern.apiUrl}/oauth/register`,
      client_id_metadata_document_supported: true,
    });
  });

  test('the client is public and has two grants, whatever it asked for', async () => {
    const { body } = await register(postern.apiUrl, {
      token_endpoint_auth_method: 'client_secret_basic',
      grant_types: ['authorization_code', 'client_credentials'],
      client_id: notes.application.id,
    });
    expect(body).toEqual({
      client_id: expect.not.stringContaining(notes.application.id),
      client_id_issued_at: expect.any(Number),
      client_name: 'Helper',
      redirect_uris: [AGENT_URI],
      token_endpoint_auth_method: 'none',
      grant_types: ['authorization_code', 'refresh_token'],
      response_types: ['code'],
    });
  });

  test.each([
    [{ redirect_uris: [] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['javascript:/alert(1)'] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['http://agent.example.com/'] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['https://pr-*.agent.example.com/'] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['web+mail://agent/'] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['x-safari-https://agent.example.com/'] }, 400, 'invalid_redirect_uri'],
    [{ redirect_uris: ['googlechromes://agent.example.com/'] }, 400, 'invalid_redirect_uri'],
    [{ grant_types: ['client_credentials'] }, 400, 'invalid_client_metadata'],
    [{ response_types: ['token'] }, 400, 'invalid_client_metadata'],
  ])('%j is refused', async (metadata, status, error) => {
    expect(await register(postern.apiUrl, metadata)).toMatchObject({ status, body: { error } });
  });

  test('it is limited in size, and by address', async () => {
    expect((await register(postern.apiUrl, { logo_uri: 'x'.repeat(8192) })).status).toBe(413);
    const [browser, statuses] = [new Browser(), []];
    for (let count = 0; count < 4; count++)
      statuses.push((await register(postern.apiUrl, {}, browser)).status);
    expect(statuses).toEqual([201, 201, 201, 429]);
    expect((await register(postern.apiUrl)).status).toBe(201);
  });

  test('outside dev, no document is fetched from loopback, though providers may be there', async () => {
    const url = documents.publish();
    for (const clientId of [url, url.replace('http://127.0.0.1', 'https://localhost')]) {
      const { page } = await new Agent(notes, clientId).ask();
      expect(page).toMatchObject({ status: 400, text: expect.stringContaining('public host') });
    }
    expect(documents.timesFetched(url)).toBe(0);
  });

  test('a registration expires in a day unless a login finished with it', async () => {
    const [used, allowed, idle] = [
      await Agent.register(notes),
      await Agent.register(notes),
      await Agent.register(notes),
    ];
    const { refresh_token } = await used.login();
    await (await allowed.ask()).press('allow');
    await postern.advance(86_401);
    for (const { page } of [await allowed.ask(), await idle.ask()])
      expect(page.text).toContain('Unknown application');

    await postern.runJobs('clean_up');
    expect(await postern.sql('select id from client_registrations')).toEqual([{ id: used.clientId }]);
    expect(await postern.sql('select outside_id from clients where outside_id is not null')).toEqual([
      { outside_id: used.clientId },
    ]);
    expect((await used.client.refresh(refresh_token)).status).toBe(200);
    expect((await used.ask()).page.status).toBe(200);
  });
});
