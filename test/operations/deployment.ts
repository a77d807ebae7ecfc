// `postern serve` as real processes, with a real OpenID Connect issuer as the provider.
import { startOidcIssuer, type IssuerTls, type OidcIssuer } from '../fakes/oidc-issuer.js';
import { parametersOf, person, REDIRECT_URI } from '../support/application.js';
import { Browser, postForm, send } from '../support/browser.js';
import { ADMIN, DashboardClient } from '../support/dashboard-client.js';
import { createDatabase, queryOnce } from '../support/postgres.js';
import { freePorts, spawnPostern, type PosternProcess } from '../support/processes.js';

export const SECRET = 'hV7mK2pXq9Ws4LtZ8cRb3NyF6dJa5GeU';
export const GATE_SECRET = 'Tq5nB8xCz2Lm7WdK4vYh9RsP3fGj6AeN';

type Environment = Record<string, string | undefined>;

export type Deployment = Awaited<ReturnType<typeof createDeployment>>;
export type Replica = Awaited<ReturnType<Deployment['start']>>;
export type Shop = Awaited<ReturnType<Deployment['createShop']>>;

export function exchange(apiUrl: string, code: string) {
  const fields = { grant_type: 'authorization_code', code, redirect_uri: REDIRECT_URI };
  return postForm(`${apiUrl}/oauth/token`, fields);
}

export function refresh(apiUrl: string, refresh_token: string) {
  return postForm(`${apiUrl}/oauth/token`, { grant_type: 'refresh_token', refresh_token });
}

export const statusOf = async (url: string) => (await send(url)).status;

/** An application, as its users see it. */
function shopAt(id: string, issuer: OidcIssuer, publicGateUrl: string) {
  const query = new URLSearchParams({ client_id: id, redirect_uri: REDIRECT_URI, provider: 'oidc' });
  const authorizePath = `/oauth/authorize?${query}`;

  /** The code, or the answer that came in its place. The login may end at another gate than it began at. */
  async function authorize(firstGateUrl: string, lastGateUrl = firstGateUrl) {
    const browser = new Browser();
    const begun = await browser.open(firstGateUrl + authorizePath);
    if (!begun.location.startsWith(issuer.issuer)) return { answer: begun };
    const callback = await issuer.approve(begun.location, person());
    const answer = await browser.open(callback.replace(publicGateUrl, lastGateUrl));
    return { answer, browser, code: answer.location ? parametersOf(answer.location).code : undefined };
  }

  async function login(at: { apiUrl: string; gateUrl: string }) {
    const { code, answer } = await authorize(at.gateUrl);
    if (!code) throw new Error(`The login failed: ${answer.status} ${answer.location} ${answer.text}`);
    const { status, body, text } = await exchange(at.apiUrl, code);
    if (status !== 200) throw new Error(`The code was refused: ${text}`);
    return body;
  }

  return { id, authorizePath, authorize, login };
}

export async function createDeployment(overrides: Environment = {}) {
  const database = await createDatabase();
  const processes: PosternProcess[] = [];
  const issuers: OidcIssuer[] = [];
  // No replica listens at the public addresses: each has ports of its own, as behind a proxy.
  const publicPorts = await freePorts();
  const shared = {
    POSTERN_API_URL: `http://localhost:${publicPorts.POSTERN_API_PORT}`,
    POSTERN_GATE_URL: `http://localhost:${publicPorts.POSTERN_GATE_PORT}`,
    POSTERN_GATE_SECRET: GATE_SECRET,
    POSTERN_ALLOW_PRIVATE_HOSTS: '127.0.0.1',
    POSTERN_TRUST_PROXY: 'loopback',
    REDIS_URL: overrides.REDIS_URL,
  };
  const environment = {
    ...shared,
    DATABASE_URL: database.url,
    POSTERN_SECRET: SECRET,
    POSTERN_ADMIN_EMAIL: ADMIN.email,
    POSTERN_ADMIN_PASSWORD: ADMIN.password,
    ...overrides,
  };

  async function start(only?: 'api' | 'gate', changes: Environment = {}) {
    const settings = { ...(only === 'gate' ? shared : environment), ...(await freePorts()), ...changes };
    const process = spawnPostern(only ? ['serve', '--only', only] : ['serve'], settings);
    processes.push(process);
    await process.ready();
    return {
      ...process,
      settings,
      apiUrl: `http://127.0.0.1:${settings.POSTERN_API_PORT}`,
      gateUrl: `http://127.0.0.1:${settings.POSTERN_GATE_PORT}`,
      internalUrl: `http://127.0.0.1:${settings.POSTERN_INTERNAL_PORT}`,
    };
  }

  async function createShop(apiUrl: string, settings: object = {}, tls?: IssuerTls) {
    const admin = await new DashboardClient(apiUrl).signIn();
    const application = { name: 'Shop', redirect_uris: [REDIRECT_URI], ...settings };
    const { id } = await admin.data('POST', '/applications', application);
    const redirectUris = [`${environment.POSTERN_GATE_URL}/oauth/oidc/callback/${id}`];
    const issuer = await startOidcIssuer(
      { clientId: 'shop', clientSecret: 'a-client-secret', redirectUris },
      tls,
    );
    issuers.push(issuer);
    await admin.data('POST', `/applications/${id}/providers/configure`, {
      provider_id: 'oidc',
      client_id: 'shop',
      client_secret: 'a-client-secret',
      settings: { issuer: issuer.issuer },
    });
    const { key } = await admin.data('POST', `/applications/${id}/api-keys`, {
      name: 'Test',
      scopes: ['read'],
    });
    const addWebhook = (url: string, event: string) =>
      admin.mutate(`createWebhook(applicationId: "${id}", input: { url: "${url}", events: ["${event}"] })`);
    return { ...shopAt(id, issuer, environment.POSTERN_GATE_URL), admin, key, addWebhook };
  }

  return {
    environment,
    start,
    createShop,
    databaseUrl: database.url,
    sql: (statement: string) => queryOnce(database.url, statement),
    /** What any process has logged as an error, or worse. */
    errors: () => processes.flatMap((one) => one.logLines()).filter(({ level }) => /error|fatal/.test(level)),
    async stop() {
      await Promise.all(processes.map((process) => process.stop('SIGKILL')));
      await Promise.all(issuers.map((issuer) => issuer.close()));
      await database.drop();
    },
  };
}
