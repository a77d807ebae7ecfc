import {
  isPlainRoute,
  pathOf,
  portOf,
  quote,
  SCOPE,
  secretsToSet,
  type Snippet,
  type SnippetValues,
} from './snippet.js';

function server({ clientId, apiUrl, redirectUri, postLogoutUri }: SnippetValues): string {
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
    // Its default is the implicit flow, which Postern refuses. With "code" it uses PKCE.
    authorizationParams: { response_type: "code", scope: ${quote(SCOPE)} },
    idpLogout: true, // Ends the session at Postern too.
    authRequired: false,
  }),
);

app.get("/", (request, response) => {
  response.json({ user: request.oidc.user ?? null });
});

app.listen(${portOf(redirectUri, 3000)});
`;
}

export const express: Snippet = {
  name: 'Express',
  setUp: (values) =>
    `Run \`npm install express express-openid-connect\`.${secretsToSet(values, 'SESSION_SECRET')} Then open \`/login\`.`,
  files: (values) => ({ 'server.mjs': server(values) }),
  needs: { type: 'CONFIDENTIAL', because: 'Without a secret, express-openid-connect refuses to start.' },
  usualRedirectUri: 'http://localhost:3000/callback',
  fits: isPlainRoute,
  afterSignOut: 'anywhere',
};
