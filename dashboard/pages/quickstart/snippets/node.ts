import { isOriginAndPath, quote, SCOPE, secretsToSet, type Snippet, type SnippetValues } from './snippet.js';

function login({ clientId, redirectUri, postLogoutUri, apiUrl, isConfidential }: SnippetValues): string {
  const secret = isConfidential ? 'process.env.POSTERN_CLIENT_SECRET' : 'undefined';
  const overHttp = apiUrl.startsWith('http:')
    ? '\n  undefined,\n  { execute: [oidc.allowInsecureRequests] }, // Only while Postern is on http.'
    : '';
  return `import * as oidc from "openid-client";

const redirectUri = ${quote(redirectUri)};
const postern = await oidc.discovery(
  new URL(${quote(apiUrl)}),
  ${quote(clientId)},
  ${secret}, // The client secret, which only a confidential client has.${overHttp}
);

// Redirect the browser to the URL that this returns. \`session\` is the visitor's own.
export async function signIn(session) {
  session.login = { state: oidc.randomState(), verifier: oidc.randomPKCECodeVerifier() };
  return oidc.buildAuthorizationUrl(postern, {
    redirect_uri: redirectUri,
    scope: ${quote(SCOPE)},
    state: session.login.state,
    code_challenge: await oidc.calculatePKCECodeChallenge(session.login.verifier),
    code_challenge_method: "S256",
  });
}

// Call this with the URL of the request to the redirect URI. It returns the user.
export async function finishSignIn(session, requestUrl) {
  const tokens = await oidc.authorizationCodeGrant(postern, new URL(requestUrl, redirectUri), {
    expectedState: session.login.state,
    pkceCodeVerifier: session.login.verifier,
  });
  session.idToken = tokens.id_token;
  return tokens.claims();
}

// Redirect the browser to the URL that this returns, and destroy \`session\`.
export function signOut(session) {
  return oidc.buildEndSessionUrl(postern, {
    id_token_hint: session.idToken,
    post_logout_redirect_uri: ${quote(postLogoutUri)},
  });
}
`;
}

export const node: Snippet = {
  name: 'Node.js',
  setUp: (values) => `For any other server: \`npm install openid-client\`.${secretsToSet(values)}`,
  files: (values) => ({ 'login.mjs': login(values) }),
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: isOriginAndPath,
  afterSignOut: 'anywhere',
};
