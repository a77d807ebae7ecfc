interface SnippetValues {
  clientId: string;
  redirectUri: string;
  apiUrl: string;
  gateUrl: string;
  isConfidential: boolean;
}

const quote = JSON.stringify;

function browser({ clientId, redirectUri, apiUrl, gateUrl }: SnippetValues): string {
  return `const client = {
  client_id: ${quote(clientId)},
  redirect_uri: ${quote(redirectUri)},
};

const base64url = (bytes) =>
  btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
const random = () => base64url(crypto.getRandomValues(new Uint8Array(32)));

// Call this from your sign-in button.
export async function signIn() {
  const login = { state: random(), verifier: random() };
  sessionStorage.setItem("login", JSON.stringify(login));
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(login.verifier));
  location.href = ${quote(`${gateUrl}/oauth/authorize?`)} + new URLSearchParams({
    ...client,
    state: login.state,
    code_challenge: base64url(digest),
    code_challenge_method: "S256",
  });
}

// Call this on the page at the redirect URI. It returns the tokens.
export async function finishSignIn() {
  const answer = new URLSearchParams(location.search);
  const login = JSON.parse(sessionStorage.getItem("login"));
  if (!login || answer.get("state") !== login.state) throw new Error("This login began elsewhere.");
  if (answer.has("error")) throw new Error(answer.get("error_description"));
  const response = await fetch(${quote(`${apiUrl}/oauth/token`)}, {
    method: "POST",
    body: new URLSearchParams({
      ...client,
      grant_type: "authorization_code",
      code: answer.get("code"),
      code_verifier: login.verifier,
    }),
  });
  const tokens = await response.json();
  if (!response.ok) throw new Error(tokens.error_description);
  return tokens;
}
`;
}

function node({ clientId, redirectUri, apiUrl, isConfidential }: SnippetValues): string {
  const secret = isConfidential ? 'process.env.POSTERN_CLIENT_SECRET' : 'undefined';
  const overHttp = apiUrl.startsWith('http:')
    ? '\n  undefined,\n  { execute: [oidc.allowInsecureRequests] }, // Only while Postern is on http.'
    : '';
  return `// npm install openid-client
import * as oidc from "openid-client";

const redirectUri = ${quote(redirectUri)};
const postern = await oidc.discovery(
  new URL(${quote(apiUrl)}),
  ${quote(clientId)},
  ${secret}, // The client secret, which only a confidential application has.${overHttp}
);

// Redirect the browser to the URL that this returns. \`session\` is the visitor's own.
export async function signIn(session) {
  session.login = { state: oidc.randomState(), verifier: oidc.randomPKCECodeVerifier() };
  return oidc.buildAuthorizationUrl(postern, {
    redirect_uri: redirectUri,
    scope: "openid profile email",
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
  return tokens.claims();
}
`;
}

/** By name. A browser cannot keep a secret, so a confidential application gets no snippet for one. */
export function snippetsFor(values: SnippetValues): [name: string, code: string][] {
  const forServer: [string, string] = ['Node.js', node(values)];
  return values.isConfidential ? [forServer] : [['Browser', browser(values)], forServer];
}
