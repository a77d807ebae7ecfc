import { createHash, randomBytes, randomInt, randomUUID } from 'node:crypto';
import { decodeJwt } from 'jose';
import type { ApprovalOptions, Emulator, Person } from '../fakes/emulator.js';
import { Browser, postForm } from './browser.js';
import { DashboardClient } from './dashboard-client.js';

export const REDIRECT_URI = 'https://app.example.com/callback';

interface Installation {
  apiUrl: string;
  gateUrl: string;
  emulator: Emulator;
  admin: DashboardClient;
}

interface LoginOptions {
  provider?: string;
  /** More authorize parameters. Undefined leaves one out. */
  parameters?: Record<string, string | undefined>;
  approval?: ApprovalOptions;
  browser?: Browser;
}

export function person(details: Partial<Person> = {}): Person {
  const subject = String(randomInt(1e6, 1e12));
  return {
    subject,
    email: `person${subject}@example.com`,
    emailVerified: true,
    name: 'Mira Okafor',
    ...details,
  };
}

export function pkce() {
  const verifier = randomBytes(32).toString('base64url');
  const code_challenge = createHash('sha256').update(verifier).digest('base64url');
  return { verifier, parameters: { code_challenge, code_challenge_method: 'S256' } };
}

export function parametersOf(url: string) {
  return Object.fromEntries(new URL(url).searchParams);
}

/** An application, as its admin and as one of its clients see Postern. */
export class TestApplication {
  readonly path: string;

  constructor(
    readonly at: Installation,
    readonly id: string,
    readonly secret?: string,
    readonly clientId = id,
  ) {
    this.path = `/applications/${id}`;
  }

  /** With Google and GitHub configured, unless `providers` says otherwise. */
  static async create(at: Installation, settings: object = {}, providers = ['google', 'github']) {
    const body = { name: 'Shop', redirect_uris: [REDIRECT_URI], ...settings };
    const { id, client_secret } = await at.admin.data('POST', '/applications', body);
    const application = new TestApplication(at, id, client_secret);
    for (const provider of providers) await application.configure(provider);
    return application;
  }

  /** Registers at the emulator and configures Postern to match. */
  async configure(provider: string, more: object = {}) {
    const client = { clientId: `client-${randomUUID()}`, clientSecret: `secret-${randomUUID()}` };
    const body = {
      provider_id: provider,
      client_id: client.clientId,
      client_secret: client.clientSecret,
      ...more,
    };
    const config = await this.at.admin.data('POST', `${this.path}/providers/configure`, body);
    this.at.emulator.register(provider, { ...client, redirectUri: config.callback_url });
    return { ...config, ...client };
  }

  /** The same application, as a new client of it. `input` is a CreateClientInput. */
  async addClient(input: object = {}) {
    const { client, clientSecret, errors } = await this.at.admin.query(
      `mutation ($input: CreateClientInput!) {
        createClient(applicationId: "${this.id}", input: $input) { client { id } clientSecret errors { message } }
      }`,
      { input: { name: 'Phone', redirectUris: [REDIRECT_URI], ...input } },
    );
    if (!client) throw new Error(`The client was refused: ${JSON.stringify(errors)}`);
    return new TestApplication(this.at, this.id, clientSecret ?? undefined, client.id);
  }

  /** Returns the payload's errors. */
  async updateClient(input: object) {
    const mutation = `mutation ($input: UpdateClientInput!) {
      updateClient(id: "${this.clientId}", input: $input) { errors { code field message } }
    }`;
    return (await this.at.admin.query(mutation, { input })).errors;
  }

  async config(slug: string) {
    const configs = await this.at.admin.data('GET', `${this.path}/providers/configured`);
    return configs.find((config: { slug: string }) => config.slug === slug);
  }

  async reconfigure(slug: string, changes: object) {
    return this.at.admin.data('PUT', `${this.path}/providers/${(await this.config(slug)).id}`, changes);
  }

  async keyClient(...scopes: string[]) {
    const { key } = await this.at.admin.data('POST', `${this.path}/api-keys`, { name: 'Test', scopes });
    return new DashboardClient(this.at.apiUrl, key);
  }

  /** A new admin with this role, signed in. */
  async memberClient(role: string) {
    const account = { email: `${randomUUID()}@example.com`, password: 'another long password' };
    const invite = `inviteMember(applicationId: "${this.id}", input: { role: ${role} })`;
    const token = (await this.at.admin.mutate(invite, 'url')).url.split('#token=')[1];
    const client = new DashboardClient(this.at.apiUrl);
    const details = `{ email: "${account.email}", password: "${account.password}" }`;
    await client.mutate(`acceptInvitation(token: "${token}", account: ${details})`);
    return Object.assign(await client.signIn(account), { account });
  }

  /** Fields of the GraphQL type Application. */
  read(selection: string) {
    return this.at.admin.query(`{ application(id: "${this.id}") { ${selection} } }`);
  }

  async events(type: string) {
    const selection = `events(type: "${type}", first: 100) { nodes { id reference data actor { type id name } } }`;
    return (await this.read(selection)).events.nodes;
  }

  connectionsOf(userId: string) {
    return this.at.admin.data('GET', `${this.path}/connections?user_id=${userId}`);
  }

  authorizeUrl(parameters: LoginOptions['parameters'] = {}) {
    const all = { client_id: this.clientId, redirect_uri: REDIRECT_URI, state: 'xyz', ...parameters };
    const given = Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined);
    return `${this.at.gateUrl}/oauth/authorize?${new URLSearchParams(given)}`;
  }

  /** Goes as far as the provider's page. */
  async begin({ provider = 'google', parameters, browser = new Browser() }: LoginOptions = {}) {
    const { location, status, text } = await browser.open(this.authorizeUrl({ provider, ...parameters }));
    if (!location) throw new Error(`The login did not begin: ${status} ${text}`);
    return { browser, providerUrl: location };
  }

  /** Goes through the provider, and returns the parameters that the application receives. */
  async authorize(who: Person, options: LoginOptions = {}) {
    const { browser, providerUrl } = await this.begin(options);
    const answer = await browser.open(this.at.emulator.approve(providerUrl, who, options.approval));
    if (!answer.location) throw new Error(`The callback did not redirect: ${answer.status} ${answer.text}`);
    return parametersOf(answer.location);
  }

  /** Posts to a protocol route, with this client's id and secret where it needs them. */
  post(path: string, fields: Record<string, string | undefined>, headers?: Record<string, string>) {
    const isNamed = this.secret || this.clientId !== this.id;
    const client = isNamed ? { client_id: this.clientId, client_secret: this.secret } : {};
    return postForm(this.at.apiUrl + path, { ...client, ...fields }, headers);
  }

  exchange(code: string, more: Record<string, string | undefined> = {}) {
    return this.post('/oauth/token', {
      grant_type: 'authorization_code',
      code,
      redirect_uri: REDIRECT_URI,
      ...more,
    });
  }

  refresh(refresh_token: string, more: Record<string, string | undefined> = {}) {
    return this.post('/oauth/token', { grant_type: 'refresh_token', refresh_token, ...more });
  }

  /** A whole login that must succeed. */
  async login(who = person(), options: LoginOptions = {}) {
    const proof = this.clientId === this.id ? undefined : pkce();
    const returned = await this.authorize(who, {
      ...options,
      parameters: { ...proof?.parameters, ...options.parameters },
    });
    if (!returned.code) throw new Error(`The login was refused: ${JSON.stringify(returned)}`);
    const { status, body, text } = await this.exchange(returned.code, { code_verifier: proof?.verifier });
    if (status !== 200) throw new Error(`The code was refused: ${text}`);
    const claims = decodeJwt(body.access_token);
    return {
      ...body,
      code: returned.code,
      verifier: proof?.verifier,
      claims,
      userId: claims.sub as string,
      sessionId: claims.sid as string,
    };
  }

  /** The same application through another replica. */
  via(addresses: Partial<Installation>) {
    return new TestApplication({ ...this.at, ...addresses }, this.id, this.secret, this.clientId);
  }
}
