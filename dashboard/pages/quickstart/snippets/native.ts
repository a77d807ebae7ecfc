import { quote, SCOPE, type ClientValues, type GrantSnippet } from './snippet.js';

function login({ clientId, apiUrl }: ClientValues): string {
  return `const issuer = ${quote(apiUrl)};
const clientId = ${quote(clientId)};

async function post(path, fields) {
  const response = await fetch(issuer + path, {
    method: "POST",
    headers: { "Content-Type": "application/x-www-form-urlencoded" },
    body: new URLSearchParams({ client_id: clientId, ...fields }).toString(),
  });
  if (!response.ok) throw new Error((await response.json()).error_description);
  return response;
}

// Call this with the result of Apple's or Google's SDK. It returns Postern's tokens.
export async function signIn({ provider, idToken, nonce, authorizationCode, name }) {
  const response = await post("/oauth/token", {
    grant_type: "urn:ietf:params:oauth:grant-type:token-exchange",
    subject_token_type: "urn:ietf:params:oauth:token-type:id_token",
    subject_token: idToken,
    provider, // "apple" or "google"
    nonce, // The original value. The SDK got its SHA-256 hash.
    scope: ${quote(SCOPE)},
    // Always send Apple's code: Postern needs it to revoke access when the user is deleted.
    ...(authorizationCode && { provider_code: authorizationCode }),
    // Apple gives the name only at the first sign-in, and not in the ID token.
    ...(name && { name }),
  });
  return response.json();
}

// This ends the session at Postern. Then delete your copy of the tokens.
export async function signOut(tokens) {
  await post("/oauth/revoke", { token: tokens.refresh_token });
}
`;
}

export const native: GrantSnippet = {
  name: 'iOS or Android',
  summary:
    'A mobile app signs in with Apple’s or Google’s own SDK, and exchanges that ID token for Postern’s tokens (RFC 8693). The code is JavaScript with no library. In Swift or Kotlin, send the same two requests.',
  grant: 'NATIVE_TOKEN',
  needs: { type: 'PUBLIC', because: 'A mobile app cannot keep a client secret.' },
  steps: () => [
    'Add Apple or Google as a provider. In its “Native client IDs” setting, list your bundle IDs for Apple, or your iOS client IDs for Google. On Android, give Google’s SDK the web client ID that Postern already has.',
    'For each sign-in, create a random nonce. Give the SDK the nonce’s SHA-256 hash in lowercase hex.',
    'Call `signIn` with the ID token that the SDK returns and the original nonce.',
    'Store the refresh token in the iOS Keychain or with the Android Keystore.',
  ],
  files: (values) => ({ 'native-login.js': login(values) }),
};
