import { randomUUID } from 'node:crypto';
import { parse as parseCookies } from 'cookie';
import express from 'express';
import * as oidc from 'openid-client';

const { POSTERN_URL = 'http://localhost:8000', CLIENT_ID, CLIENT_SECRET, PORT = '3000' } = process.env;
if (!CLIENT_ID || !CLIENT_SECRET) throw new Error('Set CLIENT_ID and CLIENT_SECRET.');
const site = `http://localhost:${PORT}`;

const postern = await oidc.discovery(new URL(POSTERN_URL), CLIENT_ID, CLIENT_SECRET, undefined, {
  // openid-client requires https by default. Allow http only when Postern runs on localhost.
  execute: new URL(POSTERN_URL).hostname === 'localhost' ? [oidc.allowInsecureRequests] : [],
});

/** @type {Map<string, { userId: string, name: unknown, refreshToken: string }>} Replace with your session store. */
const sessions = new Map();
/** @type {express.CookieOptions} */
const cookieOptions = { httpOnly: true, sameSite: 'lax', secure: site.startsWith('https:') };
/** @param {express.Request} request */
const cookiesOf = (request) => parseCookies(request.headers.cookie ?? '');

const app = express();

// Reject prefetches and link checkers, so that they do not use up the authorization code.
// The browser sends the request again when the user really visits.
app.use(['/login', '/callback'], (request, response, next) => {
  const purpose = ['Sec-Purpose', 'Purpose', 'X-Purpose', 'X-Moz'].some((name) => request.get(name));
  if (purpose || request.method === 'HEAD') response.status(403).set('Cache-Control', 'no-store').end();
  else next();
});

app.get('/login', async (_request, response) => {
  const verifier = oidc.randomPKCECodeVerifier();
  const state = oidc.randomState();
  // The cookie's name includes the state, so that logins in two tabs can both finish.
  response.cookie(`login-${state}`, verifier, { ...cookieOptions, maxAge: 600_000 });
  const url = oidc.buildAuthorizationUrl(postern, {
    redirect_uri: `${site}/callback`,
    scope: 'openid profile email',
    state,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
  response.redirect(url.href);
});

app.get('/callback', async (request, response) => {
  const url = new URL(request.originalUrl, site);
  const state = url.searchParams.get('state') ?? '';
  const verifier = cookiesOf(request)[`login-${state}`];
  // Postern's error pages link here, even after a successful login. Let a signed-in user continue.
  if (!verifier && sessions.has(cookiesOf(request).session ?? '')) return response.redirect('/');
  if (!verifier) {
    return response
      .status(400)
      .send('This login did not begin in this browser. <a href="/login">Sign in</a>');
  }
  try {
    const checks = { pkceCodeVerifier: verifier, expectedState: state, idTokenExpected: true };
    const tokens = await oidc.authorizationCodeGrant(postern, url, checks);
    const { sub, name } = /** @type {oidc.IDToken} */ (tokens.claims());
    const id = randomUUID();
    sessions.set(id, { userId: sub, name, refreshToken: String(tokens.refresh_token) });
    // After an error the cookie stays, because the user may press Back and sign in after all.
    response.clearCookie(`login-${state}`);
    response.cookie('session', id, cookieOptions).redirect('/');
  } catch (error) {
    if (!(error instanceof oidc.AuthorizationResponseError)) throw error;
    response.status(403).type('text').send(error.error_description);
  }
});

app.get('/', (request, response) => {
  const session = sessions.get(cookiesOf(request).session ?? '');
  if (session) response.json({ userId: session.userId, name: session.name });
  else response.redirect('/login');
});

app.post('/logout', async (request, response) => {
  const id = cookiesOf(request).session ?? '';
  const session = sessions.get(id);
  sessions.delete(id);
  if (session) await oidc.tokenRevocation(postern, session.refreshToken);
  response.clearCookie('session').status(204).end();
});

app.listen(Number(PORT), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Open ${site}`);
});
