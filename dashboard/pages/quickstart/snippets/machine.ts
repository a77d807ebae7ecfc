import { discovery } from './openid-client.js';
import { quote, secretsToSet, type ClientValues, type GrantSnippet } from './snippet.js';

function job(values: ClientValues): string {
  const [resource = 'https://api.example.com', ...others] = values.resourceUrls;
  const alternatives = others.map((url) => `\n// Or: ${quote(url)}`).join('');
  return `import * as oidc from "openid-client";

${discovery(values)}

const resource = ${quote(resource)};${alternatives}

// There is no refresh token. Keep this token for tokens.expires_in seconds, and then ask again.
const tokens = await oidc.clientCredentialsGrant(postern, { resource });

const response = await fetch(resource, {
  headers: { authorization: \`Bearer \${tokens.access_token}\` },
});
console.log(response.status, await response.text());
`;
}

export const machine: GrantSnippet = {
  name: 'Machine to machine',
  summary:
    'A scheduled job or an unattended agent gets a token as itself, with no user, and calls your API. This is the client credentials flow.',
  grant: 'CLIENT_CREDENTIALS',
  needs: {
    type: 'CONFIDENTIAL',
    because: 'With no user, only the client’s credentials prove who is calling.',
  },
  steps: (values) => [
    'Run `npm install openid-client`.',
    ...secretsToSet(values),
    'Run `node job.mjs`. It calls the resource’s URL, and prints the response.',
  ],
  files: (values) => ({ 'job.mjs': job(values) }),
};
