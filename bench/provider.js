// The OpenID Connect provider behind the login benchmark. It shares the servers' cores, so it does as little as it
// can: whoever `login_hint` names is signed in at once. It has no userinfo, which only Postern would call.
import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const { ISSUER: issuer = '' } = process.env;
const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
/** @type {Map<string, URLSearchParams>} */
const requests = new Map();

/** @type {Record<string, object>} */
const DOCUMENTS = {
  '/jwks': { keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'only', alg: 'RS256', use: 'sig' }] },
  '/.well-known/openid-configuration': {
    issuer,
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/token`,
    jwks_uri: `${issuer}/jwks`,
    response_types_supported: ['code'],
    id_token_signing_alg_values_supported: ['RS256'],
    code_challenge_methods_supported: ['S256'],
  },
};

/** @param {URLSearchParams} asked */
function idToken(asked) {
  const [sub, iat] = [asked.get('login_hint'), Math.floor(Date.now() / 1000)];
  const email = sub?.includes('@') ? sub : `${sub}@example.com`;
  const person = { sub, email, email_verified: true, name: 'Mira Okafor' };
  const claims = {
    iss: issuer,
    aud: asked.get('client_id'),
    iat,
    exp: iat + 3600,
    nonce: asked.get('nonce'),
  };
  const signed = [
    { alg: 'RS256', kid: 'only' },
    { ...claims, ...person },
  ]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`;
}

/** @param {URLSearchParams} form */
function exchange(form) {
  const code = form.get('code') ?? '';
  const asked = requests.get(code);
  requests.delete(code);
  const challenge = createHash('sha256')
    .update(form.get('code_verifier') ?? '')
    .digest('base64url');
  if (asked?.get('code_challenge') !== challenge || !asked.has('nonce')) return undefined;
  const tokens = { access_token: randomUUID(), refresh_token: randomUUID(), id_token: idToken(asked) };
  return { ...tokens, token_type: 'Bearer', expires_in: 3600 };
}

/** @param {import('node:http').ServerResponse} response @param {object | undefined} body */
function answer(response, body) {
  response.writeHead(body ? 200 : 400, { 'content-type': 'application/json' });
  response.end(JSON.stringify(body ?? { error: 'invalid_grant' }));
}

createServer({ keepAliveTimeout: 600_000 }, (request, response) => {
  const { pathname, searchParams } = new URL(request.url ?? '', issuer);
  if (pathname === '/token')
    return void text(request).then((form) => answer(response, exchange(new URLSearchParams(form))));
  if (pathname !== '/authorize') return answer(response, DOCUMENTS[pathname]);
  const code = randomUUID();
  requests.set(code, searchParams);
  const location = `${searchParams.get('redirect_uri')}?code=${code}&state=${searchParams.get('state')}`;
  response.writeHead(302, { location, 'content-length': 0 }).end();
}).listen(Number(new URL(issuer).port), '127.0.0.1');
