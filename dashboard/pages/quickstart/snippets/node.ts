import { discovery } from './openid-client.js';
import {
  isOriginAndPath,
  quote,
  SCOPE,
  secretsToSet,
  type RedirectSnippet,
  type SnippetValues,
} from './snippet.js';

function login(values: SnippetValues): string {
  const { redirectUri, postLogoutUri } = values;
  return `import * as oidc from "openid-client";

const redirectUri = ${quote(redirectUri)};
${discovery(values)}

// Redirect the browser to the URL that this returns. \`session\` is your server's session for this user.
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

export const node: RedirectSnippet = {
  name: 'Node.js',
  summary: 'This adds login to any Node.js server with openid-client.',
  steps: (values) => [
    'Run `npm install openid-client`.',
    ...secretsToSet(values),
    'Call the three functions below from your routes for sign-in, the redirect URI and sign-out.',
  ],
  files: (values) => ({ 'login.mjs': login(values) }),
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: isOriginAndPath,
  afterSignOut: 'anywhere',
};
