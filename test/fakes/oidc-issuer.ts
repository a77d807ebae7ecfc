// A real OpenID Connect issuer on loopback, where a test approves logins in place of a person.
//
//   const issuer = await startOidcIssuer({ clientId, clientSecret, redirectUris });
//   const callbackUrl = await issuer.approve(authorizationUrl, { subject: 'mira', email, emailVerified: true });
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { exportJWK, generateKeyPair } from 'jose';
import Provider from 'oidc-provider';
import { standardUserinfo } from './emulator/shapes.js';
import type { Person } from './emulator/types.js';

export type OidcIssuer = Awaited<ReturnType<typeof startOidcIssuer>>;

/** Makes the issuer https. Approvals still use plain http, since the test's process trusts no new certificate. */
export type IssuerTls = { key: Buffer; cert: Buffer; port: number };

const MAX_REDIRECTS = 10;
// It keeps real time, so its tokens must outlast any test that moves Postern's clock ahead.
const TEN_YEARS = 10 * 365 * 24 * 3600;

export async function startOidcIssuer(
  client: {
    clientId: string;
    clientSecret: string;
    redirectUris: string[];
  },
  tls?: IssuerTls,
) {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const plain = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const secure =
    tls && createTlsServer(tls, (request, response) => server.emit('request', request, response));
  if (secure) await once(secure.listen(tls.port, '127.0.0.1'), 'listening');
  const issuer = tls ? `https://localhost:${tls.port}` : plain;
  const people = new Map<string, Person>();
  const { privateKey } = await generateKeyPair('RS256', { extractable: true });

  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: client.clientId,
        client_secret: client.clientSecret,
        redirect_uris: client.redirectUris,
        grant_types: ['authorization_code', 'refresh_token'],
      },
    ],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: [randomUUID()] },
    claims: {
      openid: ['sub'],
      email: ['email', 'email_verified'],
      profile: ['name', 'picture'],
      groups: ['groups'],
    },
    features: {
      devInteractions: { enabled: false },
      revocation: { enabled: true, allowedPolicy: () => true },
    },
    pkce: { required: () => true },
    rotateRefreshToken: true,
    ttl: {
      AccessToken: 3600,
      Grant: 86400,
      IdToken: TEN_YEARS,
      Interaction: 600,
      RefreshToken: 86400,
      Session: 600,
    },
    clientBasedCORS: () => false,
    renderError(context, { error, error_description }) {
      context.body = `${error}: ${error_description}`;
    },
    findAccount: (_, subject) => ({
      accountId: subject,
      claims: () => ({ ...standardUserinfo(people.get(subject)), ...people.get(subject).claims }),
    }),
  });

  let browserSubject = '';

  async function interact(request: IncomingMessage, response: ServerResponse) {
    const accountId = decodeURIComponent(String(request.headers['x-subject'] ?? browserSubject));
    if (!accountId) return provider.interactionFinished(request, response, { error: 'access_denied' });
    const { params } = await provider.interactionDetails(request, response);
    const grant = new provider.Grant({ accountId, clientId: client.clientId });
    grant.addOIDCScope(String(params.scope));
    const result = { login: { accountId }, consent: { grantId: await grant.save() } };
    await provider.interactionFinished(request, response, result);
  }

  let spentRefreshTokens = 0;
  provider.on('refresh_token.consumed', () => spentRefreshTokens++);

  const serve = provider.callback();
  server.on('request', (request, response) =>
    request.url?.startsWith('/interaction/') ? interact(request, response) : serve(request, response),
  );

  /** Follows the issuer's redirects as a fresh browser would, until one leaves it. */
  async function browse(authorizationUrl: string, subject: string): Promise<string> {
    const cookies: string[] = [];
    let url = new URL(authorizationUrl);
    if (url.origin !== issuer) throw new Error(`Not a URL of this issuer: ${authorizationUrl}`);
    url = new URL(url.pathname + url.search, plain);
    for (let hops = 0; hops < MAX_REDIRECTS && url.origin === plain; hops++) {
      const headers = { cookie: cookies.join('; '), 'x-subject': encodeURIComponent(subject) };
      const response = await fetch(url, { redirect: 'manual', headers });
      const [location, page] = [response.headers.get('location'), await response.text()];
      if (!location) throw new Error(`The issuer answered ${response.status}: ${page}`);
      cookies.unshift(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]));
      url = new URL(location, url);
    }
    return url.href;
  }

  return {
    issuer,
    /** Each works once: using one again ends its grant. */
    spentRefreshTokens: () => spentRefreshTokens,
    approve(authorizationUrl: string, person: Person): Promise<string> {
      people.set(person.subject, person);
      return browse(authorizationUrl, person.subject);
    },
    /** For a real browser, which is then let through as this person. */
    signInAs(person: Person) {
      people.set(person.subject, person);
      browserSubject = person.subject;
    },
    deny: (authorizationUrl: string) => browse(authorizationUrl, ''),
    async close() {
      secure?.close().closeAllConnections();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
