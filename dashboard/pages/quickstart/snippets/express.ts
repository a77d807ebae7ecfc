import {
  isPlainRoute,
  pathOf,
  quote,
  SCOPE,
  secretsToSet,
  type RedirectSnippet,
  type SnippetValues,
} from './snippet.js';

function server({ clientId, apiUrl, redirectUri, postLogoutUri, port }: SnippetValues): string {
  return `import express from "express";
import openid from "express-openid-connect";

const app = express();

// Adds /login, /logout and the callback.
app.use(
  openid.auth({
    issuerBaseURL: ${quote(apiUrl)},
    clientID: ${quote(clientId)},
    clientSecret: process.env.POSTERN_CLIENT_SECRET,
    secret: process.env.SESSION_SECRET,
    baseURL: ${quote(new URL(redirectUri).origin)},
    routes: {
      callback: ${quote(pathOf(redirectUri))},
      postLogoutRedirect: ${quote(postLogoutUri)},
    },
    // The default is the implicit flow, which Postern refuses. With "code" it uses PKCE.
    authorizationParams: { response_type: "code", scope: ${quote(SCOPE)} },
    idpLogout: true, // Ends the session at Postern too.
    authRequired: false,
  }),
);

app.get("/", (request, response) => {
  response.json({ user: request.oidc.user ?? null });
});

app.listen(${port});
`;
}

export const express: RedirectSnippet = {
  name: 'Express',
  summary: 'This adds login to an Express server with express-openid-connect.',
  steps: (values) => [
    'Run `npm install express express-openid-connect`.',
    ...secretsToSet(values, 'SESSION_SECRET'),
    'Run `node server.mjs`, and open `/login` on your site.',
  ],
  files: (values) => ({ 'server.mjs': server(values) }),
  needs: {
    type: 'CONFIDENTIAL',
    because: 'The express-openid-connect library does not start without a client secret.',
  },
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: isPlainRoute,
  afterSignOut: 'anywhere',
};
