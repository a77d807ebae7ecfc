/* global history, location */
export const { posternUrl, clientId } = await (await fetch('/settings.json')).json();
const endpoints = await (await fetch(`${posternUrl}/.well-known/openid-configuration`)).json();
const redirectUri = `${location.origin}/`;

/** @type {{ access_token: string, refresh_token: string } | undefined} Kept in memory only. */
let tokens;

/** @param {Uint8Array} bytes */
function base64url(bytes) {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

/** @param {string} url @param {Record<string, string>} fields */
function post(url, fields) {
  return fetch(url, { method: 'POST', body: new URLSearchParams({ client_id: clientId, ...fields }) });
}

/** @param {Record<string, string>} grant */
async function getTokens(grant) {
  const response = await post(endpoints.token_endpoint, grant);
  const body = await response.json();
  if (response.ok) tokens = body;
  // Only invalid_grant means that the session has ended. After other errors, keep the tokens and retry.
  else if (body.error === 'invalid_grant') tokens = undefined;
  else throw new Error(body.error_description);
}

export async function signIn() {
  const state = crypto.randomUUID();
  const verifier = base64url(crypto.getRandomValues(new Uint8Array(32)));
  const challenge = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier));
  sessionStorage.setItem(`login-${state}`, verifier);
  const query = new URLSearchParams({
    client_id: clientId,
    redirect_uri: redirectUri,
    state,
    code_challenge: base64url(new Uint8Array(challenge)),
    code_challenge_method: 'S256',
  });
  location.assign(`${endpoints.authorization_endpoint}?${query}`);
}

/** Completes a login if the URL is a callback from Postern. Call this on every page load. */
export async function finishSignIn() {
  const { state, iss, code, error_description } = Object.fromEntries(new URLSearchParams(location.search));
  if (!state) return;
  history.replaceState(null, '', redirectUri);
  const verifier = sessionStorage.getItem(`login-${state}`);
  if (!verifier || iss !== endpoints.issuer) throw new Error('This login did not begin here.');
  // After an error the verifier stays, because the user may press Back and sign in after all.
  if (!code) throw new Error(error_description);
  sessionStorage.removeItem(`login-${state}`);
  await getTokens({
    grant_type: 'authorization_code',
    code,
    redirect_uri: redirectUri,
    code_verifier: verifier,
  });
}

/**
 * Fetches a URL with the access token. After a 401, refreshes the token and retries once.
 * Returns undefined if no user is signed in.
 * @param {string} url
 */
export async function fetchAsUser(url) {
  const send = () => tokens && fetch(url, { headers: { Authorization: `Bearer ${tokens.access_token}` } });
  const response = await send();
  if (response?.status !== 401 || !tokens) return response;
  await getTokens({ grant_type: 'refresh_token', refresh_token: tokens.refresh_token });
  return send();
}

export async function signOut() {
  const token = tokens?.refresh_token;
  tokens = undefined;
  if (token) await post(endpoints.revocation_endpoint, { token });
}
