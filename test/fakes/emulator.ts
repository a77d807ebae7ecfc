// Stands in for every provider, behind POSTERN_PROVIDER_EMULATOR. It refuses what the real ones refuse.
//
//   const emulator = await startEmulator({ clock });  // share the clock if the test moves it: ID tokens expire
//   emulator.register('github', { clientId, clientSecret, redirectUri });
//   const callbackUrl = emulator.approve(authorizationUrl, { subject: '42', email, emailVerified: true });
//   emulator.approve(authorizationUrl, person, { expiresIn: 60, refreshToken: true, scopes: ['repo'] });
//   emulator.deny(authorizationUrl);
//   const { idToken, code } = await emulator.signInOnPhone('apple', { audience, nonce }, person);
//   emulator.signInAs(person);                        // whom a real browser's visit signs in
//   emulator.requests.filter((request) => request.form.grant_type === 'refresh_token');
//   emulator.isLive(token);  emulator.endGrants('42');  // as if the person removed the app at the provider
//
// An interception matches part of "host/path" and lasts until the function that it returns is called:
//   const restore = emulator.intercept('oauth2.googleapis.com/token', () => ({ status: 503, body: 'down' }));
//   emulator.intercept('/revoke', () => new Promise(() => {}));                  // hangs
//   emulator.intercept('/token', async () => { await released; });               // waits, then answers as usual
//   emulator.intercept('/token', async (request, usual) => edit(await usual())); // answers oddly
//
// Apple posts its callback: send the parameters of the URL from approve() as a form.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { systemClock, type Clock } from '../../src/platform/clock.js';
import { approve, deny, visit } from './emulator/authorization.js';
import { readRequest, writeAnswer } from './emulator/http.js';
import { Ledger } from './emulator/ledger.js';
import { signInOnPhone, type SheetRequest } from './emulator/native.js';
import { findRoute } from './emulator/routes.js';
import type { Answer, ApprovalOptions, FakeClient, FakeRequest, Person } from './emulator/types.js';

export type { Answer, ApprovalOptions, FakeRequest, Person };
export type Emulator = Awaited<ReturnType<typeof startEmulator>>;

type Interceptor = (
  request: FakeRequest,
  usual: () => Promise<Answer>,
) => Answer | void | Promise<Answer | void>;

export async function startEmulator({ clock = systemClock }: { clock?: Clock } = {}) {
  const ledger = new Ledger(clock);
  const requests: FakeRequest[] = [];
  const interceptions = new Set<{ match: string | RegExp; handler: Interceptor }>();
  let visitor: [Person, ApprovalOptions?] = [
    { subject: '1001', email: 'mira@example.com', emailVerified: true },
  ];

  async function answer(request: FakeRequest): Promise<Answer> {
    const route = findRoute(request);
    if (!route) return { status: 404, body: { error: 'not_found' } };
    if (!route.serve) return visit(ledger, request.url, ...visitor);
    const isBlocked = route.fake.userAgent?.test(request.headers['user-agent'] ?? '') === false;
    return isBlocked ? { status: 403, body: 'blocked' } : route.serve(ledger, route.fake, request);
  }

  async function answerOrIntercept(request: FakeRequest): Promise<Answer> {
    const place = request.host + request.path;
    const interception = [...interceptions].findLast(({ match }) =>
      typeof match === 'string' ? place.includes(match) : match.test(place),
    );
    return (await interception?.handler(request, () => answer(request))) ?? answer(request);
  }

  const server = createServer(async (incoming, response) => {
    try {
      const request = await readRequest(incoming);
      requests.push(request);
      writeAnswer(response, await answerOrIntercept(request));
    } catch (error) {
      writeAnswer(response, { status: 500, body: String(error) });
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function realUrl(authorizationUrl: string): string {
    if (!authorizationUrl.startsWith(`${url}/`))
      throw new Error(`Not a URL of this emulator: ${authorizationUrl}`);
    return `https:/${authorizationUrl.slice(url.length)}`;
  }

  return {
    url,
    requests,
    register: (providerId: string, client: FakeClient) => ledger.register(providerId, client),
    approve: (authorizationUrl: string, person: Person, options?: ApprovalOptions) =>
      approve(ledger, realUrl(authorizationUrl), person, options),
    deny: (authorizationUrl: string) => deny(ledger, realUrl(authorizationUrl)),
    signInOnPhone: (providerId: string, request: SheetRequest, person: Person, options?: ApprovalOptions) =>
      signInOnPhone(ledger, providerId, request, person, options),
    signInAs(person: Person, options?: ApprovalOptions) {
      visitor = [person, options];
    },
    isLive: (token: string) => Boolean(ledger.byAccessToken(token) ?? ledger.byRefreshToken(token)),
    liveTokensOf: (subject: string) => ledger.liveTokensOf(subject),
    endGrants: (subject: string) => ledger.endGrantsOf(subject),
    intercept(match: string | RegExp, handler: Interceptor) {
      const interception = { match, handler };
      interceptions.add(interception);
      return () => void interceptions.delete(interception);
    },
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
