import { quote, type ClientValues } from './snippet.js';

/** The statement that configures openid-client, as `postern`. */
export function discovery({ clientId, apiUrl, isConfidential }: ClientValues): string {
  const secret = isConfidential
    ? 'process.env.POSTERN_CLIENT_SECRET,'
    : 'undefined, // A public client has no secret.';
  const overHttp = apiUrl.startsWith('http:')
    ? '\n  undefined,\n  { execute: [oidc.allowInsecureRequests] }, // Remove this once Postern uses HTTPS.'
    : '';
  return `const postern = await oidc.discovery(
  new URL(${quote(apiUrl)}),
  ${quote(clientId)},
  ${secret}${overHttp}
);`;
}
