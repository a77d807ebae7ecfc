import { NO_SECRETS, quote, SCOPE, type RedirectSnippet, type SnippetValues } from './snippet.js';

function auth({ clientId, apiUrl, redirectUri, postLogoutUri }: SnippetValues): string {
  return `import { UserManager } from "oidc-client-ts";

// The library uses PKCE and refreshes its tokens by default.
export const postern = new UserManager({
  authority: ${quote(apiUrl)},
  client_id: ${quote(clientId)},
  redirect_uri: ${quote(redirectUri)},
  post_logout_redirect_uri: ${quote(postLogoutUri)},
  scope: ${quote(SCOPE)},
});

async function loadUser() {
  const { href, pathname, searchParams } = new URL(location.href);
  if (pathname === new URL(postern.settings.redirect_uri).pathname && searchParams.has("state")) {
    history.replaceState(null, "", "/");
    return postern.signinRedirectCallback(href);
  }
  const user = await postern.getUser();
  return user?.expired ? postern.signinSilent().catch(() => null) : user;
}

// This runs outside React, which may run an effect twice. An authorization code works only once.
export const userAtStart = loadUser();
`;
}

const APP = `import { useEffect, useState } from "react";
import { postern, userAtStart } from "./auth.js";

export default function App() {
  const [user, setUser] = useState();
  const [error, setError] = useState();
  useEffect(() => {
    userAtStart.then(setUser, setError);
    return postern.events.addUserLoaded(setUser);
  }, []);

  if (user) return <p>{user.profile.email} <button onClick={() => postern.signoutRedirect()}>Sign out</button></p>;
  if (user === undefined && !error) return null;
  return <p>{error?.message} <button onClick={() => postern.signinRedirect()}>Sign in</button></p>;
}
`;

export const react: RedirectSnippet = {
  name: 'React',
  summary: 'This adds login to a React single-page app with oidc-client-ts.',
  steps: () => [
    'Run `npm install oidc-client-ts`.',
    'Add the files below, and make sure that the redirect URI also serves the app.',
  ],
  files: (values) => ({ 'auth.js': auth(values), 'App.jsx': APP }),
  needs: NO_SECRETS,
  usualRedirectUri: 'http://localhost:5173/callback',
  fits: () => true,
  afterSignOut: 'anywhere',
};
