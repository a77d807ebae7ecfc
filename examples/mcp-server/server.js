import {
  createMcpExpressApp,
  getOAuthProtectedResourceMetadataUrl,
  mcpAuthMetadataRouter,
  requireBearerAuth,
} from '@modelcontextprotocol/express';
import { toNodeHandler } from '@modelcontextprotocol/node';
import { createMcpHandler, McpServer, OAuthError, OAuthErrorCode } from '@modelcontextprotocol/server';

const { POSTERN_URL = 'http://localhost:8000', RESOURCE_ID, RESOURCE_SECRET } = process.env;
const { PORT = '3000', GITHUB_API_URL = 'https://api.github.com' } = process.env;
if (!RESOURCE_ID || !RESOURCE_SECRET) throw new Error('Set RESOURCE_ID and RESOURCE_SECRET.');
const url = new URL(`http://localhost:${PORT}/mcp`);

/** @param {string} path @param {Record<string, string>} fields */
async function askPostern(path, fields) {
  const response = await fetch(POSTERN_URL + path, {
    method: 'POST',
    headers: { authorization: `Basic ${btoa(`${RESOURCE_ID}:${RESOURCE_SECRET}`)}` },
    body: new URLSearchParams(fields),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error_description);
  return answer;
}

/** Postern reports a token as active only if it is for this resource. @param {string} token */
async function verifyAccessToken(token) {
  const fields = { token, token_type_hint: 'access_token' };
  const { active, sub, client_id, scope, exp } = await askPostern('/oauth/introspect', fields);
  if (!active) throw new OAuthError(OAuthErrorCode.InvalidToken, 'Sign in again.');
  return { token, clientId: client_id, scopes: scope.split(' '), expiresAt: exp, extra: { userId: sub } };
}

const mcp = createMcpHandler(({ authInfo }) => {
  const server = new McpServer({ name: 'example', version: '1.0.0' });
  server.registerTool('whoami', { description: 'Your user id' }, () => ({
    content: [{ type: 'text', text: String(authInfo?.extra?.userId) }],
  }));
  server.registerTool('github_login', { description: 'Your name at GitHub' }, async () => {
    // The GitHub token stays on this server. The agent sees only what the tool returns.
    const { access_token } = await askPostern('/oauth/token', {
      grant_type: 'urn:ietf:params:oauth:grant-type:token-exchange',
      subject_token: authInfo?.token ?? '',
      subject_token_type: 'urn:ietf:params:oauth:token-type:access_token',
      provider: 'github',
    });
    const headers = { authorization: `Bearer ${access_token}` };
    const response = await fetch(`${GITHUB_API_URL}/user`, { headers });
    if (!response.ok) throw new Error(`GitHub answered ${response.status}.`);
    return { content: [{ type: 'text', text: (await response.json()).login }] };
  });
  return server;
});

const oauthMetadata = await (await fetch(`${POSTERN_URL}/.well-known/oauth-authorization-server`)).json();
const scopes = ['tools:use'];
const requireUser = requireBearerAuth({
  verifier: { verifyAccessToken },
  requiredScopes: scopes,
  resourceMetadataUrl: getOAuthProtectedResourceMetadataUrl(url),
});
const handle = toNodeHandler(mcp);

createMcpExpressApp()
  .use(mcpAuthMetadataRouter({ oauthMetadata, resourceServerUrl: url, scopesSupported: scopes }))
  .all(url.pathname, requireUser, (request, response) => handle(request, response, request.body))
  .listen(Number(PORT), '127.0.0.1', (error) => {
    if (error) throw error;
    console.log(`Point an MCP client at ${url.href}`);
  });
