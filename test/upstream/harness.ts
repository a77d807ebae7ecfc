// Drives the provider side over real HTTP, through the real outbound door, against the emulator.
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { addSeconds } from '../../src/platform/clock.js';
import { createOutbound } from '../../src/platform/outbound/outbound.js';
import { findProvider } from '../../src/upstream/catalog/index.js';
import type { LoginResult, ProviderClient, Upstream, UpstreamLogin } from '../../src/upstream/contract.js';
import { clientFor, parseCredentials } from '../../src/upstream/credentials.js';
import { createUpstream } from '../../src/upstream/upstream.js';
import { startEmulator, type ApprovalOptions, type Emulator, type Person } from '../fakes/emulator.js';
import { FAKE_PROVIDERS } from '../fakes/providers/index.js';

export const CALLBACK_URL = 'https://gate.example.com/oauth/provider/callback/app';
// With characters that show whether Basic credentials were escaped.
export const CLIENT_SECRET = 'top-secret_value.1+2/3=~';

export const MIRA: Person = {
  subject: '1001',
  email: 'mira@example.com',
  emailVerified: true,
  name: 'Mira Okafor',
  avatarUrl: 'https://img.example.com/mira.png',
};

export function newPrivateKey(namedCurve = 'P-256'): string {
  return generateKeyPairSync('ec', { namedCurve })
    .privateKey.export({ format: 'pem', type: 'pkcs8' })
    .toString();
}

export function random(): string {
  return randomBytes(32).toString('base64url');
}

export function loginWith(client: ProviderClient, overrides: Partial<UpstreamLogin> = {}): UpstreamLogin {
  return {
    client,
    callbackUrl: CALLBACK_URL,
    scopes: findProvider(client.providerId).scopes,
    state: random(),
    nonce: random(),
    codeVerifier: random(),
    offline: false,
    trustEmail: null,
    emailDomains: [],
    ...overrides,
  };
}

export async function clientOf(
  providerId: string,
  input: Parameters<typeof parseCredentials>[1],
  now = new Date(),
) {
  const parsed = parseCredentials(providerId, input);
  if (!parsed.ok) throw new Error(JSON.stringify(parsed.mistakes));
  return clientFor(parsed.credentials, now);
}

export function succeeded(result: LoginResult) {
  if (!result.ok) throw new Error(`The login failed: ${JSON.stringify(result.failure)}`);
  return result;
}

export function failureOf(result: LoginResult | Awaited<ReturnType<Upstream['startLogin']>>) {
  if (result.ok) throw new Error('The login should have failed');
  return result.failure;
}

interface LoginCase {
  person?: Partial<Person>;
  approval?: ApprovalOptions;
  login?: Partial<UpstreamLogin>;
  editCallback?: (callback: URLSearchParams) => void;
}

class Harness {
  emulator: Emulator;
  upstream: Upstream;
  secondsAhead = 0;
  readonly clock = { now: () => addSeconds(new Date(), this.secondsAhead) };

  /** Registers a new client at the fake, and gives Postern's side of it. */
  register(providerId: string, settings: Record<string, unknown> = {}): Promise<ProviderClient> {
    const registered = { clientId: `client-${randomBytes(6).toString('hex')}`, redirectUri: CALLBACK_URL };
    const { clientId } = registered;
    if (providerId === 'apple') {
      const signingKey = { teamId: 'TEAM123456', keyId: 'KEY1234567', key: newPrivateKey() };
      this.emulator.register(providerId, { ...registered, signingKey });
      const keySettings = {
        team_id: signingKey.teamId,
        key_id: signingKey.keyId,
        private_key: signingKey.key,
      };
      return clientOf(providerId, { clientId, settings: keySettings }, this.clock.now());
    }
    this.emulator.register(providerId, { ...registered, clientSecret: CLIENT_SECRET });
    const example = FAKE_PROVIDERS.find((fake) => fake.id === providerId)?.example.settings;
    return clientOf(providerId, {
      clientId,
      clientSecret: CLIENT_SECRET,
      settings: { ...example, ...settings },
    });
  }

  /** A generic provider's client, registered at the fake of a named one. */
  async registerGeneric(providerId: string, at: string, settings: Record<string, string>) {
    const { clientId } = await this.register(at);
    return clientOf(providerId, { clientId, clientSecret: CLIENT_SECRET, settings });
  }

  /** Serves a provider's fake under a second host, as a second tenant, and gives a way to sign in there. */
  mirror(from: string, to: string, idToken: Record<string, unknown>) {
    this.emulator.intercept(new RegExp(`^${to}/`), async (request) => {
      const { authorization, 'content-type': type } = request.headers;
      const response = await fetch(`${this.emulator.url}/${from}${request.path}`, {
        method: request.method,
        headers: { ...(authorization && { authorization }), ...(type && { 'content-type': type }) },
        body: request.body || undefined,
      });
      return { status: response.status, body: (await response.text()).replaceAll(from, to) };
    });
    return async (client: ProviderClient) => {
      const { login, url } = await this.start(client);
      const callbackUrl = this.emulator.approve(url.replace(to, from), MIRA, { idToken });
      return succeeded(await this.upstream.finishLogin(login, new URL(callbackUrl).searchParams)).identity;
    };
  }

  async start(client: ProviderClient, overrides?: Partial<UpstreamLogin>) {
    const login = loginWith(client, overrides);
    const started = await this.upstream.startLogin(login);
    if (!started.ok) throw new Error(`The login did not start: ${JSON.stringify(started.failure)}`);
    return { login, url: started.url, asked: Object.fromEntries(new URL(started.url).searchParams) };
  }

  /** A whole login, with a given client or with a new one of the named provider. */
  async logIn(
    who: ProviderClient | string,
    { person, approval, login: overrides, editCallback }: LoginCase = {},
  ) {
    const client = typeof who === 'string' ? await this.register(who) : who;
    const { login, url } = await this.start(client, overrides);
    const callback = new URL(this.emulator.approve(url, { ...MIRA, ...person }, approval)).searchParams;
    editCallback?.(callback);
    return this.upstream.finishLogin(login, callback);
  }

  async identity(who: ProviderClient | string, loginCase?: LoginCase) {
    return succeeded(await this.logIn(who, loginCase)).identity;
  }

  async failure(who: ProviderClient | string, loginCase?: LoginCase) {
    return failureOf(await this.logIn(who, loginCase));
  }

  /** A client and the grant of a login that asked for a refresh token. */
  async connect(providerId: string, loginCase?: LoginCase) {
    const client = await this.register(providerId);
    const { identity, tokens } = succeeded(
      await this.logIn(client, { login: { offline: true }, ...loginCase }),
    );
    return { client, grant: { subject: identity.subject, ...tokens } };
  }

  /** Lets a test change the JSON that the fake would have sent. */
  editAnswer(match: string | RegExp, edit: (body: Record<string, unknown>) => unknown) {
    return this.emulator.intercept(match, async (_, usual) => {
      const answer = await usual();
      return { ...answer, body: edit(answer.body as Record<string, unknown>) };
    });
  }

  requestsTo(part: string) {
    return this.emulator.requests.filter((request) => request.url.includes(part));
  }
}

/** Gives each test of a file its own emulator and empty caches. */
export function useHarness({ timeoutMs }: { timeoutMs?: number } = {}) {
  const harness = new Harness();
  const outbound = createOutbound({ allowedPrivateHosts: ['127.0.0.1'], timeoutMs });
  beforeEach(async () => {
    const { clock } = harness;
    harness.secondsAhead = 0;
    harness.emulator = await startEmulator({ clock });
    harness.upstream = createUpstream({ fetch: outbound.fetch, clock, emulator: harness.emulator.url });
  });
  afterEach(() => harness.emulator.close());
  afterAll(() => outbound.close());
  return harness;
}
