// The official MCP clients, unmodified, against examples/mcp-server and `postern dev`.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as second from '@modelcontextprotocol/client';
import {
  ClientCredentialsProvider,
  PrivateKeyJwtProvider,
} from '@modelcontextprotocol/sdk/client/auth-extensions.js';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { decodeJwt, exportPKCS8 } from 'jose';
import { startEmulator, type Person } from '../fakes/emulator.js';
import { addMachine, newKey } from '../machines/machine.js';
import { afterTest } from '../platform/fixtures.js';
import { addResource, AGENT_URI, decide } from '../resources/agent.js';
import { person, TestApplication } from '../support/application.js';
import { Browser } from '../support/browser.js';
import { makeCertificate } from '../support/certificate.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { freePort } from '../support/ports.js';
import { createDatabase, MIGRATED } from '../support/postgres.js';
import { freePorts, spawnPostern } from '../support/processes.js';
import { useExamples } from './examples.js';

const SDKS = {
  '1.x': {
    Client,
    ClientCredentialsProvider,
    PrivateKeyJwtProvider,
    Transport: StreamableHTTPClientTransport,
    callback: (query: URLSearchParams) => query.get('code'),
  },
  '2.x': {
    Client: second.Client,
    ClientCredentialsProvider: second.ClientCredentialsProvider,
    PrivateKeyJwtProvider: second.PrivateKeyJwtProvider,
    Transport: second.StreamableHTTPClientTransport,
    callback: (query: URLSearchParams) => query,
  },
};
const METADATA = {
  client_name: 'Desk helper',
  redirect_uris: [AGENT_URI],
  grant_types: ['authorization_code', 'refresh_token'],
  response_types: ['code'],
  token_endpoint_auth_method: 'none',
};

const runExample = useExamples();
const stops: (() => unknown)[] = [];
let shop: TestApplication, serverUrl: URL, documentUrl: string, resourceId: string;

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'postern-mcp-'));
  stops.push(() => rmSync(folder, { recursive: true }));
  // The SDK takes only an https document.
  const { key, cert, certFile } = makeCertificate(folder);
  const documentPort = await freePort();
  documentUrl = `https://localhost:${documentPort}/client.json`;
  const documents = createServer({ key, cert }, (_, response) =>
    response.end(JSON.stringify({ ...METADATA, client_id: documentUrl })),
  );
  await once(documents.listen(documentPort, '127.0.0.1'), 'listening');
  const [database, emulator, ports] = [
    await createDatabase(MIGRATED),
    await startEmulator(),
    await freePorts(),
  ];
  stops.push(() => documents.close().closeAllConnections(), database.drop, emulator.close);
  const postern = await spawnPostern(['dev'], {
    ...ports,
    DATABASE_URL: database.url,
    POSTERN_DATA_DIR: folder,
    POSTERN_ADMIN_EMAIL: ADMIN.email,
    POSTERN_ADMIN_PASSWORD: ADMIN.password,
    POSTERN_PROVIDER_EMULATOR: emulator.url,
    NODE_EXTRA_CA_CERTS: certFile,
  }).ready();
  stops.push(() => postern.stop());

  const [apiUrl, gateUrl] = [ports.POSTERN_API_PORT, ports.POSTERN_GATE_PORT].map(
    (port) => `http://localhost:${port}`,
  );
  shop = await TestApplication.create({
    apiUrl,
    gateUrl,
    emulator,
    admin: await new DashboardClient(apiUrl).signIn(),
  });
  serverUrl = new URL(`http://localhost:${await freePort()}/mcp`);
  const { id, secret } = await addResource(shop, { url: serverUrl.href, scopes: [{ name: 'tools:use' }] });
  resourceId = id;
  await runExample('examples/mcp-server/server.js', {
    POSTERN_URL: apiUrl,
    RESOURCE_ID: id,
    RESOURCE_SECRET: secret,
    PORT: serverUrl.port,
    GITHUB_API_URL: `${emulator.url}/api.github.com`,
  });
}, 60_000);

afterAll(async () => {
  for (const stop of stops.reverse()) await stop();
});

/** What a host program keeps for the SDK. */
function storage(clientMetadataUrl?: string) {
  const kept = {
    client: undefined,
    tokens: undefined,
    verifier: '',
    discovery: undefined,
    opened: [] as URL[],
  };
  const authProvider = {
    redirectUrl: AGENT_URI,
    clientMetadata: METADATA,
    clientMetadataUrl,
    clientInformation: () => kept.client,
    saveClientInformation: (client) => void (kept.client = client),
    tokens: () => kept.tokens,
    saveTokens: (tokens) => void (kept.tokens = tokens),
    codeVerifier: () => kept.verifier,
    saveCodeVerifier: (verifier: string) => void (kept.verifier = verifier),
    discoveryState: () => kept.discovery,
    saveDiscoveryState: (discovery) => void (kept.discovery = discovery),
    invalidateCredentials(scope: string) {
      if (['all', 'client'].includes(scope)) kept.client = undefined;
      if (['all', 'tokens'].includes(scope)) kept.tokens = undefined;
    },
    redirectToAuthorization: (url: URL) => void kept.opened.push(url),
  };
  return { kept, authProvider };
}

async function allowInBrowser(url: URL, who: Person, provider: string) {
  const browser = new Browser();
  const chooser = await decide(browser, shop.at.gateUrl, await browser.open(url));
  const [, link] = new RegExp(`href="([^"]*/oauth/${provider}[^"]*)"`).exec(chooser.text);
  const { location } = await browser.open(shop.at.emulator.approve((await browser.open(link)).location, who));
  return new URL(location).searchParams;
}

describe.each(Object.entries(SDKS))('the SDK %s', (_, sdk) => {
  async function connect(who: Person, { provider = 'github', byDocument = false } = {}) {
    const { kept, authProvider } = storage(byDocument ? documentUrl : undefined);
    const newTransport = () => new sdk.Transport(serverUrl, { authProvider });
    const newClient = () => new sdk.Client({ name: 'test', version: '1' });
    const first = newTransport();
    await expect(newClient().connect(first)).rejects.toThrow(/Unauthorized/);
    await first.finishAuth(sdk.callback(await allowInBrowser(kept.opened[0], who, provider)));
    const client = newClient();
    await client.connect(newTransport());
    afterTest(() => client.close());
    return { kept, call: (name: string) => client.callTool({ name, arguments: {} }) };
  }

  test.each([
    ['by registering', false],
    ['by a document', true],
  ])('connects %s, calls GitHub as the user, and refreshes', async (_, byDocument) => {
    const who = person({ claims: { login: `mira-${byDocument}` } });
    const { kept, call } = await connect(who, { byDocument });
    const claims = decodeJwt(kept.tokens.access_token);
    expect(claims).toMatchObject({ aud: serverUrl.href, scope: expect.stringContaining('tools:use') });
    expect(claims.client_id === documentUrl).toBe(byDocument);
    expect((await call('github_login')).content).toEqual([{ type: 'text', text: who.claims.login }]);

    const { refresh_token } = kept.tokens;
    kept.tokens = { ...kept.tokens, access_token: 'no-longer-good' };
    expect((await call('whoami')).content).toEqual([{ type: 'text', text: claims.sub }]);
    expect(kept.tokens.refresh_token).not.toBe(refresh_token);
    expect(kept.opened).toHaveLength(1);
  });

  test.each(['ClientCredentialsProvider', 'PrivateKeyJwtProvider'])(
    'calls a tool as a machine, with its %s',
    async (provider) => {
      const { jwks, privateKey } = await newKey();
      const resourceAccess = [{ resourceId, scopes: ['tools:use'] }];
      const { clientId, secret } = await addMachine(
        { id: resourceId, application: shop },
        { resourceAccess, jwks },
      );
      const credentials =
        provider === 'PrivateKeyJwtProvider'
          ? { privateKey: await exportPKCS8(privateKey), algorithm: 'ES256' }
          : { clientSecret: secret };
      const authProvider = new sdk[provider]({ clientId, expectedIssuer: shop.at.apiUrl, ...credentials });
      const client = new sdk.Client({ name: 'test', version: '1' });
      await client.connect(new sdk.Transport(serverUrl, { authProvider }));
      afterTest(() => client.close());
      expect((await client.callTool({ name: 'whoami', arguments: {} })).content).toEqual([
        { type: 'text', text: `${clientId}@clients` },
      ]);
      expect((await client.callTool({ name: 'github_login', arguments: {} })).isError).toBe(true);
    },
  );

  test('registers again when Postern no longer knows its client id', async () => {
    const { kept, call } = await connect(person());
    const forgotten = randomUUID();
    kept.client = { ...kept.client, client_id: forgotten };
    kept.tokens = { ...kept.tokens, access_token: 'no-longer-good' };
    await expect(call('whoami')).rejects.toThrow(/Unauthorized/);
    expect(kept.client.client_id).not.toBe(forgotten);
    expect(kept.opened.at(-1).searchParams.get('client_id')).toBe(kept.client.client_id);
  });

  test('hears why a user with no GitHub account cannot use that tool', async () => {
    const { call } = await connect(person(), { provider: 'google' });
    expect(await call('github_login')).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('no connection to github') }],
    });
  });
});
