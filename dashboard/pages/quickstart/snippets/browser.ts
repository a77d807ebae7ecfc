import { NO_SECRETS, quote, SCOPE, type RedirectSnippet, type SnippetValues } from './snippet.js';

function login({ clientId, redirectUri, postLogoutUri, apiUrl, gateUrl }: SnippetValues): string {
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
    scope: ${quote(SCOPE)},
    state: login.state,
    code_challenge: base64url(digest),
    code_challenge_method: "S256",
  });
}

// Call this on the page at the redirect URI. It returns the tokens.
export async function finishSignIn() {
  const answer = new URLSearchParams(location.search);
  const login = JSON.parse(sessionStorage.getItem("login"));
  if (!login || answer.get("state") !== login.state) throw new Error("This login did not start in this tab.");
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

// Delete your stored copy of the tokens, then call this to end the session at Postern.
export function signOut(tokens) {
  location.href = ${quote(`${gateUrl}/logout?`)} + new URLSearchParams({
    id_token_hint: tokens.id_token,
    post_logout_redirect_uri: ${quote(postLogoutUri)},
  });
}
`;
}

export const browser: RedirectSnippet = {
  name: 'Browser',
  summary: 'This adds login to a single-page app in plain JavaScript, with no library.',
  steps: () => [
    'Call `signIn` from your sign-in button.',
    'Call `finishSignIn` on the page at the redirect URI. It returns the tokens.',
  ],
  files: (values) => ({ 'login.js': login(values) }),
  needs: NO_SECRETS,
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: () => true,
  afterSignOut: 'anywhere',
};
